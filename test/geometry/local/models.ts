// Models built in a frame that the test chooses, apart from the code that searches for one.

import { divideModulo } from "../../../server/src/algebra/polynomial/divide-modulo";
import { ZXY } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { degree, type Poly2, type Poly3 } from "../../../server/src/algebra/polynomial/polynomial";
import { resultant, resultant3, subresultant3 } from "../../../server/src/algebra/polynomial/resultant";
import { squareFreePart1, squareFreePart2 } from "../../../server/src/algebra/polynomial/square-free";
import { linearForm, substitute, transpose } from "../../../server/src/algebra/polynomial/terms";
import { realRoots } from "../../../server/src/algebra/real/algebraic";
import { signOf } from "../../../server/src/algebra/real/ball";
import { evaluate2 } from "../../../server/src/algebra/real/evaluation";
import type { RealNumber } from "../../../server/src/algebra/real/real";
import { type ExactPoint, exactPoint } from "../../../server/src/geometry/local/point";
import type { CurveModel, Frame } from "../../../server/src/geometry/model";
import { compile } from "../../../server/src/language/compile";
import type { ImplicitCurve, ParametricCurve } from "../../../server/src/problem";

export const equationsOf = (text: string) =>
  (compile(`curve c: ${text}`).definitions[0].problem as ImplicitCurve).equations;

export const coordinatesOf = (text: string) =>
  (compile(`curve c(t): ${text}`).definitions[0].problem as ParametricCurve).coordinates;

const big = (rows: number[][]) => rows.map((row) => row.map(BigInt));

/** The user's x is x + ay. */
export const planeFrame = (a: number): Frame => ({
  toUser: big([
    [1, a],
    [0, 1],
  ]),
  toInner: big([
    [1, -a],
    [0, 1],
  ]),
});

/** The user's x is x + ay + bz, and y is y + cz. */
export const spaceFrame = (a: number, b: number, c: number): Frame => ({
  toUser: big([
    [1, a, b],
    [0, 1, c],
    [0, 0, 1],
  ]),
  toInner: big([
    [1, -a, a * c - b],
    [0, 1, -c],
    [0, 0, 1],
  ]),
});

export function modelOf(equations: readonly Poly3[], frame: Frame): CurveModel {
  const images = frame.toUser.map(([a, b, c = 0n]) => linearForm([a, b, c]));
  const [f, g] = equations.map((p) => substitute(p, [...images, []]));
  const h = squareFreePart2(g ? resultant3(f, g) : f[0]);
  if (h[degree(h)].length > 1) throw new Error("the frame leaves a vertical asymptote");
  if (!g) return { frame, h };
  const [constant, linear] = [f, g].find((p) => degree(p) === 1) ?? subresultant3(f, g, 1);
  return { frame, h, w: divideModulo(ZXY.neg(ZXY.mul(constant, ZXY.derivative(h))), linear, h, degree(h)) };
}

/** In a frame that suits the curves of these tests. */
export function generalModel(text: string): CurveModel {
  const equations = equationsOf(text);
  return modelOf(equations, equations.length === 1 ? planeFrame(7) : spaceFrame(7, 3, 5));
}

/** The real points of h = h_y = 0. */
export function criticalPoints({ h }: CurveModel): ExactPoint[] {
  const polar = ZXY.derivative(h);
  const rootsOf = (p: Poly2, q: Poly2) => realRoots(squareFreePart1(resultant(p, q)));
  const ys = rootsOf(transpose(h), transpose(polar));
  const vanishes = (p: Poly2, x: RealNumber, y: RealNumber) =>
    signOf(evaluate2(p, x.ball(600), y.ball(600), 600)) === 0;
  return rootsOf(h, polar).flatMap((x) =>
    ys.filter((y) => vanishes(h, x, y) && vanishes(polar, x, y)).map((y) => exactPoint({ h }, polar, x, y)),
  );
}

export const rationalPoint = ({ h }: CurveModel, x = 0n, y = 0n): ExactPoint =>
  exactPoint({ h }, [], realRoots([-x, 1n])[0], realRoots([-y, 1n])[0]);
