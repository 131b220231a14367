import type { Element } from "../../algebra/field/number-field";
import { expandIn, firstTerm, type SeriesPoint } from "../local/series";
import { type Term, tidyScale } from "./asymptote";
import { continued } from "./continuation";
import type { Place } from "./place";

/** A branch in a parameter s → ∞, with one coordinate equal to scale · s^ramification. */
export interface PuiseuxSeries {
  readonly scale: Element;
  readonly ramification: number;
  readonly coordinates: readonly {
    readonly terms: readonly Term[];
    /** The rest is O(s^error); absent when there is none. */
    readonly error?: number;
  }[];
}

/** In terms of a series, most of which are then zero. */
const LONGEST_SEARCH = 4096;

/**
 * The first `count` terms of each coordinate that are not zero. The search for them is cut short where it would be
 * long: in a field of high degree, or over a long run of zeros.
 */
export function puiseuxSeries(place: Place, axis: number, count: number, curveDegree: number): PuiseuxSeries {
  const { field, arc, liesOnCurve } = place;
  const pole = -arc(1).order;
  const first = firstTerm(field, arc(pole).rows[axis]);
  // The search ends at `longest` terms, or at `long` where most are not zero and each costs more. The O(·) term is
  // true wherever it ends, so these bounds decide only how many terms are shown.
  const long = pole + 2 + Math.max(2 * curveDegree, 8 * count);
  // The terms of a curve like xⁿ + yⁿ = 1 lie n apart.
  const longest =
    pole + 2 + Math.max(Math.min(Math.max(pole, count) * curveDegree, 2 * pole + LONGEST_SEARCH), 8 * count);
  // A branch that is the whole curve cannot be mistaken for another with the same first terms.
  const isOnlyBranch = pole === curveDegree;
  let isPolynomial: boolean | undefined;
  // The model gives the first terms, and the equations go on from them as soon as those are enough.
  let [given, known]: (SeriesPoint<Element> | undefined)[] = [];
  for (let length = Math.max(first + 1, count + 1); ; length = Math.min(longest, Math.ceil(1.5 * length))) {
    known &&= continued(place, known, axis, length);
    given = known && given ? given : arc(first + length);
    known ??= expandIn(field, given, axis);
    const { rows } = known;
    // If a long run of zeros follows the constant terms, substitution is far quicker than Bézout's bound below.
    if (length > 2 * pole + 2 && rows.every((row) => row.slice(pole + 1).every((c) => field.isZero(c)))) {
      isPolynomial ??=
        isOnlyBranch && liesOnCurve?.(rows.map((row) => field.polynomials.of(row.slice(0, pole + 1).reverse())));
    }
    const found = rows.map((row, k) => {
      const terms = row.flatMap((coefficient, i) =>
        field.isZero(coefficient) ? [] : { coefficient, exponent: pole - i },
      );
      // By Bézout, a branch that follows a Laurent polynomial this far is that polynomial.
      const depth = Math.max(0, -(terms.at(-1)?.exponent ?? 0));
      const isWhole = k === axis || isPolynomial || length - pole > (curveDegree - 1) * pole + curveDegree * depth;
      return {
        terms: terms.slice(0, count),
        error: terms[count]?.exponent ?? (isWhole ? undefined : pole - length),
        isSettled: isWhole || terms.length > count,
      };
    });
    const isEnough = field.degree > 2 && found.some(({ terms }, k) => k !== axis && terms.length === count);
    const isDense = 4 * given.rows[axis].filter((c) => !field.isZero(c)).length > length;
    if (
      !isEnough &&
      length < (isDense ? Math.min(long, longest) : longest) &&
      !found.every(({ isSettled }) => isSettled)
    )
      continue;
    const ramification = pole - first;
    const allTerms = found.flatMap(({ terms }) => terms);
    const r = tidyScale(field, rows[axis][first], ramification, allTerms);
    const inverse = field.inverse(r);
    const coordinates = found.map(({ terms, error }) => ({
      terms: terms.map(({ coefficient, exponent }) => ({
        coefficient: field.mul(coefficient, field.power(exponent < 0 ? inverse : r, Math.abs(exponent))),
        exponent,
      })),
      error,
    }));
    return { scale: coordinates[axis].terms[0].coefficient, ramification, coordinates };
  }
}
