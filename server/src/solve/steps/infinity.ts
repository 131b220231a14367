// The two algorithms of Blasco and Pérez-Díaz. They expand every branch in the first coordinate.

import { monomial, type Notation, over, term, total } from "../../../../common/notation";
import type { BranchSteps, InfinitySteps } from "../../../../common/protocol";
import { type Element, isRational, type NumberField } from "../../algebra/field/number-field";
import { smallGcd } from "../../algebra/integer/integer";
import type { GroundField } from "../../algebra/polynomial/coefficient";
import { degreeOfGround } from "../../algebra/polynomial/images";
import { degree, KX, KXY, leading, type Poly3 } from "../../algebra/polynomial/polynomial";
import { totalDegree2 } from "../../algebra/polynomial/terms";
import { surd } from "../../algebra/print/exact";
import { univariateNotation } from "../../algebra/print/polynomial";
import { upperRoots } from "../../algebra/real/complex-roots";
import { embeddingsOver } from "../../algebra/real/embedding";
import { placesOfModel } from "../../geometry/infinity/implicit";
import { placesOfParametrisation } from "../../geometry/infinity/parametric";
import type { Place } from "../../geometry/infinity/place";
import { type PuiseuxSeries, puiseuxSeries } from "../../geometry/infinity/series";
import { firstTerm, transformSeries } from "../../geometry/local/series";
import type { CurveModel } from "../../geometry/model";
import { type Pair, viewAlong } from "../../geometry/space/position";
import type { RationalFunction } from "../../problem";
import { seriesNotation } from "../infinity/describe-exactly";
import { freeNames, type Writer, writers } from "../infinity/numbers";
import type { SolveOptions } from "../solver";
import { type Names, planeNotation, startsWithMinus, substitutionOf, tidy, zerosNotation } from "./notation";
import { projectingShear, sheared, shortGcd } from "./resultants";

/** Past this degree over the coefficients' field, the exact series of an implicit curve's branch run to pages. */
const LARGEST_FIELD = 4;

/** What the branches of one curve share. */
interface Expansion {
  readonly options: SolveOptions;
  readonly dimension: number;
  readonly degree: number;
  readonly ground?: GroundField;
  /** The parameter of ℓ and Q̃. */
  readonly variable: string;
  /** For a parametrisation: p(s) − t·p₁₁(s) for each coordinate. The places then have s as one more coordinate. */
  readonly equations?: readonly Notation[];
}

const withoutNegativePowers = (series: PuiseuxSeries): PuiseuxSeries => ({
  ...series,
  coordinates: series.coordinates.map(({ terms }) => ({ terms: terms.filter(({ exponent }) => exponent >= 0) })),
});

/** The same series in the reciprocal of its variable. */
const inReciprocal = (field: NumberField, { scale, ramification, coordinates }: PuiseuxSeries): PuiseuxSeries => ({
  scale: field.inverse(scale),
  ramification,
  coordinates: coordinates.map(({ terms, error }) => ({
    terms: terms.map(({ coefficient, exponent }) => ({ coefficient, exponent: -exponent })),
    error: error === undefined ? undefined : -error,
  })),
});

/** Q̃(t). Its first coordinate is tⁿ itself, as in the paper, wherever that costs no more than a square root. */
function asymptoteOf(field: NumberField, { write }: Writer, truncation: PuiseuxSeries, variable: string): Notation[] {
  const { scale, ramification, coordinates } = truncation;
  const step = coordinates.flatMap(({ terms }) => terms.map(({ exponent }) => exponent)).reduce(smallGcd, ramification);
  const n = ramification / step;
  const isOverQ = [scale, ...coordinates.flatMap(({ terms }) => terms.map(({ coefficient }) => coefficient))].every(
    isRational,
  );
  const coefficientOf = (c: Element, k: number): Notation => {
    if (n > 2 || (n === 2 && !(isOverQ && scale.num[0] > 0n))) return write(c);
    const scaled = field.mul(c, field.power(field.inverse(scale), Math.ceil(k / n)));
    const radicand = scale.num[0] * scale.den;
    return k % n === 0 || radicand === 1n ? write(scaled) : surd(0n, scaled.num[0], radicand, scaled.den * scale.den);
  };
  return coordinates.map(({ terms }) =>
    total(
      terms.map(({ coefficient, exponent }) =>
        term(coefficientOf(coefficient, exponent / step), monomial([variable], [exponent / step])),
      ),
    ),
  );
}

/** The point at infinity of a branch's projection along the third axis, with its first non-zero coordinate 1. */
function projectedPointOf(field: NumberField, { coordinates }: PuiseuxSeries): Element[] | undefined {
  const kept = coordinates.slice(0, 2);
  const growth = Math.max(0, ...kept.flatMap(({ terms }) => terms[0]?.exponent ?? []));
  if (growth === 0) return undefined;
  const leaders = kept.map(({ terms: [first] }) => (first?.exponent === growth ? first.coefficient : field.zero));
  const unit = leaders.find((c) => !field.isZero(c)) as Element;
  return [...leaders.map((c) => field.divide(c, unit)), field.zero];
}

