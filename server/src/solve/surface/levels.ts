// The levels and chains of the report.

import type { Notation } from "../../../../common/notation";
import type { Chains, Level, Real, SurfaceComponent } from "../../../../common/protocol";
import { normOf } from "../../algebra/field/extension";
import { bitLength } from "../../algebra/integer/integer";
import { memoize } from "../../algebra/memoize";
import type { IntegerPoly1 } from "../../algebra/polynomial/integer-polynomial";
import { groundOf } from "../../algebra/polynomial/nested";
import { degree, leading, type Poly1 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { exactNotation, rationalNotation, rootNotation } from "../../algebra/print/exact";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { doubleOrDecimal } from "../../algebra/real/real";
import { levelGraph } from "../../geometry/surface/graph";
import { pointOfVertex } from "../../geometry/surface/points";
import { isWholePlane, roundedLevel, type Stratum, type SurfaceShape } from "../../geometry/surface/shape";
import { graphFacts } from "./graph";

/** Up to this degree, factoring costs nothing worth saving. */
const SMALL_DEGREE = 16;

const overIntegers = memoize(
  (squareFree: Poly1): IntegerPoly1 =>
    groundOf(squareFree) ? squareFreePart1(normOf(squareFree)) : normOf(squareFree),
);

/** Exact without factoring: a rational as such, anything else as a root of the polynomial that is at hand. */
export function quickNotation(x: AlgebraicNumber, variable: string): Notation {
  const polynomial = overIntegers(x.polynomial);
  if (degree(polynomial) <= SMALL_DEGREE) return exactNotation(x, variable);
  // The denominator of a rational root divides the leading coefficient.
  const den = leading(polynomial);
  const bits = bitLength(den) + 8;
  const num = (x.ball(bits).mid * den + (1n << BigInt(bits - 1))) >> BigInt(bits);
  if (x.isRootOf([-num, den])) return rationalNotation(num, den);
  return rootNotation(x, polynomial, variable);
}

export const realOf = (t: AlgebraicNumber): Real => doubleOrDecimal(roundedLevel(t));

/** The curve on one level of the stratum, with its components in the order of the stratum's pieces. */
function levelCurveOf(
  shape: SurfaceShape,
  { from, to, pieces }: Stratum,
): Pick<Level, "topology" | "graph" | "plane" | "area"> {
  // Every second slice of an interval is a strip; take the middle one.
  const slice = from + 2 * Math.floor((to - from) / 4);
  if (shape.selected[slice].some(({ isGap }) => isGap))
    return isWholePlane(shape, slice) ? { plane: true } : { area: true };
  const graphs = pieces.map((piece) => levelGraph(piece.filter((cell) => cell.slice === slice)));
  return graphFacts(graphs, (vertex) => pointOfVertex(shape, vertex));
}

export function levelsOf(shape: SurfaceShape, print: (t: AlgebraicNumber) => Notation): Level[] {
  const heights = shape.values.map(({ t }) => realOf(t));
  const componentsIn = (stratum: number): number => shape.strata[stratum].pieces.length;
  const intervalBelow = (i: number): Level => ({
    from: heights[i - 1] ?? null,
    to: heights[i] ?? null,
    components: componentsIn(2 * i),
  });
  const levels = shape.values.flatMap(({ t, changes }, i): Level[] => [
    intervalBelow(i),
    { at: heights[i], exact: print(t), components: componentsIn(2 * i + 1), changes },
  ]);
  return [...levels, intervalBelow(shape.values.length)];
}

/** With exact values and graphs. */
export const detailedLevels = (shape: SurfaceShape, variable: string): Level[] =>
  levelsOf(shape, (t) => exactNotation(t, variable)).map((level, i) => ({
    ...level,
    ...levelCurveOf(shape, shape.strata[i]),
  }));

export const partsOf = ({ parts }: SurfaceShape): SurfaceComponent[] =>
  parts.map(({ dimension, compact, euler, genus }) => ({
    dimension,
    compact,
    ...(compact && { euler }),
    ...(genus() !== undefined && { genus: genus() }),
  }));

export const chainsOf = (shape: SurfaceShape, levels: Level[]): Chains => ({
  direction: [0, 1, 2].map((axis) => Number(axis === shape.axis)),
  levels,
  nodes: shape.strata.flatMap(({ pieces }, level) =>
    pieces.map(([cell]) => ({ level, component: shape.partOf(cell) })),
  ),
  links: [...shape.links()],
});
