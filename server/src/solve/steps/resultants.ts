// Section 3 of Alcázar and Sendra's paper on space curves: resultants, and the gcds over their components.

import { AXES, type ComponentGcd, type Resultant } from "../../../../common/protocol";
import { content3 } from "../../algebra/polynomial/gcd";
import { primitive } from "../../algebra/polynomial/nested";
import { degree, KXY, KXYZ, leading, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { resultant3 } from "../../algebra/polynomial/resultant";
import { squareFreePart2 } from "../../algebra/polynomial/square-free";
import { type Axis, termsOf, totalDegree2, transpose } from "../../algebra/polynomial/terms";
import { power, quotient } from "../../algebra/ring";
import { inFrame } from "../../geometry/frame";
import { firstShear, NO_SHEAR, type Shear } from "../../geometry/papers/shears";
import { type AxisView, hasConstantLeader, multiplyCovered, type Pair, viewAlong } from "../../geometry/space/position";
import { coveredPart, type ProjectedPart } from "../../geometry/space/projection";
import { collected, factored, factorsOf, type Names, substitutionOf, zerosNotation } from "./notation";

/** The names in the order of a view along the axis, which comes last. */
export const namesAlong = (axis: Axis, variables: Names): Names => [...variables.toSpliced(axis, 1), variables[axis]];

export const sheared = ([f, g]: Pair, shear: Shear): Pair => [inFrame(f, shear), inFrame(g, shear)];

/** The first shear after which the projection along z is finite and birational. */
export const projectingShear = (pair: Pair): Shear =>
  firstShear((shear) => {
    const view = viewAlong(2, sheared(pair, shear));
    return hasConstantLeader(view.pair) && !multiplyCovered(view.projection());
  });

/** `pair` is that of the view along the axis. */
export function resultantOf(pair: Pair, axis: Axis, variables: Names, shear = NO_SHEAR): Resultant {
  const names = namesAlong(axis, variables);
  const value = resultant3(...sheared(pair, shear));
  return {
    axis: AXES[axis],
    ...substitutionOf(shear.toUser, names, variables),
    value: factored(value, names),
    degree: totalDegree2(value),
    squareFree: totalDegree2(value) < 1 || totalDegree2(squareFreePart2(value)) === totalDegree2(value),
  };
}

/** The remainders of the coefficients on division by m, all after the same multiplication by its leading coefficient. */
function remainders(p: Poly3, m: Poly2): Poly3 {
  if (degree(m) < 1) return p;
  const steps = p.map((c) => Math.max(0, degree(c) - degree(m) + 1));
  return p.map((c, k) =>
    KXY.times(KXY.pseudoRemainder(c, m), power(KXY.base, leading(m), Math.max(...steps) - steps[k])),
  );
}

/** A gcd over the function field of m = 0 is defined up to a unit of that field. This is the shortest of three forms. */
export function shortGcd({ factor, gcd }: ProjectedPart): Poly3 {
  const forms = [gcd, remainders(gcd, factor), remainders(gcd.map(transpose), transpose(factor)).map(transpose)];
  return forms
    .map((p) => primitive(quotient(KXYZ, p, [content3(p)])))
    .reduce((best, p) => (termsOf(p).length < termsOf(best).length ? p : best));
}

/** Proposition 1. Conjugate components share a formula, so a factor over Q stands for all of its own. */
export function componentGcds({ projection }: AxisView, names: Names): ComponentGcd[] {
  return projection()
    .parts.flatMap((part) => {
      const covered = coveredPart(part);
      return [quotient(KXY, part.factor, covered), covered].flatMap((piece, i) =>
        (totalDegree2(piece) > 0 ? factorsOf(piece) : []).map((factor) => ({ ...part, factor, birational: i === 0 })),
      );
    })
    .sort((a, b) => totalDegree2(a.factor) - totalDegree2(b.factor))
    .map((part) => ({
      factor: zerosNotation([part.factor], names),
      gcd: collected(shortGcd(part), names),
      degree: degree(part.gcd),
      birational: part.birational,
    }));
}
