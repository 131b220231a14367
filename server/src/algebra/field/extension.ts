import { distinctFactors } from "../factoring/factor";
import { bitLength } from "../integer/integer";
import { lazy, memoize } from "../memoize";
import { type Coefficient, elementOf, type GroundField, groundOfCoefficient } from "../polynomial/coefficient";
import { type IntegerPoly1, type IntegerPoly2, ZX } from "../polynomial/integer-polynomial";
import { cleared, groundOf, isOverIntegers, primitive } from "../polynomial/nested";
import type { Poly1, Poly2 } from "../polynomial/polynomial";
import { degree } from "../polynomial/polynomial";
import { resultant } from "../polynomial/resultant";
import { squareFreePart1 } from "../polynomial/square-free";
import { transpose } from "../polynomial/terms";
import { powersOf } from "./field";
import { type FieldPolynomial, gcdOver } from "./gcd";
import { type Element, isRational, NumberField, overCommonDenominator, RATIONALS } from "./number-field";

/** A field that holds a smaller one. */
export interface Extension {
  readonly field: NumberField;
  embed(a: Element): Element;
}

export interface Root extends Extension {
  readonly value: Element;
}

/** The roots of one irreducible factor. For each of them, root + shift · θ is a root of `polynomial`. */
export interface RootClass {
  readonly polynomial: IntegerPoly1;
  readonly shift: bigint;
  /** One of the roots, in the least field that holds it. */
  adjoin(): Root;
}

export const trivialExtension = (field: NumberField): Extension => ({ field, embed: (a) => a });

/** The embedding that sends the smaller field's generator to `image`. */
export function extensionBy(field: NumberField, image: Element): Extension {
  const power = powersOf(field, image);
  const embed = ({ num, den }: Element): Element =>
    field.dot(
      num.map((c) => ({ num: ZX.of([c]), den })),
      num.map((_, i) => power(i)),
    );
  return { field, embed };
}

/** A multiple of p in Z[X][θ]. */
const lift = (p: FieldPolynomial): IntegerPoly2 => transpose(overCommonDenominator(p).nums);

const lengthOf = (p: IntegerPoly2): number => Math.max(...p.flat().map(bitLength));

/** Below this many bits, shortening the coefficients costs more than it saves. */
const LONG_COEFFICIENT = 200;

/** A rational multiple of the product of the conjugates of p. */
export function norm(field: NumberField, p: FieldPolynomial): IntegerPoly1 {
  let lifted = lift(p);
  if (field.degree === 1) return lifted[0];
  if (lengthOf(lifted) > LONG_COEFFICIENT) {
    // Long denominators mostly come from the index of Z[θ], which the derivative of θ's polynomial clears (Euler).
    const cleared = primitive(lift(field.polynomials.times(p, field.of(ZX.derivative(field.polynomial)))));
    if (lengthOf(cleared) < lengthOf(lifted)) lifted = cleared;
  }
  return resultant(
    field.polynomial.map((c) => ZX.of([c])),
    lifted,
  );
}

const rootOfLinear = (field: NumberField, p: FieldPolynomial): Element => field.neg(field.divide(p[0], p[1]));

/** The root of p that is also a root of `factor`, an irreducible factor of its square-free norm. */
function adjoinRoot(base: NumberField, p: FieldPolynomial, factor: IntegerPoly1): Root {
  if (degree(factor) === base.degree) {
    return { ...trivialExtension(base), value: rootOfLinear(base, gcdOver(base, p, base.polynomialOf(factor))) };
  }
  const field = new NumberField(factor);
  if (base.degree === 1) return { ...trivialExtension(field), value: field.generator };
  const inTheta = field.polynomials.of(lift(p).map((row) => field.of(row)));
  const theta = rootOfLinear(field, gcdOver(field, field.polynomialOf(base.polynomial), inTheta));
  return { ...extensionBy(field, theta), value: field.generator };
}

/** Trager's factoring of a square-free polynomial of positive degree. */
export function rootClasses(base: NumberField, p: FieldPolynomial): RootClass[] {
  for (let shift = 0n; ; shift = shift > 0n ? -shift : 1n - shift) {
    const offset = base.scale(base.generator, shift);
    const shifted = shift === 0n ? p : base.polynomials.compose(p, [base.neg(offset), base.one]);
    const product = norm(base, shifted);
    if (base.degree > 1 && degree(squareFreePart1(product)) < degree(product)) continue;
    return distinctFactors(product).map((polynomial) => ({
      polynomial,
      shift,
      adjoin: lazy(() => {
        const root = adjoinRoot(base, shifted, polynomial);
        return { ...root, value: root.field.sub(root.value, root.embed(offset)) };
      }),
    }));
  }
}

/** One root of each irreducible factor of a square-free polynomial of positive degree. */
export function adjoinRoots(base: NumberField, p: FieldPolynomial): Root[] {
  if (degree(p) === 1) return [{ ...trivialExtension(base), value: rootOfLinear(base, p) }];
  return rootClasses(base, p).map((roots) => roots.adjoin());
}

/** A coefficient of the ground field that the extension is built on. */
export const imageOf = ({ embed }: Extension, c: Coefficient): Element =>
  groundOfCoefficient(c) ? embed(elementOf(c)) : elementOf(c);

/** The ground field, for arithmetic. */
export const numberFieldOf = (ground: GroundField | undefined): NumberField =>
  ground ? fieldOfPolynomial(ground.polynomial) : RATIONALS;

const fieldOfPolynomial = memoize((polynomial: IntegerPoly1): NumberField => new NumberField(polynomial));

/** An integer polynomial with all the roots of p: the product of its conjugates, up to a constant. */
export const normOf = memoize((p: Poly1): IntegerPoly1 => {
  const ground = groundOf(p);
  return ground ? norm(numberFieldOf(ground), p.map(elementOf)) : (cleared(p).num as IntegerPoly1);
});

/** p(x, ·), for a root x over the field of p's coefficients. */
export function specialise(p: Poly2, root: Root): FieldPolynomial {
  const { field, value } = root;
  const isGenerator = field.degree > 1 && field.equals(value, field.generator);
  const power = powersOf(field, value);
  const atRoot = (row: IntegerPoly1): Element => {
    if (isGenerator) return field.of(row);
    if (!isRational(value))
      return field.dot(
        field.polynomialOf(row),
        row.map((_, i) => power(i)),
      );
    const den = value.den ** BigInt(Math.max(0, degree(row)));
    return field.fromInteger(ZX.evaluateFraction(row, value.num[0] ?? 0n, value.den), den);
  };
  const byPowersOfTheta = (row: Poly1): Element => {
    const { nums, den } = overCommonDenominator(row.map(elementOf));
    const layers = transpose(nums);
    return field.dot(
      layers.map(atRoot),
      layers.map((_, i) => root.embed({ num: [...new Array<bigint>(i).fill(0n), 1n], den })),
    );
  };
  return field.polynomials.of(
    p.map((row) => (isOverIntegers(row) ? atRoot(row as IntegerPoly1) : byPowersOfTheta(row))),
  );
}
