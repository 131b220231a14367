// The real scheme of a smooth projective curve, in the notation of Viro's "Real algebraic plane curves: constructions
// with controlled topology".

import type { Oval } from "./closure";

/** The ovals just inside one, or the outermost: the empty ones first, and equal nests gathered as in 2⟨1⟩. */
function termsInside(ovals: readonly Oval[], outer?: number): string[] {
  const interiors = ovals.flatMap(({ inside }, i) => (inside === outer ? termsInside(ovals, i).join(" ⊔ ") : []));
  return [...new Set(interiors)]
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
    .map((interior) => `${interiors.filter((each) => each === interior).length}${interior && `⟨${interior}⟩`}`);
}

/** "⟨5 ⊔ 1⟨5⟩⟩", "⟨J ⊔ 1⟩" or "⟨0⟩". J is the pseudo-line. */
export const schemeOf = (ovals: readonly Oval[], hasPseudoLine: boolean): string =>
  `⟨${[...(hasPseudoLine ? ["J"] : []), ...termsInside(ovals)].join(" ⊔ ") || "0"}⟩`;
