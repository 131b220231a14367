import { norm } from "../field/extension";
import { type Element, isRational, type NumberField } from "../field/number-field";
import { memoizePair } from "../memoize";
import { type Poly1, ZX } from "../polynomial/polynomial";
import type { AlgebraicNumber } from "./algebraic";
import { div, evaluate, shrink } from "./ball";
import { identify, isolatedRoots, whichRoot } from "./exact";
import { computable, type RealNumber, signOfNonZero } from "./real";

/** A number field inside the reals: `root` is the value of θ, a member of `isolatedRoots(field.polynomial)`. */
export interface RealField {
  readonly field: NumberField;
  readonly root: AlgebraicNumber;
}

export const realEmbeddings = (field: NumberField): RealField[] =>
  isolatedRoots(field.polynomial).map((root) => ({ field, root }));

export const realValue = ({ root }: RealField, { num, den }: Element): RealNumber =>
  computable((bits) => shrink(evaluate(num, root.ball(bits), bits), den));

export const signAt = (real: RealField, a: Element): number =>
  real.field.isZero(a) ? 0 : signOfNonZero(realValue(real, { num: a.num, den: 1n }));

/** num(θ) / den(θ), left undivided because inverses in a large field are long. */
export interface Quotient {
  readonly num: Poly1;
  readonly den: Poly1;
}

export const quotientOf = (a: Element, b: Element = { num: [1n], den: 1n }): Quotient => ({
  num: ZX.scale(a.num, b.den),
  den: ZX.scale(b.num, a.den),
});

export const realQuotient = ({ root }: RealField, { num, den }: Quotient): RealNumber =>
  computable((bits) => div(evaluate(num, root.ball(bits), bits), evaluate(den, root.ball(bits), bits), bits));

/** A power of the quotient's minimal polynomial, up to a constant. */
export const vanishingPolynomial = memoizePair((field: NumberField, { num, den }: Quotient): Poly1 => {
  const linear = [ZX.neg(num), den].map((p) => ({ num: p, den: 1n }));
  return linear.every(isRational) ? [-(num[0] ?? 0n), den[0]] : norm(field, linear);
});

export const algebraicValue = (real: RealField, value: Quotient): AlgebraicNumber =>
  identify(realQuotient(real, value), vanishingPolynomial(real.field, value));

/** The real embeddings of a larger field that extend `base`, whose generator is `image` there. */
export const embeddingsAbove = (base: RealField, field: NumberField, image: Element): RealField[] =>
  field === base.field
    ? [base]
    : realEmbeddings(field).filter((real) => whichRoot(realValue(real, image), base.field.polynomial) === base.root);
