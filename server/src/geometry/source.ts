// From a problem to its curve in each frame.

import { lazy } from "../algebra/memoize";
import type { GroundField } from "../algebra/polynomial/coefficient";
import { gcd3 } from "../algebra/polynomial/gcd";
import { groundOf } from "../algebra/polynomial/nested";
import { KXY, KXYZ, type Poly2, type Poly3 } from "../algebra/polynomial/polynomial";
import { squareFreeFactors2 } from "../algebra/polynomial/square-free";
import { type Axis, totalDegree2, totalDegree3 } from "../algebra/polynomial/terms";
import { product, quotient } from "../algebra/ring";
import type { ImplicitCurve, ParametricCurve, RationalFunction } from "../problem";
import { whereNonNegative, whereNonZero } from "./condition";
import type { UserEquations } from "./curve/exact-coordinates";
import type { FramedCurve } from "./curve/selection";
import { subsetsWhere } from "./curve/subset";
import { spaceFrames, UnsuitableFrame } from "./frame";
import type { Frame, TrialModel } from "./model";
import { implicitEquation, innerCoordinates, spaceModel } from "./parametric/model";
import { type ProperParametrisation, properParametrisation } from "./parametric/proper";
import { type ParameterRange, rangeOf } from "./parametric/range";
import { Reach, wholeCurve } from "./parametric/reach";
import { planeModel } from "./plane/model";
import { withoutPoles } from "./poles";
import { edgesOn, hasInterior } from "./space/interior";
import { framesFor, type Intersection, intersectionIn, loosePoints, type System, systemOf } from "./space/intersection";
import { viewAlong } from "./space/position";

export interface SourceInFrame extends FramedCurve {
  readonly intersection?: Intersection;
  readonly parametrisation?: {
    readonly reach: Reach;
    /** The inner coordinates in the proper parameter. */
    readonly proper: readonly RationalFunction[];
  };
}

/** Runs work on the curve in the first frame that suits it, never going back to one that failed. */
export type InSuitableFrame = <T>(work: (framed: SourceInFrame) => T) => T;

interface Common extends UserEquations {
  readonly inSuitableFrame: InSuitableFrame;
}

export interface ParametricSource extends Common {
  readonly kind: "parametric";
  readonly proper: ProperParametrisation;
  readonly range?: ParameterRange;
}

export type CurveSource =
  | (Common & {
      readonly kind: "plane";
      readonly h: Poly2;
      readonly repeated: { factor: Poly2; multiplicity: number }[];
    })
  | (Common & { readonly kind: "space"; readonly system: System })
  | ParametricSource;

/** The definition is no curve. */
export type NoCurve =
  /** Its equations hold on all of this surface, or on a two-dimensional patch of it. */
  | { readonly kind: "surface" | "patch"; readonly factor: Poly3 }
  /** They hold everywhere, or on a region with an interior; or it is a single point. */
  | { readonly kind: "everything" | "region" | "point" };

/**
 * Ends, since only finitely many polynomial conditions on a frame make it unsuitable, and the budget of bits grows
 * faster than the frames' entries do.
 */
function tryingFrames(
  inOwnFrame: (frame: Frame, attempt: number) => SourceInFrame,
  frames: Iterator<Frame, never> = spaceFrames(),
): InSuitableFrame {
  let [attempt, framed]: [number, SourceInFrame | undefined] = [0, undefined];
  return (work) => {
    for (;;) {
      try {
        framed ??= inOwnFrame(frames.next().value, attempt++);
        return work(framed);
      } catch (error) {
        if (!(error instanceof UnsuitableFrame)) throw error;
        framed = undefined;
      }
    }
  };
}

function inOneFrame(make: () => SourceInFrame): InSuitableFrame {
  const framed = lazy(make);
  return (work) => work(framed());
}

function groundOfProblem(problem: ImplicitCurve | ParametricCurve): GroundField | undefined {
  const conditions = [problem.region, problem.condition?.polynomials ?? []];
  if (problem.kind === "implicit") return groundOf(problem.equations, problem.denominators, conditions);
  const { coordinates, denominators = [], interval } = problem;
  const fractions = [...coordinates, ...denominators, interval?.from ?? [], interval?.to ?? []].flat();
  return groundOf(
    fractions.map(({ num, den }) => [num, den]),
    conditions,
  );
}

export const framedPlaneCurve = (h: Poly2): FramedCurve => ({
  model: planeModel(h),
  domain: [],
  isCarved: false,
  region: [],
  loose: [],
});

