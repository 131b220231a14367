import type { Arc } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import type { Selection } from "../curve/selection";
import { Partition } from "../partition";
import type { Reach } from "./reach";

/** Connected arcs that only complex values of the parameter give. */
export interface UnreachedPiece {
  readonly arcs: readonly Arc[];
  /** Where real values turn back. */
  readonly borders: readonly CurvePoint[];
}

/** What the whole algebraic curve adds to the image of the real line. */
export interface Unreached {
  readonly pieces: readonly UnreachedPiece[];
  readonly isolated: readonly CurvePoint[];
  readonly limit?: CurvePoint;
}

export function unreachedIn({ cells, arcs, points, arcsAt }: Selection, reach: Reach): Unreached {
  const isMissed = (arc: Arc): boolean => !reach.hasArc(arc, cells);
  const partition = new Partition(arcs.filter(isMissed));
  for (const point of points) {
    const [first, ...others] = arcsAt(point).filter(isMissed);
    for (const other of others) partition.join(first, other);
  }
  const isBorder = (point: CurvePoint): boolean => cells.arcsAt(point).filter((arc) => !isMissed(arc)).length % 2 === 1;
  const pieces = partition.classes().map((piece) => ({
    arcs: piece,
    borders: points.filter((point) => isBorder(point) && arcsAt(point).some((arc) => piece.includes(arc))),
  }));
  return {
    pieces,
    isolated: points.filter((point) => cells.arcsAt(point).length === 0),
    limit: points.find((point) => reach.isOnlyLimit(point, cells)),
  };
}
