// A guess at how far from the origin a set's features lie.

import type { Formula } from "./doubles";

const RAYS = 96;
/** Each ray is searched from 2^−RANGE to 2^RANGE, in steps of 2^(1/STEPS). */
const [RANGE, STEPS] = [12, 4];
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const DEFAULT_REACH = 2;

/** Evenly spread over the circle or the sphere. */
function direction(i: number, dimension: number): number[] {
  const z = dimension === 3 ? 1 - (2 * i + 1) / RAYS : 0;
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos(i * GOLDEN_ANGLE), radius * Math.sin(i * GOLDEN_ANGLE), z];
}

/** The distances at which the sign changes on a ray. */
function crossings(f: Formula, ray: readonly number[]): number[] {
  const found: number[] = [];
  let inside = Number.NaN;
  for (let step = -RANGE * STEPS; step <= RANGE * STEPS; step++) {
    const distance = 2 ** (step / STEPS);
    const sign = Math.sign(f(ray.map((c) => c * distance)));
    if (sign * inside < 0) found.push(distance);
    if (sign) inside = sign;
  }
  return found;
}

/** Holds all of these distances, unless the largest are so far beyond the rest that they must run to infinity. */
export function reachOfDistances(distances: readonly number[]): number {
  const sorted = distances.filter(Number.isFinite).sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  return median > 0 ? 1.1 * Math.min(sorted[sorted.length - 1], 1.6 * median) : DEFAULT_REACH;
}

/** Half the side of a cube about the origin that shows the zeros of f. */
export const reachOfZeros = (f: Formula, dimension: number): number =>
  reachOfDistances(Array.from({ length: RAYS }, (_, i) => crossings(f, direction(i, dimension))).flat());
