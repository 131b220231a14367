// Where each strip of a selection is sampled: the least that keeps the topology, or enough to look smooth.

import { addDyadics, type Dyadic, dyadicOfDouble, log2, multiplyDyadics } from "../../algebra/integer/dyadic";
import { abs } from "../../algebra/integer/integer";
import { between, leadingBits } from "../../algebra/real/real";
import type { Arc } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import { coordinatesOf } from "../curve/location";
import type { Selection } from "../curve/selection";
import { bitBudgetFor } from "../frame";
import { type Demand, type Sample, Sampler, type Stack, stackAt } from "./sampler";
import { withinTolerance } from "./tolerance";
import { distance, sag, sizeOf, type View, zeroDepth } from "./view";

export interface SampledStrip {
  readonly arcs: readonly Arc[];
  /** Inside the strip, leading away from the arcs' first point: their left end, if they have one. */
  readonly stacks: readonly (Stack & Partial<Sample>)[];
  /** The stacks at which every arc has a vertex, so that straight edges cannot meet either. */
  readonly breaks: ReadonlySet<number>;
  /** In the two outer strips, the stack at which each arc is cut off. */
  readonly ends?: ReadonlyMap<Arc, number>;
}

function arcsByStrip({ arcs }: Selection): Arc[][] {
  const strips: Arc[][] = [];
  for (const arc of arcs) {
    if (strips.at(-1)?.[0].strip !== arc.strip) strips.push([]);
    strips[strips.length - 1].push(arc);
  }
  return strips;
}

const isOuter = ([arc]: readonly Arc[]): boolean => !arc.from || !arc.to;

/**
 * Whether two arcs of a strip have the same two ends in projection, where an apparent crossing counts as one point.
 *
 * Arcs are ordered by y, weakly at the strip's sides. So are their chords, whose gap in y is linear in x: two chords are
 * apart inside the strip, even in projection, unless that gap is zero on both sides. Then the arcs between them end
 * there too, so it is enough to look at neighbours. A vertex on every arc at one x inside the strip parts them.
 */
const hasLens = (arcs: readonly Arc[]): boolean =>
  arcs.slice(1).some((upper, i) => upper.from?.root === arcs[i].from?.root && upper.to?.root === arcs[i].to?.root);

function ownStack({ cells }: Selection, [arc]: readonly Arc[]): Stack {
  const strip = cells.sweep.strips[arc.strip];
  return stackAt(cells.model, strip.sample, strip.roots);
}

export const plainStrips = (selection: Selection): SampledStrip[] =>
  arcsByStrip(selection).map((arcs) => ({
    arcs,
    stacks: [ownStack(selection, arcs)],
    breaks: new Set(isOuter(arcs) || hasLens(arcs) ? [0] : []),
    ends: isOuter(arcs) ? new Map(arcs.map((arc) => [arc, 0])) : undefined,
  }));

class Box {
  low: number[] = [];
  high: number[] = [];

  include(point: readonly number[]): void {
    for (let i = 0; i < point.length; i++) {
      this.low[i] = Math.min(this.low[i] ?? point[i], point[i]);
      this.high[i] = Math.max(this.high[i] ?? point[i], point[i]);
    }
  }

  get size(): number {
    return this.low.reduce((most, value, i) => Math.max(most, this.high[i] - value), 0);
  }

  holds(point: readonly number[], margin: number): boolean {
    return point.every((value, i) => value >= this.low[i] - margin && value <= this.high[i] + margin);
  }
}

/** Limits on a pair of segments, as shares of the size of the figure that they are part of. */
const SHARE = { invisible: 5e-4, noticeable: 0.02, longest: 0.2 };
/** The midpoint's distance from the chord, as a share of the length. It gives a circle about eighty segments. */
const MOST_SAG = 0.02;
/** A segment with more of the pair's length than this may hide a bend. */
export const LOPSIDED = 0.85;
/** Doubles resolve no smaller share of a number, after a few roundings. */
const RESOLUTION = 1e-14;

function isCoarse(p: readonly number[], m: readonly number[], q: readonly number[], size: number): boolean {
  const first = distance(p, m);
  const second = distance(m, q);
  const length = first + second;
  if (length <= Math.max(SHARE.invisible * size, RESOLUTION * sizeOf(m))) return false;
  const isLopsided = length > SHARE.noticeable * size && Math.max(first, second) > LOPSIDED * length;
  // At a very flat fold, one coordinate goes on moving long after doubles have stopped resolving the others.
  const movesAlongOneAxis = (): boolean => p.filter((value, i) => value !== q[i]).length === 1;
  if (isLopsided && movesAlongOneAxis() && sag(p, m, q) < RESOLUTION * length) return false;
  return length > SHARE.longest * size || isLopsided || sag(p, m, q) > MOST_SAG * length;
}

/** Doubles end near 2^±1024; this leaves room for sums and products of coordinates. */
const LARGEST_EXPONENT = 900;
/** Bits after the point for a first look at sizes. Rounding a point to doubles needs about as many anyway. */
const ROUGH_BITS = 62;
/** A budget of this many bits means coefficients of 128 bits or more. */
const LONG_COEFFICIENTS = 256;

