import { TooLarge } from "../../algebra/too-large";
import { derivative, substitution } from "../expansion/calculus";
import { quantitiesOf, type Value } from "../expansion/domain";
import { VARIABLES } from "../expansion/fraction";
import { isFraction, isTranscendental, type Quantity } from "../expansion/quantity";
import { LimitExceeded, Refusal } from "../expansion/refusal";
import { symbol, type Tower, valueOfGenerator } from "../expansion/tower";
import type { Expression, Instruction } from "../syntax/code";
import { LIMITS } from "../syntax/limits";
import { Notice } from "../syntax/notice";
import type { ParsedStatement } from "../syntax/parse";
import type { Declaration } from "../syntax/scope";
import type { Source, Span } from "../syntax/source";
import { applyBuiltin, raise } from "./builtin-values";
import { statementOf } from "./dependencies";
import { decimalOf, notRational } from "./inexact";
import { numberValue } from "./numbers";

/** What the names of a file stand for. */
export interface Names {
  /** Of a variable, a `let` or a surface. Undefined if its statement has an error. */
  valueOfName(declaration: Declaration): Value | undefined;
  isSound(statement: ParsedStatement): boolean;
}

export type Bindings = ReadonlyMap<Declaration, Quantity>;

/** Thrown at a name whose own statement has the error. */
class BrokenName {}

/** The r of a polar equation. */
export const RADIUS = symbol("r");

/** A statement's own text is paid for by its length, but a function's can be run any number of times. */
const STEPS_PER_CALLED_INSTRUCTION = 30;

/** The arguments by which a function's formula differentiates. */
function differentiatedIn({ code }: Expression): Set<Declaration> {
  const found = new Set<Declaration>();
  const stack: Instruction[] = [];
  for (const instruction of code) {
    const { operation, count } = instruction;
    const operands = stack.splice(stack.length - count);
    if (operation.op === "builtin" && operation.builtin.name === "diff") {
      for (const { operation: by } of operands.slice(1)) if (by.op === "name") found.add(by.declaration);
    }
    stack.push(instruction);
  }
  return found;
}

/** Evaluates the expressions of one statement, up to their first error. */
export class Interpreter {
  /** Whether x stands for the parameter, which alone can be an angle. */
  hasParameter = false;
  /** Values for the statement's own local names, in place of the usual ones. */
  bindings: Bindings = new Map();
  /** Where π or another constant angle entered the last value, other than in an angle. */
  private looseAngles: { span: Span; value: Quantity }[] = [];
  private depth = 0;

  constructor(
    readonly source: Source,
    readonly tower: Tower,
    readonly notices: Notice[],
    private readonly names: Names,
  ) {}

  /** Gives a refusal its place. */
  within<T>(span: Span, action: () => T): T {
    try {
      return action();
    } catch (thrown) {
      if (thrown instanceof TooLarge) {
        throw new Notice("limit", span, `${this.source.quote(span)} is past a limit: ${thrown.message}.`);
      }
      if (!(thrown instanceof Refusal)) throw thrown;
      throw new Notice(thrown.code, span, `${this.source.quote(span)} ${thrown.predicate}.`);
    }
  }

  /** The first expression, less the second if there is one. Undefined if a name in them has an error. */
  evaluate(...sides: readonly Expression[]): Value | undefined {
    this.looseAngles = [];
    const span = { start: Math.min(...sides.map(({ start }) => start)), end: Math.max(...sides.map(({ end }) => end)) };
    try {
      return this.tower.track(() => {
        const [left, right] = sides.map((side) => this.run(side, this.bindings));
        return right ? this.within(span, () => this.tower.subtract(left, right)) : left;
      });
    } catch (thrown) {
      if (thrown instanceof BrokenName) return undefined;
      throw thrown;
    }
  }

  /** Refuses the value last evaluated if such an angle is left in it. */
  checkAlgebraic(value: Value, otherwise: Span): void {
    if (!quantitiesOf([value]).some(isTranscendental)) return;
    const [first] = this.looseAngles;
    throw notRational(this.source, first?.span ?? otherwise, first && decimalOf(first.value));
  }

