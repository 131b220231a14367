// A guess at where a set's features lie.

import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { degreeIn, termsOf } from "../../algebra/polynomial/terms";
import { type Box, coefficientsInDoubles, type Formula, formulaOf, type Point } from "./doubles";

const RAYS = 96;
/** Each ray is searched from 2^−RANGE to 2^RANGE, in steps of 2^(1/STEPS). */
const [RANGE, STEPS] = [12, 4];
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const DEFAULT_REACH = 2;
/** A set that the rays from the origin cross less often than this is far away for its size. */
const FEW_CROSSINGS = RAYS / 2;
const SWEEPS = 20;

/** Evenly spread over the circle or the sphere. */
function direction(i: number, dimension: number): number[] {
  const z = dimension === 3 ? 1 - (2 * i + 1) / RAYS : 0;
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos(i * GOLDEN_ANGLE), radius * Math.sin(i * GOLDEN_ANGLE), z];
}

/** The distances at which the sign changes on a ray. */
function crossings(f: Formula, start: Point, ray: readonly number[]): number[] {
  const found: number[] = [];
  let inside = Number.NaN;
  for (let step = -RANGE * STEPS; step <= RANGE * STEPS; step++) {
    const distance = 2 ** (step / STEPS);
    const sign = Math.sign(f(start.map((c, axis) => c + ray[axis] * distance)));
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

export const cubeOf = (reach: number, center: Point): Box => ({ center, half: center.map(() => reach) });

export const originOf = (dimension: number): Point => Array(dimension).fill(0);

/**
 * A point that is the mean of the complex zeros on each axis-parallel line through it, as in completing a square. A
 * set's centre of symmetry is one. It is approached one coordinate at a time, and may not be reached.
 */
function middleOf(p: Poly3, dimension: number): Point {
  const [planes] = coefficientsInDoubles([p]);
  const middle = [0, 0, 0];
  const terms = termsOf(p);
  const coefficientOf = (axis: number, power: number): number =>
    terms
      .filter(({ exponents }) => exponents[axis] === power)
      .map(({ exponents: [i, j, k] }) =>
        [i, j, k].reduce((value, n, other) => (other === axis ? value : value * middle[other] ** n), planes[k][j][i]),
      )
      .reduce((sum, value) => sum + value, 0);
  const degrees = ([0, 1, 2] as const).map((axis) => degreeIn(p, axis));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [axis, degree] of degrees.entries()) {
      const mean = -coefficientOf(axis, degree - 1) / (degree * coefficientOf(axis, degree));
      if (Number.isFinite(mean)) middle[axis] = mean;
    }
  }
  return middle.slice(0, dimension);
}

/** A cube that shows the zeros of p: about the origin, unless they are seen better from their own middle. */
export function cubeOfZeros(p: Poly3, dimension: number): Box {
  const f = formulaOf(p);
  const distancesFrom = (start: Point): number[] =>
    Array.from({ length: RAYS }, (_, i) => crossings(f, start, direction(i, dimension))).flat();
  const origin = originOf(dimension);
  const near = distancesFrom(origin);
  if (near.length < FEW_CROSSINGS) {
    const middle = middleOf(p, dimension);
    const far = distancesFrom(middle);
    if (far.length > near.length) return cubeOf(reachOfDistances(far), middle);
  }
  return cubeOf(reachOfDistances(near), origin);
}
