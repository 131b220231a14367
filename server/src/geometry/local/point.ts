import {
  adjoinRoots,
  type Extension,
  imageOf,
  type Root,
  rootClasses,
  specialise,
} from "../../algebra/field/extension";
import { gcdOver, squareFreeOver } from "../../algebra/field/gcd";
import { type Element, overCommonDenominator } from "../../algebra/field/number-field";
import { lazy, memoize, memoizePair } from "../../algebra/memoize";
import { type Coefficient, K } from "../../algebra/polynomial/coefficient";
import { groundOf } from "../../algebra/polynomial/nested";
import { degree, type Poly2 } from "../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { signOf } from "../../algebra/real/ball";
import { algebraicValue, type Quotient, quotientOf, type RealField } from "../../algebra/real/embedding";
import { evaluate2 } from "../../algebra/real/evaluation";
import { survivors, whichRoot } from "../../algebra/real/exact";
import type { RealNumber } from "../../algebra/real/real";
import { classOfRoot, rootFieldOf } from "../../algebra/real/root-field";
import type { CurveModel } from "../model";
import { orderInY, type Table, tableAtPoint } from "./table";

/**
 * A point and all its conjugates, in a field that extends the ground field. They share this object, and with it all
 * that is computed over the field.
 */
export interface ConjugatePoints extends Extension {
  readonly x: Element;
  readonly y: Element;
}

/** A real point of the plane, in the least field that holds it and the coefficients. */
export interface ExactPoint extends RealField {
  readonly conjugates: ConjugatePoints;
}

/** The points above a root x, split no further than questions require. */
function fibreOf(h: Poly2, g: Poly2, x: Root) {
  const { field: base } = x;
  const pointAt = ({ field, embed, value }: Root): ConjugatePoints => ({
    field,
    embed: (a) => embed(x.embed(a)),
    x: embed(x.value),
    y: value,
  });
  return squareFreeOver(base, gcdOver(base, specialise(h, x), specialise(g, x))).map(({ factor }) => ({
    equation: overCommonDenominator(factor).nums,
    only: degree(factor) === 1 ? lazy(() => pointAt(adjoinRoots(base, factor)[0])) : undefined,
    classes: lazy(() =>
      rootClasses(base, factor).map((roots) => ({ ...roots, points: lazy(() => pointAt(roots.adjoin())) })),
    ),
  }));
}

const fibres = memoizePair((h: Poly2, g: Poly2) => memoize((x: Root) => fibreOf(h, g, x)));

/** All the complex points above a root x at which h and g vanish. */
export const pointsAbove = (h: Poly2, g: Poly2, x: Root): ConjugatePoints[] =>
  fibres(h, g)(x).flatMap(({ only, classes }) => (only ? only() : classes().map(({ points }) => points())));

/** The point (x, y), at which the model's h, and g, are known to vanish. g may be zero. */
export function exactPoint(
  model: Pick<CurveModel, "h" | "w" | "ground">,
  g: Poly2,
  x: AlgebraicNumber,
  y: RealNumber,
): ExactPoint {
  const { root, generator } = rootFieldOf(x, model.ground ?? groundOf(model.h, model.w?.num ?? [], g, x.polynomial));
  const [part] = survivors(fibres(model.h, g)(root), 1, ({ equation }, bits) => {
    return signOf(evaluate2(equation, generator.ball(bits), y.ball(bits), bits)) !== 0;
  });
  const inField = (conjugates: ConjugatePoints, largerGenerator: RealNumber): ExactPoint => {
    const { field } = conjugates;
    const value = field.degree === root.field.degree ? generator : largerGenerator;
    return { field, root: whichRoot(value, field.polynomial), conjugates };
  };
  if (part.only) return inField(part.only(), generator);
  const { found, generator: sum } = classOfRoot(part.classes(), y, generator);
  return inField(found.points(), sum);
}

/** The model about a point of h = 0. */
export interface LocalModel {
  readonly h: Table<Element>;
  readonly w?: Table<Element>;
  /** The mean of z over the branches of h. */
  readonly height?: { readonly num: Element; readonly den: Element };
}

export const localModel = memoizePair((model: CurveModel, point: ConjugatePoints): LocalModel => {
  const { field, x, y } = point;
  const tableFor = (p: Poly2, den: bigint): Table<Element> =>
    tableAtPoint(field, p, x, y, (c: Coefficient) => imageOf(point, K.divide(c, den)));
  const h = tableFor(model.h, 1n);
  if (model.w === undefined) return { h };
  const w = tableFor(model.w.num, model.w.den);
  const m = orderInY(field, h);
  return { h, w, height: { num: w.at(0, m - 1), den: field.scale(h.at(0, m), BigInt(m)) } };
});

/** The user's coordinates of the only point of the curve above a point of h = 0. */
export const userCoordinates = memoizePair((model: CurveModel, point: ConjugatePoints): Quotient[] => {
  const { field, x, y } = point;
  const { height } = localModel(model, point);
  return model.frame.toUser.map(([a, b, c = 0n]) => {
    const planar = field.add(field.scale(x, a), field.scale(y, b));
    if (height === undefined || c === 0n) return quotientOf(planar);
    return quotientOf(field.add(field.mul(planar, height.den), field.scale(height.num, c)), height.den);
  });
});

/** The user's coordinates of the only point of the curve above this one, as roots of their minimal polynomials. */
export const exactCoordinates = (model: CurveModel, point: ExactPoint): AlgebraicNumber[] =>
  userCoordinates(model, point.conjugates).map((value) => algebraicValue(point, value));
