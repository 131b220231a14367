import { type Field, powersOf } from "../../algebra/field/field";
import { divideSeries, type Series, substituteSeries } from "../../algebra/field/series";
import { firstTerm } from "./series";
import { type Table, tableOf } from "./table";

/** The start of a solution X = λtᵉ, Y = Y(t) of f(X, Y) = 0 with Y(0) = 0: enough to tell it from the others. */
export interface SingularPart<T> {
  /** λ */
  readonly scale: T;
  /** e */
  readonly ramification: number;
  /** The first coefficients of Y(t), more than `contact` of them. */
  readonly head: Series<T>;
  /** Every other root of f(λtᵉ, ·) differs from Y(t) at this order or before. It may be a fraction. */
  readonly contact: number;
  /** The order of ∂f/∂Y along the branch. */
  readonly polarOrder: number;
}

/** A branch of f = 0 to any precision, by Newton's iteration from its singular part. */
export class Branch<T> {
  private known: Series<T>;
  /** ∂f/∂Y along the branch, from its first term. No more are asked for than the known part of Y determines. */
  private polarTerms: Series<T> = [];
  private polarInverse?: T;
  private readonly scalePower: (n: number) => T;
  private readonly equation: Table<T>;
  private readonly polar: Table<T>;

  constructor(
    readonly field: Field<T>,
    f: Table<T>,
    readonly start: SingularPart<T>,
  ) {
    this.known = start.head;
    this.scalePower = powersOf(field, start.scale);
    this.equation = this.rescaled(f);
    this.polar = tableOf(f.degreeY - 1, (i, j) => field.scale(this.equation.at(i, j + 1), BigInt(j + 1)));
  }

  /** The first coefficients of Y(t). Each step doubles the number known past the contact. */
  y(length: number): Series<T> {
    const { field } = this;
    while (this.known.length < length) {
      const correct = this.known.length;
      const next = Math.min(length, Math.ceil(2 * correct - this.start.contact));
      const error = this.overPolar(this.equation, correct, next);
      this.known = [...this.known, ...error.map((c) => field.neg(c))];
    }
    return this.known.slice(0, length);
  }

  /**
   * Returns the first coefficients of w / (∂f/∂Y) along the branch, for w = f · Σ Zᵢ / (Y − Yᵢ) with power series Zᵢ.
   * An error in Y of order k then makes one of order k − contact at least.
   */
  lift(w: Table<T>): (length: number) => Series<T> {
    const table = this.rescaled(w);
    let lifted: Series<T> = [];
    return (length) => {
      if (lifted.length < length) {
        // Each evaluation first works through the terms that cancel, so a few in advance cost little.
        const leastOrder = this.polar.degreeY * Math.max(0, firstTerm(this.field, this.known));
        const ample = length + Math.floor(Math.max(0, this.start.polarOrder - leastOrder) / 16);
        this.y(Math.ceil(ample + this.start.contact));
        lifted = this.overPolar(table, 0, ample);
      }
      return lifted.slice(0, length);
    };
  }

  /** p(λX, Y). */
  private rescaled(p: Table<T>): Table<T> {
    const { field } = this;
    if (this.start.scale === field.one) return p;
    return tableOf(p.degreeY, (i, j) =>
      field.isZero(p.at(i, j)) ? field.zero : field.mul(p.at(i, j), this.scalePower(i)),
    );
  }

  /** A run of coefficients of p / (∂f/∂Y) at the known part of Y, where those before the run are zero. */
  private overPolar(p: Table<T>, from: number, to: number): T[] {
    const { field } = this;
    const order = this.start.polarOrder;
    const values = this.evaluate(p, order + to).slice(order + from);
    if (values.every((c) => field.isZero(c))) return values;
    if (this.polarTerms.length < to - from) this.polarTerms = this.evaluate(this.polar, order + to - from).slice(order);
    this.polarInverse ??= field.inverse(this.polarTerms[0]);
    return divideSeries(field, values, this.polarTerms, to - from, this.polarInverse);
  }

  /** p(tᵉ, known part of Y). */
  private evaluate(p: Table<T>, length: number): T[] {
    return substituteSeries(this.field, p.at, p.degreeY, this.known, length, this.start.ramification);
  }
}
