import {
  call,
  equation,
  type Notation,
  named,
  numeral,
  over,
  phrase,
  polynomialIn,
  raised,
  relation,
  term,
  total,
} from "../../../../common/notation";
import { powersOf } from "../../algebra/field/field";
import { approximateNotation, ballNotation } from "../../algebra/print/decimal";
import { univariateNotation } from "../../algebra/print/polynomial";
import { type ComplexNumber, complexOfReal, excludesZero, withComplexBalls } from "../../algebra/real/complex-balls";
import { realQuotient } from "../../algebra/real/embedding";
import { toDecimal } from "../../algebra/real/real";
import { normalFormOfLine } from "../../geometry/infinity/convergence";
import { generalLine } from "../../geometry/infinity/line";
import type { Place, Transversal } from "../../geometry/infinity/place";
import { expandIn } from "../../geometry/local/series";
import type { RationalFunction } from "../../problem";
import type { SolveOptions } from "../solver";
import { type BranchFacts, COEFFICIENT_DIGITS, type Description, type Member, realOf } from "./description";
import { defineNumber, defineRoot, freeNames } from "./numbers";

/** Decimals of the coefficients of x⁻¹, x⁻², … in y and z; undefined when one seems to be zero. */
function tailOf(
  transversal: Transversal,
  generator: ComplexNumber,
  height: number,
  { seriesTerms, digits }: SolveOptions,
): Notation[][] | undefined {
  if (seriesTerms <= 2) return [];
  const start = 64 + 4 * (digits + seriesTerms);
  for (let bits = start; ; bits *= 2) {
    const tail = withComplexBalls(bits, (balls) => {
      const [x, ...others] = expandIn(balls, transversal.enclose(balls, balls.of(generator), seriesTerms), 0).rows;
      const power = powersOf(balls, x[0]);
      return others.map((row) => row.slice(2).map((c, i) => balls.mul(c, power(i + 1))));
    });
    const decimals = tail?.map((row) => row.flatMap((c) => ballNotation(c, bits, digits) ?? []));
    if (decimals?.every((row) => row.length === seriesTerms - 2)) return decimals;
    if (bits >= 8 * start + 2 * seriesTerms * height && tail?.flat().some((c) => !excludesZero(c))) return undefined;
  }
}

const quotientNotation = ({ num, den }: RationalFunction, name: string): Notation =>
  over(univariateNotation(num, name), univariateNotation(den, name));

/**
 * The direct route for the general branch of a large curve: the line's coefficients are named quotients of
 * polynomials in one root, and the rest of the series is enclosed. Undefined where that route does not apply.
 */
export function describeLine(place: Place, members: readonly Member[], options: SolveOptions): Description | undefined {
  const { field, transversal } = place;
  const line = generalLine(place);
  if (line === undefined || transversal === undefined) return undefined;
  const { variables, parameter, seriesTerms } = options;
  const [root, ...spare] = freeNames(options);
  const functions = line.flatMap(({ slope, intercept }) => [slope, intercept]);
  const formulas = functions.map((value) => quotientNotation(value, root));
  const names = formulas.map((formula) => (formula.op === "name" ? root : (spare.shift() as string)));
  const slopes = line.map((_, i) => named(names[2 * i]));
  const intercepts = line.map((_, i) => named(names[2 * i + 1]));
  const linear = (variable: string, i: number): Notation => polynomialIn(variable, [intercepts[i], slopes[i]]);
  const x = named(variables[0]);
  const facts: BranchFacts[] = [];
  for (const member of members) {
    const real = realOf(member);
    const generator = "root" in member ? complexOfReal(member.root) : member.upper()[0];
    const tail = tailOf(transversal, generator, field.height, options);
    if (tail === undefined) return undefined;
    const values = real && functions.map((value) => realQuotient(real, value));
    const decimals = values?.map((value) => toDecimal(value, COEFFICIENT_DIGITS));
    const definitions = formulas.flatMap((formula, i) =>
      names[i] === root ? [] : defineNumber(names[i], formula, values?.[i]),
    );
    const example =
      real || seriesTerms <= 2
        ? []
        : [phrase("the series' decimals are for ", relation([named(root), approximateNotation(generator)], ["≈"]))];
    const series = line.map((_, i) => {
      const known = [slopes[i], intercepts[i], ...(tail[i] ?? [])].slice(0, seriesTerms);
      return total([...known.map((c, k) => term(c, raised(x, 1 - k))), call("O", raised(x, 1 - seriesTerms))]);
    });
    facts.push({
      degree: 1,
      exact: [named(parameter), ...line.map((_, i) => linear(parameter, i))],
      ...(decimals && { coefficients: [["0", "1"], ...line.map((_, i) => [decimals[2 * i + 1], decimals[2 * i]])] }),
      point: [numeral(1), ...slopes, numeral(0)],
      ramification: 1,
      series: [x, ...series],
      ...(line.length === 1 && { equation: equation(named(variables[1]), linear(variables[0], 0)) }),
      where: [defineRoot(root, field.polynomial, member), ...definitions, ...example],
    });
  }
  return { form: normalFormOfLine(place, line), facts };
}
