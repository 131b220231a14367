// Whether a condition holds on a set of full dimension, in space or on a surface.
//
// Such a set meets an open cell of a cylindrical decomposition, and each of those has a rational sample point, so the
// cells of lower dimension are never built (McCallum, "Solving polynomial strict inequalities using cylindrical
// algebraic decomposition").

import { gcd3 } from "../../algebra/polynomial/gcd";
import { degree, KXY, KXYZ, leading, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { resultant3 } from "../../algebra/polynomial/resultant";
import { squareFreePart2, squareFreePart3 } from "../../algebra/polynomial/square-free";
import { totalDegree2, totalDegree3 } from "../../algebra/polynomial/terms";
import { type Ball, evaluateBalls, signOf } from "../../algebra/real/ball";
import { evaluate2 } from "../../algebra/real/evaluation";
import { atGrowingPrecision, converging, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { isolateRoots } from "../../algebra/real/root-isolation";
import { product, quotient } from "../../algebra/ring";
import { type Condition, holds } from "../../problem";
import { inFrame, outOfFrame, spaceFrames } from "../frame";
import type { Frame } from "../model";
import { separatorsOf, sweep } from "../plane/sweep";
import { withoutPoles } from "../poles";

type Point = readonly RealNumber[];

const coefficientsAt = (p: Poly3, [x, y]: Point, bits: number): Ball[] =>
  p.map((c) => evaluate2(c, x.ball(bits), y.ball(bits), bits));

const signAt = (p: Poly3, point: Point, bits: number): number =>
  signOf(evaluateBalls(coefficientsAt(p, point, bits), point[2].ball(bits), bits));

/** A point of each component of the plane less the zeros of these polynomials, none of which is zero. */
function planeSamples(polynomials: readonly Poly2[]): Point[] {
  return sweep(squareFreePart2(product(KXY, polynomials.map(squareFreePart2)))).strips.flatMap((strip) =>
    separatorsOf(strip.roots()).map((y) => [strip.sample, y].map(realOfDyadic)),
  );
}

/** Off its zeros, a square-free polynomial keeps its degree in z and has simple roots. */
const discriminantOf = (p: Poly3): Poly2 => (degree(p) > 0 ? resultant3(p, KXYZ.derivative(p)) : p[0]);

const heightsOf = (p: Poly3, point: Point): RealNumber[] =>
  isolateRoots({ degree: degree(p), approximate: converging((bits) => coefficientsAt(p, point, bits)) });

export function hasInterior({ polynomials, clause }: Condition): boolean {
  const walls = squareFreePart3(product(KXYZ, polynomials));
  return planeSamples([discriminantOf(walls)]).some((base) =>
    separatorsOf(heightsOf(walls, base)).some((z) => {
      const point = [...base, realOfDyadic(z)];
      return holds(clause, (i) => atGrowingPrecision((bits) => signAt(polynomials[i], point, bits) || undefined));
    }),
  );
}

/** The first in which no component of the surface is vertical. Only the roots of its leading form fail. */
function frameAcross(surface: Poly3): Frame {
  const frames = spaceFrames();
  for (;;) {
    const frame = frames.next().value;
    if (totalDegree2(leading(inFrame(surface, frame))) === 0) return frame;
  }
}

/**
 * Two coprime polynomials that vanish at each point of the surface where the condition holds. Undefined if it holds on
 * a patch. If it does not, such a point is singular or on a wall, for otherwise the signs would be the same around it.
 */
export function edgesOn(polynomial: Poly3, { polynomials, clause }: Condition): [Poly3, Poly3] | undefined {
  const reduced = squareFreePart3(polynomial);
  const frame = frameAcross(reduced);
  const surface = inFrame(reduced, frame);
  const parts = polynomials.map((each) => {
    const p = inFrame(each, frame);
    return { p, wall: withoutPoles(p, [surface]), elsewhere: quotient(KXYZ, surface, gcd3(surface, p)) };
  });
  const walls = parts.map(({ wall }) => wall).filter((wall) => totalDegree3(wall) > 0);
  const signOn = (point: Point, { p, elsewhere }: (typeof parts)[number]): number =>
    // At a sample, exactly one vanishes of the polynomial and the part of the surface that it does not contain.
    atGrowingPrecision((bits) => signAt(p, point, bits) || (signAt(elsewhere, point, bits) === 0 ? undefined : 0));
  const hasPatch = planeSamples([discriminantOf(surface), ...walls.map((wall) => resultant3(surface, wall))]).some(
    (base) => heightsOf(surface, base).some((z) => holds(clause, (i) => signOn([...base, z], parts[i]))),
  );
  if (hasPatch) return undefined;
  return [reduced, outOfFrame(squareFreePart3(product(KXYZ, [KXYZ.derivative(surface), ...walls])), frame)];
}
