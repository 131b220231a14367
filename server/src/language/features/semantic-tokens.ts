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
  region: "class",
  points: "class",
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TYPES))],
  tokenModifiers: ["declaration", "readonly", "defaultLibrary"],
};

const [DECLARATION, READONLY, BUILT_IN] = LEGEND.tokenModifiers.map((_, bit) => 1 << bit);

export function semanticTokens(file: CompiledFile): SemanticTokens {
  const { occurrences, builtins, source } = file.syntax;
  const names = occurrences.map(({ start, end, word, declaration }) => {
    const role = roleOf(file, declaration);
    const modifiers =
      (word === declaration.token ? DECLARATION : 0) | (role === "constant" || role === "slider" ? READONLY : 0);
    return { start, end, role, modifiers };
  });
  for (const { start, end, builtin } of builtins) {
    const isConstant = builtin.arity[1] === 0;
    names.push({
      start,
      end,
      role: isConstant ? "constant" : "function",
      modifiers: BUILT_IN | (isConstant ? READONLY : 0),
    });
  }
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const { start, end, role, modifiers } of names.sort((a, b) => a.start - b.start)) {
    const here = source.position(start);
    const across = here.character - (here.line === last.line ? last.character : 0);
    data.push(here.line - last.line, across, end - start, LEGEND.tokenTypes.indexOf(TYPES[role]), modifiers);
    last = here;
  }
  return { data };
}
