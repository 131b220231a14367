import type { Code } from "../syntax/notice";

/** Thrown by arithmetic, which knows no text; evaluation gives it a place. */
export class Refusal {
  /** The predicate completes a sentence whose subject is the expression. */
  constructor(
    readonly code: Code,
    readonly predicate: string,
  ) {}
}

export class LimitExceeded extends Refusal {
  constructor(predicate: string) {
    super("limit", predicate);
  }
}

/** The expression has no real value anywhere. */
export class Undefined extends Refusal {}

export const divisionByZero = (): Undefined => new Undefined("not-polynomial", "divides by zero");
