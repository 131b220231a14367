import { powersOf } from "../../algebra/field/field";
import { printUnivariate } from "../../algebra/polynomial/print";
import { type ComplexNumber, complexOfReal, excludesZero, withComplexBalls } from "../../algebra/real/complex-balls";
import { upperRoots } from "../../algebra/real/complex-roots";
import { type Quotient, realQuotient } from "../../algebra/real/embedding";
import { printApproximate, printBall, printSum } from "../../algebra/real/print";
import { isSum } from "../../algebra/real/print-exact";
import { toDecimal } from "../../algebra/real/real";
import { normalFormOfLine } from "../../geometry/infinity/convergence";
import { generalLine } from "../../geometry/infinity/line";
import type { Place, Transversal } from "../../geometry/infinity/place";
import { expandIn } from "../../geometry/local/series";
import type { SolveOptions } from "../solver";
import { type BranchFacts, COEFFICIENT_DIGITS, type Description, type Member } from "./description";
import { defineRoot, freeNames, printPower } from "./notation";

/** Decimals of the coefficients of x⁻¹, x⁻², … in y and z; undefined when one seems to be zero. */
function tailOf(
  transversal: Transversal,
  generator: ComplexNumber,
  height: number,
  { seriesTerms, digits }: SolveOptions,
): string[][] | undefined {
  if (seriesTerms <= 2) return [];
  const start = 64 + 4 * (digits + seriesTerms);
  for (let bits = start; ; bits *= 2) {
    const tail = withComplexBalls(bits, (balls) => {
      const [x, ...others] = expandIn(balls, transversal.enclose(balls, balls.of(generator), seriesTerms), 0).rows;
      const power = powersOf(balls, x[0]);
      return others.map((row) => row.slice(2).map((c, i) => balls.mul(c, power(i + 1))));
    });
    const texts = tail?.map((row) => row.flatMap((c) => printBall(c, bits, digits) ?? []));
    if (texts?.every((row) => row.length === seriesTerms - 2)) return texts;
    if (bits >= 8 * start + 2 * seriesTerms * height && tail?.flat().some((c) => !excludesZero(c))) return undefined;
  }
}

function printQuotient({ num, den }: Quotient, name: string): string {
  const [above, below] = [num, den].map((p) => printUnivariate(p, name));
  if (below === "1") return above;
  return `${isSum(above) ? `(${above})` : above}/${den.length > 1 ? `(${below})` : below}`;
}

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
  const form = normalFormOfLine(line);
  const formulas = form.values.map((value) => printQuotient(value, root));
  const names = formulas.map((formula) => (formula === root ? root : (spare.shift() as string)));
  const linear = (variable: string, i: number): string => `${names[2 * i]} ${variable} + ${names[2 * i + 1]}`;
  const facts: BranchFacts[] = [];
  for (const real of members) {
    const generator = real ? complexOfReal(real.root) : upperRoots(field.polynomial)[0];
    const tail = tailOf(transversal, generator, field.height, options);
    if (tail === undefined) return undefined;
    const values = real && form.values.map((value) => realQuotient(real, value));
    const decimals = values?.map((value) => toDecimal(value, COEFFICIENT_DIGITS));
    const definitions = formulas.flatMap((formula, i) =>
      formula === root
        ? []
        : `${names[i]} = ${formula}${values ? ` ≈ ${printApproximate(complexOfReal(values[i]))}` : ""}`,
    );
    const example =
      real || seriesTerms <= 2 ? [] : [`the series' decimals are for ${root} ≈ ${printApproximate(generator)}`];
    const series = line.map((_, i) => {
      const known = [names[2 * i], names[2 * i + 1], ...(tail[i] ?? [])].slice(0, seriesTerms);
      const terms = known.map((num, k) => ({
        coefficient: { num, den: 1n },
        monomial: printPower(variables[0], 1 - k),
      }));
      return `${printSum(terms)} + O(${printPower(variables[0], 1 - seriesTerms) || 1})`;
    });
    facts.push({
      degree: 1,
      exact: [parameter, ...line.map((_, i) => linear(parameter, i))],
      ...(decimals && { coefficients: [["0", "1"], ...line.map((_, i) => [decimals[2 * i + 1], decimals[2 * i]])] }),
      point: ["1", ...line.map((_, i) => names[2 * i]), "0"],
      ramification: 1,
      series: [variables[0], ...series],
      ...(line.length === 1 && { equation: `${variables[1]} = ${linear(variables[0], 0)}` }),
      where: [defineRoot(root, field.polynomial, real), ...definitions, ...example],
    });
  }
  return { form, facts };
}
