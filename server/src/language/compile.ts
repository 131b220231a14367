import { toInput } from "../../../common/notation";
import type { Diagnostic } from "../../../common/protocol";
import type { CompiledDefinition, CompiledFile } from "./compiled";
import { Dependencies } from "./meaning/dependencies";
import { Evaluation } from "./meaning/evaluation";
import { kindOf, parameterOf } from "./meaning/kinds";
import { slidersOf } from "./meaning/sliders";
import { writtenList, writtenOf } from "./meaning/written";
import { spanOf } from "./syntax/clause";
import { type ParsedStatement, parse, type Syntax } from "./syntax/parse";

export type { CompiledDefinition, CompiledFile } from "./compiled";

function definitionOf(
  statement: ParsedStatement,
  { source, scope }: Syntax,
  evaluation: Evaluation,
): CompiledDefinition[] {
  const kind = kindOf(statement, evaluation.dependencies);
  if (!kind) return [];
  const { name, tokens } = statement;
  const parameter = parameterOf(statement)?.label;
  const body = statement.body ? spanOf(statement.body) : statement;
  const { problem, formulas } = evaluation.outcomeOf(statement) ?? {};
  const written = problem && ("listed" in problem ? writtenList(statement.tuples ?? []) : writtenOf(statement));
  const asWritten = (i: number): string =>
    written ? toInput(written.formulas[i]) : source.oneLine((statement.junction?.of ?? statement.formulas)[i]);
  const definition = {
    name: name ? scope.labelOf(name) : `line ${tokens[0].line + 1}`,
    kind,
    range: source.range(statement),
    nameRange: source.range(name ?? (statement.kind === "bare" ? body : tokens[0])),
    bodyRange: source.range(body),
    ...(parameter && { parameter }),
    ...(problem && {
      problem,
      formulas: formulas?.map((expanded, i) => expanded ?? asWritten(i)),
      written,
    }),
    statement,
  };
  return [definition];
}

/** Never throws on bad input. Given the result for an earlier text, it expands only the statements that changed. */
export function compile(text: string, previous?: CompiledFile): CompiledFile {
  const syntax = parse(text);
  const { source, scope, statements } = syntax;
  const evaluation = new Evaluation(syntax, new Dependencies(syntax), previous?.evaluation);
  const definitions = statements.flatMap((statement) => definitionOf(statement, syntax, evaluation));
  const names = new Map(definitions.map(({ statement, name }) => [statement, name]));
  const sliders = slidersOf(syntax, evaluation, [...names.keys()]);

  const diagnosticsOf = (statement: ParsedStatement): Diagnostic[] => {
    const evaluated = evaluation.outcomeOf(statement)?.notices.map((notice) => notice.shifted(statement.start)) ?? [];
    return [...statement.notices, ...evaluated]
      .sort((a, b) => a.span.start - b.span.start)
      .map((notice) => notice.toDiagnostic(source, names.get(statement)));
  };
  const diagnostics = [
    ...syntax.notices.map((notice) => notice.toDiagnostic(source)),
    ...statements.flatMap(diagnosticsOf),
  ];
  return {
    variables: scope.variables.map(({ label }) => label),
    diagnostics,
    sliders,
    definitions,
    syntax,
    evaluation,
  };
}