function branchesOf(place: Place, expansion: Expansion): BranchSteps[] {
  const { options, dimension, ground, variable, equations } = expansion;
  const { field, arc } = place;
  const pole = -arc(1).order;
  const axis = arc(pole).rows.findIndex((row, k) => k < dimension && firstTerm(field, row) >= 0);
  if (axis < 0) return [];
  const whole = puiseuxSeries(place, axis, Math.max(options.seriesTerms, pole + 1), expansion.degree);
  const series = { ...whole, coordinates: whole.coordinates.slice(0, dimension) };
  const truncation = withoutNegativePowers(series);
  const projectedPoint = equations ? undefined : projectedPointOf(field, series);
  const prominent = series.coordinates.flatMap(({ terms }) => terms[0]?.coefficient ?? []);
  const writerOf = writers(
    field,
    prominent,
    freeNames(options).filter((name) => name !== variable),
    !ground,
  );
  const { real, nonReal, upper } = embeddingsOver(ground, place);
  const others = { upper: () => upper().map((i) => upperRoots(field.polynomial)[i]) };
  return [...real, ...(nonReal > 0 ? [others] : [])].map((member) => {
    const writer = writerOf(member);
    const written = (each: PuiseuxSeries): Notation[] => seriesNotation(field, writer, each, options.variables[axis]);
    const parameter = equations && {
      series: seriesNotation(field, writer, inReciprocal(field, whole), variable)[dimension],
      equation: equations[axis],
    };
    return {
      count: member === others ? nonReal : 1,
      real: member !== others,
      axis,
      ramification: series.ramification,
      ...(projectedPoint && { projectedPoint: projectedPoint.map(writer.write) }),
      series: written(series),
      truncations: written(truncation),
      asymptote: asymptoteOf(field, writer, truncation, variable),
      ...(parameter && { parameter }),
      where: writer.where(),
    };
  });
}

const allBranches = (places: readonly Place[], expansion: Expansion): BranchSteps[] =>
  places
    .flatMap((place) => branchesOf(place, expansion))
    .sort((a, b) => Number(b.real) - Number(a.real) || a.ramification - b.ramification);

const freeVariable = (taken: Names): string => [..."tuvwk"].find((name) => !taken.includes(name)) as string;

/** The only root of a gcd that is a power of a linear polynomial. */
function rootOf(gcd: Poly3, names: Names): Notation {
  const k = degree(gcd);
  const [rest, lead] = [gcd[k - 1], KXY.scale(leading(gcd), BigInt(k))];
  const sign = startsWithMinus(planeNotation(lead, names)) ? 1n : -1n;
  return over(planeNotation(KXY.scale(rest, sign), names), planeNotation(KXY.scale(lead, -sign), names));
}

export function implicitInfinitySteps(typed: Pair, model: CurveModel, options: SolveOptions): InfinitySteps {
  const { variables } = options;
  const { ground } = model;
  const shear = projectingShear(typed);
  const pair = sheared(typed, shear);
  const { h, parts } = viewAlong(2, pair).projection();
  const solved = pair.find((p) => degree(p) === 1 && totalDegree2(p[1]) === 0);
  const lifts = (solved ? [{ factor: h, gcd: solved }] : parts.map((part) => ({ ...part, gcd: shortGcd(part) }))).map(
    ({ factor, gcd }) => ({
      factor: zerosNotation([factor], variables),
      value: rootOf(tidy(gcd, variables), variables),
    }),
  );
  const places = degree(model.h) > 0 ? placesOfModel(model, ground) : [];
  const degreeOf = ({ field }: Place): number => field.degree / degreeOfGround(ground);
  const moved = places
    .filter((place) => degreeOf(place) <= LARGEST_FIELD)
    .map(
      (place): Place => ({ ...place, arc: (terms) => transformSeries(place.field, shear.toInner, place.arc(terms)) }),
    );
  const variable = freeVariable(variables);
  return {
    variable,
    ...substitutionOf(shear.toUser, variables),
    projection: zerosNotation([h], variables),
    lifts,
    branches: allBranches(moved, { options, dimension: 3, degree: totalDegree2(model.h), ground, variable }),
    omitted: places.map(degreeOf).reduce((sum, n) => (n > LARGEST_FIELD ? sum + n : sum), 0),
  };
}

/** The parametrisation is proper, and in lowest terms. */
export function parametricInfinitySteps(
  coordinates: readonly RationalFunction[],
  { frame, h, ground }: CurveModel,
  options: SolveOptions,
): InfinitySteps {
  const { variables, parameter } = options;
  const variable = freeVariable([...variables, parameter]);
  const equations = coordinates.map(({ num, den }) => planeNotation(KXY.of([den, KX.neg(num)]), [parameter, variable]));
  const places = placesOfParametrisation([...coordinates, { num: KX.variable, den: KX.one }], frame, ground);
  const expansion = {
    options,
    dimension: coordinates.length,
    degree: totalDegree2(h) + 1,
    ground,
    variable,
    equations,
  };
  return {
    variable,
    parametrisation: coordinates.map(({ num, den }) =>
      over(univariateNotation(num, parameter), univariateNotation(den, parameter)),
    ),
    branches: allBranches(places, expansion),
    omitted: 0,
  };
}
