// How far a mesh is from its surface, measured in doubles.

import { dyadicToDouble } from "../../../algebra/integer/dyadic";
import type { Poly3 } from "../../../algebra/polynomial/polynomial";
import { type DrawingWindow, rescaled } from "./chart";
import type { Mesh } from "./mesh";
import { blend, distance, dot, type Vector } from "./vector";

/** Newton's method gains a constant share at each step, even towards a singular point. */
const MOST_STEPS = 40;

/** The value and the gradient, by Horner's rule. */
function jetAt(coefficients: readonly number[][][], [x, y, z]: Vector): [value: number, gradient: Vector] {
  let [f, fx, fy, fz] = [0, 0, 0, 0];
  for (let k = coefficients.length - 1; k >= 0; k--) {
    let [g, gx, gy] = [0, 0, 0];
    for (let j = coefficients[k].length - 1; j >= 0; j--) {
      const row = coefficients[k][j];
      let [h, hx] = [0, 0];
      for (let i = row.length - 1; i >= 0; i--) [h, hx] = [h * x + row[i], hx * x + h];
      [g, gx, gy] = [g * y + h, gx * y + hx, gy * y + g];
    }
    [f, fx, fy, fz] = [f * z + g, fx * z + gx, fy * z + gy, fz * z + f];
  }
  return [f, [fx, fy, fz]];
}

/**
 * In the user's units: the greatest distance of a vertex or the middle of an edge from the zeros of the square-free
 * equation, to within `accuracy`. Where the surface is quadratic, no point of a triangle is over 4/3 as far.
 */
export function deviationOf(meshes: readonly Mesh[], equation: Poly3, window: DrawingWindow, accuracy: number): number {
  const coefficients = rescaled(equation, window.center, window.halfWidths);
  const halves = window.halfWidths.map(dyadicToDouble);
  const times = ([x, y, z]: Vector, power: 1 | -1): Vector => [
    x * halves[0] ** power,
    y * halves[1] ** power,
    z * halves[2] ** power,
  ];

  /** To the zero that Newton's method reaches along the gradient. Points are measured from the window's centre. */
  const distanceFrom = (start: Vector): number => {
    let point = start;
    for (let step = 0; step < MOST_STEPS; step++) {
      const [value, inWindow] = jetAt(coefficients, times(point, -1));
      const gradient = times(inWindow, -1);
      const factor = value === 0 ? 0 : value / dot(gradient, gradient);
      const next: Vector = [
        point[0] - factor * gradient[0],
        point[1] - factor * gradient[1],
        point[2] - factor * gradient[2],
      ];
      if (distance(point, next) < accuracy) return distance(start, next);
      point = next;
    }
    return Infinity;
  };

  let worst = 0;
  for (const { positions, triangles } of meshes) {
    const vertex = (i: number): Vector => times([positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]], 1);
    for (const [corner, from] of triangles.entries()) {
      const [a, b] = [vertex(from), vertex(triangles[corner % 3 === 2 ? corner - 2 : corner + 1])];
      // Only a vertex on the window's faces was cut from an edge. Any other is on the surface.
      const isCut = [0, 1, 2].some((axis) => Math.abs(positions[3 * from + axis]) === 1);
      const own = isCut ? Math.min(distanceFrom(a), distance(a, b)) : 0;
      worst = Math.max(worst, own, Math.min(distanceFrom(blend(a, b, 0.5)), own + distance(a, b) / 2));
    }
  }
  return worst;
}
