import { type Dyadic, dyadicToDouble, exactDouble } from "../../algebra/integer/dyadic";
import { lazy, memoize } from "../../algebra/memoize";
import { leadingBits, partWay, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import type { CurvePoint } from "../curve/lift";
import { coordinatesOf, type Location } from "../curve/location";
import type { CurveModel } from "../model";
import { rootsAt } from "../plane/sweep";
import { pointsInDoubles } from "./doubles";
import { distance, inView, sizeOf, type View } from "./view";

/** All the arcs of a strip at one value of the inner x. */
export interface Stack {
  readonly x: RealNumber;
  locations(): readonly Location[];
}

export interface Sample extends Stack {
  /** Whether some arcs meet here, so that y moves like a root of the distance in x. */
  readonly isCritical: boolean;
  /** The inner y of each arc, roughly. */
  readonly ys: readonly number[];
  readonly points: readonly (readonly number[])[];
}

export function stackAt({ h }: CurveModel, x: Dyadic, roots = (): readonly RealNumber[] => rootsAt(h, x)): Stack {
  const real = realOfDyadic(x);
  return { x: real, locations: lazy(() => roots().map((y) => ({ x: real, y, multiplicity: 1 }))) };
}

const roughly = (y: RealNumber): number => dyadicToDouble(leadingBits(y, 20, 64));

/** How finely to follow the arc at one level of a strip. */
export interface Demand {
  /** Whether anything between the two points can be of interest. */
  matters(level: number, p: readonly number[], q: readonly number[]): boolean;
  /** Whether the two segments through these points are still too coarse. */
  isCoarse(level: number, p: readonly number[], m: readonly number[], q: readonly number[]): boolean;
}

/** For one strip. Doubles cannot resolve every fold, so a demand alone might never be met. */
const MOST_SAMPLES = 2000;

/** Where to halve an arc, in 32nds of the way along x. Beside a fold y moves like √x, so that is a quarter of the way. */
function halfWay(left: Sample, right: Sample): bigint {
  if (left.isCritical === right.isCritical) return 16n;
  return left.isCritical ? 8n : 24n;
}

/** The error allowed in a sample, as a share of the distance between its neighbours. */
const SHARE_OF_GAP = 1e-3;
const SHARE_OF_CHORD_ERROR = 0.02;

/** Samples all the arcs of a strip at the same values of x, so that their order survives in the polylines. */
export class Sampler {
  private readonly matrix: number[][];
  private readonly center: number[];
  private readonly scale: number[];
  private readonly mostError: number;

  constructor(
    private readonly model: CurveModel,
    readonly view: View,
  ) {
    this.matrix = model.frame.toUser.map((row) => row.map(Number));
    this.center = view.center.map(dyadicToDouble);
    this.scale = view.scale.map(dyadicToDouble);
    this.mostError = view.chordError ? (SHARE_OF_CHORD_ERROR * view.chordError) / Math.max(...this.scale) : Infinity;
  }

  readonly pointInView = memoize((point: CurvePoint): number[] => inView(this.view, point.coordinates()));

  /** The arcs' limits on a column. */
  atColumn(limits: readonly CurvePoint[]): Sample {
    const isCritical = limits.some(({ multiplicity, slope }) => multiplicity > 1 && !slope);
    const [ys, points] = [limits.map(({ y }) => roughly(y)), limits.map(this.pointInView)];
    return { x: limits[0].x, locations: () => limits, isCritical, ys, points };
  }

  /** `near` are samples on both sides, if there are any yet. */
  at(x: Dyadic, near?: readonly [Sample, Sample], stack = stackAt(this.model, x)): Sample {
    const guesses = near?.[0].ys.map((y, level) => (y + near[1].ys[level]) / 2);
    const { ys, points } = (guesses && this.inDoubles(x, guesses, near)) ?? this.fromRoots(x, stack, near);
    return { x: stack.x, locations: stack.locations, isCritical: false, ys, points };
  }

  private fromRoots(x: Dyadic, stack: Stack, near?: readonly Sample[]): Pick<Sample, "ys" | "points"> {
    const ys = stack.locations().map(({ y }) => roughly(y));
    const carefully = (at: Location): number[] => inView(this.view, coordinatesOf(this.model, at));
    return this.inDoubles(x, ys, near) ?? { ys, points: stack.locations().map(carefully) };
  }

  /** The samples that the demand asks for strictly between two others, in order. */
  between(left: Sample, right: Sample, demand: Demand, known?: Sample): Sample[] {
    const found: Sample[] = [];
    let budget = MOST_SAMPLES;
    const visit = (a: Sample, b: Sample, given?: Sample): void => {
      const levels = a.points.map((_, level) => level).filter((i) => demand.matters(i, a.points[i], b.points[i]));
      if (!given && (levels.length === 0 || budget-- <= 0)) return;
      const aim = halfWay(a, b);
      const middle = given ?? this.at(partWay(a.x, b.x, aim - 1n, aim + 1n), [a, b]);
      const isCoarse = levels.some((i) => demand.isCoarse(i, a.points[i], middle.points[i], b.points[i]));
      if (isCoarse) visit(a, middle);
      found.push(middle);
      if (isCoarse) visit(middle, b);
    };
    visit(left, right, known);
    return found;
  }

  private inDoubles(
    x: Dyadic,
    guesses: readonly number[],
    near?: readonly Sample[],
  ): Pick<Sample, "ys" | "points"> | undefined {
    const double = exactDouble(x);
    const inner = double !== undefined && pointsInDoubles(this.model, double, guesses);
    if (!inner) return undefined;
    const points: number[][] = [];
    for (let level = 0; level < inner.length; level++) {
      const { at, errors } = inner[level];
      let worst = 0;
      const point = this.matrix.map((row, axis) => {
        let value = -this.center[axis];
        let error = Math.abs(value) * 2 ** -52;
        for (let i = 0; i < row.length; i++) {
          value += row[i] * at[i];
          error += Math.abs(row[i]) * (errors[i] + Math.abs(at[i]) * 2 ** -52);
        }
        worst = Math.max(worst, error / this.scale[axis]);
        return value / this.scale[axis];
      });
      const gap = near ? distance(near[0].points[level], near[1].points[level]) : Infinity;
      const allowed = Math.min(this.view.tolerance * (1 + sizeOf(point)), SHARE_OF_GAP * gap, this.mostError);
      if (!(worst <= allowed && this.scale.every(Number.isFinite) && point.every(Number.isFinite))) return undefined;
      points.push(point);
    }
    return { ys: inner.map(({ at }) => at[1]), points };
  }
}
