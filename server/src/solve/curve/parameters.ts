// The values of the parameter at each vertex of a parametric curve.

import type { ParameterValue, Vertex } from "../../../../common/protocol";
import type { RealNumber } from "../../algebra/real/real";
import type { MarkedSelection } from "../../geometry/curve/marks";
import { type GraphVertex, roundPoint } from "../../geometry/drawing/graph";
import { exactPoint } from "../../geometry/local/point";
import { parameterAt } from "../../geometry/parametric/inverse";
import { type Parameter, parametersAt } from "../../geometry/parametric/parameters";
import type { ParameterRange } from "../../geometry/parametric/range";
import type { ParametricSource, SourceInFrame } from "../../geometry/source";
import type { ParametricCurve } from "../../problem";
import { exactAngle, roundedAngle } from "./angles";

function isInRange({ real, value }: Parameter, range: ParameterRange | undefined): boolean {
  if (!real || !range) return real;
  return value ? range.has((bound) => value.compare(bound)) : range.hasInfinity;
}

/**
 * Every value at a marked point; at any other, the one that a proper parametrisation has there. An interval or an angle
 * leaves only the real values that it takes.
 */
export function parameterFacts(
  problem: ParametricCurve,
  { proper, range }: ParametricSource,
  { model, isCarved, parametrisation }: SourceInFrame,
  { marks }: MarkedSelection,
  { point, location }: GraphVertex,
  name: string,
): Partial<Vertex> {
  const { coordinates, angle, interval } = problem;
  const rounded = (value: RealNumber): Pick<ParameterValue, "at"> => ({ at: roundPoint([value], model.bitBudget)[0] });
  const mark = point && marks.get(point);
  if (!mark) {
    const value =
      proper.index === 1 && parametrisation && parameterAt(parametrisation.proper, location, model.bitBudget);
    if (!value) return {};
    return { parameters: [{ real: true, ...(angle ? { at: roundedAngle(value, angle, interval) } : rounded(value)) }] };
  }
  const all = parametersAt(coordinates, model, exactPoint(model, mark.vanishing, point.x, point.y), name);
  const taken = isCarved ? all.filter((value) => isInRange(value, range)) : all;
  if (!angle)
    return { parameters: taken.map(({ exact, real, value }) => ({ exact, real, ...(value && rounded(value)) })) };
  const angles = taken.map(({ value }) => ({ real: true, ...exactAngle(value, angle, interval) }));
  return { parameters: angles.sort((a, b) => a.at - b.at) };
}
