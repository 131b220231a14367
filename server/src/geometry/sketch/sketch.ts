// A quick picture from samples in doubles, to look at while the proof is under way. It can lose small ovals, isolated
// points and repeated components, so nothing is ever counted from it.

import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import { toDouble } from "../../algebra/real/real";
import { holds, type ImplicitSurface, type ParametricCurve, type PlaneRegion, type Problem } from "../../problem";
import { rangeOf } from "../parametric/range";
import { surfaceNet, type Triangles, triangulatedSquare, zerosOnTriangles } from "./contour";
import { type Box, formulaOf, fractionOf, type Point, roughTest, roughValue } from "./doubles";
import { cubeOf, cubeOfZeros, originOf, reachOfDistances } from "./reach";

/** In the coordinates in which its box is [−1, 1]ⁿ. */
export interface RoughFigure {
  /** Those that meet share their end point. */
  readonly segments: readonly (readonly Point[])[];
  readonly surface?: Triangles;
}

export interface Sketcher {
  /** A guess at the square or cube that shows the set. */
  readonly cube: Box;
  /** `fineness` is 1 for a picture, and less for a glance. */
  draw(box: Box, fineness: number): RoughFigure;
}

/** Points along a side of the square and of the cube, and values of a parameter: each takes some tens of milliseconds. */
const [SQUARE_POINTS, CUBE_POINTS, PARAMETER_VALUES] = [240, 56, 1000];
/** A step of the parameter is halved, at most so often, until its chord is this short. */
const CHORD = { halvings: 16, length: 0.02 };

/** Of a third equation, as a part of the size of its terms, where it is taken to hold. */
const THIRD_EQUATION_TOLERANCE = 0.02;

/** The same function, of a box's coordinates. */
function within<T>({ center, half }: Box, f: (point: Point) => T): (point: Point) => T {
  const placed = [...center];
  return (point) => {
    for (let axis = 0; axis < placed.length; axis++) placed[axis] = center[axis] + half[axis] * point[axis];
    return f(placed);
  };
}

function surfaceSketcher({ equation, region, condition }: ImplicitSurface): Sketcher {
  const f = formulaOf(equation);
  return {
    cube: cubeOfZeros(equation, 3),
    draw(box, fineness) {
      const { points, corners } = surfaceNet(within(box, f), Math.round(fineness * CUBE_POINTS));
      const isKept = points.map(within(box, roughTest(region, condition)));
      return { segments: [], surface: { points, corners: corners.filter((each) => each.every((i) => isKept[i])) } };
    },
  };
}

/** A space curve is the zeros of its second equation on the surface of its first. */
function zerosSketcher(dimension: number, equations: readonly Poly3[], isKept: (point: Point) => boolean): Sketcher {
  const polynomials = equations.filter((p) => totalDegree3(p) > 0);
  const formulas = polynomials.slice(0, dimension - 1).map(formulaOf);
  const others = polynomials.slice(dimension - 1).map((p) => roughValue(p, THIRD_EQUATION_TOLERANCE));
  const holdsAt = (point: Point): boolean => isKept(point) && others.every((other) => other(point) === 0);
  const cubes = polynomials.slice(0, dimension - 1).map((p) => cubeOfZeros(p, dimension));
  const [widest = cubeOf(reachOfDistances([]), originOf(dimension))] = cubes.sort((a, b) => b.half[0] - a.half[0]);
  return {
    cube: cubes.find(({ center }) => center.some(Boolean)) ?? widest,
    draw(box, fineness) {
      if (formulas.length < dimension - 1) return { segments: [] };
      const carrier =
        dimension === 2
          ? triangulatedSquare(Math.round(fineness * SQUARE_POINTS))
          : surfaceNet(within(box, formulas[0]), Math.round(fineness * CUBE_POINTS));
      const segments = zerosOnTriangles(within(box, formulas[dimension - 2]), carrier);
      return { segments: segments.filter((ends) => ends.every(within(box, holdsAt))) };
    },
  };
}

