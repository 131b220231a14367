// The polynomials of a condition, each kept once, with what can be seen of their signs.

import { type Coefficient, K } from "../../algebra/polynomial/coefficient";
import { leadingCoefficient, timesConstant, withIntegerLead } from "../../algebra/polynomial/nested";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { termsOf, totalDegree3 } from "../../algebra/polynomial/terms";
import { signOfCoefficient } from "../../algebra/real/coefficient-values";
import { compareConstants } from "../../algebra/real/constants";
import { Signs } from "./domain";
import { keyOfCoefficient } from "./sparse";

export interface Atom {
  /** Square-free, with a positive leading coefficient. */
  readonly polynomial: Poly3;
  /** It has no other sign anywhere. */
  readonly possible: Signs;
  /** Atoms of one family are positive multiples of one polynomial plus their offsets. */
  readonly family: string;
  readonly offset: Coefficient;
}

/** Completes the squares of a polynomial of degree 2, as a quadratic form in x, y, z and 1. */
function signsOfQuadratic(p: Poly3): Signs {
  const form = Array.from({ length: 4 }, () => new Array<Coefficient>(4).fill(0n));
  for (const { coefficient, exponents } of termsOf(p)) {
    const [i = 3, j = 3] = exponents.flatMap((n, axis) => new Array<number>(n).fill(axis));
    form[i][j] = K.add(form[i][j], coefficient);
    form[j][i] = K.add(form[j][i], coefficient);
  }
  for (const [i, pivot] of form.entries()) {
    const sign = signOfCoefficient(pivot[i]);
    if (sign < 0 || (sign === 0 && pivot.some((entry) => entry !== 0n))) return Signs.Any;
    if (sign === 0) continue;
    for (let j = i + 1; j < 4; j++) {
      const factor = K.divide(form[j][i], pivot[i]);
      form[j] = form[j].map((entry, k) => K.sub(entry, K.mul(factor, pivot[k])));
    }
  }
  return form[3][3] === 0n ? Signs.NonNegative : Signs.Positive;
}

/** Knows the sums of squares that stand under most roots. */
function possibleSigns(p: Poly3): Signs {
  if (totalDegree3(p) === 2) return signsOfQuadratic(p);
  const isSquares = termsOf(p).every(
    ({ coefficient, exponents }) => exponents.every((n) => n % 2 === 0) && signOfCoefficient(coefficient) > 0,
  );
  return !isSquares ? Signs.Any : p[0]?.[0]?.[0] ? Signs.Positive : Signs.NonNegative;
}

export class Atoms {
  private readonly byKey = new Map<string, Atom>();

  /** For the multiples of a square-free polynomial that is not constant. */
  of(p: Poly3): Atom {
    const monic = timesConstant(p, K.inverse(leadingCoefficient(p)));
    const offset = monic[0]?.[0]?.[0] ?? 0n;
    const rest = offset === 0n ? monic : KXYZ.sub(monic, [[[offset]]]);
    const family = termsOf(rest)
      .map(({ coefficient, exponents }) => `${exponents}:${keyOfCoefficient(coefficient)}`)
      .join(" ");
    const key = `${family} ${keyOfCoefficient(offset)}`;
    let atom = this.byKey.get(key);
    if (!atom) {
      const polynomial = withIntegerLead(p);
      atom = { polynomial, possible: possibleSigns(polynomial), family, offset };
      this.byKey.set(key, atom);
    }
    return atom;
  }
}

/** The signs that an atom can have where another has one of these: x ≥ 1 leaves only x > 0. */
export function impliedSigns(atom: Atom, known: Atom, signs: Signs): Signs {
  if (atom === known) return signs;
  if (atom.family !== known.family) return Signs.Any;
  const order = compareConstants(atom.offset, known.offset);
  if (order > 0 && !(signs & Signs.Negative)) return Signs.Positive;
  return order < 0 && !(signs & Signs.Positive) ? Signs.Negative : Signs.Any;
}
