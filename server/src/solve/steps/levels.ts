// Theorem 2 of Alcázar and Sendra's paper on level curves, and the chains, along each axis.

import { numeral } from "../../../../common/notation";
import { AXES, type CriticalSetSteps, type LevelSteps } from "../../../../common/protocol";
import { abs } from "../../algebra/integer/integer";
import { primitive } from "../../algebra/polynomial/nested";
import {
  degree,
  KX,
  KXY,
  KXYZ,
  leading,
  type Poly1,
  type Poly2,
  type Poly3,
} from "../../algebra/polynomial/polynomial";
import { resultant, resultant3 } from "../../algebra/polynomial/resultant";
import { squareFreePart1, squareFreePart2 } from "../../algebra/polynomial/square-free";
import { type Axis, linearForm, permute, substitute, transpose } from "../../algebra/polynomial/terms";
import { exactNotation } from "../../algebra/print/exact";
import { plainestMultiple } from "../../algebra/print/multiples";
import { univariateNotation } from "../../algebra/print/polynomial";
import { type AlgebraicNumber, algebraicOfCoefficient, realRoots } from "../../algebra/real/algebraic";
import { type AxisOrder, splitOffPlanes } from "../../geometry/surface/model";
import type { SurfaceShape } from "../../geometry/surface/shape";
import type { RealSurface } from "../../geometry/surface/surface";
import { chainsOf, detailedLevels, realOf } from "../surface/levels";
import { factored, type Names, substitutionOf } from "./notation";
import { namesAlong } from "./resultants";

/** For each axis, the order of the variables that puts it first. Eliminations then take the third, and the second. */
const ORDERS: readonly AxisOrder[] = [
  [0, 1, 2],
  [1, 0, 2],
  [2, 0, 1],
];

/**
 * The paper rotates about the axis until the leading coefficient in y is free of x. A shear x + sy does the same in
 * whole numbers, and fails only if s is a root of the terms of highest degree in x and y.
 */
function withFreeLeader(upright: Poly3): { F: Poly3; slope: bigint } {
  const [z, y] = [linearForm([1n, 0n, 0n]), linearForm([0n, 0n, 1n])];
  for (let slope = 0n; ; slope++) {
    const F = substitute(upright, [z, linearForm([0n, 1n, slope]), y]);
    if (degree(F) === 0 || degree(leading(F)) === 0) return { F, slope };
  }
}

const discriminant = (p: Poly2): Poly1 => (degree(p) > 0 ? resultant(p, KXY.derivative(p)) : KX.zero);

const GUARD_BITS = 8;

/** The least whole number that bounds their absolute values. */
function boundOf(values: readonly AlgebraicNumber[]): bigint {
  const holds = (k: bigint): boolean =>
    values.every((t) => t.compare(algebraicOfCoefficient(k)) <= 0 && t.compare(algebraicOfCoefficient(-k)) >= 0);
  let bound = 0n;
  // The search starts from the largest whole part, which an enclosure gives to within 1.
  for (const t of values) {
    const whole = abs(t.ball(GUARD_BITS).mid) >> BigInt(GUARD_BITS);
    if (whole > bound) bound = whole;
  }
  while (!holds(bound)) bound++;
  return bound;
}

function criticalSet(equation: Poly3, axis: Axis, shape: SurfaceShape, variables: Names): CriticalSetSteps {
  const names = namesAlong(axis, variables);
  const [x, , z] = names;
  const { planes, rest } = splitOffPlanes(equation, axis);
  const { F, slope } = withFreeLeader(permute(rest, ORDERS[axis]));
  const M = degree(F) > 0 ? plainestMultiple(primitive(squareFreePart2(resultant3(F, KXYZ.derivative(F))))) : KXY.zero;
  const R = discriminant(M);
  const which = R.length > 0 ? 1 : M.length === 0 ? 2 : 3;
  const chosen = which === 1 ? R : which === 2 ? discriminant(F[0]) : M[0];
  // Nothing is left of a surface of planes alone, and its discriminant is zero.
  const roots = realRoots(squareFreePart1(chosen.length > 0 ? KX.mul(chosen, planes) : planes));
  const changes = (t: AlgebraicNumber): boolean =>
    shape.values.some((value) => value.changes && value.t.compare(t) === 0);
  const bound = boundOf(roots);
  const inHeight = (p: Poly1) => factored(KXY.of([p]), [z]);
  const rows = [
    [1n, slope, 0n],
    [0n, 1n, 0n],
    [0n, 0n, 1n],
  ];
  return {
    ...(degree(planes) > 0 && { planes: univariateNotation(planes, z) }),
    ...substitutionOf(rows, names, variables),
    M: factored(transpose(M), [x, z]),
    R: inHeight(R),
    case: which,
    ...(which === 2 && chosen.length > 0 && { discriminant: inHeight(chosen) }),
    values: roots.map((t) => ({ at: realOf(t), exact: exactNotation(t, z), changes: changes(t) })),
    bound: numeral(bound),
    halfWidth: numeral(bound + 1n),
  };
}

export function levelSteps(surface: RealSurface, axis: Axis, variables: Names): LevelSteps {
  const { set } = surface;
  const shape = surface.shape(axis);
  const isWhole = set.region.length === 0 && !set.condition;
  return {
    axis: AXES[axis],
    ...(isWhole && { criticalSet: criticalSet(set.equation, axis, shape, variables) }),
    chains: chainsOf(shape, detailedLevels(shape, variables[axis])),
  };
}
