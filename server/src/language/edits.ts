// The edits behind quick fixes on mathematical findings.

import type { TextEdit } from "../../../common/protocol";
import type { CompiledDefinition, CompiledFile } from "./compiled";
import { spanOf } from "./syntax/clause";
import { tokenize } from "./syntax/lexer";
import { insertion, replacement } from "./syntax/source";

/** Comments among the old formulas move to lines of their own above the statement. */
export function replaceFormulas(
  file: CompiledFile,
  definition: CompiledDefinition,
  formulas: readonly string[],
): TextEdit[] {
  const { source, tokens, scope } = file.syntax;
  const { statement, kind } = definition;
  if (!statement.body) return [];
  // Equations in the coordinates cannot stand for a function, which others may call, or for coordinates.
  if (statement.form !== "plain" && definition.problem?.kind !== "parametric")
    return addDefinition(file, definition, formulas);
  const body = spanOf(statement.body);
  const indent = source.indentAt(statement.start);
  const comments = tokens
    .filter(({ kind, start, end }) => kind === "comment" && start >= body.start && end <= body.end)
    .map((comment) => indent + source.slice(comment) + source.newline);
  const text = formulas.join(", ");
  const usesZ = tokenize(text).some((token) => token.text === scope.variables[2]?.name);
  // Without its keyword, a bare definition could change its kind, or continue the line above.
  const needsKeyword = statement.kind === "bare" && ((kind === "surface" && !usesZ) || text.startsWith("-"));
  const edits = [replacement(body, needsKeyword ? `${keywordOf(definition)}: ${text}` : text)];
  if (comments.length > 0) edits.unshift(insertion(source.lineStart(statement.start), comments.join("")));
  return edits.map((edit) => source.textEdit(edit));
}

/** A new definition of the same kind on the next line. It has no `where`, since its coordinates may be other ones. */
export function addDefinition(
  file: CompiledFile,
  definition: CompiledDefinition,
  formulas: readonly string[],
): TextEdit[] {
  const { source, statements } = file.syntax;
  const { statement, problem } = definition;
  const parameter = problem?.kind === "parametric" && definition.parameter;
  const header = `${keywordOf(definition)} ${freshName(file, definition)}${parameter ? `(${parameter})` : ""}`;
  const { end } = source.lineAt(statement.end);
  const next = statements[statements.indexOf(statement) + 1];
  // No shallower than the next line, which would otherwise become one of its equations.
  const indent = source.indentAt((next && next.tokens[0].indent > statement.tokens[0].indent ? next : statement).start);
  const line = `${source.newline}${indent}${header}: ${formulas.join(", ")}`;
  const edit = next && next.start < end ? insertion(statement.end, `${line};`) : insertion(end, line);
  return [source.textEdit(edit)];
}

const keywordOf = ({ kind }: CompiledDefinition): string => (kind === "surface" ? kind : "curve");

/** No word of the file contains it, so it cannot change how any is read. */
function freshName({ syntax }: CompiledFile, { statement, kind }: CompiledDefinition): string {
  const stem = statement.name?.text.replace(/\d+$/, "") ?? (kind === "surface" ? "s" : "c");
  const words = [...new Set(syntax.tokens.filter((token) => token.kind === "word").map(({ text }) => text))].join(" ");
  let number = 2;
  while (words.includes(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}
