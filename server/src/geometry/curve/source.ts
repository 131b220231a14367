// From a problem to its scene in each frame.

import { lazy } from "../../algebra/memoize";
import { gcd3 } from "../../algebra/polynomial/gcd";
import { KXY, KXYZ, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreeFactors2 } from "../../algebra/polynomial/square-free";
import { type Axis, totalDegree2, totalDegree3 } from "../../algebra/polynomial/terms";
import { product } from "../../algebra/ring";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import type { Frame, TrialModel } from "../model";
import { imageOf, type Landmark, landmark, type Parametrisation } from "../parametric/interval";
import { implicitEquation, innerCoordinates, spaceModel } from "../parametric/model";
import { lowestTerms, type ProperParametrisation, properParametrisation } from "../parametric/proper";
import { planeModel } from "../plane/model";
import { withoutPoles } from "../poles";
import { type Intersection, intersectionIn, loosePoints, type System, systemOf } from "../space/intersection";
import { seenAlong } from "../space/position";
import { projectionOf } from "../space/projection";
import { spaceFrames, UnsuitableFrame } from "./frame";
import { whereNonNegative } from "./restriction";
import type { Scene } from "./shape";

export interface CurveScene extends Scene {
  readonly intersection?: Intersection;
  readonly parametrisation?: Parametrisation & { readonly infinity: Landmark };
}

/** Runs work on the scene of the first frame that suits it, never going back to one that failed. */
export type InSuitableFrame = <T>(work: (scene: CurveScene) => T) => T;

interface Common {
  readonly inSuitableFrame: InSuitableFrame;
  /** A square-free polynomial in the two other coordinates that vanishes on the projection along an axis. */
  shadowAlong(axis: Axis): Poly2;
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

function tryingFrames(sceneIn: (frame: Frame, attempt: number) => CurveScene): InSuitableFrame {
  const frames = spaceFrames();
  let [attempt, scene]: [number, CurveScene | undefined] = [0, undefined];
  return (work) => {
    for (;;) {
      try {
        scene ??= sceneIn(frames.next().value, attempt++);
        return work(scene);
      } catch (error) {
        if (!(error instanceof UnsuitableFrame)) throw error;
        scene = undefined;
      }
    }
  };
}

function inOneFrame(makeScene: () => CurveScene): InSuitableFrame {
  const scene = lazy(makeScene);
  return (work) => work(scene());
}

const sceneOf = (model: TrialModel, region: readonly Poly3[]): Scene => ({
  model,
  restrictions: region.map((g) => whereNonNegative(model, g)),
  loose: [],
});

export const planeScene = (h: Poly2, region: readonly Poly3[] = []): Scene => sceneOf(planeModel(h), region);

function planeSource(equation: Poly2, region: readonly Poly3[]): CurveSource {
  const factors = totalDegree2(equation) > 0 ? squareFreeFactors2(equation) : [];
  const h = product(
    KXY,
    factors.map(({ factor }) => factor),
  );
  const repeated = factors.filter(({ multiplicity }) => multiplicity > 1);
  return { kind: "plane", h, repeated, inSuitableFrame: inOneFrame(() => planeScene(h, region)), shadowAlong: () => h };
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
    return { ...sceneOf(intersection.model, region), loose: loosePoints(system, intersection, region), intersection };
  });
  const shadowAlong = (axis: Axis): Poly2 => projectionOf(...seenAlong(system.pair, axis)).h;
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
  const sceneWith = (model: TrialModel): CurveScene => {
    const curve = {
      typed: innerCoordinates(coordinates.map(lowestTerms), model.frame),
      proper: innerCoordinates(proper.coordinates, model.frame),
      substitution: proper.substitution,
    };
    const scene = sceneOf(model, region);
    const restrictions = [...scene.restrictions, ...(interval ? [imageOf(curve, interval)] : [])];
    return { ...scene, restrictions, parametrisation: { ...curve, infinity: landmark(curve.typed) } };
  };
  const inSuitableFrame =
    coordinates.length === 2
      ? inOneFrame(() => sceneWith(planeModel(shadows[2]())))
      : tryingFrames((frame, attempt) => sceneWith(spaceModel(proper.coordinates, frame, attempt)));
  return { kind: "parametric", proper, inSuitableFrame, shadowAlong: (axis) => shadows[axis]() };
}

export const sourceOf = (problem: ImplicitCurve | ParametricCurve): CurveSource | NoCurve =>
  problem.kind === "implicit" ? implicitSource(problem) : parametricSource(problem);
