// The disc that shows the whole projective plane: its scale, its rim and its axes.

import type { Analysed, Real } from "../protocol";
import type { Path } from "./polyline";
import type { Point } from "./window";

/** 1, 2, 5, 10, 20, … for 0, 1, 2, 3, 4, … */
const roundNumber = (step: number): number => Number(`${[1, 2, 5].at(step % 3)}e${Math.floor(step / 3)}`);

const nearestStep = (length: number): number => Math.round(3 * Math.log10(length));

/** A typical vertex lies this many units from the origin, which is about half way to the rim. */
const TYPICAL_DISTANCE = 1.4;

/**
 * The disc's unit of length, which is the radius of the hemisphere that it shows. A homogeneous equation keeps the unit
 * sphere, and so its symmetries.
 */
export function discUnit(definitions: readonly Analysed[]): number {
  const curves = definitions.flatMap((definition) => (definition.kind === "plane-curve" ? definition : []));
  if (curves.some(({ projective }) => projective?.homogeneous)) return 1;
  const distances = curves
    .flatMap(({ graph }) => graph?.vertices.filter(({ kind }) => kind !== "end") ?? [])
    .map(({ at }) => Math.hypot(...at.map(Number)))
    .filter((length) => length > 1e-200 && length < 1e200)
    .sort((a, b) => a - b);
  return distances.length > 0 ? roundNumber(nearestStep(distances[distances.length >> 1] / TYPICAL_DISTANCE)) : 1;
}

/** In the coordinates of the disc, whose radius is 1. */
export const circle = (radius: number, sides: number): Path =>
  Array.from({ length: sides + 1 }, (_, i) => [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * i) / sides)));

export const RIM = circle(1, 1440);

/** The disc has radius 1, and shows the hemisphere in stereographic projection. */
export function inDisc(at: readonly Real[], unit: number): Point {
  const point = at.map(Number);
  return point.map((value) => value / (unit + Math.hypot(unit, ...point)));
}

/** The round distances from the origin that the disc's axes mark. */
export const discTicks = (unit: number): number[] =>
  [-1, 0, 1, 2].map((offset) => roundNumber(nearestStep(unit) + offset));
