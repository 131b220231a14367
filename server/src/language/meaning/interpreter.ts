import { abs } from "../../algebra/integer/integer";
import type { Rational } from "../../algebra/integer/rational";
import { constant, type Fraction, type Fractions } from "../expansion/fraction";
import type { Lazy } from "../expansion/lazy";
import type { Builtin } from "../syntax/builtins";
import type { Expression, Instruction } from "../syntax/expression";
import { LimitExceeded } from "../syntax/limits";
import { fix, Notice, report } from "../syntax/notice";
import type { Declaration } from "../syntax/scope";
import { replacement, type Source, type Span } from "../syntax/source";
import { numberValue, rationalRoot, toDouble } from "./numbers";

/** A value, with every divisor met on the way to it: even 1/(1/x) is not defined where x = 0. */
export interface Value {
  readonly fraction: Fraction;
  readonly denominators: ReadonlyMap<string, Lazy>;
}

/** What is left of an operand after an error: enough to judge the operations around it. */
interface Failed {
  readonly varies: boolean;
}

type Operand = Fraction | Failed;

const isFraction = (operand: Operand): operand is Fraction => "numerator" in operand;
const varies = (operand: Operand): boolean =>
  isFraction(operand) ? operand.numerator.size.degree > 0 || operand.divisors.size > 0 : operand.varies;

const OFFERED_DIGITS = 10;
/** Every limit stops an exponent long before this, except on 0, 1 and −1, where its parity is all that counts. */
const VAST_EXPONENT = 2n ** 50n;

/** Evaluates the expressions of one statement. */
export class Interpreter {
  private denominators = new Map<string, Lazy>();
  private readonly seen = new Set<Value>();

  constructor(
    readonly source: Source,
    readonly fractions: Fractions,
    readonly notices: Notice[],
    private readonly valueOfName: (declaration: Declaration) => Value | undefined,
  ) {}

