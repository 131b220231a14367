import { KXYZ, type Poly3, PolynomialRing } from "../algebra/polynomial/polynomial";
import type { Family, ImplicitSurface, SurfaceFamily } from "../problem";
import type { CompiledDefinition, CompiledFile } from "./compiled";
import type { Value } from "./expansion/domain";
import { constant } from "./expansion/fraction";
import { Tower } from "./expansion/tower";
import { statementOf } from "./meaning/dependencies";
import { VARIABLE_VALUES } from "./meaning/evaluation";
import { Interpreter } from "./meaning/interpreter";
import { ProblemBuilder } from "./meaning/problems";
import { attempt, type Notice } from "./syntax/notice";
import type { ParsedStatement } from "./syntax/parse";

/** The definition as a surface, with this value for the slider. Undefined if it does not use the slider, or fails. */
function surfaceWith(
  file: CompiledFile,
  { statement: curve }: CompiledDefinition,
  slider: ParsedStatement,
  value: Value,
): ImplicitSurface | undefined {
  const { syntax, evaluation } = file;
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
  const values = new Map<ParsedStatement | undefined, Value | undefined>([[slider, value]]);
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
    return family?.kind === "surface" ? family : undefined;
  });
}

/**
 * A surface's slider is read as z^stride + offset (Kronecker's substitution). The offset keeps a division by the slider
 * from being taken for one by z. A formula that one reading confuses with its own powers of z has other degrees in the
 * second, and then there is no family.
 */
const READINGS = [
  { stride: 16, offset: 101n },
  { stride: 17, offset: 103n },
];

function surfaceFamily(withSlider: (value: Value) => ImplicitSurface | undefined): SurfaceFamily | undefined {
  const [z, tower, inSlider] = [VARIABLE_VALUES[2], new Tower(), new PolynomialRing(KXYZ)];
  const [family, check] = READINGS.map(({ stride, offset }): SurfaceFamily | undefined => {
    const surface = withSlider({ ...z, quantity: tower.sum([tower.power(z.quantity, stride), constant(offset)]) });
    if (!surface || surface.condition) return undefined;
    const byPowers = (p: Poly3): readonly Poly3[] => {
      const count = Math.ceil(p.length / stride);
      const shifted = Array.from({ length: count }, (_, i) => KXYZ.of(p.slice(i * stride, (i + 1) * stride)));
      return inSlider.compose(shifted, [[[[-offset]]], KXYZ.one]);
    };
    const [denominators, region] = [surface.denominators, surface.region].map((list) => list.map(byPowers));
    return { kind: "surfaces", equation: byPowers(surface.equation), denominators, region };
  });
  const lengthsOf = (each?: SurfaceFamily): string | undefined =>
    each && `${[each.equation, ...each.denominators, ...each.region].map((p) => p.map(({ length }) => length))}`;
  return lengthsOf(family) === lengthsOf(check) ? family : undefined;
}

/** For an implicit plane curve or a surface. Undefined when it does not depend on the slider, or not rationally. */
export function familyOf(file: CompiledFile, definition: CompiledDefinition, sliderName: string): Family | undefined {
  const { syntax } = file;
  const { problem } = definition;
  const slider = syntax.statements.find(
    ({ kind, name, tail }) => kind === "let" && tail && name && syntax.scope.labelOf(name) === sliderName,
  );
  if (!slider) return undefined;
  const withSlider = (value: Value): ImplicitSurface | undefined => surfaceWith(file, definition, slider, value);
  if (problem?.kind === "surface") return problem.condition ? undefined : surfaceFamily(withSlider);
  if (problem?.kind !== "implicit" || problem.dimension !== 2 || problem.homogeneousDegree) return undefined;
  const swept = withSlider(VARIABLE_VALUES[2]);
  return swept?.condition && !problem.condition ? undefined : swept;
}
