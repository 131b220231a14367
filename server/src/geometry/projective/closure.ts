// A plane curve closed up in the real projective plane: its components, and how its ovals nest.

import type { Arc } from "../curve/cells";
import { type Faces, sectorsMet } from "../curve/faces";
import { passesSmoothly } from "../curve/loops";
import type { Selection } from "../curve/selection";
import { Partition } from "../partition";
import { type LineAtInfinity, lineAtInfinityOf, type PointAtInfinity } from "./line-at-infinity";

export interface ClosurePoint extends PointAtInfinity {
  /** The unbounded arcs that tend to it. */
  readonly ends: readonly Arc[];
}

export interface Oval {
  /** The affine components that it is made of. */
  readonly components: number[];
  /** The index of the innermost other oval round it. */
  readonly inside?: number;
}

export interface Closure {
  /** The affine components that each component is made of: none for a point or line at infinity on its own. */
  readonly components: number[][];
  readonly line: LineAtInfinity;
  readonly points: readonly ClosurePoint[];
  /** Present if the closure is smooth at all its real points. A component that is no oval is a pseudo-line. */
  readonly ovals?: Oval[];
}

/** An algebraic curve has all its model's points at infinity, and a part of one only those that it runs to. */
function pointsOf({ cells, component, framed }: Selection, line: LineAtInfinity): ClosurePoint[] {
  const ends = line.points.map((): Arc[] => []);
  for (const [arcs, limits] of [
    [cells.arcs[0], line.left],
    [cells.arcs[cells.arcs.length - 1], line.right],
  ] as const)
    for (const arc of arcs.filter((each) => component.has(each)))
      ends[limits[arc.level] < 0 ? line.slopes : limits[arc.level]].push(arc);
  const isWhole = !framed.isCarved && framed.region.length === 0;
  return line.points.flatMap((point, i) => (isWhole || ends[i].length > 0 ? { ...point, ends: ends[i] } : []));
}

function componentsOf(selection: Selection, points: readonly ClosurePoint[], hasLine: boolean): number[][] {
  const affine = [...selection.bounded.keys()];
  const atInfinity = hasLine ? [points.flatMap(({ ends }) => ends)] : points.map(({ ends }) => ends);
  const partition = new Partition([...affine, ...atInfinity.map((_, i) => affine.length + i)]);
  for (const [i, ends] of atInfinity.entries())
    for (const arc of ends) partition.join(affine.length + i, selection.component.get(arc) as number);
  return partition.classes().map((members) => members.filter((member) => member < affine.length));
}

/** The pairs of affine faces that meet across the line at infinity. */
function meetingsAcross({ ofSectors }: Faces, { slopes, left, right }: LineAtInfinity): [number, number][] {
  const bySlope = (faces: readonly number[], limits: readonly number[]): number[] =>
    sectorsMet(limits, slopes).flatMap((met, k) => met.map(() => faces[k]));
  // On the left the slope falls as y rises.
  const onLeft = bySlope(ofSectors[0].toReversed(), left.toReversed());
  return bySlope(ofSectors[ofSectors.length - 1], right).map((face, i) => [face, onLeft[i]]);
}

/**
 * The faces of a smooth curve, joined by its ovals, form a tree. Its root is the face on both sides of the pseudo-line
 * or, if there is none, the face that holds a Möbius band: the only one whose two copies on the sphere are connected.
 */
function ovalsOf(selection: Selection, faces: Faces, components: number[][], across: [number, number][]): Oval[] {
  const affineFaces = [...new Set(faces.ofSectors.flat())];
  const [plane, sphere] = [new Partition<number>([]), new Partition<number>([])];
  const antipode = (face: number): number => -1 - face;
  for (const [a, b] of across) {
    plane.join(a, b);
    sphere.join(a, antipode(b));
    sphere.join(antipode(a), b);
  }
  const circles = components.flatMap((members) => {
    const arc = selection.arcs.find((each) => selection.component.get(each) === members[0]);
    const sides = arc && [arc.level, arc.level + 1].map((k) => plane.find(faces.ofSectors[arc.strip][k]));
    return sides ? { members, sides } : [];
  });
  const ovals = circles.filter(({ sides }) => sides[0] !== sides[1]);
  const oneSided = affineFaces.find((face) => sphere.find(face) === sphere.find(antipode(face)));
  const root = circles.find((circle) => !ovals.includes(circle))?.sides[0] ?? (oneSided as number);

  const found: Oval[] = [];
  const enter = (face: number, inside?: number): void => {
    for (const [i, { members, sides }] of ovals.entries()) {
      if (i === inside || !sides.includes(face)) continue;
      found[i] = { components: members, ...(inside !== undefined && { inside }) };
      enter(sides[sides[0] === face ? 1 : 0], i);
    }
  };
  enter(plane.find(root));
  return found;
}

/** `hasLine` says that the whole line at infinity belongs to the curve. */
export function closureOf(selection: Selection, faces: Faces, hasLine: boolean): Closure {
  const line = lineAtInfinityOf(selection.cells.sweep);
  const points = pointsOf(selection, line).map((point) => (hasLine ? { ...point, isSingular: true } : point));
  const components = componentsOf(selection, points, hasLine);
  const isSmooth =
    selection.points.every((point) => passesSmoothly(selection, point)) &&
    points.every(({ isSingular, ends }) => !isSingular && ends.length === 2);
  if (!isSmooth) return { components, line, points };
  return { components, line, points, ovals: ovalsOf(selection, faces, components, meetingsAcross(faces, line)) };
}
