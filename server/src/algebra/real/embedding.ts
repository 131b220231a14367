import { type Extension, norm, numberFieldOf } from "../field/extension";
import { type Element, isRational, type NumberField } from "../field/number-field";
import { lazy, memoizePair } from "../memoize";
import type { Coefficient, GroundField } from "../polynomial/coefficient";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import { KX, type Poly1 } from "../polynomial/polynomial";
import type { AlgebraicNumber } from "./algebraic";
import { div, scale, shrink } from "./ball";
import { generatorOf, realOfCoefficient } from "./coefficient-values";
import { type ComplexBall, ComplexBalls, type ComplexNumber, complexOfReal, excludesZero } from "./complex-balls";
import { upperRoots } from "./complex-roots";
import { evaluate } from "./evaluation";
import { identify, isolatedRoots, rootIndex, survivors } from "./exact";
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

export function realQuotient({ root }: RealField, { num, den }: { num: Poly1; den: Poly1 }): ExactNumber {
  const { ball } = computable((bits) =>
    div(evaluate(num, root.ball(bits), bits), evaluate(den, root.ball(bits), bits), bits),
  );
  return { ball, equals: (q) => root.isRootOf(KX.sub(KX.scale(num, q.den), KX.scale(den, q.num))) };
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

export const coefficientIn = (balls: ComplexBalls, c: Coefficient): ComplexBall =>
  typeof c === "bigint" ? balls.fromInteger(c) : balls.of(complexOfReal(realOfCoefficient(c)));

/** Whether so many bits tell a(z) from the other number. */
function differsAt(z: ComplexNumber, a: Element, other: ComplexNumber, bits: number): boolean {
  const balls = new ComplexBalls(bits);
  return excludesZero(balls.sub(balls.evaluate(a.num, balls.of(z)), balls.scale(balls.of(other), a.den)));
}

/**
 * Which root of its polynomial an element is when its field's generator is z. The real roots are numbered first, and
 * then the pairs of others.
 */
export function conjugateAt(z: ComplexNumber, a: Element, polynomial: IntegerPoly1): number {
  const real = isolatedRoots(polynomial).map((root) => [complexOfReal(root)]);
  const pairs = upperRoots(polynomial).map(({ re, im }) => [
    { re, im },
    { re, im: { ball: (bits: number) => scale(im.ball(bits), -1n) } },
  ]);
  const all = [...real, ...pairs];
  return survivors([...all.keys()], 1, (i, bits) => all[i].every((root) => differsAt(z, a, root, bits)))[0];
}

/** The embeddings of a field into C that give the numbers of the ground field their own values. */
export interface Embeddings {
  readonly real: readonly RealField[];
  readonly nonReal: number;
  /** One of each pair of the others, by its index in `upperRoots` of the field's polynomial. */
  upper(): readonly number[];
}

export function embeddingsOver(ground: GroundField | undefined, { field, embed }: Extension): Embeddings {
  const base = numberFieldOf(ground);
  const theta = ground && embed(base.generator);
  const real = theta
    ? embeddingsAbove({ field: base, root: isolatedRoots(ground.polynomial)[ground.root] }, field, theta)
    : realEmbeddings(field);
  const nonReal = field.degree / base.degree - real.length;
  const upper = lazy((): readonly number[] => {
    if (!theta) return Array.from({ length: nonReal / 2 }, (_, i) => i);
    const [roots, value] = [upperRoots(field.polynomial), complexOfReal(generatorOf(ground))];
    return survivors([...roots.keys()], nonReal / 2, (i, bits) => differsAt(roots[i], theta, value, bits));
  });
  return { real, nonReal, upper };
}
