// From a problem to its framed in each frame.

import { lazy } from "../algebra/memoize";
import { gcd3 } from "../algebra/polynomial/gcd";
import { KXY, KXYZ, type Poly2, type Poly3 } from "../algebra/polynomial/polynomial";
import { squareFreeFactors2 } from "../algebra/polynomial/square-free";
import { type Axis, totalDegree2, totalDegree3 } from "../algebra/polynomial/terms";
import { product } from "../algebra/ring";
import type { ImplicitCurve, ParametricCurve } from "../problem";
import type { Shadows } from "./curve/exact-coordinates";
import { whereNonNegative } from "./curve/restriction";
import type { FramedCurve } from "./curve/selection";
import { spaceFrames, UnsuitableFrame } from "./frame";
import type { Frame, TrialModel } from "./model";
import { imageOf, type Landmark, landmark, type Parametrisation } from "./parametric/interval";
import { implicitEquation, innerCoordinates, spaceModel } from "./parametric/model";
import { lowestTerms, type ProperParametrisation, properParametrisation } from "./parametric/proper";
import { planeModel } from "./plane/model";
import { withoutPoles } from "./poles";
import { type Intersection, intersectionIn, loosePoints, type System, systemOf } from "./space/intersection";
import { viewAlong } from "./space/position";

export interface SourceInFrame extends FramedCurve {
  readonly intersection?: Intersection;
  readonly parametrisation?: Parametrisation & { readonly infinity: Landmark };
}

/** Runs work on the framed of the first frame that suits it, never going back to one that failed. */
export type InSuitableFrame = <T>(work: (framed: SourceInFrame) => T) => T;

interface Common {
  readonly inSuitableFrame: InSuitableFrame;
  readonly shadowAlong: Shadows;
}

export type CurveSource =
  | (Common & {
      readonly kind: "plane";
      readonly h: Poly2;
      readonly repeated: { factor: Poly2; multiplicity: number }[];
    })
  | (Common & { readonly kind: "space"; readonly system: System })
  | (Common & { readonly kind: "parametric"; readonly proper: ProperParametrisation });

/** The definition is no curve: its equations all vanish on this surface, or everywhere, or it is a single point. */
export type NoCurve = { readonly kind: "surface"; readonly factor: Poly3 } | { readonly kind: "everything" | "point" };

function tryingFrames(inOwnFrame: (frame: Frame, attempt: number) => SourceInFrame): InSuitableFrame {
  const frames = spaceFrames();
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

const framedCurve = (model: TrialModel, region: readonly Poly3[]): FramedCurve => ({
  model,
  restrictions: region.map((g) => whereNonNegative(model, g)),
  loose: [],
});

export const framedPlaneCurve = (h: Poly2, region: readonly Poly3[] = []): FramedCurve =>
  framedCurve(planeModel(h), region);

function planeSource(equation: Poly2, region: readonly Poly3[]): CurveSource {
  const factors = totalDegree2(equation) > 0 ? squareFreeFactors2(equation) : [];
  const h = product(
    KXY,
    factors.map(({ factor }) => factor),
  );
  const repeated = factors.filter(({ multiplicity }) => multiplicity > 1);
  return {
    kind: "plane",
    h,
    repeated,
    inSuitableFrame: inOneFrame(() => framedPlaneCurve(h, region)),
    shadowAlong: () => h,
  };
}

function implicitSource({ dimension, equations, denominators, region }: ImplicitCurve): CurveSource | NoCurve {
  const kept = equations.filter((p) => p.length > 0).map((p) => withoutPoles(p, denominators));
  if (kept.length === 0) return { kind: "everything" };
  if (dimension === 2) return planeSource(kept[0][0], region);
  const factor = kept.reduce((common, p) => gcd3(common, p), []);
  if (totalDegree3(factor) > 0) return { kind: "surface", factor };
  const system = systemOf(kept.length > 1 ? kept : [kept[0], KXYZ.one], denominators);
  const inSuitableFrame = tryingFrames((frame, attempt) => {
    const intersection = intersectionIn(system, frame, attempt);
    return {
      ...framedCurve(intersection.model, region),
      loose: loosePoints(system, intersection, region),
      intersection,
    };
  });
  const shadowAlong = (axis: Axis): Poly2 => viewAlong(axis, system.pair).projection().h;
  return { kind: "space", system, inSuitableFrame, shadowAlong };
}

function parametricSource({ coordinates, interval, region }: ParametricCurve): CurveSource | NoCurve {
  const proper = properParametrisation(coordinates);
  if (!proper) return { kind: "point" };
  const shadows = [0, 1, 2].map((axis) =>
    lazy(() => {
      const [first, second] = proper.coordinates.filter((_, other) => other !== axis);
      return implicitEquation(first, second);
    }),
  );
  const withModel = (model: TrialModel): SourceInFrame => {
    const curve = {
      typed: innerCoordinates(coordinates.map(lowestTerms), model.frame),
      proper: innerCoordinates(proper.coordinates, model.frame),
      substitution: proper.substitution,
    };
    const framed = framedCurve(model, region);
    const restrictions = [...framed.restrictions, ...(interval ? [imageOf(curve, interval)] : [])];
    return { ...framed, restrictions, parametrisation: { ...curve, infinity: landmark(curve.typed) } };
  };
  const inSuitableFrame =
    coordinates.length === 2
      ? inOneFrame(() => withModel(planeModel(shadows[2]())))
      : tryingFrames((frame, attempt) => withModel(spaceModel(proper.coordinates, frame, attempt)));
  return { kind: "parametric", proper, inSuitableFrame, shadowAlong: (axis) => shadows[axis]() };
}

export const sourceOf = (problem: ImplicitCurve | ParametricCurve): CurveSource | NoCurve =>
  problem.kind === "implicit" ? implicitSource(problem) : parametricSource(problem);
