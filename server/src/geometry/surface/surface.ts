import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { type SquareFreeFactor, squareFreeFactors3 } from "../../algebra/polynomial/square-free";
import type { Axis } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { indexAmong } from "../../algebra/real/exact";
import type { RealNumber } from "../../algebra/real/real";
import { product } from "../../algebra/ring";
import { withoutPoles } from "../poles";
import { type Candidates, plottingBox } from "./box";
import type { Cell } from "./complex";
import { criticalSets } from "./critical";
import type { AxisOrder } from "./model";
import { pointOn } from "./points";
import type { SurfaceSet } from "./selection";
import { openEnds, type SurfaceShape, shapeAlong } from "./shape";
import { singularCells } from "./singular";
import { isSymmetry } from "./symmetry";

/** The sweep along one axis. It may be another axis's, whose points a symmetry carries over. */
interface AxisSweep {
  readonly shape: SurfaceShape;
  pointOn(cell: Cell): RealNumber[];
}

const SYMMETRIES: readonly AxisOrder[] = [
  [1, 0, 2],
  [2, 1, 0],
  [0, 2, 1],
  [1, 2, 0],
  [2, 0, 1],
];

/** More candidates could give a slightly smaller box, at the cost of a root isolation for each. */
const CANDIDATES = 12;

/** Some points of a connected set: those on critical levels first, and then some from all over it. */
function candidatesOf({ shape, pointOn }: AxisSweep, cells: readonly Cell[]): Candidates {
  const critical = new Set(shape.values.map(({ slice }) => slice));
  const onLevels = cells.filter(({ slice }) => critical.has(slice)).sort((a, b) => a.dimension - b.dimension);
  const stride = Math.ceil(cells.length / CANDIDATES);
  const spread = cells.filter((_, i) => i % stride === 0);
  return [...new Set([...onLevels.slice(0, CANDIDATES), ...spread])].map((cell) => () => pointOn(cell));
}

/** The real points of a surface. Each sweep is made when it is first asked for. */
export class RealSurface {
  readonly set: SurfaceSet;
  readonly repeated: readonly SquareFreeFactor<Poly3>[];

  /** The equation is not zero, but need not be square-free. */
  constructor({ equation, denominators, region, condition }: SurfaceSet) {
    const factors = squareFreeFactors3(withoutPoles(equation, denominators));
    const reduced = product(
      KXYZ,
      factors.map(({ factor }) => factor),
    );
    this.set = { equation: reduced, denominators, region, condition };
    this.repeated = factors.filter(({ multiplicity }) => multiplicity > 1);
  }

  private readonly shapes = ([0, 1, 2] as const).map((axis) => lazy(() => shapeAlong(this.set, axis)));

  /** The sweep along an axis. The report's is that along z. */
  shape(axis: Axis = 2): SurfaceShape {
    return this.shapes[axis]();
  }

  /** Cells of the sweep along z. Undefined where the singular set is not known. */
  readonly singularCells = lazy(() => singularCells(this.shape(), this.set));

  /** Along x, y and z. */
  private readonly sweeps = lazy((): AxisSweep[] => {
    const symmetries = SYMMETRIES.filter((order) => isSymmetry(this.set, order));
    const sweeps: AxisSweep[] = [];
    const sweepAlong = (axis: Axis): AxisSweep => {
      const order = symmetries.find((symmetry) => sweeps[symmetry[axis]]);
      if (!order) {
        const shape = this.shape(axis);
        return { shape, pointOn: (cell) => pointOn(shape, cell) };
      }
      const known = sweeps[order[axis]];
      const permuted = (point: RealNumber[]): RealNumber[] => order.map((other) => point[other]);
      return { shape: known.shape, pointOn: (cell) => permuted(known.pointOn(cell)) };
    };
    for (const axis of [2, 0, 1] as const) sweeps[axis] = sweepAlong(axis);
    return sweeps;
  });

  /** For x, y and z: whether the surface reaches to −∞, and to +∞. */
  openEnds(): [boolean, boolean][] {
    return this.sweeps().map(({ shape }) => openEnds(shape));
  }

  /** Holds every critical level in x, y and z, and a point of each component, critical set and singular curve. */
  readonly box = lazy((): [Dyadic, Dyadic][] => {
    const sweeps = this.sweeps();
    // A compact component lies between critical levels, with all that is on it.
    const unbounded = ({ parts }: SurfaceShape) => parts.filter(({ compact }) => !compact).map(({ cells }) => cells);
    const sets = [
      ...sweeps.flatMap((sweep) =>
        criticalSets(sweep.shape, this.set.equation, unbounded(sweep.shape).flat()).map((cells) => ({ sweep, cells })),
      ),
      ...unbounded(this.shape()).map((cells) => ({ sweep: sweeps[2], cells })),
    ];
    const isPoint = (cells: readonly Cell[]): boolean => cells.every(({ dimension }) => dimension === 0);
    const points = sets.flatMap(({ sweep, cells }) => (isPoint(cells) ? [sweep.pointOn(cells[0])] : []));
    const larger = sets.flatMap(({ sweep, cells }) => (isPoint(cells) ? [] : [candidatesOf(sweep, cells)]));
    const axes = sweeps.map(({ shape }) => ({ levels: shape.values.map(({ t }) => t), isOpen: openEnds(shape) }));
    return plottingBox(axes, points, larger);
  });

  /** For the cell along z of a point that is a vertex of every sweep: an isolated one, or a junction of singular curves. */
  coordinatesOf(vertex: Cell): AlgebraicNumber[] {
    const point = pointOn(this.shape(), vertex);
    return this.sweeps().map(({ shape }, axis) => {
      const heights = shape.decomposition.columns.map(({ t }) => t);
      return heights[indexAmong(point[axis], heights)];
    });
  }
}
