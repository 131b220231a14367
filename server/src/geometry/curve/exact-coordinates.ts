// A marked point's coordinates as algebraic numbers.
//
// Arithmetic in the point's own number field always gives them, but its numbers are long where the degree is high.
// There it is far cheaper to find each coordinate among the critical values of a projection, or, where a third
// equation holds, among the roots of an eliminant.

import { memoize, memoizePair } from "../../algebra/memoize";
import { eliminant } from "../../algebra/polynomial/eliminant";
import { content2 } from "../../algebra/polynomial/gcd";
import { degree, KXY, type Poly1, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { type Axis, totalDegree2, transpose } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { mul, signOf, sub } from "../../algebra/real/ball";
import { eliminationOf } from "../../algebra/real/discriminant";
import { Elimination } from "../../algebra/real/elimination";
import { evaluate } from "../../algebra/real/evaluation";
import { identify, isQuadratic, minimalPolynomial, survivors } from "../../algebra/real/exact";
import type { RealNumber } from "../../algebra/real/real";
import { quotient } from "../../algebra/ring";
import { exactCoordinates, exactPoint } from "../local/point";
import { derivativeY, slopeX } from "../plane/fibre";
import { isSweptAxis } from "./critical";
import type { CurvePoint } from "./lift";
import { provedSign, valueIn } from "./location";
import type { Mark } from "./marks";
import { nodeTangents } from "./node";
import { tangentOf } from "./numerators";

/** A square-free polynomial in the two other coordinates that vanishes on the projection along an axis. */
export type Shadows = (axis: Axis) => Poly2;

/** What is known of a curve in the user's coordinates, where its polynomials are shortest. */
export interface UserEquations {
  readonly shadowAlong: Shadows;
  /** Of a space curve that is given by them. */
  readonly equations?: readonly Poly3[];
}

const transposed = memoize(transpose);

/** Without the lines parallel to either axis. */
const withoutAxisLines = memoize((shadow: Poly2): Poly2 => {
  const [vertical, horizontal] = [content2(shadow), content2(transposed(shadow))];
  if (degree(vertical) + degree(horizontal) === 0) return shadow;
  return quotient(KXY, shadow, KXY.times(transpose([horizontal]), vertical));
});

function rootOf(elimination: Elimination, value: RealNumber): AlgebraicNumber {
  const [{ factor }] = survivors(elimination.factors(), 1, (candidate, bits) => {
    return signOf(evaluate(candidate.factor, value.ball(bits), bits)) !== 0;
  });
  return identify(value, factor);
}

/** Whether the point's image on axes i and j is proved to be critical for i, on no line parallel to an axis. */
function isCriticalImage(shadowAlong: Shadows, point: CurvePoint, mark: Mark, i: number, j: number): boolean {
  const { model } = point;
  if (!point.singular) {
    const moves = provedSign((bits) => valueIn(tangentOf(model)[j], point, bits), model.bitBudget) !== 0;
    return moves && mark.critical.some(({ axis }) => axis === i);
  }
  if (!model.w) return totalDegree2(withoutAxisLines(shadowAlong(2))) === totalDegree2(shadowAlong(2));
  const [u, v] = nodeTangents(point) ?? [];
  if (!u) return false;
  const product = (a: RealNumber, b: RealNumber, bits: number) => mul(a.ball(bits), b.ball(bits), bits);
  const areApart =
    provedSign((bits) => sub(product(u[i], v[j], bits), product(u[j], v[i], bits)), model.bitBudget) !== 0;
  return (
    areApart && [u[i], u[j], v[i], v[j]].every((rate) => provedSign((bits) => rate.ball(bits), model.bitBudget) !== 0)
  );
}

function fromProjections(shadowAlong: Shadows, point: CurvePoint, mark: Mark): AlgebraicNumber[] | undefined {
  const coordinates = point.coordinates();
  const axes = coordinates.map((_, axis) => axis);
  const pairs = axes.flatMap((i) =>
    axes.filter((j) => j !== i && isCriticalImage(shadowAlong, point, mark, i, j)).map((j) => [i, j]),
  );
  const routes = axes.map((axis) => pairs.find(([i]) => i === axis) ?? pairs.find(([, j]) => j === axis));
  if (routes.includes(undefined)) return undefined;
  return coordinates.map((value, axis) => {
    if (isSweptAxis(point.model, axis)) return point.x;
    const [i, j] = routes[axis] as number[];
    const third = (3 - i - j) as Axis;
    const shadow = withoutAxisLines(shadowAlong(third));
    // With i as x and j as y, the point is on s = s_y = 0. Eliminating either variable leaves the other coordinate.
    const s = i < j ? shadow : transposed(shadow);
    if (axis === i) return rootOf(eliminationOf(s, derivativeY(s)), value);
    // The first of the other axes also gives this one's own critical values, so that discriminant comes for free.
    const t = i < j ? transposed(shadow) : shadow;
    const isShared = i === (axis === 0 ? 1 : 0);
    return rootOf(isShared ? eliminationOf(t, slopeX(t)) : Elimination.of(t, slopeX(t)), value);
  });
}

/** Up to this degree the point's own number field is quicker than three eliminations. */
const SMALL_FIELD = 12;

const NO_WALL: Poly3 = [];

const eliminants = memoizePair((equations: readonly Poly3[], wall: Poly3) =>
  ([0, 1, 2] as const).map((axis) => eliminant([...equations, wall], axis)),
);

export function fromEliminants(
  equations: readonly Poly3[],
  point: CurvePoint,
  wall = NO_WALL,
): AlgebraicNumber[] | undefined {
  const vanishing = eliminants(equations, wall);
  if (vanishing.includes(undefined)) return undefined;
  return point.coordinates().map((value, axis) => identify(value, vanishing[axis] as Poly1));
}

export function exactCoordinatesOf(
  { shadowAlong, equations = [] }: UserEquations,
  point: CurvePoint,
  mark: Mark,
): AlgebraicNumber[] {
  const isWorthProjecting =
    mark.critical.length > 0 ? degree(point.x.polynomial) > 2 : point.singular && !isQuadratic(point.x);
  const hasThirdEquation = equations.length + (mark.wall ? 1 : 0) > 2;
  const isWorthEliminating = (): boolean => hasThirdEquation && degree(minimalPolynomial(point.x)) > SMALL_FIELD;
  return (
    (isWorthProjecting ? fromProjections(shadowAlong, point, mark) : undefined) ??
    (isWorthEliminating() ? fromEliminants(equations, point, mark.wall) : undefined) ??
    exactCoordinates(point.model, exactPoint(point.model, mark.vanishing, point.x, point.y))
  );
}
