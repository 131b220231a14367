import { CustomBlending, DoubleSide, NormalBlending, OneFactor, ShaderMaterial, Vector3 } from "three";
import { LIGHT } from "../../../common/figure/mesh";

const VERTEX = `
uniform vec3 windowCenter;
uniform vec3 windowHalf;
varying vec3 inWindow;
varying vec3 smoothNormal;
varying float depth;

void main() {
  inWindow = windowCenter + windowHalf * position;
  smoothNormal = normalize(normalMatrix * normal + 1e-20);
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  depth = gl_Position.z;
}`;

const FRAGMENT = `
// The front, then the back.
uniform vec3 lit[2];
uniform vec3 shadow[2];
// Opposite corners of the part of the window that is drawn.
uniform vec3 low;
uniform vec3 high;
uniform float radius;
uniform float opacity;
varying vec3 inWindow;
varying vec3 smoothNormal;
// From -1 at the window's nearest corner to 1 at its farthest, or a little less.
varying float depth;

const vec3 lamp = vec3(${LIGHT.direction.join(", ")});
const vec3 fillLamp = normalize(vec3(0.8, -0.35, 0.3));
const vec3 eye = vec3(0.0, 0.0, 1.0);

// How many pixels away a quantity falls to zero.
float pixelsTo(float room) {
  return room / (length(vec2(dFdx(room), dFdy(room))) + 1e-9);
}

float pixelsWithin(vec3 room) {
  return min(min(pixelsTo(room.x), pixelsTo(room.y)), pixelsTo(room.z));
}

float gleamOf(vec3 n, vec3 source, float sharpness) {
  return pow(max(dot(n, normalize(source + eye)), 0.0), sharpness);
}

void main() {
  float toEdge = min(min(pixelsWithin(inWindow - low), pixelsWithin(high - inWindow)), pixelsTo(radius - length(inWindow)));
  if (toEdge < -0.5) discard;
  float coverage = min(toEdge + 0.5, 1.0);

  vec3 n = normalize(gl_FrontFacing ? smoothNormal : -smoothNormal);
  vec3 bright = gl_FrontFacing ? lit[0] : lit[1];
  vec3 dark = gl_FrontFacing ? shadow[0] : shadow[1];
  float shade = (1.0 - dot(n, lamp)) * ${1 - LIGHT.wrap};
  float fill = max(dot(n, fillLamp), 0.0);
  vec3 colour = mix(bright, dark, clamp(min(shade, 1.0) - 0.35 * fill * fill * fill, 0.0, 1.0));
  float gleam = 0.14 * gleamOf(n, lamp, 16.0) + 0.5 * gleamOf(n, lamp, 120.0) + 0.14 * gleamOf(n, fillLamp, 50.0);
  float edgeOn = 1.0 - abs(n.z);
  if (opacity < 1.0) {
    // Glass is denser where it is seen edge on.
    gl_FragColor = vec4(mix(colour, vec3(1.0), gleam), coverage * opacity * (1.0 + 1.6 * edgeOn * edgeOn));
    return;
  }
  // A sheet is parted from one behind it by a darker outline, by a line where it is cut off, and by its distance.
  colour *= (1.0 - 0.35 * pow(edgeOn, 3.0)) * (1.0 - 0.25 * smoothstep(-0.15, 0.7, depth));
  colour = mix(mix(colour, vec3(1.0), gleam), 0.8 * dark, 0.7 * (1.0 - smoothstep(0.7, 1.7, toEdge)));
  gl_FragColor = vec4(colour, coverage);
}`;

/** Gives each side of a surface its colour, and clips it to a box and a ball. */
export function surfaceMaterial(translucent: boolean): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    side: DoubleSide,
    forceSinglePass: true,
    transparent: translucent,
    // Discarded fragments leave steps. Coverage smooths them, and blending keeps the canvas opaque over a farther sheet.
    alphaToCoverage: !translucent,
    blending: translucent ? NormalBlending : CustomBlending,
    blendSrcAlpha: OneFactor,
    depthWrite: !translucent,
    uniforms: {
      windowCenter: { value: new Vector3() },
      windowHalf: { value: new Vector3() },
      lit: { value: [] },
      shadow: { value: [] },
      low: { value: new Vector3() },
      high: { value: new Vector3() },
      radius: { value: 2 },
      opacity: { value: 1 },
    },
  });
}
