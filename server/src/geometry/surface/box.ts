// A box that frames a surface. Its arithmetic is exact, in integers that count units of 2^−bits, and it is only ever
// widened round enclosures, so what it is said to hold is proved to lie inside.

import { type Dyadic, dyadicOfDecimal, log2 } from "../../algebra/integer/dyadic";
import { abs } from "../../algebra/integer/integer";
import { lazy } from "../../algebra/memoize";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { signOf, sub } from "../../algebra/real/ball";
import { atGrowingPrecision, type RealNumber } from "../../algebra/real/real";

export interface BoxAxis {
  /** The critical levels, ascending. */
  readonly levels: readonly AlgebraicNumber[];
  /** Whether the surface reaches to −∞, and to +∞. */
  readonly isOpen: readonly [boolean, boolean];
}

/** Points of one connected set, of which the box must hold one. The better ones come first. */
export type Candidates = readonly (() => readonly RealNumber[])[];

type Interval = readonly [bigint, bigint];

// Lengths in hundredths of the size: the greatest distance along one axis between critical levels or points.
const MARGIN = 6n;
/** An intricate surface is framed closely, or else the sheets that leave its core would dwarf and hide it. */
const LENGTH_OF_OPEN_AXIS = { plain: 190n, intricate: 130n };
/** A surface is intricate if it has this many critical levels along every axis. */
const INTRICATE_LEVELS = 3;
/** A point that stands for a set is kept in this many hundredths of an open axis, so that more than a corner of it shows. */
const INNER_SHARE = 80n;
/** In hundredths of 1, where the critical levels and points give no size. */
const DEFAULT_SIZE = 210n;

/** The unit is so many bits below the distance between levels, or below 1 where each axis has one level at most. */
const GUARD_BITS = 128;
/** Enclosures of equal numbers are less than this many units apart. */
const NOISE = 16n;
/** A margin is at least 2^−40 of the bounds, so that rounding them to doubles loses nothing that the box holds. */
const RESOLUTION_BITS = 40n;
/** A side is rounded outwards to a power of ten that is at most this part of its length. */
const STEPS_PER_SIDE = 30;

const greatest = (values: readonly bigint[]): bigint => values.reduce((a, b) => (a - b > 0n ? a : b));
const least = (values: readonly bigint[]): bigint => values.reduce((a, b) => (a - b < 0n ? a : b));
const hullOf = (intervals: readonly Interval[]): Interval => [least(intervals.flat()), greatest(intervals.flat())];
const widthOf = ([low, high]: Interval): bigint => high - low;
const hundredths = (size: bigint, count: bigint): bigint => (size * count) / 100n;

function precisionFor(axes: readonly BoxAxis[]): number {
  const spreads = axes.flatMap(({ levels }) => {
    if (levels.length < 2) return [];
    return atGrowingPrecision((bits) => {
      const spread = sub(levels[levels.length - 1].ball(bits), levels[0].ball(bits));
      return signOf(spread) > 0 ? log2(spread.mid) - bits : undefined;
    });
  });
  return Math.max(0, GUARD_BITS - (spreads.length > 0 ? Math.floor(Math.max(...spreads)) : 0));
}

/** The length at which an open axis that is framed round `core` has the point well inside it. */
function lengthToReach(core: Interval, [openBelow, openAbove]: BoxAxis["isOpen"], point: Interval): bigint {
  const [low, high] = hullOf([core, point]);
  const beyond = greatest([core[0] - low, high - core[1]]);
  if (beyond <= NOISE) return 0n;
  const length = widthOf(core) + (openBelow && openAbove ? 2n : 1n) * beyond;
  return (100n * length) / INNER_SHARE;
}

/** An axis along which the surface is bounded is left as it is. */
function opened([low, high]: Interval, [openBelow, openAbove]: BoxAxis["isOpen"], length: bigint): Interval {
  const spare = greatest([0n, length - (high - low)]);
  const share = openBelow && openAbove ? spare / 2n : spare;
  return [openBelow ? low - share : low, openAbove ? high + share : high];
}

