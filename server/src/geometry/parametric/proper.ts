import { type Coefficient, K } from "../../algebra/polynomial/coefficient";
import { cofactors1, gcd2 } from "../../algebra/polynomial/gcd";
import { integerLeadFactor, primitive, timesConstant, withoutContent } from "../../algebra/polynomial/nested";
import { degree, KX, KXY, leading, type Poly1, type Poly2 } from "../../algebra/polynomial/polynomial";
import { power } from "../../algebra/ring";
import type { RationalFunction } from "../../problem";

export interface ProperParametrisation {
  /** In lowest terms. Almost every point of the curve comes from one complex value of the new parameter. */
  readonly coordinates: readonly RationalFunction[];
  /** How many times the given parametrisation traces the curve. */
  readonly index: number;
  /** The new parameter as a function of the old. */
  readonly substitution: RationalFunction;
}

/** With no common factor, not even an integer, no fractions, and a positive integer for the leading coefficient below. */
export function lowestTerms({ num, den }: RationalFunction): RationalFunction {
  if (num.length === 0) return { num, den: KX.one };
  const { first, second } = cofactors1(num, den);
  const [above, below] = withoutContent(timesConstant([first, second], integerLeadFactor(second)));
  return { num: above, den: below };
}

export const degreeOfFunction = ({ num, den }: RationalFunction): number => Math.max(degree(num), degree(den));

/** num(t) den(s) − num(s) den(t), with s as the main variable. */
export const coincidence = (f: RationalFunction): Poly2 =>
  KXY.of(
    Array.from({ length: degreeOfFunction(f) + 1 }, (_, j) =>
      KX.sub(KX.times(f.num, f.den[j] ?? 0n), KX.times(f.den, f.num[j] ?? 0n)),
    ),
  );

/** The combination of p and q that lacks the term of q's degree. */
const cancel = (p: Poly1, q: Poly1): Poly1 => KX.sub(KX.times(p, leading(q)), KX.times(q, p[degree(q)] ?? 0n));

/** The rows of A(t) B(s) − A(s) B(t) span A and B; this is their echelon basis, so ∞ goes to ∞. */
function generatorOf(rows: Poly2): RationalFunction {
  const den = primitive(leading(rows));
  const top = rows.find((row) => degree(row) === degree(rows)) as Poly1;
  return { num: primitive(cancel(top, den)), den };
}

/** The g with g(A / B) = f. The products Aʲ Bⁿ⁻ʲ have distinct degrees, so its coefficients come off one by one. */
function outerFunction(f: RationalFunction, { num: a, den: b }: RationalFunction): RationalFunction {
  const n = degreeOfFunction(f) / degree(a);
  let rests = [f.num, f.den];
  let parts: Coefficient[][] = [[], []];
  for (let j = n; j >= 0; j--) {
    const product = KX.mul(power(KX, a, j), power(KX, b, n - j));
    parts = parts.map((part, k) => [rests[k][degree(product)] ?? 0n, ...part.map((c) => K.mul(c, leading(product)))]);
    rests = rests.map((rest) => cancel(rest, product));
  }
  return lowestTerms({ num: KX.of(parts[0]), den: KX.of(parts[1]) });
}

/** Lüroth's theorem, made effective as by Sederberg. Undefined when every coordinate is constant. */
export function properParametrisation(given: readonly RationalFunction[]): ProperParametrisation | undefined {
  const coordinates = given.map(lowestTerms);
  const moving = coordinates.filter((f) => degreeOfFunction(f) > 0);
  if (moving.length === 0) return undefined;
  const fibre = moving.map(coincidence).reduce((total, p) => (degree(total) === 1 ? total : gcd2(total, p)));
  const index = degree(fibre);
  if (index === 1) return { coordinates, index, substitution: { num: KX.variable, den: KX.one } };
  const substitution = generatorOf(fibre);
  return { coordinates: coordinates.map((f) => outerFunction(f, substitution)), index, substitution };
}
