// The plane, decomposed so that a condition is true or false on the whole of each cell.
//
// The cells are the points and arcs of the walls, which are the zeros of the condition's polynomials, and the faces
// that these leave. No wall is vertical in the model's frame, so a face is a chain of sectors of successive strips.

import { groundOf } from "../../algebra/polynomial/nested";
import { KXY, type Poly2 } from "../../algebra/polynomial/polynomial";
import { squareFreePart2 } from "../../algebra/polynomial/square-free";
import { totalDegree2 } from "../../algebra/polynomial/terms";
import { realOfDyadic } from "../../algebra/real/real";
import { product } from "../../algebra/ring";
import { type Condition, holds } from "../../problem";
import type { Arc, Cells } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import { provedSign, valueIn } from "../curve/location";
import { numeratorOf } from "../curve/numerators";
import { ConditionSubset } from "../curve/subset";
import type { TrialModel } from "../model";
import { Partition } from "../partition";
import { planeModel } from "../plane/model";
import { separatorsOf } from "../plane/sweep";

/** The part of a strip below the arc of this level, and above the one before. */
export interface Sector {
  readonly strip: number;
  readonly level: number;
}

/** A component of the plane less the walls. */
export interface Face {
  readonly sectors: readonly Sector[];
}

export type PlaneCell = CurvePoint | Arc | Face;

export interface Arrangement {
  readonly cells: Cells;
  readonly faces: readonly Face[];
  /** The faces, then the arcs, then the points. */
  readonly all: readonly PlaneCell[];
  /** Each pair of cells of which the second lies in the closure of the first. */
  readonly incidences: readonly (readonly [PlaneCell, PlaneCell])[];
  /** The faces below and above an arc. */
  sidesOf(arc: Arc): [Face, Face];
  /** A face that has the point in its closure. */
  faceAt(point: CurvePoint): Face;
  isBounded(cell: PlaneCell): boolean;
  /** Whether the condition holds on it. */
  has(cell: PlaneCell): boolean;
}

export const isFace = (cell: PlaneCell): cell is Face => "sectors" in cell;

export const isPoint = (cell: PlaneCell): cell is CurvePoint => "fibre" in cell;

export class Walls {
  /** Square-free, in the user's coordinates. */
  readonly equation: Poly2;
  readonly model: TrialModel;
  readonly subset: ConditionSubset;
  private readonly polynomials: readonly Poly2[];

  constructor(readonly condition: Condition) {
    const { polynomials } = condition;
    const all = product(
      KXY,
      polynomials.map(([p]) => p),
    );
    this.equation = totalDegree2(all) > 0 ? squareFreePart2(all) : KXY.one;
    this.model = { ...planeModel(this.equation), ground: groundOf(polynomials) };
    this.subset = new ConditionSubset(this.model, condition);
    this.polynomials = polynomials.map((p) => numeratorOf(this.model, p));
  }

  /** The cells must be those of the model, with the subset's columns. */
  arrange(cells: Cells): Arrangement {
    const { strips, columns } = cells.sweep;
    const sectors = strips.map(({ arcs }, strip) => Array.from({ length: arcs + 1 }, (_, level) => ({ strip, level })));
    const partition = new Partition<Sector>(sectors.flat());
    // The sectors on both sides of each interval of a column, from below.
    const beside = columns.map(({ fibre, left, right }, i) =>
      Array.from({ length: fibre.roots.length + 1 }, (_, interval) =>
        [left, right].map((limits, side) => sectors[i + side][limits.filter((root) => root < interval).length]),
      ),
    );
    for (const [left, right] of beside.flat()) partition.join(left, right);
    const faces = partition.classes().map((own): Face => ({ sectors: own }));
    const faceOf = new Map(faces.flatMap((face) => face.sectors.map((sector) => [sector, face] as const)));
    const faceIn = (strip: number, level: number): Face => faceOf.get(sectors[strip][level]) as Face;
    const sidesOf = ({ strip, level }: Arc): [Face, Face] => [faceIn(strip, level), faceIn(strip, level + 1)];
    const below = new Map(
      cells.points.flatMap((points, i) => points.map((point) => [point, faceOf.get(beside[i][point.root][0])])),
    );
    const faceAt = (point: CurvePoint): Face => below.get(point) as Face;

    const [arcs, points] = [cells.arcs.flat(), cells.points.flat()];
    const incidences = points.map((point): [PlaneCell, PlaneCell] => [faceAt(point), point]);
    for (const arc of arcs) {
      for (const face of sidesOf(arc)) incidences.push([face, arc]);
      for (const end of [arc.from ?? [], arc.to ?? []].flat())
        for (const cell of [arc, ...sidesOf(arc)]) incidences.push([cell, end]);
    }

    const isOuter = (strip: number): boolean => strip === 0 || strip === columns.length;
    const isBounded = (cell: PlaneCell): boolean =>
      isFace(cell)
        ? cell.sectors.every(({ strip, level }) => !isOuter(strip) && level > 0 && level < strips[strip].arcs)
        : isPoint(cell) || !isOuter(cell.strip);
    const kept = new Set<PlaneCell>([
      ...faces.filter((face) => this.holdsOn(face.sectors[0], cells)),
      ...arcs.filter((arc) => this.subset.hasArc(arc)),
      ...points.filter((point) => this.subset.hasPoint(point, cells)),
    ]);
    const all = [...faces, ...arcs, ...points];
    return { cells, faces, all, incidences, sidesOf, faceAt, isBounded, has: (cell) => kept.has(cell) };
  }

  private holdsOn({ strip, level }: Sector, { sweep }: Cells): boolean {
    const { sample, roots } = sweep.strips[strip];
    const at = { x: realOfDyadic(sample), y: realOfDyadic(separatorsOf(roots())[level]) };
    return holds(this.condition.clause, (i) => provedSign((bits) => valueIn(this.polynomials[i], at, bits), Infinity));
  }
}
