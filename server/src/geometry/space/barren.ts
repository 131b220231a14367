// Components of an intersection that plainly have no real point, and so need no sweep.

import { distinctFactors } from "../../algebra/factoring/factor";
import { K } from "../../algebra/polynomial/coefficient";
import { content2, content3 } from "../../algebra/polynomial/gcd";
import type { IntegerPoly1 } from "../../algebra/polynomial/integer-polynomial";
import { isOverIntegers } from "../../algebra/polynomial/nested";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { type Axis, fromTerms, permute, termsOf, totalDegree3 } from "../../algebra/polynomial/terms";
import { isolatedRoots } from "../../algebra/real/exact";
import type { Pair } from "./position";

/** The combination of the two in which a term of f's highest degree cancels, if that lowers the degree. */
function reduced([f, g]: Pair): Poly3[] {
  const top = termsOf(f).find(({ exponents: [i, j, k] }) => i + j + k === totalDegree3(f));
  const [i, j, k] = top?.exponents ?? [0, 0, 0];
  const rest = KXYZ.sub(KXYZ.times(g, [[top?.coefficient ?? K.zero]]), KXYZ.times(f, [[g[k]?.[j]?.[i] ?? K.zero]]));
  return rest.length > 0 && totalDegree3(rest) < totalDegree3(g) ? [rest] : [];
}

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
  [...pair, ...reduced(pair)].flatMap((p) => ([0, 1, 2] as const).flatMap((axis) => factorsAlong(p, axis)));
