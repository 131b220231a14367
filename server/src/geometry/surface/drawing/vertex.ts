// Points of the surface in the window's coordinates, in which the window is the cube [−1, 1]³, and when an edge
// between two of them is fine enough to draw.

import { blend, distance, dot, nearestShare, unit, type Vector } from "./vector";

/** A vertex is one object, however many cells meet at it. */
export interface Vertex {
  readonly at: Vector;
  /** The unit gradient. Absent at a singular point, and at a point that was moved in from afar. */
  readonly normal: Vector | undefined;
  /** A bit for each face of the cube that the point is well beyond. */
  readonly outcode: number;
}

/** Enough that an edge which is left coarse out there does not bulge into the window. */
const WELL_BEYOND = 1.06;

const outcodeOf = (x: number): number => (x < -WELL_BEYOND ? 1 : x > WELL_BEYOND ? 2 : 0);

export const vertexAt = (at: Vector, normal?: Vector): Vertex => ({
  at,
  normal,
  outcode: outcodeOf(at[0]) | (outcodeOf(at[1]) << 2) | (outcodeOf(at[2]) << 4),
});

export const areOutOfSight = (a: Vertex, b: Vertex): boolean => (a.outcode & b.outcode) !== 0;

/** About half a pixel, in a picture 600 pixels wide. */
export const SCREEN_SAG = 0.0016;

/** How fine a mesh is to be. All its limits follow from the most that an edge may stray from the surface. */
export class Fineness {
  /** The longest step in the base. A bump that falls between two samples shows in neither. */
  readonly step: number;
  /** An edge shorter than this is left as it is. */
  private readonly shortest: number;
  /** The cosine of the angle by which the normal may turn along an edge. */
  private readonly leastCosine: number;

  constructor(readonly sag: number) {
    const scale = Math.min(2, Math.sqrt(sag / SCREEN_SAG));
    this.step = 0.2 * scale;
    this.shortest = 0.007 * scale ** 2;
    this.leastCosine = Math.cos(0.4 * scale);
  }

  isCoarse(a: Vertex, b: Vertex): boolean {
    if (areOutOfSight(a, b)) return false;
    const length = distance(a.at, b.at);
    if (length < this.shortest) return false;
    const turns = a.normal && b.normal ? dot(a.normal, b.normal) < this.leastCosine : length > this.step;
    return turns || this.leavesTangentPlane(a, b) || this.leavesTangentPlane(b, a);
  }

  /** Whether a triangle is too coarse from its side ab to its apex. A shorter side would not mend that. */
  isCoarseAcross(a: Vertex, b: Vertex, apex: Vertex): boolean {
    if ((a.outcode & b.outcode & apex.outcode) !== 0 || !(this.isCoarse(a, apex) || this.isCoarse(b, apex)))
      return false;
    const share = nearestShare(a.at, b.at, apex.at);
    const normal = a.normal && b.normal ? unit(blend(a.normal, b.normal, share)) : undefined;
    return this.isCoarse(share === 0 ? a : share === 1 ? b : vertexAt(blend(a.at, b.at, share), normal), apex);
  }

  /** Whether the two halves of a curve's chord are likely to be too coarse: each sags a quarter as much as the whole. */
  halvesSag(a: Vertex, middle: Vertex, b: Vertex): boolean {
    if ((a.outcode & middle.outcode & b.outcode) !== 0) return false;
    return distance(middle.at, blend(a.at, b.at, nearestShare(a.at, b.at, middle.at))) > 4 * this.sag;
  }

  /** A chord strays from an arc by a quarter of what it strays from the tangent. */
  private leavesTangentPlane({ at, normal }: Vertex, to: Vertex): boolean {
    return normal !== undefined && Math.abs(dot(normal, to.at) - dot(normal, at)) > 4 * this.sag;
  }
}
