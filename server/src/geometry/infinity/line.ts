import { specialise } from "../../algebra/field/extension";
import type { NumberField } from "../../algebra/field/number-field";
import { largeField } from "../../algebra/modular/prime-field";
import { residuesOf } from "../../algebra/modular/reduction";
import { divide, scale, subtract, trim } from "../../algebra/modular/univariate";
import { isOverIntegers } from "../../algebra/polynomial/nested";
import { KX } from "../../algebra/polynomial/polynomial";
import { type Quotient, quotientOf } from "../../algebra/real/embedding";
import type { RationalFunction } from "../../problem";
import { lowestTerms } from "../parametric/proper";
import type { Place } from "./place";

/** y = slope · x + intercept, and likewise z, with functions of the generator of the place's field. */
export type Line = readonly { readonly slope: RationalFunction; readonly intercept: RationalFunction }[];

/** With the ground field's numbers written in the generator too. */
export function inPlaceField({ field, embed }: Place, { num, den }: RationalFunction): Quotient {
  if (isOverIntegers([num, den])) return { num, den } as Quotient;
  const [above = field.zero, below = field.zero] = specialise([num, den], { field, embed, value: field.generator });
  return quotientOf(above, below);
}

/** An inverse in a field of degree n has about n² times the bits of its polynomial. Past this it is no use to a reader. */
const LONGEST_INVERSE = 600;

/** True only if the denominator is not zero and the value is irrational: modulo a prime, the two are independent. */
function isProvedIrrational(field: NumberField, { num, den }: Quotient): boolean {
  const prime = largeField(0);
  const modulus = residuesOf(prime, field.polynomial);
  if (modulus[field.degree] === 0) return false;
  const [a, b] = [num, den].map((p) => divide(prime, trim(residuesOf(prime, p)), modulus).remainder);
  if (a.length === 0 || b.length === 0) return false;
  return subtract(prime, scale(prime, a, b[b.length - 1]), scale(prime, b, a[a.length - 1])).length > 0;
}

/** The asymptote of a transversal branch in a large field, found with no division, when nothing in it is rational. */
export function generalLine(place: Place): Line | undefined {
  const { field, transversal } = place;
  if (transversal === undefined || field.degree < 3 || field.degree ** 2 * field.height <= LONGEST_INVERSE)
    return undefined;
  const { direction, offset, den } = transversal.line();
  const line = direction.slice(1).map((rise, i) => ({
    slope: { num: rise, den: direction[0] },
    intercept:
      offset[0].length === 0
        ? { num: offset[i + 1], den }
        : { num: KX.sub(KX.mul(offset[i + 1], direction[0]), KX.mul(rise, offset[0])), den: KX.mul(den, direction[0]) },
  }));
  if (
    !line.every(({ slope, intercept }) =>
      [slope, intercept].every((value) => isProvedIrrational(field, inPlaceField(place, value))),
    )
  )
    return undefined;
  return line.map(({ slope, intercept }) => ({ slope: lowestTerms(slope), intercept: lowestTerms(intercept) }));
}
