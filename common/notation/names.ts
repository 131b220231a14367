// The names of variables, set as mathematics.

export const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

export function withIndexLowered(name: string): string {
  return name.replace(/_?(\d+)$/, (_, index: string) => [...index].map((c) => SUBSCRIPTS[Number(c)]).join(""));
}

/** A name in math mode, with its final digits lowered. Only letters and digits pass, so it can never be a command. */
export function nameToTex(name: string): string {
  const [, stem, index] = /^(.+?)_?(\d*)$/su.exec(name) ?? ["", "", ""];
  const letters = (stem.match(/\p{L}\p{M}*|./gsu) ?? []).map((c) =>
    /[\p{L}\d]/u.test(c) ? c : c === "_" ? "\\_" : "?",
  );
  const body = letters.length > 1 ? `\\mathit{${letters.join("")}}` : letters.join("");
  return index ? `${body}_{${index}}` : body;
}
