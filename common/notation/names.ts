// The names of variables, set as mathematics.

export const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

export function withIndexLowered(name: string): string {
  return name.replace(/_?(\d+)$/, (_, index: string) => [...index].map((c) => SUBSCRIPTS[Number(c)]).join(""));
}

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

/** The letter for each LaTeX name, such as `alpha`, `varphi` and `Omega`. */
export const GREEK = new Map(
  GREEK_NAMES.split(" ").flatMap((name, index): [string, string][] => {
    const letter = String.fromCharCode(0x3b1 + index);
    return [
      [name, letter],
      [`var${name}`, letter],
      [name[0].toUpperCase() + name.slice(1), letter.toUpperCase()],
    ];
  }),
);

/** A name in math mode, with `phi` as φ and its final digits lowered. Only letters and digits pass, so it can never be a command. */
export function nameToTex(name: string): string {
  const [, stem, index] = /^(.+?)_?(\d*)$/su.exec(name) ?? ["", "", ""];
  const letters = ((GREEK.get(stem) ?? stem).match(/\p{L}\p{M}*|./gsu) ?? []).map((c) =>
    /[\p{L}\d]/u.test(c) ? c : c === "_" ? "\\_" : "?",
  );
  const body = letters.length > 1 ? `\\mathit{${letters.join("")}}` : letters.join("");
  return index ? `${body}_{${index}}` : body;
}
