// The surface in doubles. A chart moves and scales t, u and w exactly, so that the window fits its cube [−1, 1]³;
// what is rounded is then good relative to the window, however small or far away that is.

import {
  addDyadics,
  type Dyadic,
  dyadicOfDouble,
  dyadicToDouble,
  log2,
  multiplyDyadics,
  subtractDyadics,
} from "../../../algebra/integer/dyadic";
import { abs } from "../../../algebra/integer/integer";
import { isOverIntegers } from "../../../algebra/polynomial/nested";
import type { Poly3 } from "../../../algebra/polynomial/polynomial";
import { fromTerms, linearForm, substitute, termsOf, totalDegree3 } from "../../../algebra/polynomial/terms";
import { roundCoefficients, significantCoefficients } from "../../../algebra/real/coefficient-values";
import type { RealNumber } from "../../../algebra/real/real";
import { type AxisOrder, inverseOf, type SurfaceModel } from "../model";
import { LevelPolynomial } from "./level-polynomial";
import { unit, type Vector } from "./vector";
import { type Vertex, vertexAt } from "./vertex";

/** A box in the user's coordinates. */
export interface DrawingWindow {
  readonly center: readonly Dyadic[];
  readonly halfWidths: readonly Dyadic[];
}

/** Coordinates are found to this many bits of the chart's unit. */
const BITS = 60;

const sizeOf = ({ num, bits }: Dyadic): number => log2(num) - bits;

/** x / divisor, good to `BITS` bits of `unit`, and exact if the divisor is 1. */
function divided(x: Dyadic, divisor: bigint, unit: Dyadic): Dyadic {
  if (divisor === 1n) return x;
  const bits = Math.max(x.bits, BITS + Math.ceil(log2(divisor) - sizeOf(unit)));
  return { num: (x.num << BigInt(bits - x.bits)) / divisor, bits };
}

function ratioOf(a: Dyadic, b: Dyadic): number {
  const shift = Math.round(sizeOf(b));
  return dyadicToDouble({ ...a, bits: a.bits + shift }) / dyadicToDouble({ ...b, bits: b.bits + shift });
}

/** A positive multiple of p(center + half · x), with [k][j][i] for the coefficient of tⁱuʲwᵏ. */
export function rescaled(p: Poly3, centers: readonly Dyadic[], halves: readonly Dyadic[]): number[][][] {
  const bits = Math.max(0, ...[...centers, ...halves].map((x) => x.bits));
  const [offsets, scales] = [centers, halves].map((list) => list.map((x) => x.num << BigInt(bits - x.bits)));
  const images = [0, 1, 2].map((i) => linearForm([...scales.map((scale, j) => (i === j ? scale : 0n)), offsets[i]]));
  const top = totalDegree3(p);
  // Each degree can cancel as many bits as the smallest scale lacks of the largest number.
  const largest = Math.max(bits, ...offsets.map((offset, i) => log2(abs(offset) + scales[i])));
  const cancelled = Math.ceil(top * (largest - Math.min(...scales.map(log2))));
  const whole = isOverIntegers(p) ? p : roundCoefficients(p, significantCoefficients(p).bits + 2 * BITS + cancelled);
  const cleared = termsOf(whole).map(({ coefficient, exponents: [i, j, k] }) => ({
    coefficient: (coefficient as bigint) << BigInt(bits * (top - i - j - k)),
    exponents: [i, j, k] as const,
  }));
  const moved = substitute(fromTerms(cleared), images) as readonly (readonly (readonly bigint[])[])[];
  const size = Math.ceil(moved.flat(2).reduce((most, num) => Math.max(most, log2(num)), 0));
  return moved.map((plane) => plane.map((row) => row.map((num) => dyadicToDouble({ num, bits: size }))));
}

export class Chart {
  /** 1 if t, u and w are right-handed, as the user's axes are, and otherwise −1. */
  readonly handedness: number;
  private readonly centers: readonly Dyadic[];
  private readonly halves: readonly Dyadic[];
  /** The window's coordinates along the frame's axes are t, spread · u + lean · w, and w. */
  private readonly spread: number;
  private readonly lean: number;
  private readonly places: AxisOrder;
  private readonly coefficients: number[][][];

  constructor(
    readonly model: SurfaceModel,
    window: DrawingWindow,
  ) {
    const { axes, slope } = model.frame;
    const [center, half] = [window.center, window.halfWidths].map((list) => axes.map((axis) => list[axis]));
    const sheared = (w: Dyadic): Dyadic => multiplyDyadics(w, { num: slope.num, bits: 0 });
    const [centerW, halfW] = [center[2], half[2]].map((x) => divided(x, slope.den, half[2]));
    this.lean = ratioOf(sheared(halfW), half[1]);
    this.spread = 1 + Math.abs(this.lean);
    this.centers = [center[0], subtractDyadics(center[1], sheared(centerW)), centerW];
    this.halves = [half[0], multiplyDyadics(half[1], dyadicOfDouble(this.spread)), halfW];
    this.places = inverseOf(axes);
    this.handedness = (axes[1] - axes[0] + 3) % 3 === 1 ? 1 : -1;
    this.coefficients = rescaled(model.polynomial, this.centers, this.halves);
  }

  /** The chart's coordinate along t, u or w. A number far outside the chart is found only roughly. */
  local(axis: number, x: RealNumber): number {
    const within = (wanted: number): number => {
      const bits = Math.max(0, wanted - Math.floor(sizeOf(this.halves[axis])));
      return ratioOf(subtractDyadics({ num: x.ball(bits).mid, bits }, this.centers[axis]), this.halves[axis]);
    };
    const rough = within(12);
    if (Math.abs(rough) > 4) return rough;
    // An enclosure of the centre is a few units off it.
    const fine = within(BITS);
    return Math.abs(fine) < 2 ** (3 - BITS) ? 0 : fine;
  }

  exact(axis: number, local: number): Dyadic {
    return addDyadics(this.centers[axis], multiplyDyadics(dyadicOfDouble(local), this.halves[axis]));
  }

  /** `gradient` is by the chart's coordinates. */
  vertex(t: number, u: number, w: number, gradient?: Vector): Vertex {
    const { spread, lean } = this;
    const normal =
      gradient &&
      unit(this.inUserOrder([gradient[0], gradient[1] / spread, gradient[2] - (lean * gradient[1]) / spread]));
    return vertexAt(this.inUserOrder([t, spread * u + lean * w, w]), normal);
  }

  /** The chart's t, u and w. */
  coordinatesOf({ at }: Vertex): Vector {
    const [t, across, w] = this.model.frame.axes.map((axis) => at[axis]);
    return [t, (across - this.lean * w) / this.spread, w];
  }

  /** `degree` is the level's degree in w. */
  level(t: number, degree: number): LevelPolynomial {
    return new LevelPolynomial(this.coefficients, t, degree);
  }

  private inUserOrder(inner: Vector): Vector {
    return [inner[this.places[0]], inner[this.places[1]], inner[this.places[2]]];
  }
}
