// From a window's coordinates to the page's: x to the right, y down, and in space a depth towards the viewer.

import type { Camera, Window } from "../protocol";
import { dot } from "./polyline";
import { type Point, proportions, subwindow } from "./window";

export const DEFAULT_ANGLES = { azimuth: 32, elevation: 22 };

/** A box thinner than this has its axes scaled apart, to a cube. */
const THINNEST_BOX = 1 / 8;
const GRAPH_HEIGHT = 0.55;

/** Room round a box for its ticks. */
const MARGIN = 34;
/** From higher up than this, in radians, the empty corners of a low box may leave the page. */
const HIGHEST_FITTED = 0.7;

export interface Size {
  width: number;
  height: number;
}

export interface Viewport extends Size {
  /** All that is in view. */
  window: Window;
  /** The page's length of each of the window's half-widths, before foreshortening. */
  lengths: number[];
  /** The unit vectors to the right, upwards and towards the viewer. */
  basis: number[][];
  project(point: Point): Point;
}

export function isFlat(window: Window): boolean {
  return window.center.length === 2;
}

/** Whether a unit is as long on the page along every axis. */
export function hasEqualScales({ window, aspect = 1 }: Camera): boolean {
  const sides = proportions(window);
  return isFlat(window) ? Math.abs(sides[0] / sides[1] / aspect - 1) < 1e-3 : Math.min(...sides) >= THINNEST_BOX;
}

export function viewportOf(camera: Camera, size: Size): Viewport {
  const { window, lengths, basis } = isFlat(camera.window) ? flatMapping(camera, size) : spaceMapping(camera, size);
  const [right, up, towards] = basis.map((row) => row.map((value, i) => value * lengths[i]));
  const { width, height } = size;
  const project = (p: Point): Point => [width / 2 + dot(right, p), height / 2 - dot(up, p), dot(towards, p)];
  return { width, height, window, lengths, basis, project };
}

type Mapping = Pick<Viewport, "window" | "lengths" | "basis">;

function flatMapping({ window, aspect = 1 }: Camera, { width, height }: Size): Mapping {
  const spare = width / height / aspect;
  return {
    window: subwindow(window, [], [Math.max(spare, 1), Math.max(1 / spare, 1)]),
    lengths: [width / 2, height / 2],
    basis: [
      [1, 0],
      [0, 1],
      [0, 0],
    ],
  };
}

/** A cube, or for a square floor with a scale of its own for z a lower box, into which one can see. */
function stretchedShape(window: Window): number[] {
  const [x, y] = proportions(window);
  return [1, 1, Math.abs(x / y - 1) < 1e-3 ? GRAPH_HEIGHT : 1];
}

/** Orthographic, with z up, at a scale that no turn changes. */
function spaceMapping(camera: Camera, { width, height }: Size): Mapping {
  const { window, azimuth = DEFAULT_ANGLES.azimuth, elevation = DEFAULT_ANGLES.elevation } = camera;
  const shape = hasEqualScales(camera) ? proportions(window) : stretchedShape(window);
  const radius = Math.hypot(shape[0], shape[1]);
  const tallest = Math.min(Math.atan2(radius, shape[2]), HIGHEST_FITTED);
  const across = (width / 2 - MARGIN) / radius;
  const upright = (height / 2 - MARGIN * 0.75) / (radius * Math.sin(tallest) + shape[2] * Math.cos(tallest));
  const scale = Math.max(10, Math.min(across, upright)) * (camera.magnification ?? 1);
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  return {
    window,
    lengths: shape.map((side) => side * scale),
    basis: [
      [-Math.sin(a), Math.cos(a), 0],
      [-Math.sin(e) * Math.cos(a), -Math.sin(e) * Math.sin(a), Math.cos(e)],
      [Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)],
    ],
  };
}

/** The step in the window's coordinates that moves a point so far on the page, at the same depth. */
export function unproject({ basis: [right, up], lengths }: Viewport, dx: number, dy: number): Point {
  return lengths.map((length, i) => (dx * right[i] - dy * up[i]) / length);
}
