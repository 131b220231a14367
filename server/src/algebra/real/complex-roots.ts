import { dyadicOfDouble, dyadicToDouble, log2 } from "../integer/dyadic";
import { abs, height } from "../integer/integer";
import { memoize } from "../memoize";
import { type IntegerPoly1, type IntegerPoly2, ZX, ZXY } from "../polynomial/integer-polynomial";
import { degree } from "../polynomial/polynomial";
import { resultant } from "../polynomial/resultant";
import { squareFreePart1 } from "../polynomial/square-free";
import { transpose } from "../polynomial/terms";
import { rescale } from "./ball";
import { type Complex, type ComplexBall, ComplexBalls, type ComplexNumber, excludesZero } from "./complex-balls";
import { isolatedRoots, survivors } from "./exact";
import { computables, signOfNonZero } from "./real";

/** A point in fixed point. */
type Point = Complex<bigint>;

/** Holds a root. */
interface Disc {
  readonly centre: Point;
  readonly radius: bigint;
}

const shifted = ({ re, im }: Point, bits: number): Point => ({ re: re << BigInt(bits), im: im << BigInt(bits) });
const minus = (a: Point, b: Point): Point => ({ re: a.re - b.re, im: a.im - b.im });
const asBall = ({ re, im }: Point): ComplexBall => ({ re: { mid: re, rad: 0n }, im: { mid: im, rad: 0n } });
const atMost = ({ re, im }: ComplexBall): bigint => abs(re.mid) + re.rad + abs(im.mid) + im.rad;
const atLeast = ({ re, im }: Point): bigint => (abs(re) + abs(im)) / 2n;

function over(a: Point, b: Point, bits: number): Point {
  const square = b.re * b.re + b.im * b.im || 1n;
  const top = shifted({ re: a.re * b.re + a.im * b.im, im: a.im * b.re - a.re * b.im }, bits);
  return { re: top.re / square, im: top.im / square };
}

/** log₂ of the roots' sizes, as the upper hull of the coefficients' sizes suggests them (Bini). */
function rootSizes(p: IntegerPoly1): number[] {
  const heights = p.map(log2);
  const sizes: number[] = [];
  for (let from = 0; from < degree(p); ) {
    const slopes = heights.slice(from + 1).map((height, i) => (height - heights[from]) / (i + 1));
    const steepest = Math.max(...slopes);
    const count = slopes.lastIndexOf(steepest) + 1;
    sizes.push(...new Array<number>(count).fill(-steepest));
    from += count;
  }
  return sizes;
}

/** Aberth's iteration in doubles, in place. A point whose step overflows stays where it is. */
function improveInDoubles(p: readonly number[], re: number[], im: number[]): void {
  for (let round = 0, moved = true; moved && round < 60; round++) {
    moved = false;
    for (let i = 0; i < re.length; i++) {
      const [x, y] = [re[i], im[i]];
      let [a, b, c, d] = [0, 0, 0, 0];
      for (let k = p.length - 1; k >= 0; k--) {
        [c, d] = [c * x - d * y + a, c * y + d * x + b];
        [a, b] = [a * x - b * y + p[k], a * y + b * x];
      }
      // The step is 1 / (p′/p − Σ 1 / (z − zⱼ)).
      let [u, v] = [(c * a + d * b) / (a * a + b * b), (d * a - c * b) / (a * a + b * b)];
      for (let j = 0; j < re.length; j++) {
        if (j === i) continue;
        const square = (x - re[j]) ** 2 + (y - im[j]) ** 2;
        u -= (x - re[j]) / square;
        v += (y - im[j]) / square;
      }
      const square = u * u + v * v;
      if (!(square > 1e-200 && square < Infinity)) continue;
      re[i] -= u / square;
      im[i] += v / square;
      moved ||= square * (x * x + y * y) < 1e20;
    }
  }
}

function firstGuesses(p: IntegerPoly1): { points: Point[]; bits: number } {
  const sizes = rootSizes(p);
  const bits = 64 + Math.max(0, Math.ceil(-sizes[0]));
  const middle = Math.round(sizes[sizes.length >> 1]);
  const fits = sizes.every((size) => Math.abs(size - middle) < 200);
  const exponents = sizes.map((size) => (fits ? middle : Math.round(size)));
  const [re, im] = [Math.cos, Math.sin].map((part) =>
    sizes.map((size, i) => 2 ** (size - exponents[i]) * part(2.4 * i + 0.7)),
  );
  if (fits) {
    const top = Math.round(Math.max(...p.map((c, i) => log2(c) + middle * i)));
    improveInDoubles(
      p.map((num, i) => dyadicToDouble({ num, bits: top - middle * i })),
      re,
      im,
    );
  }
  const fixed = (value: number, exponent: number): bigint => {
    const { num, bits: own } = dyadicOfDouble(value);
    return num << BigInt(bits + exponent - own);
  };
  return { points: exponents.map((exponent, i) => ({ re: fixed(re[i], exponent), im: fixed(im[i], exponent) })), bits };
}

