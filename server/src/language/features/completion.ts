import { type CompletionItem, CompletionItemKind, InsertTextFormat } from "vscode-languageserver";
import type { Position } from "../../../../common/protocol";
import type { CompiledFile } from "../compiled";
import { statementOf } from "../meaning/dependencies";
import { BUILTINS } from "../syntax/builtins";
import type { Token } from "../syntax/lexer";
import type { ParsedStatement } from "../syntax/parse";
import { indexAt } from "../syntax/source";
import { isKeyword, isName } from "../syntax/statement";
import { excerptOf, type Role, roleOf } from "./describe";
import { snippetsFor } from "./snippets";

const KINDS: Record<Role, CompletionItemKind> = {
  variable: CompletionItemKind.Variable,
  parameter: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
  slider: CompletionItemKind.Constant,
  polynomial: CompletionItemKind.Function,
  function: CompletionItemKind.Function,
  surface: CompletionItemKind.Class,
  curve: CompletionItemKind.Class,
  region: CompletionItemKind.Class,
  points: CompletionItemKind.Class,
};

function names(file: CompiledFile, statement: ParsedStatement | undefined): CompletionItem[] {
  const { scope } = file.syntax;
  const locals = statement?.locals ?? [];
  const visible = [...scope.values.values()].filter(
    (declaration) =>
      !locals.some(({ name }) => name === declaration.name) && (!statement || statementOf(declaration) !== statement),
  );
  const curves = statement?.kind === "points" ? [...scope.curves.values()].filter(({ kind }) => kind === "curve") : [];
  return [...locals, ...curves, ...visible].map((declaration) => {
    const role = roleOf(file, declaration);
    const own = statementOf(declaration);
    return { label: declaration.label, kind: KINDS[role], detail: own ? `${role}: ${excerptOf(file, own)}` : role };
  });
}

/** After the file's own names, and without those that these hide. */
function builtins({ syntax }: CompiledFile): CompletionItem[] {
  return BUILTINS.flatMap(({ name, arity, help }) => {
    if (!help || syntax.scope.values.has(name)) return [];
    const kind = arity[1] === 0 ? CompletionItemKind.Constant : CompletionItemKind.Function;
    return { label: name, kind, detail: help.usage, documentation: help.meaning, sortText: `~${name}` };
  });
}

/** The keyword that may follow the body. */
function tailKeyword({ kind, form, tail, body }: ParsedStatement, start: number): CompletionItem[] {
  const isOpen = !tail || tail.lead.start === start;
  const label = kind === "let" ? form === "plain" && "in" : kind !== "vars" && "where";
  const hasFormula = (body?.tokens[0]?.start ?? start) < start;
  return isOpen && label && hasFormula ? [{ label, kind: CompletionItemKind.Keyword }] : [];
}

/** Whether a name is being made up here, so that no existing one can help. */
function isInHeader({ kind, body, tokens }: ParsedStatement, start: number): boolean {
  if (kind === "bare") return false;
  return (
    !body || start <= body.lead.start || (body.lead === tokens[0] && start === tokens[1]?.start) || tokens.length === 1
  );
}

export function complete(file: CompiledFile, position: Position): CompletionItem[] {
  const { source, tokens, statements } = file.syntax;
  const offset = source.offset(position);
  const index = indexAt(tokens, offset - 1);
  const touched = tokens[index]?.end >= offset ? tokens[index] : undefined;
  if (touched?.kind === "comment" || touched?.kind === "number") return [];
  const word = touched && (isName(touched) || isKeyword(touched)) ? touched : undefined;
  const start = word?.start ?? offset;
  const before: Token | undefined = tokens[word ? index - 1 : index];
  const beginsLine = !before || before.line < position.line;

  const nearest: ParsedStatement | undefined = statements[indexAt(statements, start - 1)];
  const isIndented = nearest !== undefined && source.indentAt(start).length > source.indentAt(nearest.start).length;
  const statement = !beginsLine || isIndented || start < nearest?.end ? nearest : undefined;
  if (statement && !beginsLine && isInHeader(statement, start)) return [];

  const snippets = snippetsFor(file.variables).map(
    ({ label, description, body }): CompletionItem => ({
      label,
      kind: CompletionItemKind.Snippet,
      detail: description,
      insertText: body,
      insertTextFormat: InsertTextFormat.Snippet,
    }),
  );
  const items = [
    ...names(file, statement),
    ...(statement ? tailKeyword(statement, start) : []),
    ...(beginsLine ? snippets : []),
    ...builtins(file),
  ];
  const range = source.range({ start, end: offset });
  return items.map(({ insertText, ...item }) => ({ ...item, textEdit: { range, newText: insertText ?? item.label } }));
}
