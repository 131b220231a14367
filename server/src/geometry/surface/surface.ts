import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { type SquareFreeFactor, squareFreeFactors3 } from "../../algebra/polynomial/square-free";
import { type Axis, permute } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { signOf, sub } from "../../algebra/real/ball";
import { survivors } from "../../algebra/real/exact";
import { product } from "../../algebra/ring";
import { plottingBox } from "./box";
import type { Cell } from "./complex";
import { pointOn } from "./points";
import { type Levels, type SurfaceShape, shapeAlong } from "./shape";

/** The real zeros of a polynomial that is not zero. Each sweep is made when it is first asked for. */
export class RealSurface {
  readonly reduced: Poly3;
  readonly repeated: readonly SquareFreeFactor<Poly3>[];

  constructor(equation: Poly3) {
    const factors = squareFreeFactors3(equation);
    this.reduced = product(
      KXYZ,
      factors.map(({ factor }) => factor),
    );
    this.repeated = factors.filter(({ multiplicity }) => multiplicity > 1);
  }

  /** The sweep along z. */
  readonly shape = lazy((): SurfaceShape => shapeAlong(this.reduced, 2));

  /** Along x, y and z. An axis that a symmetry swaps with one already swept has the same levels. */
  readonly levels = lazy((): Levels[] => {
    const isKeptBy = (order: [Axis, Axis, Axis]): boolean =>
      KXYZ.isZero(KXYZ.sub(permute(this.reduced, order), this.reduced));
    const z = this.shape();
    const x = isKeptBy([2, 1, 0]) || isKeptBy([1, 2, 0]) ? z : shapeAlong(this.reduced, 0);
    const y = isKeptBy([1, 0, 2]) || isKeptBy([1, 2, 0]) ? x : isKeptBy([0, 2, 1]) ? z : shapeAlong(this.reduced, 1);
    return [x, y, z];
  });

  readonly box = lazy((): [Dyadic, Dyadic][] => plottingBox(this.shape(), this.levels()));

  /** Each coordinate of an isolated point, a cell of the sweep along z, is a critical level of its axis. */
  coordinatesOf(isolated: Cell): AlgebraicNumber[] {
    const point = pointOn(this.shape(), isolated);
    return this.levels().map(({ values }, axis) => {
      const levels = values.map(({ t }) => t);
      return survivors(levels, 1, (t, bits) => signOf(sub(t.ball(bits), point[axis].ball(bits))) !== 0)[0];
    });
  }
}
