// The grammar colours all but the names. Only a compiled file can tell the `a` of `3axy` from the `x`.

import type { SemanticTokens, SemanticTokensLegend } from "vscode-languageserver";
import type { CompiledFile } from "../compiled";
import { type Role, roleOf } from "./describe";

const TYPES: Record<Role, string> = {
  variable: "variable",
  parameter: "parameter",
  constant: "variable",
  slider: "variable",
  polynomial: "function",
  function: "function",
  surface: "struct",
  curve: "class",
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TYPES))],
  tokenModifiers: ["declaration", "readonly"],
};

export function semanticTokens(file: CompiledFile): SemanticTokens {
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const { start, end, word, declaration } of file.syntax.occurrences) {
    const role = roleOf(file, declaration);
    const here = file.syntax.source.position(start);
    const modifiers = (word === declaration.token ? 1 : 0) | (role === "constant" || role === "slider" ? 2 : 0);
    const across = here.character - (here.line === last.line ? last.character : 0);
    data.push(here.line - last.line, across, end - start, LEGEND.tokenTypes.indexOf(TYPES[role]), modifiers);
    last = here;
  }
  return { data };
}
