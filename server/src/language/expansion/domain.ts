import type { Lazy } from "./lazy";
import type { Quantity } from "./quantity";

/** A set of signs, as the sum of some of these. */
export enum Signs {
  None = 0,
  Negative = 1,
  Zero = 2,
  Positive = 4,
  NonPositive = Negative | Zero,
  NonZero = Negative | Positive,
  NonNegative = Zero | Positive,
  Any = Negative | Zero | Positive,
}

export const signsOf = (sign: number): Signs => (sign < 0 ? Signs.Negative : sign > 0 ? Signs.Positive : Signs.Zero);

/** The signs of the negatives. */
export const opposite = (signs: Signs): Signs =>
  (signs & Signs.Zero) | (signs & Signs.Negative ? Signs.Positive : 0) | (signs & Signs.Positive ? Signs.Negative : 0);

export interface Requirement {
  readonly of: Quantity;
  readonly signs: Signs;
}

/** Where a formula is defined. Nothing cancels here: 1/(1/x) needs x ≠ 0, and (√x)² needs x ≥ 0. */
export class Domain {
  /** Polynomials that must not vanish, by a text that equal ones share. */
  readonly denominators = new Map<string, Lazy>();
  readonly requirements = new Map<string, Requirement>();

  get size(): number {
    return this.denominators.size + this.requirements.size;
  }

  include({ denominators, requirements }: Domain): void {
    for (const [key, base] of denominators) this.denominators.set(key, base);
    for (const [key, requirement] of requirements) this.requirements.set(key, requirement);
  }
}

export interface Value {
  readonly quantity: Quantity;
  readonly domain: Domain;
}

/** All the quantities on which the values depend. */
export const quantitiesOf = (values: readonly Value[]): Quantity[] =>
  values.flatMap(({ quantity, domain }) => [quantity, ...[...domain.requirements.values()].map(({ of }) => of)]);
