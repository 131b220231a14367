// The diagnostics that say what a definition is, whatever its position.

import { listed } from "../../../../common/summary";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreeFactors3, squareFreePart3 } from "../../algebra/polynomial/square-free";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import type { RealNumber } from "../../algebra/real/real";
import type { Selection } from "../../geometry/curve/selection";
import { withoutPoles } from "../../geometry/poles";
import type { CurveSource, NoCurve, SourceInFrame } from "../../geometry/source";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import type { Finding, SolveOptions } from "../solver";
import { firstFew, printEquations, quoted, roughly, times } from "../wording";

function whyNoCurve(what: NoCurve, { variables, parameter }: SolveOptions): string {
  switch (what.kind) {
    case "surface":
      return (
        `The equations all hold on the surface ${quoted(what.factor, variables)} = 0, so they do not cut out a curve. ` +
        "Divide that factor out of them, or add an equation."
      );
    case "patch":
      return `The equations all hold on a patch of the surface ${quoted(what.factor, variables)} = 0, so they do not cut out a curve.`;
    case "region":
      return "This holds on a whole region, so it is not a curve. To draw a region, write it with inequalities.";
    case "point":
      return `No coordinate depends on ${parameter}, so this is one point and not a curve.`;
    case "everything":
      return "This simplifies to 0 = 0, which every point satisfies. Check for terms that cancel.";
  }
}

export const notACurve = (what: NoCurve, options: SolveOptions): Finding => ({
  code: "not-a-curve",
  severity: "error",
  message: whyNoCurve(what, options),
});

const GOES_ON = "The analysis counts each component once.";

export function repeatedFactors(
  factors: readonly { factor: Poly3; multiplicity: number }[],
  reduced: readonly Poly3[],
  variables: readonly string[],
  denominators: readonly Poly3[] = [],
): Finding {
  const repeats = factors.map(
    ({ factor, multiplicity }) => `${quoted(factor, variables)} occurs ${times(multiplicity)}`,
  );
  return {
    code: "non-reduced",
    severity: "warning",
    message: `The factor ${listed(repeats)}. A repeated factor adds no points. ${GOES_ON}`,
    fix: {
      title: reduced.length > 1 ? "Use the square-free equations" : "Use the square-free equation",
      action: "replace",
      formulas: printEquations(reduced, denominators, variables),
    },
  };
}

export function nonReduced(
  problem: ImplicitCurve | ParametricCurve,
  source: CurveSource,
  framed: SourceInFrame,
  { variables }: SolveOptions,
): Finding[] {
  if (source.kind === "plane" && source.repeated.length > 0) {
    const factors = source.repeated.map(({ factor, multiplicity }) => ({ factor: [factor], multiplicity }));
    return [repeatedFactors(factors, [[source.h]], variables)];
  }
  const [part] = framed.intersection?.multiple ?? [];
  if (!part || problem.kind !== "implicit") return [];
  const { denominators } = problem;
  const equations = problem.equations.filter((p) => totalDegree3(p) > 0).map((p) => withoutPoles(p, denominators));
  const factors = equations.flatMap(squareFreeFactors3).filter(({ multiplicity }) => multiplicity > 1);
  if (factors.length > 0) return [repeatedFactors(factors, equations.map(squareFreePart3), variables, denominators)];
  const count = part.multiplicity ? times(part.multiplicity) : "more than once";
  const message =
    `The surfaces are tangent or singular along a curve of degree ${part.degree}, which counts ${count}. ` +
    `It lies on ${quoted(part.cylinder, variables)} = 0. ${GOES_ON}`;
  return [{ code: "non-reduced", severity: "warning", message }];
}

export const quotedPoint = (coordinates: readonly RealNumber[]): string => `(${coordinates.map(roughly).join(", ")})`;

export function notReal(source: CurveSource, { arcs, points, framed }: Selection): Finding[] {
  if (arcs.length > 0) return [];
  const isCut = framed.region.length > 0 || (source.kind === "parametric" && source.range);
  const where = isCut ? " that `where` keeps" : "";
  const places = firstFew(points, (point) => quotedPoint(point.coordinates()));
  const message =
    points.length === 0
      ? `The curve has no real point${where}, so there is nothing to draw.`
      : points.length === 1
        ? `The only real point${where} is ${places}: there is no arc to draw.`
        : `The only real points${where} are ${places}: there is no arc to draw.`;
  return [{ code: "curve-not-real", severity: "warning", message }];
}
