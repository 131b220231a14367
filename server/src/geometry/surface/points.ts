import { type RealNumber, realOfDyadic } from "../../algebra/real/real";
import type { Cell, SliceCells } from "./complex";
import { toUser } from "./model";
import { type Slice, sampleStack } from "./slice";
import { rootsOver } from "./stack";

/** The cell's sample point in the user's coordinates. `slice` is the cell's own, or its strip at another height. */
export function pointIn(slice: Slice, { over, index, sheet, isGap }: Cell): RealNumber[] {
  const { point, roots, separators } = sampleStack(slice, over, index);
  return toUser(slice.line.model.frame, point.t, point.u, (isGap ? separators() : roots)[sheet]);
}

export const pointOn = ({ slices }: { readonly slices: readonly SliceCells[] }, cell: Cell): RealNumber[] =>
  pointIn(slices[cell.slice].slice, cell);

/** The point at this u, which lies inside the sector, of a sheet over a sector. */
export function pointAtU({ line, sectors }: Slice, { index, sheet }: Cell, u: RealNumber): RealNumber[] {
  const { roots } = rootsOver(line.polynomial, line.t, u, sectors[index].defect);
  return toUser(line.model.frame, line.t, u, roots[sheet]);
}

/** A point of a sheet over an outer sector. If that is the whole line, the points for its two sides differ. */
export const pointTowardEnd = (slice: Slice, cell: Cell, side: -1 | 1): RealNumber[] =>
  slice.sections.length > 0
    ? pointIn(slice, cell)
    : pointAtU(slice, cell, realOfDyadic({ num: BigInt(side), bits: 0 }));
