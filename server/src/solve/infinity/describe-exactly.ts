import {
  call,
  equation,
  monomial,
  type Notation,
  named,
  numeral,
  polynomialIn,
  raised,
  term,
  total,
} from "../../../../common/notation";
import type { FieldPolynomial } from "../../algebra/field/gcd";
import { type Element, isRational, type NumberField, overCommonDenominator } from "../../algebra/field/number-field";
import { abs, smallGcd } from "../../algebra/integer/integer";
import { degree } from "../../algebra/polynomial/polynomial";
import { surd } from "../../algebra/print/exact";
import { realValue } from "../../algebra/real/embedding";
import { toDecimal } from "../../algebra/real/real";
import { asymptotesOf, equationOfAsymptote, tidied } from "../../geometry/infinity/asymptote";
import { normalForm } from "../../geometry/infinity/convergence";
import type { Place } from "../../geometry/infinity/place";
import { type PuiseuxSeries, puiseuxSeries } from "../../geometry/infinity/series";
import type { SolveOptions } from "../solver";
import { type BranchFacts, COEFFICIENT_DIGITS, type Description, type Member, realOf } from "./description";
import { freeNames, type Writer, writers } from "./numbers";

/** `y = p(x)` or `x = p(y)` where the asymptote is a graph, and otherwise `p(x, y) = 0`. */
function equationOf(
  field: NumberField,
  coordinates: readonly FieldPolynomial[],
  axis: number,
  variables: readonly string[],
): (writer: Writer) => Notation {
  const linear = [axis, 1 - axis].find((i) => degree(coordinates[i]) === 1);
  if (linear !== undefined) {
    const [constant, slope] = coordinates[linear];
    const t = field.polynomials.times([field.neg(constant), field.one], field.inverse(slope));
    const graph = field.polynomials.compose(coordinates[1 - linear], t);
    return ({ write }) => equation(named(variables[1 - linear]), polynomialIn(variables[linear], graph.map(write)));
  }
  const terms = equationOfAsymptote(field, coordinates[axis], coordinates[1 - axis])
    .flatMap((row, j) => row.flatMap((c, i) => (field.isZero(c) ? [] : { c, exponents: axis === 0 ? [i, j] : [j, i] })))
    .sort(({ exponents: a }, { exponents: b }) => b[0] + b[1] - a[0] - a[1] || b[0] - a[0]);
  const { den } = overCommonDenominator(terms.map(({ c }) => c));
  const multiple = terms[0].c.num[degree(terms[0].c.num)] < 0n ? -den : den;
  return ({ write }) => {
    const sign = write(field.scale(terms[0].c, multiple)).op === "signed" ? -1n : 1n;
    const written = terms.map(({ c, exponents }) =>
      term(write(field.scale(c, sign * multiple)), monomial(variables, exponents)),
    );
    return equation(total(written), numeral(0));
  };
}

/** In powers of x where they are whole, and else of x / scale; of ±x when that costs only a square root. */
export function seriesNotation(
  field: NumberField,
  { writeInSeries: write }: Writer,
  series: PuiseuxSeries,
  variable: string,
): Notation[] {
  const { scale, ramification } = series;
  const x = named(variable);
  const inverse = field.inverse(scale);
  const size = isRational(scale) ? abs(scale.num[0]) : undefined;
  const powerOf = (base: Notation, exponent: number): Notation => {
    const common = smallGcd(Math.abs(exponent), ramification);
    return raised(base, exponent / common, ramification / common);
  };
  const termOf = (c: Element, exponent: number): Notation => {
    const whole = Math.ceil(exponent / ramification);
    const weighted = (base: Element): Element => field.mul(c, field.power(base, -whole));
    if (exponent % ramification === 0) return term(write(weighted(scale)), powerOf(x, exponent));
    if (ramification > 2 || size === undefined || size === 1n || !isRational(c)) {
      return term(write(c), powerOf(term(write(inverse), x), exponent));
    }
    const { num, den } = weighted(field.fromInteger(size));
    return term(surd(0n, num[0], size, den), powerOf(term(numeral(scale.num[0] / size), x), exponent));
  };
  return series.coordinates.map(({ terms, error }) =>
    total([
      ...terms.map(({ coefficient, exponent }) => termOf(coefficient, exponent)),
      ...(error === undefined ? [] : [call("O", powerOf(x, error))]),
    ]),
  );
}

/** Every number as an element of the place's field. */
export function describeExactly(
  place: Place,
  members: readonly Member[],
  curveDegree: number,
  options: SolveOptions,
  isOverRationals = true,
): Description {
  const { field } = place;
  const { variables, parameter } = options;
  const { fastest, usual } = asymptotesOf(place);
  const coordinates = tidied(field, usual);
  const series = puiseuxSeries(place, usual.axis, options.seriesTerms, curveDegree);
  const tops = coordinates.map((p) => p[usual.degree] ?? field.zero);
  const point = [...tops.map((c) => field.divide(c, tops[fastest.axis])), field.zero];
  const implicit = coordinates.length === 2 ? equationOf(field, coordinates, usual.axis, variables) : undefined;
  const prominent = [
    ...point,
    ...coordinates.flat(),
    ...series.coordinates.flatMap(({ terms }) => terms[0]?.coefficient ?? []),
  ];
  const isPolynomial = series.coordinates.every(
    ({ terms, error }) => error === undefined && terms.every(({ exponent }) => exponent >= 0),
  );
  // With a branch of its full degree, the curve has no other. A function with a simple pole there is then a parameter.
  // In space such a curve keeps the truncated asymptote, which is the result of Blasco and Pérez-Díaz's Example 3.
  const isPlaneGraph = coordinates.length === 2 && coordinates.some((p) => degree(p) === 1);
  const isOwnAsymptote = usual.degree === curveDegree && (curveDegree <= 2 || isPlaneGraph);
  const writerOf = writers(field, prominent, freeNames(options), isOverRationals);
  const facts = members.map((member): BranchFacts => {
    const real = realOf(member);
    const writer = writerOf(member);
    const decimals =
      real && ((c: Element) => (field.isZero(c) ? "0" : toDecimal(realValue(real, c), COEFFICIENT_DIGITS)));
    const written = {
      degree: usual.degree,
      exact: coordinates.map((p) => polynomialIn(parameter, p.map(writer.write))),
      ...(decimals && { coefficients: coordinates.map((p) => (p.length > 0 ? p.map(decimals) : ["0"])) }),
      point: point.map(writer.write),
      ramification: series.ramification,
      ...((isPolynomial || isOwnAsymptote) && { trivial: true as const }),
      series: seriesNotation(field, writer, series, variables[usual.axis]),
      ...(implicit && { equation: implicit(writer) }),
    };
    const where = writer.where();
    return where.length > 0 ? { ...written, where } : written;
  });
  return { form: normalForm(field, fastest), facts };
}