function withMargin([low, high]: Interval, size: bigint): Interval {
  const margin = greatest([hundredths(size, MARGIN), greatest([abs(low), abs(high)]) >> RESOLUTION_BITS]) + 1n;
  return [low - margin, high + margin];
}

/** No side is less than a quarter of the longest. */
function thickened(box: readonly Interval[]): Interval[] {
  const shortest = greatest(box.map(widthOf)) / 4n;
  return box.map(([low, high]) => {
    const lacking = greatest([0n, shortest - (high - low)]) / 2n;
    return [low - lacking, high + lacking];
  });
}

function rounded([low, high]: Interval, bits: number): [Dyadic, Dyadic] {
  const exponent = Math.floor((log2(high - low) - bits) * Math.log10(2) - Math.log10(STEPS_PER_SIDE));
  const power = 10n ** BigInt(Math.abs(exponent));
  const [num, den] = exponent < 0 ? [power, 1n << BigInt(bits)] : [1n, power << BigInt(bits)];
  const floorOf = (x: bigint): bigint => (x * num - (x < 0n ? den - 1n : 0n)) / den;
  const inSteps = (count: bigint): Dyadic => dyadicOfDecimal(`${count}e${exponent}`, GUARD_BITS);
  return [inSteps(floorOf(low)), inSteps(-floorOf(-high))];
}

/** Its interior holds every level of each axis, every one of the points, and a point of each set. */
export function plottingBox(
  axes: readonly BoxAxis[],
  points: readonly (readonly RealNumber[])[],
  sets: readonly Candidates[],
): [Dyadic, Dyadic][] {
  const bits = precisionFor(axes);
  const enclose = (x: RealNumber): Interval => {
    const { mid, rad } = x.ball(bits);
    return [mid - rad, mid + rad];
  };
  const enclosed = sets.map((candidates) => candidates.map((point) => lazy(() => point().map(enclose))));
  const fixed = axes.map(({ levels }, axis) => [
    ...[...levels.slice(0, 1), ...levels.slice(-1)].map(enclose),
    ...points.map((point) => enclose(point[axis])),
  ]);
  const spread = greatest(fixed.map((intervals) => (intervals.length > 0 ? widthOf(hullOf(intervals)) : 0n)));
  const naturalSize = spread > NOISE ? spread : hundredths(1n << BigInt(bits), DEFAULT_SIZE);
  const isIntricate = axes.every(({ levels }) => levels.length >= INTRICATE_LEVELS);
  const openLength = LENGTH_OF_OPEN_AXIS[isIntricate ? "intricate" : "plain"];

  /** Where an axis has no level and none of the points, it is framed round the centre. */
  const framedRound = (centre: readonly Interval[]) => {
    const cores = fixed.map((intervals, axis) => (intervals.length > 0 ? hullOf(intervals) : centre[axis]));
    const sizeFor = (point: readonly Interval[]): bigint =>
      (100n * greatest(axes.map(({ isOpen }, axis) => lengthToReach(cores[axis], isOpen, point[axis])))) / openLength;
    const held = enclosed.map((candidates) => {
      const near = candidates.find((point) => sizeFor(point()) <= naturalSize);
      return (near ?? candidates.reduce((best, point) => (sizeFor(point()) < sizeFor(best()) ? point : best)))();
    });
    return { cores, held, size: greatest([naturalSize, ...held.map(sizeFor)]) };
  };
  const roundOrigin = framedRound(axes.map((): Interval => [0n, 0n]));
  const { cores, held, size } = roundOrigin.size <= 2n * naturalSize ? roundOrigin : framedRound(roundOrigin.held[0]);

  const length = hundredths(size, openLength - 2n * MARGIN);
  const sides = axes.map(({ isOpen }, axis) =>
    withMargin(hullOf([opened(cores[axis], isOpen, length), ...held.map((point) => point[axis])]), size),
  );
  return thickened(sides).map((side) => rounded(side, bits));
}
