import { type Element, NumberField } from "../../algebra/field/number-field";
import { keyOf, subfield } from "../../algebra/field/subfield";
import { lazy } from "../../algebra/memoize";
import type { IntegerPoly1 } from "../../algebra/polynomial/integer-polynomial";
import { degree, leading } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { upperRoots } from "../../algebra/real/complex-roots";
import {
  conjugateAt,
  type Quotient,
  quotientOf,
  realEmbeddings,
  realValue,
  vanishingPolynomial,
} from "../../algebra/real/embedding";
import { isolatedRoots, whichRoot } from "../../algebra/real/exact";
import { rescaled, type Truncation } from "./asymptote";
import { inPlaceField, type Line } from "./line";
import type { Place } from "./place";

/** The truncation in the fastest coordinate, with a scale of t that it fixes itself. */
export interface NormalForm {
  /** Which terms occur. */
  readonly support: string;
  /** Their coefficients, but for the first when t has been scaled to make that 1. */
  readonly values: readonly Quotient[];
}

/** A real branch, or the class of all that are not real, of one place. */
export interface Signature extends NormalForm {
  readonly polynomial: IntegerPoly1;
  /** Which real root of the polynomial; absent for the class. */
  readonly root?: number;
  /** For a class over an irrational ground field: which of the roots above the real line it has. Otherwise it has all. */
  readonly upper?: readonly number[];
}

const writtenSupport = (exponents: readonly (readonly number[])[]): string => exponents.join(";");

/** A number that is multiplied by r^exponent when t is multiplied by r. */
interface Weighted {
  readonly value: Element;
  readonly exponent: number;
}

/** Euclid's algorithm on the exponents: a product of powers of the two, whose exponent is their gcd. */
function withCommonExponent(field: NumberField, a: Weighted, b: Weighted): Weighted {
  const [times, exponent] = [Math.floor(a.exponent / b.exponent), a.exponent % b.exponent];
  if (exponent === 0) return b;
  return withCommonExponent(field, b, { value: field.mul(a.value, field.power(b.value, -times)), exponent });
}

/** The exponents have no common factor, so some product of powers of the coefficients scales as t. It is made 1. */
export function normalForm(field: NumberField, { axis, coordinates, degree: n }: Truncation): NormalForm {
  const exponents = coordinates.map((p) => p.flatMap((c, k) => (field.isZero(c) ? [] : k)).reverse());
  const terms = coordinates.flatMap((p, i) => exponents[i].map((exponent) => ({ value: p[exponent], exponent })));
  const unit = terms.reduce(
    (known, term) => (term.exponent % known.exponent === 0 ? known : withCommonExponent(field, known, term)),
    { value: leading(coordinates[axis]), exponent: n },
  );
  const scaled = rescaled(field, coordinates, field.inverse(unit.value));
  const values = scaled.flatMap((p, i) => (i === axis && n === 1 ? [] : exponents[i].map((k) => quotientOf(p[k]))));
  return { support: writtenSupport(exponents), values };
}

export const normalFormOfLine = (place: Place, line: Line): NormalForm => ({
  support: writtenSupport([[1], ...line.map(() => [1, 0])]),
  values: line.flatMap(({ slope, intercept }) => [slope, intercept]).map((value) => inPlaceField(place, value)),
});

/** What is worked out about the branches of one place, each step only if the ones before did not tell them apart. */
function studyOf({ polynomial, values }: Signature) {
  const field = new NumberField(polynomial);
  const minimal = values.map((value) => lazy(() => `${squareFreePart1(vanishingPolynomial(field, value))}`));
  const least = lazy(() =>
    subfield(
      field,
      values.map(({ num, den }) => field.divide(field.of(num), field.of(den))),
    ),
  );
  /** For each real branch, which of the conjugate asymptotes it has. */
  const real = lazy(() => {
    const { field: small, generator } = least();
    const roots = isolatedRoots(small.polynomial);
    return realEmbeddings(field).map((embedding) => {
      const image = whichRoot(realValue(embedding, generator), small.polynomial);
      return roots.findIndex((root) => root.compare(image) === 0);
    });
  });
  /** The conjugates that some branch has as its asymptote, numbered as by `conjugateAt`. */
  const conjugates = ({ root, upper }: Signature): number[] => {
    if (root !== undefined) return [real()[root]];
    const { field: small, generator } = least();
    if (upper)
      return [...new Set(upper.map((i) => conjugateAt(upperRoots(polynomial)[i], generator, small.polynomial)))];
    const { length } = isolatedRoots(small.polynomial);
    const isShared = (i: number): boolean => real().filter((k) => k === i).length < field.degree / small.degree;
    return Array.from({ length: (small.degree + length) / 2 }, (_, i) => i).filter(isShared);
  };
  return { minimal, key: lazy(() => keyOf(least())), conjugates };
}

/** Up to this degree the normal forms are compared outright. */
const SMALL_FIELD = 4;

/**
 * The branches that converge, as groups of ascending indices: those with one truncation (Blasco and Pérez-Díaz,
 * Lemma 1). Each group spans several curves. A class of non-real branches may be in several groups.
 */
export function convergentGroups(branches: readonly { curve: number; signature: Signature }[]): number[][] {
  const studies = new Map<string, ReturnType<typeof studyOf>>();
  const items = branches.map(({ curve, signature }, index) => {
    const study = lazy(() => {
      const name = `${signature.polynomial};${signature.values.map(({ num, den }) => `${num}/${den}`).join(";")}`;
      const known = studies.get(name) ?? studyOf(signature);
      studies.set(name, known);
      return known;
    });
    return { curve, signature, index, study };
  });
  type Item = (typeof items)[number];
  const split = (group: readonly Item[], keys: (item: Item) => readonly (string | number)[]): Item[][] => {
    const parts = new Map<string | number, Item[]>();
    for (const item of group) {
      for (const key of keys(item)) {
        const part = parts.get(key) ?? [];
        parts.set(key, part);
        part.push(item);
      }
    }
    return [...parts.values()].filter((part) => part.some(({ curve }) => curve !== part[0].curve));
  };
  const sieve = (group: Item[]): Item[][] =>
    group.every(({ signature }) => degree(signature.polynomial) <= SMALL_FIELD)
      ? [group]
      : group[0].signature.values.reduce(
          (parts, _, i) => parts.flatMap((part) => split(part, ({ study }) => [study().minimal[i]()])),
          [group],
        );
  const groups = split(items, ({ signature }) => [signature.support])
    .flatMap(sieve)
    .flatMap((group) => split(group, ({ study }) => [study().key()]))
    .flatMap((group) => split(group, ({ study, signature }) => study().conjugates(signature)))
    .map((group) => group.map(({ index }) => index));
  // Conjugate asymptotes are often shared by the same classes.
  return [...new Map(groups.map((group) => [`${group}`, group])).values()];
}
