// More terms of a space curve's branch at infinity, by Newton's iteration on its two equations. They are far shorter than
// the model, and in the user's coordinates the series are often sparse.

import { imageOf } from "../../algebra/field/extension";
import type { Element, NumberField } from "../../algebra/field/number-field";
import { divideSeries, multiplySeries, type Series } from "../../algebra/field/series";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { termsOf } from "../../algebra/polynomial/terms";
import { firstTerm, type SeriesPoint } from "../local/series";
import { withoutSharedForm } from "../space/position";
import type { Place } from "./place";

type Row = Series<Element>;

/** coefficient · t^shift · Uʲ · Vᵏ, for two unknown power series U and V. */
interface Monomial {
  readonly coefficient: Element;
  readonly shift: number;
  readonly exponents: readonly number[];
}

/**
 * An equation on the arc, with one coordinate a monomial and each other one a power of t times an unknown series. It is
 * divided by the highest power of t that leaves it a polynomial.
 */
function onArc(place: Place, equation: Poly3, axis: number, lead: Element, orders: readonly number[]): Monomial[] {
  const { field } = place;
  const terms = termsOf(equation).map(({ coefficient, exponents }) => ({
    coefficient: field.mul(imageOf(place, coefficient), field.power(lead, exponents[axis])),
    shift: exponents.reduce((total, exponent, i) => total + exponent * orders[i], 0),
    exponents: exponents.filter((_, i) => i !== axis),
  }));
  const least = terms.reduce((lowest, { shift }) => Math.min(lowest, shift), Infinity);
  return terms.map((term) => ({ ...term, shift: term.shift - least }));
}

const derivative = (field: NumberField, p: readonly Monomial[], unknown: number): Monomial[] =>
  p
    .filter(({ exponents }) => exponents[unknown] > 0)
    .map(({ coefficient, shift, exponents }) => ({
      coefficient: field.scale(coefficient, BigInt(exponents[unknown])),
      shift,
      exponents: exponents.with(unknown, exponents[unknown] - 1),
    }));

function powersOfSeries(field: NumberField, base: Row, length: number): (n: number) => Row {
  const known: Row[] = [[field.one], base];
  const power = (n: number): Row => {
    known[n] ??= multiplySeries(field, power(n >> 1), power(n - (n >> 1)), length);
    return known[n];
  };
  return power;
}

/** The function that gives so many terms of a polynomial's value at the unknowns. */
function evaluator(field: NumberField, unknowns: readonly Row[], length: number): (p: readonly Monomial[]) => Row {
  const [u, v] = unknowns.map((base) => powersOfSeries(field, base, length));
  return (p) => {
    const used = p.filter(({ shift }) => shift < length);
    const parts = [...new Set(used.map(({ exponents }) => exponents[1]))].map((k) => {
      const terms = used.filter(({ exponents }) => exponents[1] === k);
      const coefficients = terms.map(({ coefficient }) => coefficient);
      const inU = Array.from({ length }, (_, i) =>
        field.dot(
          coefficients,
          terms.map(({ shift, exponents }) => u(exponents[0])[i - shift] ?? field.zero),
        ),
      );
      return k === 0 ? inU : multiplySeries(field, inU, v(k), length);
    });
    return Array.from({ length }, (_, i) => parts.reduce((sum, part) => field.add(sum, part[i]), field.zero));
  };
}

/** a·d − b·c. */
function determinant(field: NumberField, [a, b]: readonly Row[], [c, d]: readonly Row[], length: number): Row {
  const crossed = multiplySeries(field, b, c, length);
  return multiplySeries(field, a, d, length).map((term, i) => field.sub(term, crossed[i]));
}

/**
 * With n terms of the unknowns right, the quadratic remainder has order 2n. So where the Jacobian has order δ, the step
 * gives 2n − δ terms. Undefined if that is no gain, as on a multiple component.
 */
function newtonStep(
  field: NumberField,
  system: readonly Monomial[][],
  known: readonly Row[],
  wanted: number,
): Row[] | undefined {
  const n = known[0].length;
  const roughly = evaluator(field, known, n);
  const columns = [0, 1].map((unknown) => system.map((p) => roughly(derivative(field, p, unknown))));
  const jacobian = determinant(field, columns[0], columns[1], n);
  const order = firstTerm(field, jacobian);
  if (order < 0) return undefined;
  const gain = Math.min(n - order, wanted - n);
  const values = system.map(evaluator(field, known, n + order + gain)).map((value) => value.slice(n));
  const inverse = field.inverse(jacobian[order]);
  // Cramer's rule.
  return [
    determinant(field, columns[1], values, order + gain),
    determinant(field, values, columns[0], order + gain),
  ].map((numerator, i) => [
    ...known[i],
    ...divideSeries(field, numerator.slice(order), jacobian.slice(order), gain, inverse),
  ]);
}

/** The arc to this length, from fewer terms in which the coordinate `axis` is a monomial. Undefined if they are too few. */
export function continued(
  place: Place,
  arc: SeriesPoint<Element>,
  axis: number,
  length: number,
): SeriesPoint<Element> | undefined {
  const { field, equations } = place;
  const starts = arc.rows.map((row) => firstTerm(field, row));
  if (!equations || starts[axis] < 0) return undefined;
  const skipped = starts.map((start) => Math.max(0, start));
  const others = [0, 1, 2].filter((i) => i !== axis);
  const orders = skipped.map((start) => arc.order + start);
  // Leading forms that cancel would make the Jacobian vanish to a high order.
  const system = withoutSharedForm(equations).map((p) => onArc(place, p, axis, arc.rows[axis][starts[axis]], orders));
  const [early, late] = others.map((i) => skipped[i]).sort((a, b) => a - b);
  let known: Row[] | undefined = others.map((i) => arc.rows[i].slice(skipped[i]).slice(0, arc.rows[i].length - late));
  while (known && known[0].length < length - early) known = newtonStep(field, system, known, length - early);
  const found = known;
  const rowOf = (i: number, k: number): Element | undefined =>
    i === axis ? arc.rows[i][k] : found?.[others.indexOf(i)][k - skipped[i]];
  return (
    found && {
      order: arc.order,
      rows: arc.rows.map((_, i) => Array.from({ length }, (_, k) => rowOf(i, k) ?? field.zero)),
    }
  );
}
