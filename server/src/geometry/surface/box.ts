// A box that holds every critical level in x, y and z, meets every component, and frames the surface.

import { type Dyadic, dyadicOfDouble, dyadicToDouble, log2 } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import { leadingBits, type RealNumber } from "../../algebra/real/real";
import { pointOn } from "./points";
import { heightOf, type Levels, openEnds, type SurfacePart, type SurfaceShape } from "./shape";

type Interval = [number, number];

/** In units of the size, which is the greatest distance between two critical levels of one axis. */
const MARGIN = 0.06;
const LENGTH_OF_OPEN_AXIS = 1.9;
/** Where the critical levels give no size. */
const DEFAULT_SIZE = 2.1;
/** Far more than the rounding of the doubles here, relative to the numbers rounded. */
const RESOLUTION = 2 ** -40;
const CANDIDATES = 12;

/** A few points of a component, those on its critical levels first. */
function candidatesOf(shape: SurfaceShape, { cells }: SurfacePart): (() => RealNumber[])[] {
  const critical = new Set(shape.values.map(({ slice }) => slice));
  const onLevels = cells.filter(({ slice }) => critical.has(slice)).sort((a, b) => a.dimension - b.dimension);
  const stride = Math.ceil(cells.length / CANDIDATES);
  const spread = cells.filter((_, i) => i % stride === 0);
  return [...onLevels.slice(0, CANDIDATES), ...spread].map((cell) => () => pointOn(shape, cell));
}

/** An axis along which the surface is bounded only gets a margin. */
function framed([low, high]: Interval, [openBelow, openAbove]: [boolean, boolean], size: number): Interval {
  const margin = Math.max(MARGIN * size, RESOLUTION * Math.max(-low, high));
  const spare = Math.max(0, LENGTH_OF_OPEN_AXIS * size - (high - low) - 2 * margin);
  const share = openBelow && openAbove ? spare / 2 : spare;
  return [low - margin - (openBelow ? share : 0), high + margin + (openAbove ? share : 0)];
}

/** No side is less than a quarter of the longest, and each allows for the rounding of the points that it must hold. */
function thickened(box: readonly Interval[]): Interval[] {
  const least = Math.max(...box.map(([low, high]) => high - low)) / 4;
  const slack = (RESOLUTION / 16) * Math.max(...box.flat().map(Math.abs));
  return box.map(([low, high]) => {
    const lacking = Math.max(0, least - (high - low)) / 2 + slack;
    return [low - lacking, high + lacking];
  });
}

/** Outwards, to two or three digits of the width. */
function rounded([low, high]: Interval): Interval {
  const step = 10 ** Math.floor(Math.log10((high - low) / 30));
  return [Math.floor(low / step), Math.ceil(high / step)].map((n) => Number((n * step).toPrecision(15))) as Interval;
}

/** `axes` are the levels along x, y and z. */
export function plottingBox(shape: SurfaceShape, axes: readonly Levels[]): [Dyadic, Dyadic][] {
  const extremes = axes.map(({ values }) => (values.length > 0 ? [values[0], values[values.length - 1]] : []));
  const heights = extremes.map((values) => values.map(({ t }) => heightOf(t)));
  // A compact component lies between critical levels; each of the others needs a point of its own in the box.
  const witnesses = shape.parts.filter(({ compact }) => !compact).map((part) => candidatesOf(shape, part));

  const exponentOf = (xs: readonly Dyadic[]): number => Math.max(...xs.map(({ num, bits }) => log2(num) - bits));
  const ofLevels = exponentOf(heights.flat());
  const precision = 64 + (Number.isFinite(ofLevels) ? Math.max(0, -Math.floor(ofLevels)) : 0);
  const rough = (point: readonly RealNumber[]): Dyadic[] => point.map((x) => leadingBits(x, 56, precision));
  const largest = Math.max(ofLevels, ...witnesses.map(([first]) => exponentOf(rough(first()))));
  // Doubles do the rest, in a unit that keeps them in range.
  const unit = Number.isFinite(largest) && Math.abs(largest) > 900 ? Math.round(largest) : 0;
  const toDouble = ({ num, bits }: Dyadic): number => dyadicToDouble({ num, bits: bits + unit });
  const points = witnesses.map((candidates) => candidates.map((point) => lazy(() => rough(point()).map(toDouble))));

  const levels = heights.map((pair) => pair.map(toDouble));
  const spread = Math.max(0, ...levels.map(([low = 0, high = 0]) => high - low));
  const boxAround = (center: readonly number[], size: number): Interval[] =>
    levels.map(([low, high], i) => framed([low ?? center[i], high ?? center[i]], openEnds(axes[i]), size));
  const meetsAll = (center: readonly number[], size: number): boolean => {
    // Some room is left beyond the point along an open axis, so that more than a corner of its component shows.
    const box = boxAround(center, 0.8 * size);
    const isInside = (point: () => number[]): boolean => point().every((x, i) => box[i][0] < x && x < box[i][1]);
    return points.every((candidates) => candidates.some(isInside));
  };
  let size = spread > 2 ** (largest - unit - 900) && spread > 0 ? spread : DEFAULT_SIZE;
  const origin = [0, 0, 0];
  const center = meetsAll(origin, 2 * size) ? origin : points[0][0]();
  while (!meetsAll(center, size)) size *= 1.25;

  const scaled = (x: number): Dyadic => ({ num: dyadicOfDouble(x).num, bits: dyadicOfDouble(x).bits - unit });
  return thickened(boxAround(center, size)).map((interval) => rounded(interval).map(scaled) as [Dyadic, Dyadic]);
}
