import { norm } from "../field/extension";
import { type Element, isRational, type NumberField } from "../field/number-field";
import { memoizePair } from "../memoize";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import type { AlgebraicNumber } from "./algebraic";
import { div, shrink } from "./ball";
import { evaluate } from "./evaluation";
import { identify, isolatedRoots, rootIndex } from "./exact";
import { computable, type ExactNumber, signOfNonZero } from "./real";

/** A number field inside the reals: `root` is the value of θ. */
export interface RealField {
  readonly field: NumberField;
  readonly root: AlgebraicNumber;
}

export const realEmbeddings = (field: NumberField): RealField[] =>
  isolatedRoots(field.polynomial).map((root) => ({ field, root }));

export function realValue({ field, root }: RealField, a: Element): ExactNumber {
  const { ball } = computable((bits) => shrink(evaluate(a.num, root.ball(bits), bits), a.den));
  return { ball, equals: ({ num, den }) => field.equals(a, field.fromInteger(num, den)) };
}

export const signAt = (real: RealField, a: Element): number =>
  real.field.isZero(a) ? 0 : signOfNonZero(realValue(real, { num: a.num, den: 1n }));

/** num(θ) / den(θ), left undivided because inverses in a large field are long. */
export interface Quotient {
  readonly num: IntegerPoly1;
  readonly den: IntegerPoly1;
}

export const quotientOf = (a: Element, b: Element = { num: [1n], den: 1n }): Quotient => ({
  num: ZX.scale(a.num, b.den),
  den: ZX.scale(b.num, a.den),
});

export function realQuotient({ root }: RealField, { num, den }: Quotient): ExactNumber {
  const { ball } = computable((bits) =>
    div(evaluate(num, root.ball(bits), bits), evaluate(den, root.ball(bits), bits), bits),
  );
  return { ball, equals: (q) => root.isRootOf(ZX.sub(ZX.scale(num, q.den), ZX.scale(den, q.num))) };
}

/** A power of the quotient's minimal polynomial, up to a constant. */
export const vanishingPolynomial = memoizePair((field: NumberField, { num, den }: Quotient): IntegerPoly1 => {
  const linear = [ZX.neg(num), den].map((p) => ({ num: p, den: 1n }));
  return linear.every(isRational) ? [-(num[0] ?? 0n), den[0]] : norm(field, linear);
});

export const algebraicValue = (real: RealField, value: Quotient): AlgebraicNumber =>
  identify(realQuotient(real, value), vanishingPolynomial(real.field, value));

/** The real embeddings of a larger field that extend `base`, whose generator is `image` there. */
export function embeddingsAbove(base: RealField, field: NumberField, image: Element): RealField[] {
  const { polynomial } = base.field;
  if (field.isSameAs(base.field) && field.equals(image, field.generator)) return [base];
  const own = rootIndex(base.root, polynomial);
  return realEmbeddings(field).filter((real) => rootIndex(realValue(real, image), polynomial) === own);
}
