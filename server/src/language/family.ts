import type { ImplicitSurface } from "../problem";
import type { CompiledDefinition, CompiledFile } from "./compiled";
import type { Value } from "./expansion/domain";
import { Tower } from "./expansion/tower";
import { statementOf } from "./meaning/dependencies";
import { VARIABLE_VALUES } from "./meaning/evaluation";
import { Interpreter } from "./meaning/interpreter";
import { ProblemBuilder } from "./meaning/problems";
import { attempt, type Notice } from "./syntax/notice";
import type { ParsedStatement } from "./syntax/parse";

/**
 * The surface that an implicit plane curve sweeps out, with the slider in the place of z.
 * Undefined when the curve does not depend on the slider, or not rationally.
 */
export function familyOf(
  file: CompiledFile,
  definition: CompiledDefinition,
  sliderName: string,
): ImplicitSurface | undefined {
  const { syntax, evaluation } = file;
  const { problem, statement: curve } = definition;
  const slider = syntax.statements.find(
    ({ kind, name, tail }) => kind === "let" && tail && name && syntax.scope.labelOf(name) === sliderName,
  );
  if (!slider || problem?.kind !== "implicit" || problem.dimension !== 2 || problem.condition) return undefined;
  const dependents = evaluation.dependencies.dependents(slider);
  if (!dependents.has(curve)) return undefined;

  const needed = new Set([curve]);
  for (const statement of needed) {
    for (const { declaration } of statement === slider ? [] : statement.uses) {
      const used = statementOf(declaration);
      if (used && dependents.has(used)) needed.add(used);
    }
  }
  const notices: Notice[] = [];
  const values = new Map<ParsedStatement | undefined, Value | undefined>([[slider, VARIABLE_VALUES[2]]]);
  const interpreter = new Interpreter(syntax.source, new Tower(), notices, {
    valueOfName: (name) =>
      values.has(statementOf(name)) ? values.get(statementOf(name)) : evaluation.valueOfName(name),
    isSound: (statement) => evaluation.isSound(statement),
  });
  return attempt(notices, () => {
    for (const statement of evaluation.dependencies.order) {
      if (needed.has(statement) && statement !== slider && statement !== curve && statement.form !== "function") {
        values.set(statement, interpreter.evaluate(...statement.formulas[0].sides));
      }
    }
    const family = new ProblemBuilder(curve, "surface", interpreter, evaluation.dependencies, file.variables).build()
      ?.problem;
    return family?.kind === "surface" && !family.condition ? family : undefined;
  });
}
