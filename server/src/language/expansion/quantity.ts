// The values of formulas: polynomials in generators, such as √(1 − x²) or cos 3t, with fractions for coefficients.

import type { Rational } from "../../algebra/integer/rational";
import { type Fraction, isVarying } from "./fraction";

export type Quantity = Fraction | Extended;

/** A polynomial of degree 1 or more in its generator. Its coefficients hold only generators that come before it. */
export interface Extended {
  readonly generator: Generator;
  readonly coefficients: readonly Quantity[];
  /** The longest chain of generators within it, which bounds every recursion. */
  readonly height: number;
}

/** The angle |frequency| · t, or with `isPlain` that times π. */
export interface Frequency {
  readonly frequency: Rational;
  readonly isPlain: boolean;
}

export type Definition =
  /** The real root, not negative for index 2. The index is prime, and powers from it on are reduced. */
  | { readonly kind: "root"; readonly of: Quantity; readonly index: number }
  /** 1 where `of` ≥ 0, and −1 elsewhere. Its square is reduced. */
  | { readonly kind: "sign"; readonly of: Quantity }
  | { readonly kind: "inverse"; readonly of: Quantity }
  /** No relation among these is known. The wave is absent while `of` holds a symbol. */
  | { readonly kind: "cos" | "sin"; readonly of: Quantity; readonly wave?: Frequency }
  /** A constant angle with an algebraic cosine and sine, such as atan(2). */
  | {
      readonly kind: "arc";
      readonly of?: undefined;
      readonly turn: readonly [Quantity, Quantity];
      readonly radians: number;
    }
  /** A symbol is an argument to differentiate by, or a polar equation's r. */
  | { readonly kind: "pi" | "symbol"; readonly of?: undefined };

export type Generator = Definition & {
  /** Generators with one key are equal. */
  readonly key: string;
  /** Above that of every generator in its definition. */
  readonly depth: number;
};

export const isFraction = (q: Quantity): q is Fraction => "numerator" in q;

export const towerHeightOf = (q: Quantity): number => (isFraction(q) ? 0 : q.height);

/** Positive when a comes after b. The order depends on nothing but the two, so values from any statements combine. */
export function compareGenerators(a: Generator | undefined, b: Generator | undefined): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  return a.depth - b.depth || (a.key === b.key ? 0 : a.key < b.key ? -1 : 1);
}

export const topOf = (q: Quantity): Generator | undefined => (isFraction(q) ? undefined : q.generator);

/** For a generator that comes before none of those in q. */
export const coefficientsIn = (q: Quantity, generator: Generator): readonly Quantity[] =>
  !isFraction(q) && q.generator.key === generator.key ? q.coefficients : [q];

export interface Contents {
  /** Each once, with those in their definitions. */
  readonly generators: Generator[];
  /** Whether a variable occurs other than in an angle. */
  readonly hasVariable: boolean;
}

export function contentsOf(...quantities: readonly Quantity[]): Contents {
  const generators = new Map<string, Generator>();
  let hasVariable = false;
  const visit = (q: Quantity): void => {
    if (isFraction(q)) {
      hasVariable ||= isVarying(q);
      return;
    }
    const { generator, coefficients } = q;
    if (!generators.has(generator.key)) {
      generators.set(generator.key, generator);
      if (generator.of && !waveOf(generator)) visit(generator.of);
    }
    for (const coefficient of coefficients) visit(coefficient);
  };
  for (const q of quantities) visit(q);
  return { generators: [...generators.values()], hasVariable };
}

export const waveOf = (generator: Generator): Frequency | undefined =>
  generator.kind === "cos" || generator.kind === "sin" ? generator.wave : undefined;

export const contains = (q: Quantity, kind: Generator["kind"]): boolean =>
  !isFraction(q) && contentsOf(q).generators.some((generator) => generator.kind === kind);

/** Whether it holds a constant that is not algebraic. */
export const isTranscendental = (q: Quantity): boolean =>
  !isFraction(q) && contentsOf(q).generators.some(({ kind }) => kind === "pi" || kind === "arc");

export function varies(q: Quantity): boolean {
  const { generators, hasVariable } = contentsOf(q);
  return hasVariable || generators.some((generator) => generator.kind === "symbol" || waveOf(generator));
}
