// A function g on a space curve is kept as the polynomial G(x, y) with g = G / h_y. Then G / h = Σ gᵢ / (y − yᵢ) over
// the complex points above each x, so G also gives g where h_y vanishes.

import { lcm } from "../../algebra/integer/integer";
import { memoize } from "../../algebra/memoize";
import { divideModulo } from "../../algebra/polynomial/divide-modulo";
import { degree, KXY, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { derivativeX } from "../../algebra/polynomial/terms";
import { adjointTo } from "../../algebra/real/discriminant";
import { quotient } from "../../algebra/ring";
import { inFrame } from "../frame";
import { growthOfY, numeratorDegree } from "../growth";
import type { CurveModel, ScaledPoly2 } from "../model";
import { derivativeY, slopeX } from "../plane/fibre";

export { derivativesY, slopeX } from "../plane/fibre";

export const whole = (num: Poly2): ScaledPoly2 => ({ num, den: 1n });

export function sumOf(terms: readonly ScaledPoly2[]): ScaledPoly2 {
  const den = terms.reduce((common, term) => lcm(common, term.den), 1n);
  return { num: terms.reduce<Poly2>((total, term) => KXY.add(total, KXY.scale(term.num, den / term.den)), []), den };
}

/** a / b on the curve h = 0, where a theorem says that it is a polynomial of at most this degree in x. */
export function ratioOn(h: Poly2, a: ScaledPoly2, b: Poly2, degreeInX: number): ScaledPoly2 {
  if (degree(h) < 1 || a.num.length === 0) return whole([]);
  const { num, den } = divideModulo(a.num, b, h, degreeInX);
  return { num, den: den * a.den };
}

const knownPowers = memoize(({ h, w }: CurveModel): ScaledPoly2[] => [whole(derivativeY(h)), w ?? whole([])]);

/** The numerator of zᵏ. */
function powerOfZ(model: CurveModel, k: number): ScaledPoly2 {
  const powers = knownPowers(model);
  const [{ h, rise = 1 }, w] = [model, powers[1]];
  for (let j = powers.length; j <= k; j++) {
    const product = { num: KXY.mul(powers[j - 1].num, w.num), den: powers[j - 1].den * w.den };
    powers.push(ratioOn(h, product, derivativeY(h), numeratorDegree(h, j * rise)));
  }
  return powers[k];
}

/** A positive multiple of the numerator of g, a polynomial in the user's coordinates; in the plane, g itself. */
export function numeratorOf(model: CurveModel, g: Poly3): Poly2 {
  const inner = inFrame(g, model.frame);
  if (!model.w) return inner[0] ?? [];
  const terms = inner.map((coefficient, k) => {
    const { num, den } = coefficient.length > 0 ? powerOfZ(model, k) : whole([]);
    return { num: KXY.mul(num, coefficient), den };
  });
  return adjointTo(model.h, sumOf(terms).num);
}

/** The numerator of dz/dx. Differentiating w·h_x = v·h_y + q·h, where v = z·h_x on the curve, gives w_x − v_y − q. */
function slopeOfZ({ h, rise = 1 }: CurveModel, w: ScaledPoly2): ScaledPoly2 {
  const product = KXY.mul(w.num, slopeX(h));
  const v = ratioOn(h, whole(product), derivativeY(h), numeratorDegree(h, rise + growthOfY(h) - 1));
  const q = quotient(KXY, KXY.sub(KXY.scale(product, v.den), KXY.mul(v.num, derivativeY(h))), h);
  const num = KXY.sub(KXY.scale(derivativeX(w.num), v.den), KXY.add(KXY.derivative(v.num), q));
  return { num, den: v.den * w.den };
}

/**
 * The tangent vector in the user's axes, as polynomials that do not all vanish at any smooth point of h.
 * Over h_y they are the derivatives of the user's coordinates by the inner x, up to one positive factor.
 */
export const tangentOf = memoize((model: CurveModel): Poly2[] => {
  const { frame, h, w } = model;
  const inner = [whole(derivativeY(h)), whole(KXY.neg(slopeX(h))), ...(w ? [slopeOfZ(model, w)] : [])];
  const along = (row: readonly bigint[]): Poly2 =>
    sumOf(inner.map(({ num, den }, i) => ({ num: KXY.scale(num, row[i]), den }))).num;
  return frame.toUser.map((row) => adjointTo(h, along(row)));
});

/** The part of the curve over a factor of h. */
export function partOver<M extends CurveModel>(model: M, factor: Poly2): M {
  if (degree(factor) === degree(model.h)) return model;
  const most = numeratorDegree(factor, model.rise ?? 1);
  const w = model.w && ratioOn(factor, model.w, quotient(KXY, model.h, factor), most);
  return { ...model, h: factor, w };
}
