// One triangulation of the base between two rows, over which every sheet of a sector is lifted.

import type { Sample } from "./row";
import { areOutOfSight, type Vertex } from "./vertex";

/** A sector on one row: its samples by rising u. */
export interface Rail {
  readonly samples: readonly Sample[];
  /** Whether they all lie on the boundary of the sector, as on a column. Otherwise only the two ends do. */
  readonly isBoundary: boolean;
}

/** Anticlockwise in the (t, u) plane: a sample of the lower row, one of the upper row, and the next of either. */
export interface BaseTriangle {
  readonly lower: Sample;
  readonly upper: Sample;
  readonly next: Sample;
  readonly isNextLower: boolean;
}

/** With this weight a rung runs along a ridge, even if one across it would be half as long. */
const WEIGHT_OF_SAG = 6;
const WEIGHT_OUT_OF_SIGHT = 0.05;

function costOfRung(a: Vertex, b: Vertex): number {
  const dx = b.at[0] - a.at[0];
  const dy = b.at[1] - a.at[1];
  const dz = b.at[2] - a.at[2];
  const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
  if (areOutOfSight(a, b)) return WEIGHT_OUT_OF_SIGHT * length;
  const m = a.normal;
  const n = b.normal;
  const sag =
    (m ? Math.abs(m[0] * dx + m[1] * dy + m[2] * dz) : 0) + (n ? Math.abs(n[0] * dx + n[1] * dy + n[2] * dz) : 0);
  return length + WEIGHT_OF_SAG * sag;
}

/**
 * The band whose rungs cost least in all, on these sheets together (Fuchs, Kedem and Uselton, "Optimal surface
 * reconstruction from planar contours"). Every rung but the first and the last has an end inside the sector, where the
 * sheets are apart, so two sheets never share it. One of the rails must have such a sample.
 */
export function stitch(lowerRail: Rail, upperRail: Rail, sheets: readonly number[]): BaseTriangle[] {
  const [lower, upper] = [lowerRail.samples, upperRail.samples];
  const width = upper.length;
  const isInside = ({ samples, isBoundary }: Rail, i: number): boolean =>
    !isBoundary && i > 0 && i < samples.length - 1;
  const totals = new Float64Array(lower.length * width);
  const comesAlongLower = (i: number, j: number): boolean =>
    j === 0 || (i > 0 && totals[(i - 1) * width + j] < totals[i * width + j - 1]);
  for (let i = 0; i < lower.length; i++) {
    for (let j = i === 0 ? 1 : 0; j < width; j++) {
      let total = isInside(lowerRail, i) || isInside(upperRail, j) ? 0 : Infinity;
      for (const sheet of sheets) total += costOfRung(lower[i].sheets[sheet], upper[j].sheets[sheet]);
      totals[i * width + j] = total + totals[i * width + j - (comesAlongLower(i, j) ? width : 1)];
    }
  }
  const triangles: BaseTriangle[] = [];
  for (let i = lower.length - 1, j = width - 1; i + j > 0; ) {
    const isNextLower = comesAlongLower(i, j);
    const next = isNextLower ? lower[i--] : upper[j--];
    triangles.push({ lower: lower[i], upper: upper[j], next, isNextLower });
  }
  return triangles;
}
