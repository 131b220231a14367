// The points of f = g = 0 above one real point of the plane, in any position.

import { memoize } from "../../algebra/memoize";
import { degree, KXYZ, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { partial } from "../../algebra/polynomial/terms";
import { truncated } from "../../algebra/polynomial/truncation";
import { add, type Ball, div, evaluateBalls, mul, sub, ZERO } from "../../algebra/real/ball";
import { distinctRoots, squareFreePartOf } from "../../algebra/real/distinct-roots";
import { converging, type RealNumber } from "../../algebra/real/real";
import { multiplicitiesIn, type RealPolynomial } from "../../algebra/real/real-polynomial";
import { type CurvePoint, signAt } from "../curve/lift";
import { provedSign, valueIn } from "../curve/location";
import { inPlaneFrame, isIdentity } from "../frame";
import { type AxisView, hasConstantLeader, type Pair } from "./position";
import { subresultantOf } from "./projection";

const derivativeZ = memoize((p: Poly3): Poly3 => KXYZ.derivative(p));

const ballsAt = (p: Poly3, point: CurvePoint, bits: number): Ball[] =>
  p.map((c) => valueIn(inPlaneFrame(c, point.model.frame), point, bits));

/** A gcd in z of p and q at the point, with a leading coefficient that does not vanish there. */
function gcdAt(point: CurvePoint, p: Poly3, q: Poly3, atLeast = 0): Poly3 {
  const survives = (c: Poly2 | undefined): boolean =>
    c !== undefined && signAt(inPlaneFrame(c, point.model.frame), point) !== 0;
  const [f, g] = [p, q].map((each) => truncated(each, survives));
  if (f.length === 0 || g.length === 0) return f.length === 0 ? g : f;
  const lower = Math.min(degree(f), degree(g));
  const keepsADegree = degree(f) === degree(p) || degree(g) === degree(q);
  let k = keepsADegree ? Math.min(atLeast, lower) : 0;
  while (k < lower && !survives(subresultantOf(f, g, k)[k])) k++;
  return subresultantOf(f, g, k);
}

/** The degree of gcd(p, p′) at the point. */
const repeatsAt = (point: CurvePoint, p: Poly3): number =>
  degree(p) < 2 ? 0 : degree(gcdAt(point, p, derivativeZ(p)));

export interface Above {
  /** How many complex points; infinitely many on a vertical line. */
  readonly count: number;
  /** The heights of the real ones. */
  readonly heights: readonly RealNumber[];
  /** Whether more than one of them has its tangent orthogonal to x, or no tangent. */
  hasSeveralCritical(): boolean;
  /** Absent on a vertical line. */
  readonly finite?: {
    /** Has each complex height as a simple root. */
    squareFree(): RealPolynomial;
    /** Whether the real point with this index has its tangent orthogonal to x, or no tangent. */
    isCriticalAt(height: number): boolean;
  };
}

const tangentX = memoize(
  ([f, g]: Pair): Poly3 => KXYZ.sub(KXYZ.mul(partial(f, 1), partial(g, 2)), KXYZ.mul(partial(f, 2), partial(g, 1))),
);

/**
 * Whether intervals show that the gcd over a singular point of the projection has degree 2 or more. Were it 1, the
 * projection would be a local isomorphism, so the curve would be singular at a root of the second subresultant.
 */
function isApparent(pair: Pair, point: CurvePoint): boolean {
  if (!point.singular || !hasConstantLeader(pair) || Math.min(degree(pair[0]), degree(pair[1])) < 2) return false;
  const second = subresultantOf(...pair, 2);
  const resultantWithTangent = (bits: number): Ball | undefined => {
    const [[c, b, a], tangent] = [second, tangentX(pair)].map((p) => ballsAt(p, point, bits));
    const [p, q] = [div(b, a, bits), div(c, a, bits)];
    if (!p || !q) return undefined;
    // The tangent's x is uz + v modulo z² + pz + q.
    let [u, v] = [ZERO, ZERO];
    for (const next of tangent.toReversed()) [u, v] = [sub(v, mul(u, p, bits)), sub(next, mul(u, q, bits))];
    return add(mul(v, sub(v, mul(p, u, bits)), bits), mul(q, mul(u, u, bits), bits));
  };
  return degree(second) === 2 && provedSign(resultantWithTangent, point.model.bitBudget) !== 0;
}

/**
 * `point` is on a plane model of the view's projection. Undefined where a denominator vanishes above it, since the
 * points there may belong to a dropped component.
 */
export function pointsAbove({ pair, denominators }: AxisView, point: CurvePoint): Above | undefined {
  // The resultant vanishes at the point, so there is a common root unless both leading coefficients vanish too.
  const gcd = gcdAt(point, pair[0], pair[1], isApparent(pair, point) ? 2 : 1);
  if (denominators.some((denominator) => degree(gcdAt(point, gcd, denominator)) !== 0)) return undefined;
  if (gcd.length === 0) return { count: Infinity, heights: [], hasSeveralCritical: () => true };
  const repeats = repeatsAt(point, gcd);
  const specialised = (p: Poly3): RealPolynomial => ({
    degree: degree(p),
    approximate: converging((bits) => ballsAt(p, point, bits)),
  });
  const polynomial = specialised(gcd);
  const count = degree(gcd) - repeats;
  const hasSeveralCritical = (): boolean => {
    // As many points as sheets over x means that each is a simple sheet, which is not critical.
    if (count < 2 || (isIdentity(point.model.frame) && count === point.multiplicity)) return false;
    const critical = gcdAt(point, gcd, tangentX(pair));
    return degree(critical) - repeatsAt(point, critical) > 1;
  };
  const heights = distinctRoots(polynomial, repeats).roots;
  const squareFree = (): RealPolynomial => squareFreePartOf(polynomial, { degree: repeats });
  const isCriticalAt = (height: number): boolean => {
    const [tangent, z] = [tangentX(pair), heights[height]];
    const rate = (bits: number): Ball => evaluateBalls(ballsAt(tangent, point, bits), z.ball(bits), bits);
    if (provedSign(rate, point.model.bitBudget) !== 0) return false;
    const critical = gcdAt(point, gcd, tangent);
    return degree(critical) > 0 && multiplicitiesIn(specialised(critical), squareFree(), [z])[0] > 0;
  };
  return { count, heights, hasSeveralCritical, finite: { squareFree, isCriticalAt } };
}
