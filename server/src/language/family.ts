import { KXY, KXYZ, type Poly3, PolynomialRing } from "../algebra/polynomial/polynomial";
import type { Family, ImplicitSurface, Problem, SurfaceFamily } from "../problem";
import type { CompiledDefinition, CompiledFile } from "./compiled";
import type { Value } from "./expansion/domain";
import { constant } from "./expansion/fraction";
import { Tower } from "./expansion/tower";
import { statementOf } from "./meaning/dependencies";
import { VARIABLE_VALUES } from "./meaning/evaluation";
import { poseMeeting, poseRegion } from "./meaning/figures";
import { Interpreter } from "./meaning/interpreter";
import { type Posed, ProblemBuilder } from "./meaning/problems";
import { attempt, type Notice } from "./syntax/notice";
import type { ParsedStatement } from "./syntax/parse";

/**
 * The definition with this value for the slider, and with each curve in it read as a surface. Undefined if it does not
 * use the slider, or fails.
 */
function problemWith(
  file: CompiledFile,
  { statement: definition, kind }: CompiledDefinition,
  slider: ParsedStatement,
  value: Value,
): Problem | undefined {
  const { syntax, evaluation } = file;
  const { dependencies } = evaluation;
  const dependents = dependencies.dependents(slider);
  if (!dependents.has(definition)) return undefined;

  const needed = new Set([definition]);
  for (const statement of needed) {
    for (const { declaration } of statement === slider ? [] : statement.uses) {
      const used = statementOf(declaration);
      if (used && dependents.has(used)) needed.add(used);
    }
  }
  const notices: Notice[] = [];
  const values = new Map<ParsedStatement | undefined, Value | undefined>([[slider, value]]);
  const tower = new Tower();
  const interpreter = (): Interpreter =>
    new Interpreter(syntax.source, tower, notices, {
      valueOfName: (name) =>
        values.has(statementOf(name)) ? values.get(statementOf(name)) : evaluation.valueOfName(name),
      isSound: (statement) => evaluation.isSound(statement),
    });
  const asSurface = (statement: ParsedStatement): Posed | undefined =>
    new ProblemBuilder(statement, "surface", interpreter(), dependencies, file.variables).build();
  return attempt(notices, () => {
    for (const statement of dependencies.order) {
      const hasValue = statement.kind === "surface" || (statement.kind === "let" && statement.form !== "function");
      if (hasValue && needed.has(statement) && statement !== slider && statement !== definition) {
        values.set(statement, interpreter().evaluate(...statement.formulas[0].sides));
      }
    }
    if (kind === "region") return poseRegion(definition, interpreter());
    return kind === "points" ? poseMeeting(definition, interpreter(), dependencies, asSurface) : asSurface(definition);
  })?.problem;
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

/** A family of cones at z = 1, with the slider as the new z. */
function inChart(cones: SurfaceFamily | undefined): ImplicitSurface | undefined {
  const swept = (powers: readonly Poly3[]): Poly3 => KXYZ.of(powers.map((p) => KXYZ.evaluate(p, KXY.one)));
  return (
    cones && { kind: "surface", equation: swept(cones.equation), denominators: [], region: cones.region.map(swept) }
  );
}

const isAffinePlaneCurve = (problem: Problem): boolean =>
  problem.kind === "implicit" && problem.dimension === 2 && !problem.homogeneousDegree;

/**
 * For a surface, a region, an implicit plane curve or the common points of such curves. Undefined when it does not
 * depend on the slider, or not rationally.
 */
export function familyOf(file: CompiledFile, definition: CompiledDefinition, sliderName: string): Family | undefined {
  const { syntax } = file;
  const { problem } = definition;
  const slider = syntax.statements.find(
    ({ kind, name, tail }) => kind === "let" && tail && name && syntax.scope.labelOf(name) === sliderName,
  );
  if (!slider || !problem || "listed" in problem) return undefined;
  if (problem.kind === "region" || problem.kind === "points") {
    if (problem.kind === "points" && (problem.dimension > 2 || !problem.members.every(isAffinePlaneCurve)))
      return undefined;
    return problemWith(file, definition, slider, VARIABLE_VALUES[2]) as typeof problem | undefined;
  }
  const withSlider = (value: Value): ImplicitSurface | undefined => {
    const surface = problemWith(file, definition, slider, value);
    return surface?.kind === "surface" ? surface : undefined;
  };
  if (problem.kind === "surface") return problem.condition ? undefined : surfaceFamily(withSlider);
  if (problem.kind === "implicit" && problem.homogeneousDegree)
    return problem.condition ? undefined : inChart(surfaceFamily(withSlider));
  if (!isAffinePlaneCurve(problem)) return undefined;
  const swept = withSlider(VARIABLE_VALUES[2]);
  return swept?.condition && !problem.condition ? undefined : swept;
}
