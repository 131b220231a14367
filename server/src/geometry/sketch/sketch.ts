// A quick picture from samples in doubles, to look at while the proof is under way. It can lose small ovals, isolated
// points and repeated components, so nothing is ever counted from it.

import { totalDegree3 } from "../../algebra/polynomial/terms";
import { toDouble } from "../../algebra/real/real";
import type { ImplicitCurve, ImplicitSurface, ParametricCurve } from "../../problem";
import { rangeOf } from "../parametric/range";
import { surfaceNet, type Triangles, triangulatedSquare, zerosOnTriangles } from "./contour";
import { formulaOf, formulasOf, type Point, roughSign, roughTest } from "./doubles";
import { reachOfDistances, reachOfZeros } from "./reach";

export interface RoughFigure {
  /** It covers the cube or square from −reach to reach. */
  readonly reach: number;
  /** Those that meet share their end point. */
  readonly segments: readonly (readonly Point[])[];
  readonly surface?: Triangles;
}

/** Points along a side of the square and of the cube, and values of a parameter: each takes some tens of milliseconds. */
const [SQUARE_POINTS, CUBE_POINTS, PARAMETER_VALUES] = [200, 56, 2000];

/** Of a third equation, as a part of the size of its terms, where it is taken to hold. */
const THIRD_EQUATION_TOLERANCE = 0.02;

function sketchSurface({ equation, region, condition }: ImplicitSurface): RoughFigure {
  const f = formulaOf(equation);
  const reach = reachOfZeros(f, 3);
  const { points, corners } = surfaceNet(f, reach, CUBE_POINTS);
  const isKept = points.map(roughTest(region, condition));
  return { reach, segments: [], surface: { points, corners: corners.filter((each) => each.every((i) => isKept[i])) } };
}

function sketchImplicit({ dimension, equations, region, condition }: ImplicitCurve): RoughFigure {
  const [first, second, ...others] = equations.filter((p) => totalDegree3(p) > 0);
  if (!first || (dimension === 3 && !second)) return { reach: reachOfDistances([]), segments: [] };
  const formulas = (dimension === 2 ? [first] : [first, second]).map(formulaOf);
  const reach = Math.max(...formulas.map((f) => reachOfZeros(f, dimension)));
  const carrier =
    dimension === 2 ? triangulatedSquare(reach, SQUARE_POINTS) : surfaceNet(formulas[0], reach, CUBE_POINTS);
  const isKept = roughTest(region, condition);
  const signs = others.map((p) => roughSign(p, THIRD_EQUATION_TOLERANCE));
  const holdsAt = (point: Point): boolean => isKept(point) && signs.every((sign) => sign(point) === 0);
  const segments = zerosOnTriangles(formulas[dimension - 2], carrier).filter((ends) => ends.every(holdsAt));
  return { reach, segments };
}

function sketchParametric(problem: ParametricCurve): RoughFigure {
  const fractions = problem.coordinates.map(({ num, den }) => formulasOf([[[num]], [[den]]]));
  const [range, isKept] = [rangeOf(problem), roughTest(problem.region, problem.condition)];
  const points = Array.from({ length: PARAMETER_VALUES + 1 }, (_, i): Point | undefined => {
    const t = Math.tan(Math.PI * ((i + 0.5) / PARAMETER_VALUES - 0.5));
    const point = fractions.map(([num, den]) => num([t, 0]) / den([t, 0]));
    return (range?.has((bound) => t - toDouble(bound)) ?? true) && isKept(point) ? point : undefined;
  });
  const sizeOf = (point: Point): number => Math.max(...point.map(Math.abs));
  const reach = reachOfDistances(points.map((point) => (point ? sizeOf(point) : Number.NaN)));
  const segments = points.flatMap((p, i) => {
    const q = points[i + 1];
    return p && q && sizeOf(p) < 2 * reach && sizeOf(q) < 2 * reach ? [[p, q]] : [];
  });
  return { reach, segments };
}

export function sketch(problem: ImplicitCurve | ParametricCurve | ImplicitSurface): RoughFigure {
  if (problem.kind === "surface") return sketchSurface(problem);
  return problem.kind === "implicit" ? sketchImplicit(problem) : sketchParametric(problem);
}