/** Newton's step p / p′ at z, and the radius deg p · |p / p′| within which there is a root. */
function newtonStep(p: IntegerPoly1, z: Point, bits: number): { step: Point; radius: bigint } | undefined {
  const balls = new ComplexBalls(bits);
  const ratio = balls.divide(balls.evaluate(p, asBall(z)), balls.evaluate(ZX.derivative(p), asBall(z)));
  return ratio && { step: { re: ratio.re.mid, im: ratio.im.mid }, radius: BigInt(degree(p)) * atMost(ratio) + 4n };
}

/** One round of Aberth's iteration in fixed point, in place. */
function improve(p: IntegerPoly1, points: Point[], bits: number): void {
  for (const [i, z] of points.entries()) {
    const step = newtonStep(p, z, bits)?.step ?? { re: BigInt(i + 1), im: 1n };
    const damping = points.reduce<Point>(
      (total, other, j) => (j === i ? total : minus(total, over(step, minus(z, other), bits))),
      { re: 1n << BigInt(bits), im: 0n },
    );
    points[i] = minus(z, over(step, damping, bits));
  }
}

/** Discs so far from each other and from the real line that Newton's iteration converges from their centres. */
function separatedDiscs(p: IntegerPoly1, points: readonly Point[], bits: number): Disc[] {
  const margin = BigInt(8 * degree(p));
  const discs = points.flatMap((centre) => {
    const radius = centre.im > 0n ? newtonStep(p, centre, bits)?.radius : undefined;
    return radius !== undefined && margin * radius < centre.im ? [{ centre, radius }] : [];
  });
  return discs.filter((a) =>
    discs.every((b) => a === b || atLeast(minus(a.centre, b.centre)) > margin * (a.radius + b.radius)),
  );
}

/** The root in a disc, where a disc four times as wide holds no other. */
function rootIn(p: IntegerPoly1, disc: Disc, start: number): ComplexNumber {
  let [best, scale] = [disc, start];
  const [re, im] = computables(2, (wanted) => {
    if (wanted > scale) {
      best = { centre: shifted(best.centre, wanted - scale), radius: best.radius << BigInt(wanted - scale) };
      scale = wanted;
    }
    const [home, reach] = [shifted(disc.centre, scale - start), (4n * disc.radius) << BigInt(scale - start)];
    for (let z = best.centre, found = newtonStep(p, z, scale), first = true; found; first = false) {
      if (!first && 2n * found.radius > best.radius) break;
      const isSameRoot = atMost(asBall(minus(z, home))) + found.radius <= reach;
      if (isSameRoot && found.radius < best.radius) best = { centre: z, radius: found.radius };
      else if (!first) break;
      z = minus(z, found.step);
      found = newtonStep(p, z, scale);
    }
    return [best.centre.re, best.centre.im].map((mid) => rescale({ mid, rad: best.radius }, scale, wanted));
  });
  return { re, im };
}

/** Undefined if the iteration, which no theorem makes converge, has not done so at several times the roots' separation. */
function byAberth(p: IntegerPoly1, count: number): ComplexNumber[] | undefined {
  const mostBits = 1024 + 8 * degree(p) * (height(p) + Math.log2(p.length));
  for (let { points, bits } = firstGuesses(p); bits <= mostBits; bits *= 2) {
    for (let round = 0; round < bits / 2; round++) {
      const discs = separatedDiscs(p, points, bits);
      if (discs.length === count) {
        return discs.sort((a, b) => (a.centre.re < b.centre.re ? -1 : 1)).map((disc) => rootIn(p, disc, bits));
      }
      improve(p, points, bits);
    }
    points = points.map((z) => shifted(z, bits));
  }
  return undefined;
}

/** Slow, but sure to end: the parts of a root are real roots of the resultants of Re p and Im p. */
export function upperRootsByElimination(p: IntegerPoly1, count: number): readonly ComplexNumber[] {
  const [x, y]: IntegerPoly2[] = [[ZX.variable], ZXY.variable];
  const [re, im] = p.reduceRight<IntegerPoly2[]>(
    ([a, b], c) => [
      ZXY.add(ZXY.sub(ZXY.mul(a, x), ZXY.mul(b, y)), ZXY.of([ZX.of([c])])),
      ZXY.add(ZXY.mul(a, y), ZXY.mul(b, x)),
    ],
    [[], []],
  );
  const [xs, ys] = [resultant(re, im), resultant(transpose(re), transpose(im))].map((r) =>
    isolatedRoots(squareFreePart1(r)),
  );
  const above = ys.filter((value) => !value.isRootOf(ZX.variable) && signOfNonZero(value) > 0);
  const candidates = xs.flatMap((re) => above.map((im) => ({ re, im })));
  return survivors(candidates, count, (z, bits) => {
    const balls = new ComplexBalls(bits);
    return excludesZero(balls.evaluate(p, balls.of(z)));
  });
}

/**
 * The roots of a square-free polynomial that lie above the real line, roughly from left to right. Their number is
 * known from the real roots, so that many disjoint discs with a root in each prove the result.
 */
export const upperRoots = memoize((squareFree: IntegerPoly1): readonly ComplexNumber[] => {
  const count = (degree(squareFree) - isolatedRoots(squareFree).length) / 2;
  if (count === 0) return [];
  const p = squareFree[0] === 0n ? squareFree.slice(1) : squareFree;
  return byAberth(p, count) ?? upperRootsByElimination(p, count);
});
