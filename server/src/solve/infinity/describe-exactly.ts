import type { FieldPolynomial } from "../../algebra/field/gcd";
import { type Element, isRational, type NumberField, overCommonDenominator } from "../../algebra/field/number-field";
import { abs, smallGcd } from "../../algebra/integer/integer";
import { degree } from "../../algebra/polynomial/polynomial";
import { realValue } from "../../algebra/real/embedding";
import { type PrintedTerm, printSum } from "../../algebra/real/print";
import { type Fraction, printFraction, surd } from "../../algebra/real/print-exact";
import { toDecimal } from "../../algebra/real/real";
import { asymptotesOf, equationOfAsymptote, tidied } from "../../geometry/infinity/asymptote";
import { normalForm } from "../../geometry/infinity/convergence";
import type { Place } from "../../geometry/infinity/place";
import { type PuiseuxSeries, puiseuxSeries } from "../../geometry/infinity/series";
import type { SolveOptions } from "../solver";
import { type BranchFacts, COEFFICIENT_DIGITS, type Description, type Member } from "./description";
import { freeNames, type Notation, notations, printPower } from "./notation";

function printInOne(field: NumberField, { print }: Notation, p: FieldPolynomial, variable: string): string {
  const terms = p.flatMap((c, k) =>
    field.isZero(c) ? [] : { coefficient: print(c), monomial: printPower(variable, k) },
  );
  return printSum(terms.reverse());
}

/** `y = p(x)` or `x = p(y)` where the asymptote is a graph, and otherwise `p(x, y) = 0`. */
function equationOf(
  field: NumberField,
  coordinates: readonly FieldPolynomial[],
  axis: number,
  variables: readonly string[],
): (notation: Notation) => string {
  const linear = [axis, 1 - axis].find((i) => degree(coordinates[i]) === 1);
  if (linear !== undefined) {
    const [constant, slope] = coordinates[linear];
    const t = field.polynomials.times([field.neg(constant), field.one], field.inverse(slope));
    const graph = field.polynomials.compose(coordinates[1 - linear], t);
    return (notation) => `${variables[1 - linear]} = ${printInOne(field, notation, graph, variables[linear])}`;
  }
  const terms = equationOfAsymptote(field, coordinates[axis], coordinates[1 - axis])
    .flatMap((row, j) => row.flatMap((c, i) => (field.isZero(c) ? [] : { c, exponents: axis === 0 ? [i, j] : [j, i] })))
    .sort(({ exponents: a }, { exponents: b }) => b[0] + b[1] - a[0] - a[1] || b[0] - a[0]);
  const { den } = overCommonDenominator(terms.map(({ c }) => c));
  const multiple = terms[0].c.num[degree(terms[0].c.num)] < 0n ? -den : den;
  const monomial = (exponents: number[]): string =>
    exponents
      .map((n, i) => printPower(variables[i], n))
      .join(" ")
      .trim();
  return ({ print }) =>
    `${printSum(terms.map(({ c, exponents }) => ({ coefficient: print(field.scale(c, multiple)), monomial: monomial(exponents) })))} = 0`;
}

/** In powers of x where they are whole, and else of x / scale; of ±x when that costs only a square root. */
function printSeries(field: NumberField, { print }: Notation, series: PuiseuxSeries, variable: string): string[] {
  const { scale, ramification } = series;
  const inverse = field.inverse(scale);
  const size = isRational(scale) ? abs(scale.num[0]) : undefined;
  const bracketed = (coefficient: Fraction): string => {
    const text = printSum([{ coefficient, monomial: variable }]);
    return text === variable ? text : `(${text})`;
  };
  const powerOf = (base: string, exponent: number): string => {
    const common = smallGcd(Math.abs(exponent), ramification);
    return printPower(base, exponent / common, ramification / common);
  };
  const term = (c: Element, exponent: number): PrintedTerm => {
    const whole = Math.ceil(exponent / ramification);
    const weighted = (base: Element): Element => field.mul(c, field.power(base, -whole));
    if (exponent % ramification === 0)
      return { coefficient: print(weighted(scale)), monomial: powerOf(variable, exponent) };
    if (ramification > 2 || size === undefined || size === 1n || !isRational(c)) {
      return { coefficient: print(c), monomial: powerOf(bracketed(print(inverse)), exponent) };
    }
    const { num, den } = weighted(field.fromInteger(size));
    const base = bracketed({ num: `${scale.num[0] / size}`, den: 1n });
    return { coefficient: surd(0n, num[0], size, den), monomial: powerOf(base, exponent) };
  };
  return series.coordinates.map(({ terms, error }) => {
    const known = terms.map(({ coefficient, exponent }) => term(coefficient, exponent));
    const rest =
      error === undefined
        ? []
        : [{ coefficient: { num: `O(${powerOf(variable, error) || 1})`, den: 1n }, monomial: "" }];
    return printSum([...known, ...rest]);
  });
}

/** Every number as an element of the place's field. */
export function describeExactly(
  place: Place,
  members: readonly Member[],
  curveDegree: number,
  options: SolveOptions,
): Description {
  const { field } = place;
  const { variables, parameter } = options;
  const { fastest, usual } = asymptotesOf(place);
  const coordinates = tidied(field, usual);
  const series = puiseuxSeries(place, usual.axis, options.seriesTerms, curveDegree);
  const tops = coordinates.map((p) => p[usual.degree] ?? field.zero);
  const point = [...tops.map((c) => field.divide(c, tops[fastest.axis])), field.zero];
  const equation = coordinates.length === 2 ? equationOf(field, coordinates, usual.axis, variables) : undefined;
  const prominent = [
    ...point,
    ...coordinates.flat(),
    ...series.coordinates.flatMap(({ terms }) => terms[0]?.coefficient ?? []),
  ];
  const notationOf = notations(field, prominent, freeNames(options)[0]);
  const facts = members.map((real): BranchFacts => {
    const notation = notationOf(real);
    const decimals =
      real && ((c: Element) => (field.isZero(c) ? "0" : toDecimal(realValue(real, c), COEFFICIENT_DIGITS)));
    const texts = {
      degree: usual.degree,
      exact: coordinates.map((p) => printInOne(field, notation, p, parameter)),
      ...(decimals && { coefficients: coordinates.map((p) => (p.length > 0 ? p.map(decimals) : ["0"])) }),
      point: point.map((c) => printFraction(notation.print(c))),
      ramification: series.ramification,
      series: printSeries(field, notation, series, variables[usual.axis]),
      ...(equation && { equation: equation(notation) }),
    };
    const where = notation.where();
    return where.length > 0 ? { ...texts, where } : texts;
  });
  return { form: normalForm(field, fastest), facts };
}
