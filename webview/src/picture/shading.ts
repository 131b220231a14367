import { DoubleSide, ShaderMaterial, Vector2, Vector3 } from "three";
import { LIGHT } from "../../../common/figure/mesh";

const VERTEX = `
uniform vec3 windowCenter;
uniform vec3 windowHalf;
varying vec3 inWindow;
varying vec3 inView;
varying vec3 smoothNormal;

void main() {
  inWindow = windowCenter + windowHalf * position;
  inView = (modelViewMatrix * vec4(position, 1.0)).xyz;
  smoothNormal = normalize(normalMatrix * normal + 1e-20);
  gl_Position = projectionMatrix * vec4(inView, 1.0);
}`;

const FRAGMENT = `
uniform vec3 lit;
uniform vec3 shadow;
uniform vec2 heights;
uniform float opacity;
varying vec3 inWindow;
varying vec3 inView;
varying vec3 smoothNormal;

const vec3 lamp = vec3(${LIGHT.direction.join(", ")});

void main() {
  vec3 facet = normalize(cross(dFdx(inView), dFdy(inView)));
  if (any(greaterThan(abs(inWindow.xy), vec2(1.001))) || inWindow.z < heights.x || inWindow.z > heights.y) discard;

  // At a singular point the gradient vanishes or turns over, and the facet's own normal is the better one.
  float trust = smoothstep(0.25, 0.7, abs(dot(smoothNormal, facet)));
  vec3 n = normalize(mix(facet, smoothNormal * sign(dot(smoothNormal, facet)), trust));
  float shade = clamp((1.0 - dot(n, lamp)) * ${1 - LIGHT.wrap}, 0.0, 1.0);
  float gleam = 0.13 * pow(max(dot(n, normalize(lamp + vec3(0.0, 0.0, 1.0))), 0.0), 36.0);
  // Glass is denser where it is seen edge on, which draws its outline.
  float alpha = opacity < 1.0 ? opacity * (1.0 + 1.6 * pow(1.0 - abs(n.z), 2.0)) : 1.0;
  gl_FragColor = vec4(mix(lit, shadow, shade) + gleam, alpha);
}`;

/** Lights both sides of a surface alike, and clips it to the window and to a range of heights. */
export function surfaceMaterial(translucent: boolean): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    side: DoubleSide,
    forceSinglePass: true,
    transparent: translucent,
    depthWrite: !translucent,
    uniforms: {
      windowCenter: { value: new Vector3() },
      windowHalf: { value: new Vector3() },
      lit: { value: new Vector3() },
      shadow: { value: new Vector3() },
      heights: { value: new Vector2() },
      opacity: { value: 1 },
    },
  });
}
