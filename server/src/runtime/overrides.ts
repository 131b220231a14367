// Other values for a file's `let`s. They are written into the text, so the language reads them as it would there.

import type { Position } from "../../../common/protocol";
import { compile } from "../language/compile";
import type { CompiledFile } from "../language/compiled";
import { applyEdits, type Edit, type Source } from "../language/syntax/source";
import { BadOption, unknownName } from "./bad-option";

/** By name, as `.curve` text. */
export type Overrides = Readonly<Record<string, string>>;

export interface Overridden {
  readonly file: CompiledFile;
  /** A copy of plain data in which every position is that of the text as it was given. */
  restore<T>(data: T): T;
}

function letsOf({ syntax }: CompiledFile) {
  return new Map(
    syntax.statements.flatMap((statement) => {
      const { kind, name, formulas } = statement;
      return kind === "let" && name && formulas.length > 0 ? [[syntax.scope.labelOf(name), statement] as const] : [];
    }),
  );
}

/** The lines keep their numbers, after which nameless definitions are named. */
function editFor(source: Source, { start, end }: { start: number; end: number }, value: string): Edit {
  const breaks = source.newline.repeat(source.position(end).line - source.position(start).line);
  return { start, end, text: breaks ? `(${breaks} ${value})` : value };
}

/** The edits are in order. An offset inside a new value goes to the end of the old one. */
function offsetBefore(edits: readonly Edit[], offset: number): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset - growth <= start) break;
    if (offset - growth < start + text.length) return end;
    growth += text.length - (end - start);
  }
  return offset - growth;
}

function mapPositions(data: unknown, map: (position: Position) => Position): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => mapPositions(item, map));
  if ("line" in data && "character" in data) return map(data as Position);
  const fields = Object.entries(data).map(([key, value]) => [
    key,
    key === "problem" ? value : mapPositions(value, map),
  ]);
  return Object.fromEntries(fields);
}

/** Throws `BadOption` for a name that no `let` has, and for a value that is not one sound formula. */
export function compileWith(text: string, overrides: Overrides): Overridden {
  const original = compile(text);
  if (Object.keys(overrides).length === 0) return { file: original, restore: (data) => data };
  const { source } = original.syntax;
  const lets = letsOf(original);
  const changes = Object.entries(overrides).map(([name, given]) => {
    const statement = lets.get(name);
    if (!statement) throw unknownName("`let`", name, [...lets.keys()]);
    const value = given.replace(/\s+/g, " ").trim();
    return { name, value, edit: editFor(source, statement.formulas[0], value) };
  });
  const edits = changes.map(({ edit }) => edit).sort((a, b) => a.start - b.start);
  const file = compile(applyEdits(text, edits), original);

  const newSource = file.syntax.source;
  const newLets = letsOf(file);
  for (const { name, value, edit } of changes) {
    const formula = newLets.get(name)?.formulas[0];
    const isWhole = formula && newSource.slice(formula) === edit.text;
    const isInside = ({ start }: { start: Position }) =>
      formula && newSource.offset(start) >= formula.start && newSource.offset(start) <= formula.end;
    const error = file.diagnostics.find(({ severity, range }) => severity === "error" && isInside(range));
    if (isWhole && !error) continue;
    throw new BadOption(`${name} cannot be set to "${value}". ${error?.message ?? "A value is one formula."}`);
  }
  const back = (position: Position) => source.position(offsetBefore(edits, newSource.offset(position)));
  return { file, restore: (data) => mapPositions(data, back) as typeof data };
}
