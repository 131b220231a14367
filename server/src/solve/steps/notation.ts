// The polynomials and numbers of the steps, as they are written.

import { type Notation, polynomialIn, raised, term } from "../../../../common/notation";
import type { Real, Substitution } from "../../../../common/protocol";
import { irreducibleFactors2 } from "../../algebra/factoring/bivariate";
import type { IntegerPoly2 } from "../../algebra/polynomial/integer-polynomial";
import { isOverIntegers, primitive } from "../../algebra/polynomial/nested";
import { KXY, KXYZ, leading, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreeFactors2 } from "../../algebra/polynomial/square-free";
import { linearForm, totalDegree2 } from "../../algebra/polynomial/terms";
import { plainestMultiple } from "../../algebra/print/multiples";
import { coefficientNotation, polynomialNotation } from "../../algebra/print/polynomial";
import type { RealNumber } from "../../algebra/real/real";
import { power, quotient } from "../../algebra/ring";
import { roundPoint } from "../../geometry/drawing/graph";

export type Names = readonly string[];

/** A coordinate that this many bits after the point do not tell from zero is written as 0. */
const COORDINATE_BITS = 256;

export const pointOf = (coordinates: readonly RealNumber[]): Real[] => roundPoint(coordinates, COORDINATE_BITS);

export const planeNotation = (p: Poly2, names: Names): Notation => polynomialNotation(KXYZ.of([p]), names);

/** A square-free polynomial's irreducible factors over Q. With irrational coefficients it stays whole. */
export function factorsOf(squareFree: Poly2): Poly2[] {
  const p = primitive(squareFree);
  return isOverIntegers(p) ? irreducibleFactors2(p as IntegerPoly2) : [p];
}

export const startsWithMinus = (tree: Notation): boolean => (tree.op === "sum" ? tree.terms[0] : tree).op === "signed";

/** For a polynomial of which only the zeros matter: the multiple that is easiest to read. */
export function tidy(p: Poly3, names: Names): Poly3 {
  const plain = plainestMultiple(p);
  return startsWithMinus(polynomialNotation(plain, names)) ? KXYZ.neg(plain) : plain;
}

export const zerosNotation = (p: Poly3, names: Names): Notation => polynomialNotation(tidy(p, names), names);

/** As `zerosNotation`, but by powers of the last variable, the highest with a plus. */
export function collected(p: Poly3, names: Names): Notation {
  const plain = plainestMultiple(p);
  const signed = startsWithMinus(planeNotation(leading(plain), names)) ? KXYZ.neg(plain) : plain;
  return polynomialIn(
    names[2],
    signed.map((c) => planeNotation(c, names)),
  );
}

/** A constant times powers of factors; multiplied out if there is only one. */
export function factored(p: Poly2, names: Names): Notation {
  const powers = (totalDegree2(p) > 0 ? squareFreeFactors2(p) : []).flatMap(({ factor, multiplicity }) =>
    factorsOf(factor).map((base) => ({ base: tidy([base], names)[0], multiplicity })),
  );
  if (powers.length <= 1 && (powers[0]?.multiplicity ?? 1) === 1) return planeNotation(p, names);
  powers.sort((a, b) => totalDegree2(a.base) - totalDegree2(b.base));
  const rest = powers.reduce((left, { base, multiplicity }) => quotient(KXY, left, power(KXY, base, multiplicity)), p);
  const factors = powers.map(({ base, multiplicity }) => raised(planeNotation(base, names), multiplicity));
  return term(coefficientNotation(rest[0][0]), ...factors);
}

const isIdentity = (rows: readonly (readonly bigint[])[]): boolean =>
  rows.every((row, i) => row.every((entry, j) => entry === (i === j ? 1n : 0n)));

/** The rows of a matrix as forms in `names`, listed in the order of the user's `variables`. */
export function substitutionOf(
  rows: readonly (readonly bigint[])[],
  names: Names,
  variables: Names = names,
): { substitution?: Substitution } {
  if (isIdentity(rows)) return {};
  const forms = variables.slice(0, rows.length).map((variable) => {
    const row = rows[names.indexOf(variable)];
    return linearForm([0, 1, 2].map((axis) => row[names.indexOf(variables[axis])] ?? 0n));
  });
  return { substitution: forms.map((form) => polynomialNotation(form, variables)) };
}
