// A region in a window, as the paths of its boundary and as rings to fill by the even-odd rule.
//
// Crossing an arc that separates changes whether a point is in the region. So those arcs, closed up anywhere outside
// the window, bound either the region or its complement there, and one point tells which.

import { chained } from "../../../../common/polylines";
import { addDyadics, type Dyadic, dyadicOfDouble, multiplyDyadics } from "../../algebra/integer/dyadic";
import { signOf } from "../../algebra/real/ball";
import { evaluate2 } from "../../algebra/real/evaluation";
import { atGrowingPrecision, realOfDyadic } from "../../algebra/real/real";
import { type Condition, holds } from "../../problem";
import { sag, sizeOf } from "../drawing/view";
import { drawWindow, EDGE, type WindowDrawing } from "../drawing/window";
import { type DecomposedRegion, separates } from "./region";

type Path = number[][];

export interface RegionDrawing extends WindowDrawing {
  readonly paths: (WindowDrawing["paths"][number] & { excluded?: true })[];
  readonly shading: Path[];
}

/** Anticlockwise, from the angle −3π/4. */
const CORNERS = [
  [-EDGE, -EDGE],
  [EDGE, -EDGE],
  [EDGE, EDGE],
  [-EDGE, EDGE],
];

/** The side of the square that a point faces, numbered by the corner at which it begins. */
const sideOf = ([x, y]: number[]): number => (Math.abs(y) > Math.abs(x) ? (y < 0 ? 0 : 2) : x > 0 ? 1 : 3);

/** Closes a chain round the window. A chord outside the square has its whole box outside, so clamping keeps it there. */
function ringOf(chain: Path): Path {
  const ring = chain.map((point) => point.map((value) => Math.max(-2 * EDGE, Math.min(2 * EDGE, value))));
  const [first, last] = [ring[0], ring[ring.length - 1]];
  if (`${first}` === `${last}`) return ring;
  const onSquare = (point: number[]): number[] => point.map((value) => (value * EDGE) / sizeOf(point));
  const turns = (sideOf(first) - sideOf(last) + 4) % 4;
  const corners = Array.from({ length: turns }, (_, i) => CORNERS[(sideOf(last) + 1 + i) % 4]);
  return [...ring, onSquare(last), ...corners, onSquare(first)];
}

const segmentsOf = (rings: readonly Path[]): Path[] =>
  rings.flatMap((ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]));

const isEnclosed = (segments: readonly Path[], [x, y]: number[]): boolean =>
  segments.filter(([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)).length %
    2 ===
  1;

/** The n-th of a sequence that fills the window evenly, and lies on no curve. */
const probeAt = (n: number): number[] => [Math.SQRT2, Math.sqrt(3)].map((step) => 2 * ((n * step) % 1) - 1);

/** Undefined unless so many bits show the point to be on no wall. */
export function holdsAt(
  { polynomials, clause }: Condition,
  point: readonly Dyadic[],
  bits: number,
): boolean | undefined {
  const [x, y] = point.map((value) => realOfDyadic(value).ball(bits));
  const signs = polynomials.map(([p]) => signOf(evaluate2(p, x, y, bits)));
  return signs.includes(0) ? undefined : holds(clause, (i) => signs[i]);
}

const PROBES = 16;

export function drawRegion(
  { walls, arrangement, boundary: { selection } }: DecomposedRegion,
  center: readonly Dyadic[],
  halfWidths: readonly Dyadic[],
  chordError?: number,
): RegionDrawing {
  // With each arc as a component of its own, every path says which arc it follows.
  const { arcs } = selection;
  const drawn = drawWindow(
    { ...selection, component: new Map(arcs.map((arc, i) => [arc, i])) },
    center,
    halfWidths,
    chordError,
  );
  const paths = drawn.paths.map(({ component: i, points }) => ({
    component: selection.component.get(arcs[i]) as number,
    points,
    ...(!arrangement.has(arcs[i]) && { excluded: true as const }),
  }));
  const separating = drawn.paths.filter(({ component: i }) => separates(arrangement, arcs[i]));
  // Inside the window an even number of them end at any point, so a chain closes or leaves it.
  const rings = chained(
    separating.map(({ points }) => points),
    { keyOf: String },
  ).map(ringOf);

  const segments = segmentsOf(rings);
  const clearance = (probe: number[]): number =>
    segments.reduce((least, [a, b]) => Math.min(least, sag(a, probe, b)), Infinity);
  const isComplement = atGrowingPrecision((bits) => {
    const probes = Array.from({ length: PROBES }, (_, i) => probeAt(bits + i));
    const clearances = probes.map(clearance);
    const probe = probes[clearances.indexOf(Math.max(...clearances))];
    const point = probe.map((value, i) => addDyadics(center[i], multiplyDyadics(halfWidths[i], dyadicOfDouble(value))));
    const isInside = holdsAt(walls.condition, point, bits);
    return isInside === undefined ? undefined : isInside !== isEnclosed(segments, probe);
  }, 64);
  return { paths, vertices: drawn.vertices, shading: isComplement ? [...rings, CORNERS] : rings };
}
