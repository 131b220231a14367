// Where a region's boundary crosses the axes. These points only frame its picture, so a probe decides.

import { dyadicOfDouble } from "../../algebra/integer/dyadic";
import { degree } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { transpose } from "../../algebra/polynomial/terms";
import { realRoots } from "../../algebra/real/algebraic";
import { roundPoint } from "../drawing/graph";
import type { Walls } from "./cells";
import { holdsAt } from "./shading";

/** From a zero of a wall, in four directions that no plain line has. */
const PROBES = [0.3, 1.9, 3.4, 5].map((angle) => [Math.cos(angle), Math.sin(angle)].map((value) => 1e-9 * value));
const BITS = 256;

export function interceptsOf({ equation, condition }: Walls): number[][] {
  const zeros = [equation, transpose(equation)].flatMap(([onAxis], axis) => {
    const roots = degree(onAxis) > 0 ? realRoots(squareFreePart1(onAxis)) : [];
    return roundPoint(roots, BITS).flatMap((value) => (typeof value === "number" ? [[0, 0].with(axis, value)] : []));
  });
  return zeros.filter((at) => {
    const size = Math.hypot(...at) || 1;
    const probes = PROBES.map((step) => at.map((value, i) => dyadicOfDouble(value + size * step[i])));
    return new Set(probes.map((probe) => holdsAt(condition, probe, BITS))).size > 1;
  });
}