function selectedBy({ denominators, condition, region }: ImplicitCurve, model: TrialModel): FramedCurve {
  return {
    model,
    domain: subsetsWhere(model, [whereNonZero(denominators), condition]),
    isCarved: condition !== undefined,
    region: subsetsWhere(model, [whereNonNegative(region)]),
    loose: [],
  };
}

function planeSource(problem: ImplicitCurve, equation: Poly2): CurveSource {
  const factors = totalDegree2(equation) > 0 ? squareFreeFactors2(equation) : [];
  const h = product(
    KXY,
    factors.map(({ factor }) => factor),
  );
  const repeated = factors.filter(({ multiplicity }) => multiplicity > 1);
  const inSuitableFrame = inOneFrame(() => selectedBy(problem, { ...planeModel(h), ground: groundOfProblem(problem) }));
  return { kind: "plane", h, repeated, inSuitableFrame, shadowAlong: () => h };
}

function spaceSource(problem: ImplicitCurve, equations: readonly Poly3[]): CurveSource {
  const { denominators, condition, region } = problem;
  const system = systemOf(equations.length > 1 ? equations : [equations[0], KXYZ.one], denominators);
  const inSuitableFrame = tryingFrames((frame, attempt) => {
    const intersection = intersectionIn(system, frame, attempt, groundOfProblem(problem));
    const loose = loosePoints(system, intersection, [whereNonZero(denominators), condition, whereNonNegative(region)]);
    const [real, ...barren] = intersection.parts;
    return { ...selectedBy(problem, real), barren, loose, intersection };
  }, framesFor(system));
  const shadowAlong = (axis: Axis): Poly2 => viewAlong(axis, system.pair).projection().h;
  return { kind: "space", system, inSuitableFrame, shadowAlong, equations };
}

function implicitSource(problem: ImplicitCurve): CurveSource | NoCurve {
  const { dimension, equations, denominators, condition, solid } = problem;
  if (solid && hasInterior(solid)) return { kind: "region" };
  let kept = equations.filter((p) => p.length > 0).map((p) => withoutPoles(p, denominators));
  if (kept.length === 0) {
    if (!condition) return { kind: "everything" };
    if (hasInterior(condition)) return { kind: "region" };
    kept = [product(KXYZ, condition.polynomials)];
  }
  if (dimension === 2) return planeSource(problem, kept[0][0]);
  const factor = kept.reduce((common, p) => gcd3(common, p), []);
  if (totalDegree3(factor) === 0) return spaceSource(problem, kept);
  if (!condition) return { kind: "surface", factor };
  const edges = edgesOn(factor, condition);
  if (!edges) return { kind: "patch", factor };
  // The union of the edges on the shared surface with the common zeros of what is left of the equations.
  const rests = kept.map((p) => quotient(KXYZ, p, factor));
  return spaceSource(
    problem,
    rests.flatMap((rest) => edges.map((edge) => KXYZ.mul(rest, edge))),
  );
}

function parametricSource(problem: ParametricCurve): CurveSource | NoCurve {
  const { coordinates, interval, angle, region, condition } = problem;
  const proper = properParametrisation(coordinates);
  if (!proper) return { kind: "point" };
  const shadows = [0, 1, 2].map((axis) =>
    lazy(() => {
      const [first, second] = proper.coordinates.filter((_, other) => other !== axis);
      return implicitEquation(first, second);
    }),
  );
  const range = rangeOf(problem);
  const isCarved = interval !== undefined || angle !== undefined;
  const withModel = (bare: TrialModel): SourceInFrame => {
    const model = { ...bare, ground: groundOfProblem(problem) };
    const reach = new Reach(problem, range, proper.substitution, model.frame);
    return {
      model,
      domain: [isCarved ? reach : wholeCurve(reach)],
      isCarved,
      region: subsetsWhere(model, [whereNonNegative(region), condition]),
      loose: [],
      parametrisation: { reach, proper: innerCoordinates(proper.coordinates, model.frame) },
    };
  };
  const inSuitableFrame =
    coordinates.length === 2
      ? inOneFrame(() => withModel(planeModel(shadows[2]())))
      : tryingFrames((frame, attempt) => withModel(spaceModel(proper.coordinates, frame, attempt)));
  return { kind: "parametric", proper, range, inSuitableFrame, shadowAlong: (axis) => shadows[axis]() };
}

export const sourceOf = (problem: ImplicitCurve | ParametricCurve): CurveSource | NoCurve =>
  problem.kind === "implicit" ? implicitSource(problem) : parametricSource(problem);
