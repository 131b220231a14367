// The number field that a real algebraic number generates over a ground field.

import { distinctFactors } from "../factoring/factor";
import { normOf, numberFieldOf, type Root, type RootClass, rootClasses, trivialExtension } from "../field/extension";
import { fieldOfRoot } from "../field/number-field";
import { memoize, memoizePair } from "../memoize";
import { elementOf, type GroundField } from "../polynomial/coefficient";
import { commonFactor } from "../polynomial/gcd";
import { degreeOfGround } from "../polynomial/images";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { degree, type Poly1 } from "../polynomial/polynomial";
import type { AlgebraicNumber } from "./algebraic";
import { add, scale, signOf } from "./ball";
import { generatorOf } from "./coefficient-values";
import { evaluate } from "./evaluation";
import { minimalPolynomial, survivors } from "./exact";
import { computable, type RealNumber } from "./real";

export interface RootField {
  /** What the number has in common with its conjugates. Its `embed` takes elements of the ground field. */
  readonly root: Root;
  /** The value of the field's generator. */
  readonly generator: RealNumber;
}

/** The class that holds a real root of a polynomial over Q(θ), and the value of the generator of that class's field. */
export function classOfRoot<C extends Pick<RootClass, "polynomial" | "shift">>(
  classes: readonly C[],
  root: RealNumber,
  theta: RealNumber,
): { found: C; generator: RealNumber } {
  const generator = computable((bits) => add(root.ball(bits), scale(theta.ball(bits), classes[0].shift)));
  const isRuledOut = ({ polynomial }: C, bits: number): boolean =>
    signOf(evaluate(polynomial, generator.ball(bits), bits)) !== 0;
  return { found: survivors(classes, 1, isRuledOut)[0], generator };
}

/** The factor of x's polynomial whose roots are conjugates of x over Q. It is seldom reducible. */
export const leastFactor = (x: AlgebraicNumber): Poly1 => commonFactor(minimalPolynomial(x), x.polynomial);

const rootOverRationals = memoize((minimal: IntegerPoly1): Root => {
  const { field, value } = fieldOfRoot(minimal);
  return { ...trivialExtension(field), value };
});

const classesOver = memoizePair((ground: GroundField, p: Poly1) =>
  rootClasses(numberFieldOf(ground), p.map(elementOf)),
);

const classOver = (x: AlgebraicNumber, ground: GroundField) =>
  classOfRoot(classesOver(ground, leastFactor(x)), x, generatorOf(ground));

/** Over Q. It costs far less than the field itself. */
export const degreeOfRootField = (x: AlgebraicNumber, ground: GroundField): number =>
  degree(classOver(x, ground).found.polynomial);

/** A square-free p as a product, with the roots of each factor conjugate over Q. */
export const conjugateFactors = (p: Poly1): Poly1[] =>
  distinctFactors(normOf(p)).map((minimal) => commonFactor(minimal, p));

/** One complex root from each class of conjugates over the ground field. p is one of the `conjugateFactors`. */
export const rootsOver = (p: Poly1, ground: GroundField | undefined): Root[] =>
  ground ? classesOver(ground, p).map((roots) => roots.adjoin()) : distinctFactors(normOf(p)).map(rootOverRationals);

/** The ground field must hold the coefficients of x's polynomial. */
export function rootFieldOf(x: AlgebraicNumber, ground: GroundField | undefined): RootField {
  if (!ground) return { root: rootOverRationals(minimalPolynomial(x)), generator: x };
  const { found, generator } = classOver(x, ground);
  const root = found.adjoin();
  return { root, generator: root.field.degree === degreeOfGround(ground) ? generatorOf(ground) : generator };
}
