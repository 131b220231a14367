// Components of an intersection that plainly have no real point, and so need no sweep.

import { distinctFactors } from "../../algebra/factoring/factor";
import { content2, content3 } from "../../algebra/polynomial/gcd";
import type { IntegerPoly1 } from "../../algebra/polynomial/integer-polynomial";
import { isOverIntegers } from "../../algebra/polynomial/nested";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { type Axis, fromTerms, permute } from "../../algebra/polynomial/terms";
import { isolatedRoots } from "../../algebra/real/exact";
import { type Pair, withoutSharedForm } from "./position";

/** The irreducible factors in one variable that have no real root. */
function factorsAlong(p: Poly3, axis: Axis): Poly3[] {
  const content = content2(content3(permute(p, [axis, ((axis + 1) % 3) as Axis, ((axis + 2) % 3) as Axis])));
  const factors = isOverIntegers(content) ? distinctFactors(content as IntegerPoly1) : [];
  const exponents = (n: number): [number, number, number] => [
    axis === 0 ? n : 0,
    axis === 1 ? n : 0,
    axis === 2 ? n : 0,
  ];
  return factors
    .filter((factor) => isolatedRoots(factor).length === 0)
    .map((factor) => fromTerms(factor.map((coefficient, n) => ({ coefficient, exponents: exponents(n) }))));
}

/** Polynomials without real zeros that vanish on components of the curve. Translates of a surface often have them. */
export const barrenSurfaces = (pair: Pair): Poly3[] =>
  [...new Set([...pair, ...withoutSharedForm(pair)])].flatMap((p) =>
    ([0, 1, 2] as const).flatMap((axis) => factorsAlong(p, axis)),
  );
