// The numbers of a real number field, in radicals or angles rather than as polynomials in its generator.

import { type Notation, negated } from "../../../../common/notation";
import { extensionBy, rootClasses } from "../field/extension";
import type { NumberField } from "../field/number-field";
import { height } from "../integer/integer";
import { rational } from "../integer/rational";
import { memoize } from "../memoize";
import { type Element, isRational } from "../polynomial/element";
import { degree } from "../polynomial/polynomial";
import { algebraicValue, quotientOf, type RealField } from "../real/embedding";
import { minimalPolynomial } from "../real/exact";
import { formOf } from "./closed-form";
import { added, type Combination, combinationNotation, lengthOf, opposite, scaled, shortest } from "./combination";

/** A sum of the seven square roots of a field of degree 8 fits, with weights of a few digits. */
const LONGEST_FORM = 160;
/** Bounds on the work. Finding the symmetries of a field of degree n means factoring a polynomial of degree n². */
const LARGEST = { degree: 32, bits: 400, symmetricDegree: 12 };
/** A form as short as this is not worth improving. */
const SHORT_FORM = 24;

type Symmetry = (a: Element) => Element;

/** The automorphisms of order 2. */
const involutionsOf = memoize((field: NumberField): Symmetry[] => {
  if (field.degree % 2 === 1 || field.degree > LARGEST.symmetricDegree) return [];
  const { generator } = field;
  return rootClasses(field, field.polynomialOf(field.polynomial))
    .filter(({ polynomial }) => degree(polynomial) === field.degree)
    .map((roots) => extensionBy(field, roots.adjoin().value).embed)
    .filter((image) => !field.equals(image(generator), generator) && field.equals(image(image(generator)), generator));
});

function ownForm(real: RealField, a: Element): Combination | undefined {
  if (isRational(a)) return added([{ weight: rational(a.num[0] ?? 0n, a.den) }]);
  const value = algebraicValue(real, quotientOf(a));
  return formOf(value, minimalPolynomial(value));
}

function sumOf(forms: readonly (Combination | undefined)[]): Combination | undefined {
  return forms.every((form) => form !== undefined) ? added(...forms) : undefined;
}

/** Each symmetry splits a number into a part that it fixes and one that it negates: √2 + ∛3 into ∛3 and √2. */
function bySymmetries(real: RealField, a: Element): Combination | undefined {
  const { field } = real;
  const half = field.fromInteger(1n, 2n);
  let parts = [a];
  for (const image of involutionsOf(field)) {
    parts = parts
      .flatMap((part) => [field.add(part, image(part)), field.sub(part, image(part))])
      .filter((part) => !field.isZero(part))
      .map((part) => field.mul(part, half));
    // Symmetries that do not commute could go on splitting.
    if (parts.length > field.degree) return undefined;
  }
  return parts.length > 1 ? sumOf(parts.map((part) => ownForm(real, part))) : undefined;
}

/** Term by term, where the generator's powers have forms. */
function byPowers(real: RealField, { num, den }: Element): Combination | undefined {
  const terms: Combination[] = [];
  for (const [k, c] of num.entries()) {
    const form = c === 0n ? [] : ownForm(real, real.field.power(real.field.generator, k));
    if (!form) return undefined;
    terms.push(scaled(form, rational(c, den)));
  }
  return added(...terms);
}

/** Whether the number has a form that shows in its minimal polynomial. This is much cheaper than a full search. */
export const hasOwnForm = (real: RealField, a: Element): boolean =>
  isWithinBounds(real, a) && ownForm(real, a) !== undefined;

const isWithinBounds = ({ field }: RealField, { num, den }: Element): boolean =>
  field.degree <= LARGEST.degree && Math.max(field.height, height([...num, den])) <= LARGEST.bits;

/** Undefined when no form is found. The sign of a sum of negative terms stands in front, for use as a coefficient. */
export function elementNotation(real: RealField, a: Element): Notation | undefined {
  if (!isWithinBounds(real, a)) return undefined;
  const own = ownForm(real, a);
  const isSettled = own && (real.field.degree <= 4 || lengthOf(own) <= SHORT_FORM);
  const form = isSettled ? own : shortest([own, bySymmetries(real, a), byPowers(real, a)]);
  if (!form || lengthOf(form) > LONGEST_FORM) return undefined;
  const isNegative = form.length > 1 && form.every(({ weight }) => weight.num < 0n);
  return isNegative ? negated(combinationNotation(opposite(form))) : combinationNotation(form);
}
