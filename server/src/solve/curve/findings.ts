// The diagnostics that say what a definition is, whatever its position.

import { listed, times } from "../../../../common/summary";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreeFactors3, squareFreePart3 } from "../../algebra/polynomial/square-free";
import { homogenised, totalDegree2, totalDegree3 } from "../../algebra/polynomial/terms";
import type { RealNumber } from "../../algebra/real/real";
import type { CurvePoint } from "../../geometry/curve/lift";
import { type Selection, select } from "../../geometry/curve/selection";
import type { TrialModel } from "../../geometry/model";
import { planeModel } from "../../geometry/plane/model";
import { withoutPoles } from "../../geometry/poles";
import type { CurveSource, NoCurve, SourceInFrame } from "../../geometry/source";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import type { Finding, SolveOptions } from "../solver";
import { firstFew, printEquations, quoted, roughly } from "../wording";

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

const COUNTED_ONCE = "The analysis counts it once.";
const NOT_REAL = "It has no real points, so the picture is the same without it.";

/** A longer factor is left to the witness. */
const LONGEST_FACTOR = 48;

/** `isReal` says whether any of the factors has a real point on the curve or surface. */
export function repeatedFactors(
  factors: readonly { factor: Poly3; multiplicity: number }[],
  isReal: boolean,
  reduced: readonly Poly3[],
  variables: readonly string[],
  denominators: readonly Poly3[] = [],
): Finding {
  const texts = factors.map(({ factor }) => quoted(factor, variables));
  const repeats = factors.map(({ multiplicity }, i) => `${texts[i]} occurs ${times(multiplicity)}`);
  const isShort = factors.length === 1 && texts[0].length <= LONGEST_FACTOR;
  const what = isShort
    ? `the factor ${repeats[0]}`
    : `part of ${reduced.length > 1 ? "an" : "the"} equation is repeated`;
  return {
    code: "non-reduced",
    severity: "warning",
    message: `Non-reduced: ${what}. ${isReal ? COUNTED_ONCE : NOT_REAL}`,
    witness: `The factor ${listed(repeats)}.`,
    fix: {
      title: reduced.length > 1 ? "Use the square-free equations" : "Use the square-free equation",
      action: "square-free",
      formulas: printEquations(reduced, denominators, variables),
    },
  };
}

/** For some components of a selection's curve, whatever region that is cut to. */
function hasRealPoints(part: TrialModel, { arcs, framed }: Selection): boolean {
  const degree = totalDegree2(part.h);
  if (degree % 2 === 1 || (arcs.length > 0 && !framed.barren?.length && degree === totalDegree2(framed.model.h)))
    return true;
  return select({ model: part, domain: [], isCarved: false, region: [], loose: [] }).counts.components > 0;
}

/** A fix for a plane curve keeps its denominators only if they take a point from it. */
export function denominatorsOn(
  problem: ImplicitCurve | ParametricCurve,
  { cells, framed }: Selection,
): readonly Poly3[] {
  const isTaken = (point: CurvePoint): boolean => !framed.domain.every((each) => each.hasPoint(point, cells));
  return problem.kind === "implicit" && cells.points.flat().some(isTaken) ? problem.denominators : [];
}

/** It may throw `UnsuitableFrame`. */
export function nonReduced(
  problem: ImplicitCurve | ParametricCurve,
  source: CurveSource,
  framed: SourceInFrame,
  selection: Selection,
  { variables }: SolveOptions,
): Finding[] {
  if (source.kind === "plane" && problem.kind === "implicit" && problem.homogeneousDegree) {
    const line = problem.homogeneousDegree - totalDegree3(problem.equations[0]);
    const factors = source.repeated.map(({ factor, multiplicity }) => ({ factor: homogenised(factor), multiplicity }));
    if (line > 1) factors.push({ factor: KXYZ.variable, multiplicity: line });
    const isReal = line > 1 || source.repeated.some(({ factor }) => hasRealPoints(planeModel(factor), selection));
    const reduced = KXYZ.mul(homogenised(source.h), line > 0 ? KXYZ.variable : KXYZ.one);
    return factors.length > 0 ? [repeatedFactors(factors, isReal, [reduced], variables)] : [];
  }
  if (source.kind === "plane" && source.repeated.length > 0) {
    const factors = source.repeated.map(({ factor, multiplicity }) => ({ factor: [factor], multiplicity }));
    const isReal = source.repeated.some(({ factor }) => hasRealPoints(planeModel(factor), selection));
    return [repeatedFactors(factors, isReal, [[source.h]], variables, denominatorsOn(problem, selection))];
  }
  const parts = framed.intersection?.multiple ?? [];
  if (parts.length === 0 || problem.kind !== "implicit") return [];
  const isReal = parts.some(({ model }) => hasRealPoints(model, selection));
  const { denominators } = problem;
  const equations = problem.equations.filter((p) => totalDegree3(p) > 0).map((p) => withoutPoles(p, denominators));
  const factors = equations.flatMap(squareFreeFactors3).filter(({ multiplicity }) => multiplicity > 1);
  if (factors.length > 0)
    return [repeatedFactors(factors, isReal, equations.map(squareFreePart3), variables, denominators)];
  const witnesses = parts.map(
    ({ degree, multiplicity, cylinder }) =>
      `A curve of degree ${degree} on ${quoted(cylinder, variables)} = 0 counts ${multiplicity ? times(multiplicity) : "more than once"}.`,
  );
  const message = `Non-reduced: the surfaces touch, or are singular, along a whole curve. ${isReal ? COUNTED_ONCE : NOT_REAL}`;
  return [{ code: "non-reduced", severity: "warning", message, witness: witnesses.join(" ") }];
}

export const quotedPoint = (coordinates: readonly RealNumber[]): string => `(${coordinates.map(roughly).join(", ")})`;

export function notReal(source: CurveSource, { arcs, points, framed }: Selection, chart?: string): Finding[] {
  if (arcs.length > 0) return [];
  const isCut = framed.region.length > 0 || (source.kind === "parametric" && source.range);
  const where = isCut ? " that `where` keeps" : chart ? ` in the chart ${chart}` : "";
  const places = firstFew(points, (point) => quotedPoint(point.coordinates()));
  const message =
    points.length === 0
      ? `Curve not real: it has no real point${where}, so there is nothing to draw.`
      : points.length === 1
        ? `Curve not real: its only real point${where} is ${places}, so there is no arc to draw.`
        : `Curve not real: its only real points${where} are ${places}, so there is no arc to draw.`;
  return [{ code: "curve-not-real", severity: "warning", message }];
}
