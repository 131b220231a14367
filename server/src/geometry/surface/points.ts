import { between, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import type { Cell } from "./complex";
import type { GraphVertex } from "./graph";
import { toUser } from "./model";
import type { SelectedCells } from "./selection";
import { type Slice, sampleStack } from "./slice";
import { rootsOver } from "./stack";

/** The cell's sample point in the user's coordinates. `slice` is the cell's own, or its strip at another height. */
export function pointIn(slice: Slice, { over, index, sheet, isGap }: Cell): RealNumber[] {
  const { point, roots, separators } = sampleStack(slice, over, index);
  return toUser(slice.line.model.frame, point.t, point.u, (isGap ? separators() : roots)[sheet]);
}

export const pointOn = ({ slices }: SelectedCells, cell: Cell): RealNumber[] => pointIn(slices[cell.slice].slice, cell);

/** The point at this u, which lies inside the sector, of a sheet over a sector. */
export function pointAtU({ line, sectors }: Slice, { index, sheet }: Cell, u: RealNumber): RealNumber[] {
  const { roots } = rootsOver(line.polynomial, line.t, u, sectors[index].defect);
  return toUser(line.model.frame, line.t, u, roots[sheet]);
}

/** An end is a point of its edge. The two ends of an edge without vertices are different points. */
export function pointOfVertex(cells: SelectedCells, vertex: GraphVertex): RealNumber[] {
  const { cell } = vertex;
  if (vertex.kind !== "end") return pointOn(cells, cell);
  const { slice } = cells.slices[cell.slice];
  if (cell.over === "sector") {
    const unit = realOfDyadic({ num: BigInt(vertex.side), bits: 0 });
    return slice.sections.length > 0 ? pointIn(slice, cell) : pointAtU(slice, cell, unit);
  }
  const { strips, columns } = cells.decomposition;
  const strip = cell.slice / 2;
  const { t } = slice.line;
  const height = vertex.side < 0 ? between(columns[strip - 1]?.t, t) : between(t, columns[strip]?.t);
  return pointIn(strips[strip].at(height), cell);
}
