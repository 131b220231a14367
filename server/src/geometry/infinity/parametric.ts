import { adjoinRoots, imageOf, numberFieldOf, type Root } from "../../algebra/field/extension";
import type { Field } from "../../algebra/field/field";
import type { Element } from "../../algebra/field/number-field";
import { divideSeries } from "../../algebra/field/series";
import { type Coefficient, elementOf, type GroundField } from "../../algebra/polynomial/coefficient";
import { cofactors1 } from "../../algebra/polynomial/gcd";
import { degree, KX, type Poly1 } from "../../algebra/polynomial/polynomial";
import { squareFreeFactors1 } from "../../algebra/polynomial/square-free";
import { coefficientIn } from "../../algebra/real/embedding";
import { quotient } from "../../algebra/ring";
import type { RationalFunction } from "../../problem";
import type { PlaneSeries } from "../local/half-order";
import { expandIn, firstTerm, type SeriesPoint, transformSeries } from "../local/series";
import { taylorAt } from "../local/table";
import type { Frame } from "../model";
import type { Place, Transversal } from "./place";

/** Coordinates over their least common denominator. */
interface Homogeneous {
  readonly nums: readonly Poly1[];
  readonly den: Poly1;
}

function homogeneous(coordinates: readonly RationalFunction[]): Homogeneous {
  const den = coordinates.reduce((total, f) => KX.mul(cofactors1(total, f.den).first, f.den), KX.one);
  return { nums: coordinates.map((f) => KX.mul(f.num, quotient(KX, den, f.den))), den };
}

/** The same curve in the parameter 1/t. */
function reversed({ nums, den }: Homogeneous): Homogeneous {
  const top = Math.max(...[den, ...nums].map(degree));
  const reverse = (p: Poly1): Poly1 => KX.of(Array.from({ length: top + 1 }, (_, i) => p[top - i] ?? 0n));
  return { nums: nums.map(reverse), den: reverse(den) };
}

function arcAt<T>(
  field: Field<T>,
  { nums, den }: Homogeneous,
  intoField: (c: Coefficient) => T,
  pole: T,
  order: number,
  terms: number,
): SeriesPoint<T> {
  const taylor = taylorAt(field, pole);
  const expand = (p: Poly1, from: number): T[] =>
    Array.from({ length: terms }, (_, i) => taylor((n) => intoField(p[n]), degree(p), from + i));
  const below = expand(den, order);
  const inverse = field.inverse(below[0]);
  return { order: -order, rows: nums.map((num) => divideSeries(field, expand(num, 0), below, terms, inverse)) };
}

/** The inner x has a pole wherever the curve goes to infinity, as the model has no vertical asymptote. */
function projectionOf({ field, arc }: Pick<Place, "field" | "arc">, order: number, frame: Frame): PlaneSeries {
  const inner = (terms: number): SeriesPoint<Element> => transformSeries(field, frame.toInner.slice(0, 2), arc(terms));
  const [x] = inner(order).rows;
  const first = firstTerm(field, x);
  let known: readonly Element[] = [];
  const y = (k: number): Element => {
    if (k + order >= known.length) known = expandIn(field, inner(first + 2 * (k + order) + 1), 0).rows[1];
    return known[k + order];
  };
  return { scale: x[first], ramification: order - first, order: -order, y };
}

/** At a simple pole a, num / den = num(a) / (den′(a) · t) + (2 num′ den′ − num den″)(a) / 2 den′(a)² + O(t). */
function transversalAt(curve: Homogeneous): Transversal {
  const line = () => {
    const slope = KX.derivative(curve.den);
    const twice = KX.scale(slope, 2n);
    const offset = curve.nums.map((num) =>
      KX.sub(KX.mul(KX.derivative(num), twice), KX.mul(num, KX.derivative(slope))),
    );
    return { direction: [...curve.nums], offset, den: KX.mul(slope, twice) };
  };
  return {
    line,
    enclose: (balls, generator, terms) => arcAt(balls, curve, (c) => coefficientIn(balls, c), generator, 1, terms),
  };
}

function placeAt(curve: Homogeneous, pole: Root, order: number, frame: Frame): Place {
  const { field, embed, value } = pole;
  const arc = (terms: number): SeriesPoint<Element> =>
    arcAt(field, curve, (c) => imageOf(pole, c), value, order, terms);
  const projection = (): PlaneSeries => projectionOf({ field, arc }, order, frame);
  const isTransversal = order === 1 && field.degree > 1 && field.equals(value, field.generator);
  return { field, embed, arc, projection, transversal: isTransversal ? transversalAt(curve) : undefined };
}

/** The branches at infinity of a proper parametrisation in lowest terms: one for each pole, t = ∞ included. */
export function placesOfParametrisation(
  coordinates: readonly RationalFunction[],
  frame: Frame,
  ground?: GroundField,
): Place[] {
  const placesAt = (curve: Homogeneous, poles: Poly1, order: number): Place[] =>
    adjoinRoots(numberFieldOf(ground), poles.map(elementOf)).map((pole) => placeAt(curve, pole, order, frame));
  const curve = homogeneous(coordinates);
  const finite = squareFreeFactors1(curve.den)
    .flatMap(({ factor, multiplicity }) => placesAt(curve, factor, multiplicity))
    .sort((a, b) => a.field.degree - b.field.degree);
  const opposite = reversed(curve);
  const order = opposite.den.findIndex((c) => c !== 0n);
  return order > 0 ? [...finite, ...placesAt(opposite, KX.variable, order)] : finite;
}
