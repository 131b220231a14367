import { DoubleSide, ShaderMaterial, Vector2, Vector3 } from "three";
import { LIGHT } from "../../../common/figure/mesh";

const VERTEX = `
uniform vec3 windowCenter;
uniform vec3 windowHalf;
varying vec3 inWindow;
varying vec3 smoothNormal;

void main() {
  inWindow = windowCenter + windowHalf * position;
  smoothNormal = normalize(normalMatrix * normal + 1e-20);
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

const FRAGMENT = `
// The front, then the back.
uniform vec3 lit[2];
uniform vec3 shadow[2];
uniform vec2 heights;
uniform float radius;
uniform float opacity;
varying vec3 inWindow;
varying vec3 smoothNormal;

const vec3 lamp = vec3(${LIGHT.direction.join(", ")});

void main() {
  if (any(greaterThan(abs(inWindow.xy), vec2(1.001))) || inWindow.z < heights.x || inWindow.z > heights.y) discard;
  if (length(inWindow) > radius) discard;

  vec3 n = normalize(gl_FrontFacing ? smoothNormal : -smoothNormal);
  float shade = clamp((1.0 - dot(n, lamp)) * ${1 - LIGHT.wrap}, 0.0, 1.0);
  vec3 colour = gl_FrontFacing ? mix(lit[0], shadow[0], shade) : mix(lit[1], shadow[1], shade);
  float facing = max(dot(n, normalize(lamp + vec3(0.0, 0.0, 1.0))), 0.0);
  float gleam = 0.08 * pow(facing, 18.0) + 0.2 * pow(facing, 110.0);
  float edgeOn = 1.0 - abs(n.z);
  // A darker rim parts a sheet from one behind it. Glass is denser there instead.
  if (opacity < 1.0) gl_FragColor = vec4(colour + gleam, opacity * (1.0 + 1.6 * edgeOn * edgeOn));
  else gl_FragColor = vec4(colour * (1.0 - 0.3 * pow(edgeOn, 3.0)) + gleam, 1.0);
}`;

/** Gives each side of a surface its colour, and clips it to the window, a ball and a range of heights. */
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
      lit: { value: [] },
      shadow: { value: [] },
      heights: { value: new Vector2() },
      radius: { value: 2 },
      opacity: { value: 1 },
    },
  });
}
