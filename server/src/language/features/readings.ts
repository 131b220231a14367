import { axesOfArguments } from "../meaning/kinds";
import type { Syntax } from "../syntax/parse";
import type { Declaration } from "../syntax/scope";
import type { Statement } from "../syntax/statement";

/**
 * How each statement but `vars` is read, without its spacing or the spelling of its names. Two texts with the same
 * readings mean the same, which lets rename and the formatter check their own work.
 */
export function readingsOfStatements({ statements, scope }: Syntax): string[] {
  const read = statements.filter(({ kind }) => kind !== "vars");
  const indices = new Map<Statement | undefined, number>(read.map((statement, index) => [statement, index]));
  const labels = scope.variables.map(({ label }) => label);
  const placeOf = (declaration: Declaration): number =>
    declaration.statement ? scope.localsOf(declaration.statement).indexOf(declaration) : -1;
  const identify = (declaration: Declaration): string =>
    declaration.kind === "variable"
      ? `axis ${scope.variables.indexOf(declaration)}`
      : `${declaration.kind} ${indices.get(declaration.statement)} ${placeOf(declaration)}`;
  return read.map((statement) => {
    const { kind, form, tokens, uses, formulas, bounds, refusals } = statement;
    const axes = kind === "bare" && form === "function" ? axesOfArguments(statement, labels) : [];
    const skeleton = tokens.flatMap(({ kind, text }) => (kind === "word" ? [] : kind === "number" ? text : kind));
    const names = uses.map(({ declaration }) => identify(declaration));
    const operations = [...formulas, ...bounds].flatMap(({ sides }) =>
      sides.flatMap(({ code }) =>
        code.map(({ operation }) => (operation.op === "builtin" ? operation.builtin.name : operation.op)),
      ),
    );
    return [form, axes, skeleton, names, operations, refusals].join("\n");
  });
}
