// What is said of the vertices of a parametric curve.

import { INFINITY } from "../../../../common/notation";
import type { ParameterValue, Real, Vertex } from "../../../../common/protocol";
import { exactNotation } from "../../algebra/print/exact";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import type { RealNumber } from "../../algebra/real/real";
import type { MarkedSelection } from "../../geometry/curve/marks";
import { type GraphVertex, roundPoint } from "../../geometry/drawing/graph";
import { exactPoint } from "../../geometry/local/point";
import { pointByParameter } from "../../geometry/parametric/by-parameter";
import { parameterAt } from "../../geometry/parametric/inverse";
import { parametersAt } from "../../geometry/parametric/parameters";
import type { ParametricSource, SourceInFrame } from "../../geometry/source";
import type { ParametricCurve } from "../../problem";
import type { SolveOptions } from "../solver";
import { exactAngle, roundedAngle } from "./angles";
import { exactFacts } from "./points";

/** Real values, of which undefined is ∞, as the user's own parameter. */
function describeValues(
  { angle, interval }: ParametricCurve,
  values: readonly (AlgebraicNumber | undefined)[],
  name: string,
  rounded: (value: RealNumber) => Real,
): ParameterValue[] {
  if (angle) return values.map((u) => ({ real: true, ...exactAngle(u, angle, interval) })).sort((a, b) => a.at - b.at);
  return values.map((t) =>
    t ? { exact: exactNotation(t, name), real: true, at: rounded(t) } : { exact: INFINITY, real: true },
  );
}

/**
 * The exact facts of a marked point, with every value of the parameter there; at any other, the one value that a proper
 * parametrisation has. An interval or an angle leaves only the real values that it takes.
 */
export function parametricFacts(
  problem: ParametricCurve,
  source: ParametricSource,
  { model, isCarved, parametrisation }: SourceInFrame,
  marked: MarkedSelection,
  vertex: GraphVertex,
  options: SolveOptions,
): Partial<Vertex> {
  if (!parametrisation) return {};
  const { coordinates, angle, interval } = problem;
  const { proper, range } = source;
  const { point, location } = vertex;
  const rounded = (value: RealNumber): Real => roundPoint([value], model.bitBudget)[0];
  const mark = point && marked.marks.get(point);
  if (!mark) {
    const t = proper.index === 1 && parameterAt(parametrisation.proper, location, model.bitBudget);
    return t ? { parameters: [{ real: true, at: angle ? roundedAngle(t, angle, interval) : rounded(t) }] } : {};
  }

  const wantsOnlyReal = isCarved || (proper.index === 1 && !point.singular);
  const { cells } = marked.selection;
  const quick = wantsOnlyReal
    ? pointByParameter(coordinates, proper, parametrisation.reach, { point, mark, cells })
    : undefined;
  const facts = exactFacts(source, marked, vertex, options, quick?.coordinates);
  if (quick) return { ...facts, parameters: describeValues(problem, quick.values, options.parameter, rounded) };

  const all = parametersAt(coordinates, model, exactPoint(model, mark.vanishing, point.x, point.y), options.parameter);
  const isTaken = (t?: AlgebraicNumber): boolean =>
    !range || (t ? range.has((bound) => t.compare(bound)) : range.hasInfinity);
  const values = all.filter(({ real, value }) => real && isTaken(value)).map(({ value }) => value);
  const complex = isCarved ? [] : all.filter(({ real }) => !real);
  return { ...facts, parameters: [...describeValues(problem, values, options.parameter, rounded), ...complex] };
}