  /** Gives a limit its place. */
  within<T>(span: Span, action: () => T): T {
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof LimitExceeded)) throw thrown;
      throw new Notice("limit", span, `${this.source.quote(span)} ${thrown.predicate}.`);
    }
  }

  /** The first expression, less the second if there is one. Undefined after an error, here or in a name. */
  evaluate(...sides: readonly Expression[]): Value | undefined {
    this.denominators = new Map();
    this.seen.clear();
    const operands = sides.map((side) => this.run(side));
    if (!operands.every(isFraction)) return undefined;
    const [left, right] = operands;
    const span = { start: Math.min(...sides.map(({ start }) => start)), end: Math.max(...sides.map(({ end }) => end)) };
    const fraction = right ? this.within(span, () => this.fractions.subtract(left, right)) : left;
    return { fraction, denominators: this.denominators };
  }

  private run({ code }: Expression): Operand {
    const stack: Operand[] = [];
    for (const instruction of code) {
      const operands = stack.splice(stack.length - instruction.count);
      stack.push(this.within(instruction, () => this.apply(instruction, operands)));
    }
    return stack[0];
  }

  private apply(instruction: Instruction, operands: Operand[]): Operand {
    const { fractions } = this;
    const { operation } = instruction;
    if (operation.op === "builtin") return this.builtin(operation.builtin, operands, instruction);
    if (operation.op === "power") return this.power(operands[0], operands[1], instruction);
    if (!operands.every(isFraction)) return { varies: operands.some(varies) };
    switch (operation.op) {
      case "number":
        return numberValue(operation.text, fractions) ?? this.overZero(instruction);
      case "name":
        return this.name(operation.declaration);
      case "call":
        return { varies: false };
      case "sum":
        return fractions.sum(operands);
      case "negate":
        return fractions.negate(operands[0]);
      case "multiply":
        return fractions.multiply(operands[0], operands[1]);
      default:
        return this.divide(operands[0], operands[1], instruction);
    }
  }

  private name(declaration: Declaration): Operand {
    const value = this.valueOfName(declaration);
    if (!value) return { varies: false };
    if (value.denominators.size > 0 && !this.seen.has(value)) {
      this.seen.add(value);
      this.fractions.budget.spend(4 * value.denominators.size);
      for (const [key, base] of value.denominators) this.denominators.set(key, base);
    }
    return value.fraction;
  }

  private divide(dividend: Fraction, divisor: Fraction, span: Span): Operand {
    const inverse = this.fractions.invert(divisor);
    if (!inverse) return this.overZero(span);
    for (const [key, { base }] of inverse.divisors) this.denominators.set(key, base);
    return this.fractions.multiply(dividend, inverse);
  }

  private power(base: Operand, exponent: Operand, span: Span): Operand {
    if (varies(exponent)) return this.notPolynomial(span, "an exponent must be a constant integer");
    const n = isFraction(exponent) ? this.fractions.asConstant(exponent) : undefined;
    if (n && n.den !== 1n && varies(base)) return this.notPolynomial(span, "an exponent must be an integer");
    if (!n || !isFraction(base)) return { varies: varies(base) };
    let root = base;
    if (n.den !== 1n) {
      // Systems disagree on a fractional power of a negative number, so it gets no value.
      const value = this.fractions.asConstant(base) as Rational;
      const exact = value.num < 0n ? undefined : rationalRoot(value, n.den, this.fractions);
      if (!exact) return this.notRational(span, toDouble(value) ** toDouble(n));
      root = constant(exact);
    }
    const size = abs(n.num) > VAST_EXPONENT ? VAST_EXPONENT + (abs(n.num) % 2n) : abs(n.num);
    const raised = this.fractions.power(root, Number(size));
    return n.num < 0n ? this.divide(constant({ num: 1n, den: 1n }), raised, span) : raised;
  }

  private builtin({ arity, name }: Builtin, operands: Operand[], span: Span): Operand {
    const approximate = (a: number): number =>
      (Math as unknown as Record<string, (a: number) => number>)[name === "ln" ? "log" : name]?.(a);
    if (arity[1] === 0) return this.notRational(span, name === "pi" ? Math.PI : Number.NaN);
    if (name !== "rational" && operands.some(varies)) return this.notPolynomial(span);
    if (!operands.every(isFraction)) return { varies: operands.some(varies) };
    if (name === "rational" && operands.length <= 2) {
      return operands.length === 1 ? operands[0] : this.divide(operands[0], operands[1], span);
    }
    const value = operands.length === 1 ? this.fractions.asConstant(operands[0]) : undefined;
    if (!value) return this.notRational(span, Number.NaN);
    if (name === "abs") return constant({ num: abs(value.num), den: value.den });
    const decimal = approximate(toDouble(value));
    const index = name === "sqrt" ? 2n : name === "cbrt" ? 3n : undefined;
    const root = index && rationalRoot(value, index, this.fractions);
    if (root) return constant(root);
    // By Lindemann's theorem, the other functions are rational only in cases such as cos 0 and ln 1.
    const isTrivial = value.den === 1n && (value.num === 0n || value.num === 1n) && Number.isInteger(decimal);
    return isTrivial ? constant({ num: BigInt(decimal), den: 1n }) : this.notRational(span, decimal);
  }

  private overZero(span: Span): Failed {
    report(this.notices, new Notice("not-polynomial", span, `${this.source.quote(span)} divides by zero.`));
    return { varies: false };
  }

  private notPolynomial(span: Span, reason?: string): Failed {
    const message = `${this.source.quote(span)} is not a polynomial${reason ? `: ${reason}` : ""}.`;
    report(this.notices, new Notice("not-polynomial", span, message));
    return { varies: true };
  }

  private notRational(span: Span, approximation: number): Failed {
    const { source } = this;
    if (!Number.isFinite(approximation) || approximation === 0) {
      const message = `${source.quote(span)} cannot be read as a rational number, and coefficients must be rational.`;
      report(this.notices, new Notice("not-rational", span, message));
      return { varies: false };
    }
    const decimal = `${Number(approximation.toPrecision(OFFERED_DIGITS))}`;
    const before = source.text.slice(Math.max(span.start - 8, 0), span.start);
    const standsAlone =
      approximation > 0 && /(^|[-+*/=(,:[]) *$/.test(before) && !/[\w.]/.test(source.text.charAt(span.end));
    const message = `${source.quote(span)} is not rational. A decimal can stand in for it, but the topology may differ.`;
    const edit = replacement(span, standsAlone ? decimal : `(${decimal})`);
    report(
      this.notices,
      new Notice("not-rational", span, message, [fix(`Write ${decimal} (the topology may differ)`, edit)]),
    );
    return { varies: false };
  }
}
