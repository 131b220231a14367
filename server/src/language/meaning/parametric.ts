// Parametrisations, with angles made rational by a tangent.

import { Q, rational } from "../../algebra/integer/rational";
import type { Poly1, Poly3 } from "../../algebra/polynomial/polynomial";
import type { Angle, ParametricCurve, RationalFunction } from "../../problem";
import { byHalfTangent, byTangent, fundamentalOf, multiplesOf, type Turn } from "../expansion/angles";
import { substitution } from "../expansion/calculus";
import { Domain, quantitiesOf, Signs, type Value } from "../expansion/domain";
import type { Fraction } from "../expansion/fraction";
import { contentsOf, type Frequency, isFraction, type Quantity, waveOf } from "../expansion/quantity";
import { Refusal } from "../expansion/refusal";
import type { Tower } from "../expansion/tower";
import { domainOf } from "./radicals";

export type Parametrisation = Pick<ParametricCurve, "coordinates" | "denominators"> & { readonly angle?: Angle };

const univariate = (p: Poly3): Poly1 => p[0]?.[0] ?? [];

const rationalFunction = ({ fractions }: Tower, f: Fraction): RationalFunction => ({
  num: univariate(fractions.dense(f.numerator)),
  den: univariate(fractions.dense(fractions.denominator(f))),
});

export const wavesOf = (values: readonly Value[]): Frequency[] =>
  contentsOf(...quantitiesOf(values)).generators.flatMap((generator) => waveOf(generator) ?? []);

export const hasRadicals = (values: readonly Value[]): boolean =>
  contentsOf(...quantitiesOf(values)).generators.some(({ kind }) => kind === "root" || kind === "sign") ||
  [...domainOf(values).requirements.values()].some(({ signs }) => signs !== Signs.NonZero);

export function checkOnlyInAngles(values: readonly Value[], name: string): void {
  if (contentsOf(...quantitiesOf(values)).hasVariable || domainOf(values).denominators.size > 0) {
    throw new Refusal("not-polynomial", `is not algebraic: it uses the angle ${name} outside a trigonometric function`);
  }
}

/** Undefined if a root is left. A divisor counts only for its zeros, so its square will do. */
function alongTurn(
  tower: Tower,
  values: readonly Value[],
  turn: Turn,
  fundamental: Frequency,
): Parametrisation | undefined {
  const substitute = substitution(tower, multiplesOf(tower, turn, fundamental));
  const image = (quantity: Quantity): Quantity => substitute({ quantity, domain: new Domain() });
  const divisors = [...domainOf(values).requirements.values()].map(({ of }) => {
    const divisor = image(of);
    tower.require(divisor, Signs.NonZero);
    return isFraction(divisor) ? divisor : tower.power(divisor, 2);
  });
  const coordinates = values.map(({ quantity }) => image(quantity));
  if (!coordinates.every(isFraction) || !divisors.every(isFraction)) return undefined;
  const convert = (f: Fraction): RationalFunction => rationalFunction(tower, f);
  return { coordinates: coordinates.map(convert), ...(divisors.length > 0 && { denominators: divisors.map(convert) }) };
}

/** For values without roots. The tangent of the fundamental angle itself, where it serves, halves the degree. */
export function parametrisationOf(tower: Tower, values: readonly Value[]): Parametrisation {
  const waves = wavesOf(values);
  if (waves.length === 0) {
    const denominators = [...domainOf(values).denominators.values()].map((base) =>
      rationalFunction(tower, tower.fractions.make(base, 1n)),
    );
    const coordinates = values.map(({ quantity }) => rationalFunction(tower, quantity as Fraction));
    return { coordinates, ...(denominators.length > 0 && { denominators }) };
  }
  const fundamental = fundamentalOf(waves);
  const angle = (halfTurns: bigint): Angle => ({
    period: Q.div(rational(halfTurns), fundamental.frequency),
    isPlain: fundamental.isPlain,
  });
  const halved = alongTurn(tower, values, byTangent(tower), fundamental);
  if (halved) return { ...halved, angle: angle(1n) };
  return { ...(alongTurn(tower, values, byHalfTangent(tower), fundamental) as Parametrisation), angle: angle(2n) };
}