/** The user's own coordinates, scaled only where they would leave a double's range. */
export function plainView({ cells: { model }, points, arcs, counts }: Selection): View {
  const depth = bitBudgetFor(model.h, 0);
  // Only long coefficients can take an arc out of range between ends that are within it.
  const samples = depth < LONG_COEFFICIENTS ? [] : arcs.map((arc) => coordinatesOf(model, arc.sample()));
  const places = [...points.map((point) => point.coordinates()), ...samples];
  const scaleOn = (axis: number): Dyadic => {
    const rough = places.map((place) => log2(place[axis].ball(ROUGH_BITS).mid) - ROUGH_BITS);
    // Only when all are near 0 is it worth telling which are not 0.
    if (rough.some((size) => size > 4 - ROUGH_BITS) && rough.every((size) => size < LARGEST_EXPONENT - 1))
      return { num: 1n, bits: 0 };
    const sizes = places.map((place) => leadingBits(place[axis], 2, depth)).map(({ num, bits }) => log2(num) - bits);
    const size = sizes.reduce((most, next) => Math.max(most, next), -Infinity);
    const isOutOfRange = size > LARGEST_EXPONENT || (size < -LARGEST_EXPONENT && size > -Infinity && counts.ends === 0);
    return { num: 1n, bits: isOutOfRange ? -Math.floor(size) : 0 };
  };
  const axes = model.frame.toUser.map((_, axis) => axis);
  return {
    center: axes.map(() => ({ num: 0n, bits: 0 })),
    scale: axes.map(scaleOn),
    tolerance: 1e-9,
    depth: zeroDepth(model),
  };
}

/** How far the inner x can move while no coordinate of the view moves by more than `extent`. */
export function innerReach({ cells }: Selection, view: View, extent: number): Dyadic {
  const steps = cells.model.frame.toInner[0].map((weight, i) =>
    multiplyDyadics(view.scale[i], { num: abs(weight), bits: 0 }),
  );
  return multiplyDyadics(steps.reduce(addDyadics), dyadicOfDouble(extent));
}

/** The whole strip's arcs, kept or not, where they meet the column on one side. */
export function columnSample(sampler: Sampler, { cells }: Selection, strip: number, side: "from" | "to"): Sample {
  return sampler.atColumn(cells.arcs[strip].map((arc) => arc[side] as CurvePoint));
}

/** Follows the arcs of an outer strip until each has left the box. */
function outerStrip(selection: Selection, sampler: Sampler, arcs: readonly Arc[], box: Box): SampledStrip {
  const isRight = arcs[0].from !== undefined;
  const margin = Math.max(box.size / 2, 2, 1e-6 * sizeOf(box.low));
  const size = box.size + 2 * margin;
  const start = columnSample(sampler, selection, arcs[0].strip, isRight ? "from" : "to");
  const beyond = between(isRight ? start.x : undefined, isRight ? undefined : start.x);
  const far = addDyadics(beyond, innerReach(selection, sampler.view, Math.ceil(size) * (isRight ? 1 : -1)));
  const last = sampler.at(far);
  const levels = new Set(arcs.map(({ level }) => level));
  const demand: Demand = {
    matters: (level, p, q) => levels.has(level) && box.holds(isRight ? p : q, margin),
    isCoarse: (_, p, m, q) => isCoarse(p, m, q, size / 2),
  };
  const [left, right] = isRight ? [start, last] : [last, start];
  const samples = withinTolerance(sampler, [left, ...sampler.between(left, right, demand), right], demand.matters);
  const stacks = (isRight ? samples : samples.toReversed()).slice(1);
  const exitOf = ({ level }: Arc): number =>
    stacks.findIndex((stack) => stack === last || !box.holds(stack.points[level], margin));
  const ends = new Map(arcs.map((arc) => [arc, exitOf(arc)]));
  return { arcs, stacks, breaks: new Set(ends.values()), ends };
}

export function smoothStrips(selection: Selection, view: View): SampledStrip[] {
  const sampler = new Sampler(selection.cells.model, view);
  const strips = arcsByStrip(selection);
  const boxes = selection.bounded.map(() => new Box());
  const boxOf = (cell: Arc | CurvePoint): Box => boxes[selection.component.get(cell) as number];
  const everything = new Box();
  for (const point of selection.points)
    for (const box of [everything, boxOf(point)]) box.include(sampler.pointInView(point));

  const outlines = strips
    .filter((arcs) => !isOuter(arcs))
    .map((arcs) => {
      const { strip } = arcs[0];
      const sides = [
        columnSample(sampler, selection, strip, "from"),
        columnSample(sampler, selection, strip, "to"),
      ] as const;
      const middle = sampler.at(selection.cells.sweep.strips[strip].sample, sides, ownStack(selection, arcs));
      for (const arc of arcs) boxOf(arc).include(middle.points[arc.level]);
      return { arcs, sides, middle };
    });
  const sampled = outlines.map(({ arcs, sides, middle }): SampledStrip => {
    const sizes = new Map(arcs.map((arc) => [arc.level, boxOf(arc).size]));
    const demand: Demand = {
      matters: (level) => sizes.has(level),
      isCoarse: (level, p, m, q) => isCoarse(p, m, q, sizes.get(level) as number),
    };
    const smooth = [sides[0], ...sampler.between(...sides, demand, middle), sides[1]];
    const stacks = withinTolerance(sampler, smooth, demand.matters).slice(1, -1);
    for (const { points } of stacks) for (const { level } of arcs) everything.include(points[level]);
    return { arcs, stacks, breaks: new Set(hasLens(arcs) ? [stacks.indexOf(middle)] : []) };
  });
  return [...sampled, ...strips.filter(isOuter).map((arcs) => outerStrip(selection, sampler, arcs, everything))];
}
