// Polynomials in one, two and three variables over the coefficients of a problem.

import type { Nested as NestedIntegers } from "../modular/products";
import type { Ring } from "../ring";
import { type Coefficient, differentOf, elementOf, fraction, type GroundField, K, valueInGround } from "./coefficient";
import { type Polynomial, PolynomialRing } from "./dense";
import { IntegerPolynomialRing, ZX, ZXY, ZXYZ } from "./integer-polynomial";
import {
  cleared,
  dividedByInteger,
  groundOf,
  integerContent,
  integerLeadFactor,
  isOverIntegers,
  leadingCoefficient,
  type Nested,
  timesConstant,
} from "./nested";

export { degree, leading, type Polynomial, PolynomialRing } from "./dense";

/** p[i] is the coefficient of xⁱ. */
export type Poly1 = Polynomial<Coefficient>;
/** p[j][i] is the coefficient of xⁱyʲ. */
export type Poly2 = Polynomial<Poly1>;
/** p[k][j][i] is the coefficient of xⁱyʲzᵏ. */
export type Poly3 = Polynomial<Poly2>;

type Integers = readonly NestedIntegers[];

/** For 1 to 4 variables. */
const INTEGER_RINGS = [ZX, ZXY, ZXYZ, new IntegerPolynomialRing(ZXYZ, 5)] as unknown as Ring<Integers>[];

/** With θ as one more variable, the innermost. The coefficients have no denominator. */
const withTheta = (p: Nested): Integers => (Array.isArray(p) ? p.map(withTheta) : elementOf(p as Coefficient).num);

/** The way back, divided by `den`. */
function atTheta(p: Integers, variables: number, ground: GroundField | undefined, den: bigint): Nested {
  if (variables === 0) return valueInGround(ground, p as bigint[], den);
  const children = p.map((child) => atTheta(child as Integers, variables - 1, ground, den));
  return children.slice(0, children.findLastIndex((c) => c !== 0n && !(Array.isArray(c) && c.length === 0)) + 1);
}

/** Products are taken over the integers, where the large ones are fast, and reduced once. */
class ProductsByIntegers<T extends Nested> extends PolynomialRing<T> {
  constructor(
    base: Ring<T>,
    protected readonly variables: number,
  ) {
    super(base);
  }

  override mul(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
    const { variables } = this;
    if (isOverIntegers(p) && isOverIntegers(q)) {
      return INTEGER_RINGS[variables - 1].mul(p as Integers, q as Integers) as Polynomial<T>;
    }
    const [a, b] = [cleared(p), cleared(q)];
    const product = INTEGER_RINGS[variables].mul(withTheta(a.num), withTheta(b.num));
    return atTheta(product, variables, groundOf(p, q), a.den * b.den) as Polynomial<T>;
  }
}

/** Z[θ], where only an integer divides. */
const ORDER: Ring<Coefficient> = {
  ...K,
  divide: (a, b) =>
    elementOf(a).num.every((c) => c % (b as bigint) === 0n) ? dividedByInteger(a, b as bigint) : undefined,
};

const orderInX = new ProductsByIntegers(ORDER, 1);
const orderInXY = new ProductsByIntegers(orderInX, 2);
const ORDER_RINGS = [orderInX, orderInXY, new ProductsByIntegers(orderInXY, 3)] as unknown as Ring<Nested>[];

/** Division is over the field: a quotient may have denominators, unless the divisor is a primitive integer polynomial. */
class CoefficientPolynomials<T extends Nested> extends ProductsByIntegers<T> {
  override divide(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> | undefined {
    const { variables } = this;
    if (p.length === 0) return p;
    if (isOverIntegers(p) && isOverIntegers(q)) {
      const exact = INTEGER_RINGS[variables - 1].divide(p as Integers, q as Integers);
      if (exact || integerContent(q) === 1n) return exact as Polynomial<T> | undefined;
    }
    const factor = integerLeadFactor(q);
    const [divisor, { num, den }, ground] = [timesConstant(q, factor), cleared(p), groundOf(p, q)];
    if (isOverIntegers(divisor)) {
      const result = INTEGER_RINGS[variables].divide(withTheta(num), withTheta(divisor));
      return result && timesConstant(atTheta(result, variables, ground, den) as Polynomial<T>, factor);
    }
    // By Gauss's lemma, the quotient times the divisor's leading coefficient has algebraic integers for coefficients.
    const weight = K.mul(leadingCoefficient(divisor), differentOf(ground));
    const result = ORDER_RINGS[variables - 1].divide(timesConstant(num, weight), divisor);
    return result === undefined
      ? undefined
      : timesConstant(result as Polynomial<T>, K.divide(K.mul(factor, fraction(1n, den)), weight));
  }
}

export const KX: PolynomialRing<Coefficient> = new CoefficientPolynomials(K, 1);
export const KXY: PolynomialRing<Poly1> = new CoefficientPolynomials(KX, 2);
export const KXYZ: PolynomialRing<Poly2> = new CoefficientPolynomials(KXY, 3);
