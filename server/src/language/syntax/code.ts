// What a formula is parsed to: a program for a stack machine.

import type { Builtin } from "./builtins";
import { Notice } from "./notice";
import type { Declaration } from "./scope";
import type { Source, Span } from "./source";

export type Operation =
  | { readonly op: "number"; readonly text: string }
  | { readonly op: "name"; readonly declaration: Declaration }
  | { readonly op: "sum" | "negate" | "multiply" | "divide" | "power" }
  /** `primes` counts the derivatives, as in `f'(x)`. */
  | { readonly op: "call"; readonly declaration: Declaration; readonly primes: number }
  | { readonly op: "builtin"; readonly builtin: Builtin };

/** Takes `count` values from the stack and leaves one. It spans the whole expression that it completes. */
export interface Instruction extends Span {
  readonly operation: Operation;
  readonly count: number;
}

/** An expression in postfix order. */
export interface Expression extends Span {
  readonly code: readonly Instruction[];
}

export function wrongArguments(source: Source, operation: Operation, count: number, place: Span): Notice | undefined {
  if (operation.op !== "call" && operation.op !== "builtin") return undefined;
  const declared = operation.op === "call" ? (operation.declaration.statement?.parameters?.length ?? count) : 0;
  const [least, most] = operation.op === "call" ? [declared, declared] : operation.builtin.arity;
  if (operation.op === "call" && operation.primes > 0 && declared > 1) {
    return new Notice("syntax", place, "A prime fits a function of one argument. Write `diff(F, x)`.");
  }
  if (count >= least && count <= most) return undefined;
  const name = operation.op === "call" ? operation.declaration.label : operation.builtin.name;
  const number = least === most ? `${least}` : count < least ? `at least ${least}` : `at most ${most}`;
  const message = `\`${name}\` takes ${number} argument${most === 1 ? "" : "s"}, but ${source.quote(place)} has ${count}.`;
  return new Notice("syntax", place, message);
}