  private run({ code }: Expression, bindings: Bindings): Quantity {
    const stack: Quantity[] = [];
    const used = new Set<Value>();
    for (const instruction of code) {
      const operands = stack.splice(stack.length - instruction.count);
      const result = this.within(instruction, () => this.apply(instruction, operands, bindings, used));
      if (this.depth === 0 && (!isFraction(result) || this.looseAngles.length > 0))
        this.followAngles(instruction, result);
      stack.push(result);
    }
    return stack[0];
  }

  private followAngles(span: Instruction, value: Quantity): void {
    const { looseAngles } = this;
    const { op } = span.operation;
    if (op !== "name" && op !== "builtin" && op !== "call") return;
    const isLastInside = (): boolean => (looseAngles.at(-1)?.span.start ?? -1) >= span.start;
    if (!isTranscendental(value)) while (isLastInside()) looseAngles.pop();
    else if (!isLastInside()) looseAngles.push({ span, value });
  }

  private apply(instruction: Instruction, operands: Quantity[], bindings: Bindings, used: Set<Value>): Quantity {
    const { tower } = this;
    const { operation } = instruction;
    const [a, b] = operands;
    switch (operation.op) {
      case "number":
        return numberValue(operation.text, tower.fractions);
      case "name":
        return bindings.get(operation.declaration) ?? this.name(operation.declaration, used);
      case "sum":
        return tower.sum(operands);
      case "negate":
        return tower.negate(a);
      case "multiply":
        return tower.multiply(a, b);
      case "divide":
        return tower.divide(a, b);
      case "power":
        return raise(this, a, b, instruction);
      case "builtin":
        return applyBuiltin(this, operation.builtin, operands, instruction);
      case "call":
        return this.call(operation.declaration, operation.primes, operands, instruction);
    }
  }

  private name(declaration: Declaration, used: Set<Value>): Quantity {
    if (declaration.kind === "radius") return valueOfGenerator(RADIUS);
    if (declaration.kind === "parameter" || declaration.kind === "unknown") return VARIABLES[0];
    const value = this.names.valueOfName(declaration);
    if (!value) throw new BrokenName();
    if (value.domain.size === 0 || used.has(value)) return value.quantity;
    used.add(value);
    return this.tower.use(value);
  }

  /** An error inside a function is shown at the call, since it may come from the arguments. */
  private call(declaration: Declaration, primes: number, operands: readonly Quantity[], span: Span): Quantity {
    const statement = statementOf(declaration);
    if (!statement || !this.names.isSound(statement)) throw new BrokenName();
    if (this.depth === LIMITS.callDepth) throw new LimitExceeded(`calls functions more than ${LIMITS.callDepth} deep`);
    this.depth++;
    try {
      return this.runFunction(statement, primes, operands);
    } catch (thrown) {
      if (!(thrown instanceof Notice) || this.depth > 1) throw thrown;
      throw new Notice(thrown.code, span, `In ${this.source.quote(span)}: ${thrown.message}`);
    } finally {
      this.depth--;
    }
  }

  /** An argument that is differentiated by stays a symbol until the end. */
  private runFunction({ locals, formulas }: ParsedStatement, primes: number, operands: readonly Quantity[]): Quantity {
    const { tower, hasParameter } = this;
    const [body] = formulas[0].sides;
    tower.budget.spend(STEPS_PER_CALLED_INSTRUCTION * (body.code.length + locals.length));
    const differentiated = differentiatedIn(body);
    const symbols = locals.map((local, i) =>
      primes > 0 || differentiated.has(local) ? symbol(`${this.depth} ${i}`) : undefined,
    );
    const bindings = new Map(
      locals.map((local, i) => [local, symbols[i] ? valueOfGenerator(symbols[i]) : operands[i]]),
    );
    const [first] = symbols;
    if (!symbols.some(Boolean)) return this.run(body, bindings);
    const symbolic = tower.track(() => {
      let result = this.run(body, bindings);
      for (let i = 0; first && i < primes; i++) result = derivative(tower, result, first, hasParameter);
      return result;
    });
    return substitution(
      tower,
      ({ key }) => operands[symbols.findIndex((each) => each?.key === key)],
      hasParameter,
    )(symbolic);
  }
}