/** The whole parameter line is t = tan(s) for s in (−π/2, π/2). */
function parametricSketcher(problem: ParametricCurve): Sketcher {
  const fractions = problem.coordinates.map(fractionOf);
  const [range, isKept] = [rangeOf(problem), roughTest(problem.region, problem.condition)];
  const pointAt = (s: number): Point | undefined => {
    const t = Math.tan(s);
    const point = fractions.map((fraction) => fraction(t));
    const isInRange = range?.has((bound) => t - toDouble(bound)) ?? true;
    return isInRange && isKept(point) ? point : undefined;
  };
  const steps = Array.from({ length: PARAMETER_VALUES + 1 }, (_, i) => Math.PI * ((i + 0.5) / PARAMETER_VALUES - 0.5));
  const sizes = steps.map((s) => Math.max(...(pointAt(s) ?? [Number.NaN]).map(Math.abs)));
  return {
    cube: cubeOf(reachOfDistances(sizes), originOf(fractions.length)),
    draw({ center, half }) {
      const located = (s: number): Point | undefined => {
        const point = pointAt(s)?.map((value, axis) => (value - center[axis]) / half[axis]);
        return point?.every(Number.isFinite) ? point : undefined;
      };
      // A chord that stays long spans a pole.
      const chords = (from: number, to: number, p?: Point, q?: Point, halvings = CHORD.halvings): Point[][] => {
        if (!p || !q || p.some((value, axis) => Math.min(value, q[axis]) > 1 || Math.max(value, q[axis]) < -1))
          return [];
        if (p.every((value, axis) => Math.abs(value - q[axis]) < CHORD.length)) return [[p, q]];
        if (halvings === 0) return [];
        const middle = (from + to) / 2;
        const m = located(middle);
        return [...chords(from, middle, p, m, halvings - 1), ...chords(middle, to, m, q, halvings - 1)];
      };
      const points = steps.map(located);
      return { segments: steps.slice(1).flatMap((to, i) => chords(steps[i], to, points[i], points[i + 1])) };
    },
  };
}

/** The curves of all of them. */
function together(sketchers: readonly Sketcher[], dimension: number): Sketcher {
  const curves = sketchers.filter(({ cube }) => cube.half.length === dimension);
  const reaches = curves.map(({ cube }) => cube.half[0] + Math.max(...cube.center.map(Math.abs)));
  return {
    cube: curves.length === 1 ? curves[0].cube : cubeOf(reachOfDistances(reaches), originOf(dimension)),
    draw: (box, fineness) => ({ segments: curves.flatMap(({ draw }) => draw(box, fineness).segments) }),
  };
}

/** The zeros of each polynomial, where its sign decides the condition. */
function boundarySketcher({ condition: { polynomials, clause } }: PlaneRegion): Sketcher {
  const values = polynomials.map((p) => roughValue(p, 0));
  const sketchers = polynomials.map((p, own) => {
    const holdsWith = (sign: number, point: Point): boolean =>
      holds(clause, (i) => (i === own ? sign : values[i](point)));
    return zerosSketcher(2, [p], (point) => [-1, 1].some((sign) => holdsWith(sign, point) !== holdsWith(0, point)));
  });
  return together(sketchers, 2);
}

/** Of a region it draws the boundary, and of a set of points the curves that meet in them. */
export function sketcherOf(problem: Problem): Sketcher {
  switch (problem.kind) {
    case "implicit":
      return zerosSketcher(problem.dimension, problem.equations, roughTest(problem.region, problem.condition));
    case "parametric":
      return parametricSketcher(problem);
    case "surface":
      return surfaceSketcher(problem);
    case "region":
      return boundarySketcher(problem);
    case "points":
      return together("members" in problem ? problem.members.map(sketcherOf) : [], problem.dimension);
  }
}
