// The square-free factors of a polynomial that is known by its images. They are far shorter than the polynomial, which
// then need never be written out.

import { log2 } from "../integer/dyadic";
import { abs, height } from "../integer/integer";
import { chineseRemainder } from "../modular/chinese-remainder";
import type { Image, Residues } from "../modular/prime-field";
import { Reduction } from "../modular/reduction";
import { PRIME_RINGS } from "../modular/residue-ring";
import { divide, multiply, raised, trim } from "../modular/univariate";
import { type Coefficient, K } from "./coefficient";
import { deflate, type Spacing, spacingOf } from "./deflation";
import type { IntegerPoly1 } from "./integer-polynomial";
import { primitive } from "./nested";
import { degree, KX, leading, type Poly1 } from "./polynomial";
import { guessRepeatedFactors, inflatedFactors, type SquareFreeFactor, squareFreeFactors1 } from "./square-free";

/** A polynomial, up to a constant. */
export interface Decomposition {
  /** It has the prime factors of the leading coefficient. 0 for the zero polynomial. */
  readonly lead: Coefficient;
  readonly factors: readonly SquareFreeFactor<Poly1>[];
}

export const decompositionOf = (p: Poly1): Decomposition => ({
  lead: leading(p) ?? 0n,
  factors: squareFreeFactors1(p),
});

export const inflated = ({ lead, factors }: Decomposition, spacing: Spacing): Decomposition => ({
  lead,
  factors: inflatedFactors(factors, spacing),
});

/** With fewer primes than this, there are seldom enough to lift the factors. */
const LEAST_PRIMES = 16;

/**
 * The exact quotient by the product of the factors, if the images prove one: when quotient times product is small
 * beside the modulus, as the polynomial is, their congruence is an equation.
 */
function quotientBy(images: readonly Image[], factors: readonly SquareFreeFactor<Poly1>[]): IntegerPoly1 | undefined {
  const reductions = factors.map(({ factor }) => new Reduction(factor as IntegerPoly1, images.length));
  const quotients: Image[] = [];
  for (const [index, { field, residues }] of images.entries()) {
    let divisor: Residues = Float64Array.of(1);
    for (const [i, { multiplicity }] of factors.entries()) {
      divisor = multiply(field, divisor, raised(field, reductions[i].at(index), multiplicity));
    }
    if (divisor.at(-1) === 0) return undefined;
    const { quotient, remainder } = divide(field, residues, divisor);
    if (remainder.length > 0) return undefined;
    quotients.push({ field, residues: quotient });
  }
  const quotient = chineseRemainder(quotients);
  const logNorm = (p: Poly1): number => log2((p as IntegerPoly1).reduce((total, c) => total + abs(c), 0n));
  const bits = factors.reduce(
    (total, { factor, multiplicity }) => total + multiplicity * logNorm(factor),
    height(quotient),
  );
  return bits + 2 < images.reduce((total, { field }) => total + Math.log2(field.p), 0) ? quotient : undefined;
}

/** For a polynomial whose coefficients are below half of the product of the first large primes, and its images at those. */
export function decomposeImages(padded: readonly Image[]): Decomposition {
  const length = padded.reduce((most, { residues }) => Math.max(most, trim(residues).length), 0);
  const writtenOut = (): Decomposition => decompositionOf(KX.of(chineseRemainder(padded)));
  if (padded.length < LEAST_PRIMES || length < 3) return writtenOut();
  const isUsed = Array.from({ length }, (_, i) => padded.some(({ residues }) => residues[i] !== 0));
  const spacing = spacingOf([isUsed], (used) => !used);
  const places = deflate([...isUsed.keys()], spacing);
  const images = padded.map(({ field, residues }) => ({
    field,
    residues: places.length === length ? residues.subarray(0, length) : Float64Array.from(places, (i) => residues[i]),
  }));
  const imageAt = (index: number) => images[index] && { ring: PRIME_RINGS.at(index), parts: [images[index].residues] };
  const [repeated] = guessRepeatedFactors(imageAt, degree(places));
  const simple = repeated && (repeated.length > 0 ? quotientBy(images, repeated) : chineseRemainder(images));
  if (!simple) return writtenOut();
  const factors = degree(simple) > 0 ? [{ factor: primitive(simple), multiplicity: 1 }, ...repeated] : repeated;
  return inflated(
    {
      lead: repeated.reduce<Coefficient>((lead, { factor }) => K.mul(lead, leading(factor)), leading(simple)),
      factors,
    },
    spacing,
  );
}
