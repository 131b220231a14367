import { memoizePair } from "../../algebra/memoize";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { add, type Ball, combine, div, mul, shrink, signOf, ZERO } from "../../algebra/real/ball";
import { evaluateRows } from "../../algebra/real/evaluation";
import { evaluateIntegers } from "../../algebra/real/integer-evaluation";
import { type Approximation, approximationOf, computable, computables, type RealNumber } from "../../algebra/real/real";
import { isIdentity } from "../frame";
import type { CurveModel } from "../model";
import { derivativeY } from "../plane/fibre";
import { derivativesY, slopeX } from "./numerators";

/** A real point of a model's curve, given by its image on h = 0. */
export interface Location {
  readonly x: RealNumber;
  readonly y: RealNumber;
  /** Of y as a root of h(x, ·). */
  readonly multiplicity: number;
  /** Where two branches only seem to cross: the slope of the one that this point is on. */
  readonly slope?: RealNumber;
}

/** p(x, ·) at each working precision, which all the points over one x share. */
const knownFibres = memoizePair((_p: Poly2, _x: RealNumber) => new Map<number, Approximation>());

export function valueIn(p: Poly2, { x, y }: Pick<Location, "x" | "y">, bits: number): Ball {
  const known = knownFibres(p, x);
  let fibre = known.get(bits);
  if (!fibre) {
    fibre = approximationOf(evaluateRows(p, x.ball(bits), bits), bits);
    known.set(bits, fibre);
  }
  return evaluateIntegers(fibre.values, y.ball(bits), bits, fibre.bits);
}

/** The derivative of p by x along the direction (1, slope). */
export const valueAlong = (p: Poly2, at: Location, slope: RealNumber, bits: number): Ball =>
  add(valueIn(slopeX(p), at, bits), mul(slope.ball(bits), valueIn(derivativeY(p), at, bits), bits));

/** The function with this numerator, at the point: the residue of numerator / h there, shared among the sheets. */
export function functionAt(h: Poly2, numerator: Poly2, at: Location, bits: number): Ball | undefined {
  if (at.slope) {
    return div(valueAlong(numerator, at, at.slope, bits), valueAlong(derivativeY(h), at, at.slope, bits), bits);
  }
  const m = at.multiplicity;
  return div(valueIn(derivativesY(numerator, m - 1), at, bits), valueIn(derivativesY(h, m), at, bits), bits);
}

function heightAt({ h, w }: CurveModel, at: Location, bits: number): Ball | undefined {
  const scaled = w && functionAt(h, w.num, at, bits);
  return scaled && shrink(scaled, w.den);
}

/** The inner z of a point of a space curve. */
export const innerHeight = (model: CurveModel, at: Location): RealNumber =>
  computable((bits) => heightAt(model, at, bits));

/** The point in the user's coordinates. */
export function coordinatesOf(model: CurveModel, at: Location): RealNumber[] {
  const { frame, w } = model;
  if (isIdentity(frame)) return w ? [at.x, at.y, innerHeight(model, at)] : [at.x, at.y];
  return computables(frame.toUser.length, (bits) => {
    const z = w ? heightAt(model, at, bits) : ZERO;
    const inner = z && [at.x.ball(bits), at.y.ball(bits), z];
    return inner && frame.toUser.map((row) => combine(row, inner));
  });
}

/** The sign of an enclosure that so many bits can prove, else 0. With no limit, it must not be zero. */
export function provedSign(enclose: (bits: number) => Ball | undefined, limit: number): number {
  for (let bits = 32; ; bits *= 3) {
    const ball = enclose(bits);
    const sign = ball ? signOf(ball) : 0;
    if (sign !== 0 || bits >= limit) return sign;
  }
}
