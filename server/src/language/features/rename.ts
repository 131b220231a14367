import type { Position, Range, TextEdit } from "../../../../common/protocol";
import type { CompiledFile } from "../compiled";
import { tokenize } from "../syntax/lexer";
import { LIMITS } from "../syntax/limits";
import { type ParsedStatement, parse, type Syntax } from "../syntax/parse";
import type { Occurrence } from "../syntax/resolve";
import type { Declaration } from "../syntax/scope";
import { applyEdits, type Edit, indexAt, insertion, replacement } from "../syntax/source";
import { isKeyword, isName } from "../syntax/statement";
import { occurrenceAt } from "./navigation";
import { readingsOfStatements } from "./readings";

export type Renaming = { edits: TextEdit[] } | { refusal: string };

export function prepareRename(
  file: CompiledFile,
  position: Position,
): { range: Range; placeholder: string } | undefined {
  const occurrence = occurrenceAt(file, position);
  return occurrence && { range: file.syntax.source.range(occurrence), placeholder: occurrence.declaration.label };
}

function faultOf(name: string, target: Declaration, { scope }: Syntax): string | undefined {
  const [token] = name.length <= LIMITS.wordLength ? tokenize(name) : [];
  const isWhole = token?.start === 0 && token.end === name.length;
  if (isWhole && isKeyword(token)) return `\`${name}\` is a keyword.`;
  if (!isWhole || !isName(token)) return "A name is a letter followed by letters, digits and underscores.";
  const locals = target.statement ? scope.localsOf(target.statement) : [];
  const table = ["curve", "region", "points"].includes(target.kind) ? scope.curves : scope.values;
  const holder =
    (locals.includes(target) ? locals.find(({ name }) => name === token.text) : table.get(token.text)) ?? target;
  return holder === target ? undefined : `\`${name}\` is taken.`;
}

/** Where a name touches its neighbours, a space can keep them apart: in `3axy`, or after `\cdot`. */
type Spacing = "none" | "around the name" | "around all names";

function editsIn(
  occurrences: readonly Occurrence[],
  target: Declaration,
  name: string,
  spacing: Spacing,
  syntax: Syntax,
): Edit[] {
  const { source, tokens } = syntax;
  const isSpaced = (occurrence?: Occurrence): boolean =>
    spacing === "around all names" || (spacing === "around the name" && occurrence?.declaration === target);
  return occurrences.flatMap((occurrence, i) => {
    const { start, end, word, declaration } = occurrence;
    const isTarget = declaration === target;
    const index = indexAt(tokens, start);
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const isSuperscript = before?.start === start;
    const touchesBefore = before?.end === start && /[\p{L}\d.]$/u.test(source.slice(before));
    const touchesAfter = after?.start === end && /^[\p{L}\d]/u.test(source.slice(after));
    const isCareful = isTarget && spacing === "around all names";
    const isSeparated = occurrences[i - 1]?.end === start && isSpaced(occurrences[i - 1]);
    const spaceBefore = start > word.start ? isSpaced(occurrence) && !isSeparated : isCareful && touchesBefore;
    const spaceAfter = end < word.end ? isSpaced(occurrence) : isCareful && touchesAfter;
    const core = isTarget ? `${isSuperscript ? "^" : ""}${name}` : source.slice(occurrence);
    const text = `${spaceBefore ? " " : ""}${core}${spaceAfter ? " " : ""}`;
    return text === source.slice(occurrence) ? [] : replacement(occurrence, text);
  });
}

/** The declaration itself; for x, y or z, a `vars` line that makes one. */
function editDeclaration(target: Declaration, name: string, { source, scope, statements }: Syntax): Edit {
  if (target.token) return replacement(target.token, name);
  const names = scope.variables.map((variable) => (variable === target ? name : variable.label));
  return insertion(source.lineStart(statements[0].start), `vars ${names.join(", ")}${source.newline}`);
}

/** Parses its own result, and refuses rather than change what any statement means. */
export function rename(file: CompiledFile, position: Position, name: string): Renaming {
  const { syntax } = file;
  const { source } = syntax;
  const target = occurrenceAt(file, position)?.declaration;
  if (!target) return { refusal: "There is no name here to rename." };
  if (!target.token && target.kind !== "variable")
    return { refusal: `\`${target.label}\` is not declared, so it has no declaration to rename.` };
  const fault = faultOf(name, target, syntax);
  if (fault) return { refusal: fault };
  if (syntax.scope.hasVars && !target.token) return { refusal: "Mend the `vars` line first." };
  if (name === target.label) return { edits: [] };

  const statements = syntax.statements.filter(({ kind }) => kind !== "vars");
  const expected = readingsOfStatements(syntax);
  const spacings = statements.map((): Spacing => ([...name].length > 1 ? "around the name" : "none"));
  let changed: ParsedStatement | undefined;
  for (let round = 0; round < 2; round++) {
    const edits = [
      editDeclaration(target, name, syntax),
      ...statements.flatMap(({ uses }, i) => editsIn(uses, target, name, spacings[i], syntax)),
    ];
    const found = readingsOfStatements(parse(applyEdits(source.text, edits)));
    changed = statements.find((_, i) => found[i] !== expected[i]);
    if (!changed) return { edits: edits.map((edit) => source.textEdit(edit)) };
    for (const i of spacings.keys()) if (found[i] !== expected[i]) spacings[i] = "around all names";
  }
  return { refusal: `The name \`${name}\` would change the meaning of line ${(changed?.tokens[0].line ?? 0) + 1}.` };
}
