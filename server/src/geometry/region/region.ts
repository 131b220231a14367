import { memoize } from "../../algebra/memoize";
import type { Condition } from "../../problem";
import type { Arc, Cells } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import { type MarkedSelection, markedSelection } from "../curve/marks";
import type { Subset } from "../curve/subset";
import { type Arrangement, Walls } from "./cells";

/** A plane semi-algebraic set. */
export interface DecomposedRegion {
  readonly walls: Walls;
  readonly arrangement: Arrangement;
  /** Its topological boundary, as a curve. Each coordinate is monotone on each of the cells' arcs. */
  readonly boundary: MarkedSelection;
}

/** Whether the set has one side of the arc, and not the other. */
export function separates({ sidesOf, has }: Arrangement, arc: Arc): boolean {
  const [below, above] = sidesOf(arc);
  return has(below) !== has(above);
}

/** Whether the set has the point and lacks an arc of its boundary there, or the other way round. */
export const differsFromArcs = ({ has }: Arrangement, point: CurvePoint, arcs: readonly Arc[]): boolean =>
  arcs.some((arc) => has(arc) !== has(point));

export function decomposeRegion(condition: Condition): DecomposedRegion {
  const walls = new Walls(condition);
  const arranged = memoize((cells: Cells) => walls.arrange(cells));
  const hasArc = (arc: Arc, cells: Cells): boolean => {
    const { sidesOf, has } = arranged(cells);
    return sidesOf(arc).some((face) => has(face) !== has(arc));
  };
  const arcsAt = (point: CurvePoint, cells: Cells): Arc[] => cells.arcsAt(point).filter((arc) => hasArc(arc, cells));
  const edge: Subset = {
    columns: walls.subset.columns,
    hasArc,
    hasPoint(point, cells) {
      const { faceAt, has } = arranged(cells);
      return arcsAt(point, cells).length > 0 || has(point) !== has(faceAt(point));
    },
    landmarkAt: (point, cells) => (differsFromArcs(arranged(cells), point, arcsAt(point, cells)) ? "end" : undefined),
  };
  const boundary = markedSelection({ model: walls.model, domain: [edge], isCarved: true, region: [], loose: [] });
  return { walls, arrangement: arranged(boundary.selection.cells), boundary };
}
