import { adjoinRoots, type Root, rootClasses, specialise } from "../../algebra/field/extension";
import { gcdOver, squareFreeOver } from "../../algebra/field/gcd";
import { type Element, fieldOfRoot, type NumberField, overCommonDenominator } from "../../algebra/field/number-field";
import { lazy, memoize, memoizePair } from "../../algebra/memoize";
import { degree, type Poly1, type Poly2 } from "../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { add, evaluate, evaluate2, scale, signOf } from "../../algebra/real/ball";
import { algebraicValue, type Quotient, quotientOf, type RealField } from "../../algebra/real/embedding";
import { minimalPolynomial, survivors, whichRoot } from "../../algebra/real/exact";
import { computable, type RealNumber } from "../../algebra/real/real";
import type { CurveModel } from "../model";
import { orderInY, type Table, tableAtPoint } from "./table";

/** A point and all its conjugates. They share this object, and with it all that is computed over the field. */
export interface ConjugatePoints {
  readonly field: NumberField;
  readonly x: Element;
  readonly y: Element;
}

/** A real point of the plane, in the least field that holds it. */
export interface ExactPoint extends RealField {
  readonly conjugates: ConjugatePoints;
}

/** The points above a root of an irreducible polynomial in x, split no further than questions require. */
function fibreOf(h: Poly2, g: Poly2, minimal: Poly1) {
  const root = fieldOfRoot(minimal);
  const { field: base, value: x } = root;
  const pointAt = ({ field, embed, value }: Root): ConjugatePoints => ({ field, x: embed(x), y: value });
  const parts = squareFreeOver(base, gcdOver(base, specialise(h, root), specialise(g, root))).map(({ factor }) => ({
    equation: overCommonDenominator(factor).nums,
    only: degree(factor) === 1 ? lazy(() => pointAt(adjoinRoots(base, factor)[0])) : undefined,
    classes: lazy(() =>
      rootClasses(base, factor).map((roots) => ({ ...roots, points: lazy(() => pointAt(roots.adjoin())) })),
    ),
  }));
  return { base, parts };
}

const fibres = memoizePair((h: Poly2, g: Poly2) => memoize((minimal: Poly1) => fibreOf(h, g, minimal)));

/** The point (x, y), at which h and g are known to vanish. h has a constant leading coefficient in y; g may be zero. */
export function exactPoint(h: Poly2, g: Poly2, x: AlgebraicNumber, y: RealNumber): ExactPoint {
  const { base, parts } = fibres(h, g)(minimalPolynomial(x));
  const [part] = survivors(parts, 1, ({ equation }, bits) => {
    return signOf(evaluate2(equation, x.ball(bits), y.ball(bits), bits)) !== 0;
  });
  const inField = (conjugates: ConjugatePoints, generator: RealNumber): ExactPoint => {
    const { field } = conjugates;
    return { field, root: whichRoot(field === base ? x : generator, field.polynomial), conjugates };
  };
  if (part.only) return inField(part.only(), x);
  const classes = part.classes();
  const sum = computable((bits) => add(y.ball(bits), scale(x.ball(bits), classes[0].shift)));
  const [found] = survivors(classes, 1, ({ polynomial }, bits) => {
    return signOf(evaluate(polynomial, sum.ball(bits), bits)) !== 0;
  });
  return inField(found.points(), sum);
}

/** The model about a point of h = 0. */
export interface LocalModel {
  readonly h: Table<Element>;
  readonly w?: Table<Element>;
  /** The mean of z over the branches of h. */
  readonly height?: { readonly num: Element; readonly den: Element };
}

export const localModel = memoizePair((model: CurveModel, { field, x, y }: ConjugatePoints): LocalModel => {
  const h = tableAtPoint(field, model.h, x, y);
  if (model.w === undefined) return { h };
  const w = tableAtPoint(field, model.w.num, x, y, model.w.den);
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
