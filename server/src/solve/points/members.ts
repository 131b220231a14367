// The curves and surfaces that are drawn with their common points.

import type { Real } from "../../../../common/protocol";
import { degree } from "../../algebra/polynomial/polynomial";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import { whereAll } from "../../geometry/condition";
import { coordinatesOf } from "../../geometry/curve/location";
import { roundPoint } from "../../geometry/drawing/graph";
import { equationsOf } from "../../geometry/points/meeting";
import type { ImplicitCurve, ImplicitSurface, Meeting, Member, ParametricCurve } from "../../problem";
import { selectionOf } from "../curve/samples";

type Curve = ImplicitCurve | ParametricCurve;

/** A curve of a larger degree may take seconds to decompose, which a better picture is not worth. */
const LARGEST_DEGREE = 16;
/** Coordinates below 2^−64 frame nothing. */
const FRAMING_BITS = 64;

/** Of the space that it lies in. */
export function dimensionOfMember(member: Member): 2 | 3 {
  if (member.kind === "parametric") return member.coordinates.length === 2 ? 2 : 3;
  return member.kind === "surface" ? 3 : member.dimension;
}

/** A bound on it. */
export function degreeOfMember(member: Member): number {
  if (member.kind === "parametric")
    return Math.max(...member.coordinates.flatMap(({ num, den }) => [degree(num), degree(den)]));
  return equationsOf(member)
    .slice(0, 2)
    .reduce((all, p) => all * totalDegree3(p), 1);
}

export const pairsOf = <T>(items: readonly T[]): T[][] =>
  items.flatMap((second, i) => items.slice(0, i).map((first) => [first, second]));

/** In space, a plane curve stands for its cylinder. */
export function surfacesAmong({ dimension, members }: Meeting): ImplicitSurface[] {
  return members.flatMap((member): ImplicitSurface[] => {
    if (member.kind !== "implicit") return member.kind === "surface" ? [member] : [];
    const { equations, dimension: own, ...set } = member;
    return own < dimension ? [{ ...set, kind: "surface", equation: equations[0] }] : [];
  });
}

function intersectionOf(surfaces: readonly ImplicitSurface[]): ImplicitCurve {
  const conditions = surfaces.flatMap(({ condition }) => condition ?? []);
  return {
    kind: "implicit",
    dimension: 3,
    equations: surfaces.map(({ equation }) => equation),
    denominators: surfaces.flatMap(({ denominators }) => denominators),
    region: surfaces.flatMap(({ region }) => region),
    ...(conditions.length > 0 && { condition: whereAll(conditions) }),
  };
}

/** The members that are curves. If all are surfaces, the curves in which they meet two by two. */
export function curvesThrough(problem: Meeting): Curve[] {
  const curves = problem.members.filter(
    (member): member is Curve => member.kind !== "surface" && dimensionOfMember(member) === problem.dimension,
  );
  if (curves.length > 0) return curves;
  const surfaces = surfacesAmong(problem).filter(({ equation, solid }) => equation.length > 0 && !solid);
  return pairsOf(surfaces)
    .map(intersectionOf)
    .filter((curve) => degreeOfMember(curve) <= LARGEST_DEGREE);
}

/** The singular and critical points of those curves, and a point of each that has none. */
export function landmarksOf(problem: Meeting): Real[][] {
  return curvesThrough(problem).flatMap((curve) => {
    const selection = degreeOfMember(curve) <= LARGEST_DEGREE && selectionOf(curve);
    if (!selection) return [];
    const { points, arcs, cells } = selection;
    const places = points.map((point) => point.coordinates());
    if (places.length === 0 && arcs.length > 0) places.push(coordinatesOf(cells.model, arcs[0].sample()));
    return places.map((coordinates) => roundPoint(coordinates, FRAMING_BITS));
  });
}
