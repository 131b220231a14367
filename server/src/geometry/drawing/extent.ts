// Windows round components and points, in decimals, since they may be far smaller than a double resolves.

import { log2 } from "../../algebra/integer/dyadic";
import { abs } from "../../algebra/integer/integer";
import { atGrowingPrecision, printDyadic, type RealNumber } from "../../algebra/real/real";

export interface DecimalWindow {
  center: string[];
  halfWidths: string[];
}

type Point = readonly RealNumber[];

/** A spread of fewer units than this is not yet resolved. */
const RESOLVED = 1n << 12n;

function windowOf(center: readonly bigint[], halfWidths: readonly bigint[], bits: number): DecimalWindow {
  const print = (num: bigint, digits: number): string => printDyadic({ num, bits }, digits);
  const digitsOf = (axis: number): number =>
    Math.ceil((log2(center[axis]) - log2(halfWidths[axis])) * Math.log10(2)) + 3;
  return {
    center: center.map((num, axis) => (digitsOf(axis) > 0 ? print(num, digitsOf(axis)) : "0")),
    halfWidths: halfWidths.map((num) => print(num, 3)),
  };
}

const widest = (values: readonly bigint[]): bigint =>
  values.reduce((most, value) => (value - most > 0n ? value : most), 0n);

const roundedAt = (point: Point, bits: number): bigint[] => point.map((value) => value.ball(bits).mid);

/** Holds two or more points that are not all one. An axis on which `depth` bits show no spread gets the widest. */
export function windowAround(points: readonly Point[], depth: number): DecimalWindow {
  return atGrowingPrecision((bits) => {
    const rounded = points.map((point) => roundedAt(point, bits));
    const lows = rounded[0].map((first, axis) => first - widest(rounded.map((point) => first - point[axis])));
    const spreads = lows.map((low, axis) => widest(rounded.map((point) => point[axis] - low)));
    const isResolved = (spread: bigint): boolean => spread >= RESOLVED;
    if (!spreads.some(isResolved) || (bits < depth && !spreads.every(isResolved))) return undefined;
    // Half the spread, and a margin of an eighth of that.
    const halfWidths = spreads.map((spread) => ((isResolved(spread) ? spread : widest(spreads)) * 9n) / 16n);
    return windowOf(
      lows.map((low, axis) => low + spreads[axis] / 2n),
      halfWidths,
      bits,
    );
  }, 48);
}

/** For the i-th of some distinct points, a cube round it that reaches half way to the nearest of the others. */
export function windowsApart(points: readonly Point[]): (i: number) => DecimalWindow {
  const known = new Map<number, bigint[][]>();
  return (i) =>
    atGrowingPrecision((bits) => {
      const rounded = known.get(bits) ?? points.map((point) => roundedAt(point, bits));
      known.set(bits, rounded);
      const gaps = rounded
        .filter((_, j) => j !== i)
        .map((other) => widest(other.map((c, axis) => abs(c - rounded[i][axis]))));
      const nearest = gaps.reduce((least, gap) => (gap - least < 0n ? gap : least), gaps[0] ?? 2n << BigInt(bits));
      if (nearest < RESOLVED) return undefined;
      return windowOf(
        rounded[i],
        rounded[i].map(() => nearest / 2n),
        bits,
      );
    }, 48);
}
