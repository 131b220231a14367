// An operator-precedence parser with its own stack: no input can overflow the call stack.

import { withBarsAsCalls, withFractionsBraced } from "./brackets";
import { type Builtin, builtinNamed, isTrigonometric } from "./builtins";
import { type Expression, type Instruction, type Operation, wrongArguments } from "./code";
import { isCloser, isInteger, isOpener, isRelation, isSuperscript, type Token } from "./lexer";
import { grouped, LIMITS } from "./limits";
import {
  decimalComma,
  endOfFactors,
  juxtaposedDivisor,
  juxtaposedNumber,
  unbracketedArgument,
  unexpected,
} from "./mistakes";
import { fix, Notice, report } from "./notice";
import type { Declaration } from "./scope";
import { insertion, type Source, type Span, spanning } from "./source";
import { type Atom, isDeclaration, isFunction } from "./words";

enum Binding {
  Bracket,
  Sum,
  /** The sign of a whole term. */
  Term,
  /** A function without brackets, as in `sin 2x`. */
  Application,
  Product,
  /** The sign of a factor or an exponent. */
  Sign,
  Power,
  /** `√` takes only the next number, name or bracket. */
  Radical,
}

interface Pending {
  readonly binding: Binding;
  readonly operation?: Operation;
  count: number;
  /** The sign, function or bracket with which the expression begins. */
  readonly prefix?: Token;
  opener?: Token;
  /** The 3 of `sin^3(t)` or of `\sqrt[3]{x}`, which comes last in the code. */
  readonly script?: Atom;
}

const [SUM, NEGATE, MULTIPLY, DIVIDE, POWER] = (["sum", "negate", "multiply", "divide", "power"] as const).map(
  (op): Operation => ({ op }),
);
const SURD: Operation = { op: "builtin", builtin: builtinNamed("surd") as Builtin };
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

class Parser {
  private readonly code: Instruction[] = [];
  private readonly operands: Span[] = [];
  private readonly pending: Pending[] = [];
  private depth = 0;
  private next = 0;

  constructor(
    private readonly source: Source,
    private readonly atoms: readonly Atom[],
    private readonly notices: Notice[],
  ) {}

  parse(): Expression {
    do {
      while (!this.operand());
      while (this.next < this.atoms.length && isCloser(this.atoms[this.next]) && this.close());
    } while (this.operator());
    this.reduce(Binding.Sum);
    const opener = this.pending.at(-1)?.opener;
    if (opener) {
      const closer = CLOSERS[opener.kind];
      const add = fix(`Add \`${closer}\``, insertion(this.atoms[this.next - 1].end, closer));
      throw new Notice("syntax", opener, `This \`${opener.kind}\` is never closed.`, [add]);
    }
    return { start: this.operands[0].start, end: this.operands[0].end, code: this.code };
  }

  private emit(operation: Operation, count: number, start: number, end: number): void {
    const instruction = { operation, count, start, end };
    this.code.push(instruction);
    for (let i = 0; i < count; i++) this.operands.pop();
    this.operands.push(instruction);
  }

  private emitValue(atom: Atom): void {
    const { kind, text, meaning, start, end } = atom;
    if (kind === "number") this.emit({ op: "number", text }, 0, start, end);
    // A word without a meaning has its error already, and the expression is never evaluated.
    else if (!meaning) this.operands.push(atom);
    else if (isDeclaration(meaning)) this.emit({ op: "name", declaration: meaning }, 0, start, end);
    else this.emit({ op: "builtin", builtin: meaning }, 0, start, end);
  }

  private complete(operation: Operation, { count, script }: Pending, start: number, end: number): void {
    if (script && operation === SURD) {
      this.emitValue(script);
      count++;
    }
    const wrong = wrongArguments(this.source, operation, count, { start, end });
    if (wrong) throw wrong;
    this.emit(operation, count, start, end);
    if (!script || operation === SURD) return;
    this.emitValue(script);
    this.emit(POWER, 2, start, end);
  }

  /** Completes every pending operation that binds at least this tightly. */
  private reduce(binding: Binding): void {
    const { pending, operands } = this;
    while (pending.length > 0 && pending[pending.length - 1].binding >= binding) {
      const top = pending.pop() as Pending;
      const { start } = top.prefix ?? operands[operands.length - top.count];
      if (top.operation) this.complete(top.operation, top, start, operands[operands.length - 1].end);
      else operands.push({ start, end: (operands.pop() as Span).end });
    }
  }

  private open(opener: Token, prefix: Token, operation?: Operation, script?: Atom): void {
    if (++this.depth > LIMITS.nesting) {
      throw new Notice("limit", opener, `Brackets nest at most ${grouped(LIMITS.nesting)} deep.`);
    }
    this.pending.push({ binding: Binding.Bracket, operation, count: 1, prefix, opener, script });
  }

  /** Reads one token where an operand is due. Returns false after a sign or a bracket, when it is still due. */
  private operand(): boolean {
    const { atoms, pending } = this;
    const atom: Atom | undefined = atoms[this.next++];
    if (atom?.meaning && isFunction(atom.meaning)) this.function(atom, atom.meaning);
    else if (atom?.kind === "number" || atom?.kind === "word") {
      this.emitValue(atom);
      return true;
    } else if (atom?.kind === "frac") {
      if (atoms[this.next]?.kind !== "{") throw this.brokenFraction(atom);
      this.open(atoms[this.next++], atom, DIVIDE);
    } else if (atom?.kind === "-" || atom?.kind === "+") {
      const binding = (pending.at(-1)?.binding ?? Binding.Sum) > Binding.Term ? Binding.Sign : Binding.Term;
      pending.push({ binding, operation: atom.kind === "-" ? NEGATE : undefined, count: 1, prefix: atom });
    } else if (atom && isOpener(atom)) this.open(atom, atom);
    else throw unexpected(this.source, atoms, this.next - 1);
    return false;
  }

  /** Reads what stands between a function's name and its argument. */
  private function(name: Atom, meaning: Declaration | Builtin): void {
    const { atoms, source } = this;
    const isRadical = /^(√|∛|\\sqrt)$/.test(source.slice(name));
    let operation: Operation;
    let script: Atom | undefined;
    if (isDeclaration(meaning)) {
      const first = this.next;
      while (atoms[this.next]?.kind === "'") this.next++;
      operation = { op: "call", declaration: meaning, primes: this.next - first };
    } else if (source.slice(name) === "\\sqrt" && atoms[this.next]?.kind === "[") {
      [operation, script] = [SURD, this.script(name)];
    } else operation = { op: "builtin", builtin: meaning };
    if (atoms[this.next]?.kind === "^" && !isDeclaration(meaning) && !script) {
      this.next++;
      script = this.script(name);
    }
    if (atoms[this.next] && isOpener(atoms[this.next])) this.open(atoms[this.next++], name, operation, script);
    else if (isDeclaration(meaning)) {
      throw new Notice(
        "syntax",
        name,
        `${source.quote(name)} is a function: write its arguments in brackets after it.`,
      );
    } else {
      // `sqrt2 x` is √2 · x, but `sqrt2x` could be either.
      const [number, after] = atoms.slice(this.next, this.next + 2);
      const isGlued = number?.kind === "number" && number.start === name.end && after?.start !== number.end;
      const binding = isRadical || (isGlued && !isTrigonometric(meaning)) ? Binding.Radical : Binding.Application;
      this.pending.push({ binding, operation, count: 1, prefix: name, script });
    }
  }

  /** One number or name, with or without brackets. `sin^-1` is refused, since it may mean the inverse function. */
  private script(name: Atom): Atom {
    const [first, second, third] = this.atoms.slice(this.next, this.next + 3);
    const isBracketed = first && isOpener(first) && third && isCloser(third);
    const script: Atom | undefined = isBracketed ? second : first;
    if (script?.kind !== "number" && (script?.kind !== "word" || isFunction(script.meaning))) {
      const place = spanning(name, script ?? name);
      throw new Notice("syntax", place, "Expected one number or name here, as in `sin^3(t)` or `\\sqrt[3]{x}`.");
    }
    this.next += isBracketed ? 3 : 1;
    return script;
  }

  private brokenFraction(frac: Token): Notice {
    return new Notice("syntax", frac, "`\\frac` takes two parts in braces, as in `\\frac{x}{2}`.");
  }

  /** Returns false between the two parts of a `\frac`. */
  private close(): boolean {
    const closer = this.atoms[this.next];
    this.reduce(Binding.Sum);
    const top = this.pending.at(-1);
    if (!top?.opener || !top.prefix) throw new Notice("syntax", closer, `This \`${closer.kind}\` closes no bracket.`);
    const { opener, prefix, operation, count } = top;
    if (CLOSERS[opener.kind] !== closer.kind) {
      throw new Notice("syntax", closer, `Expected \`${CLOSERS[opener.kind]}\` to close the \`${opener.kind}\`.`);
    }
    if (operation === DIVIDE && count === 1) {
      if (this.atoms[this.next + 1]?.kind !== "{") throw this.brokenFraction(prefix);
      return false;
    }
    if (operation) this.complete(operation, top, prefix.start, closer.end);
    else this.operands[this.operands.length - 1] = spanning(prefix, closer);
    this.pending.pop();
    this.depth--;
    this.next++;
    return true;
  }

  /** Reads what follows an operand. Returns false at the end. */
  private operator(): boolean {
    const { atoms, pending, source } = this;
    const atom = atoms[this.next];
    // A line break is inside a formula only when a bracket was left open.
    if (!atom || (atom.kind === "," && atom.start === atom.end)) return false;
    if (atom.kind === "+" || atom.kind === "-") {
      this.reduce(Binding.Term);
      const top = pending.at(-1);
      if (top?.operation === SUM) top.count++;
      else pending.push({ binding: Binding.Sum, operation: SUM, count: 2 });
      if (atom.kind === "-") pending.push({ binding: Binding.Term, operation: NEGATE, count: 1, prefix: atom });
    } else if (atom.kind === "*" || atom.kind === "/") {
      if (atom.text === "/" && this.isInApplication() && atoms[this.next + 1]?.kind === "number")
        this.checkAngleDivided();
      this.reduce(Binding.Application);
      pending.push({
        binding: Binding.Product,
        operation: atom.kind === "*" ? MULTIPLY : DIVIDE,
        count: 2,
      });
    } else if (atom.kind === "^") {
      this.checkSuperscript();
      this.reduce(Binding.Radical);
      pending.push({ binding: Binding.Power, operation: POWER, count: 2 });
    } else if (atom.kind === "," || isCloser(atom)) {
      this.reduce(Binding.Sum);
      const top = pending.at(-1);
      if (atom.kind !== ",") this.next++;
      else if (top?.operation?.op !== "builtin" && top?.operation?.op !== "call")
        throw decimalComma(source, atoms, this.next) ?? this.stray();
      if (top) top.count++;
    } else if (atom.kind === "number" || atom.kind === "word" || atom.kind === "frac" || isOpener(atom)) {
      this.juxtapose();
      return true;
    } else throw this.stray();
    this.next++;
    return true;
  }

  private stray(): Notice {
    const atom = this.atoms[this.next];
    if (atom.kind !== "," && !isRelation(atom)) return unexpected(this.source, this.atoms, this.next);
    const opener = this.pending.findLast((pending) => pending.opener)?.opener;
    const message = `${this.source.quote(atom)} cannot stand inside these brackets. Is a closing bracket missing?`;
    const add = opener && fix("Close the bracket", insertion(this.atoms[this.next - 1].end, CLOSERS[opener.kind]));
    return new Notice("syntax", atom, message, add ? [add] : []);
  }

  /** To the eye `x²^3` is (x²)³, but by the rule for `^` it is x⁸. */
  private checkSuperscript(): void {
    const previous = this.atoms[this.next - 1];
    if (isSuperscript(this.source.slice(previous))) {
      const place = spanning(previous, this.atoms[this.next + 1] ?? this.atoms[this.next]);
      throw new Notice("ambiguous", place, "Two exponents in a row need brackets.");
    }
  }

  private juxtapose(): void {
    const { atoms, pending, operands, source, notices } = this;
    const [previous, atom] = [atoms[this.next - 1], atoms[this.next]];
    if (atom.kind === "number" && (previous.kind === "number" || isInteger(atom))) {
      report(notices, juxtaposedNumber(source, previous, atom));
    }
    this.reduce(Binding.Sign);
    const top = pending.at(-1);
    if (top?.operation === DIVIDE && top.binding !== Binding.Bracket) {
      const [dividend, divisor] = operands.slice(-2);
      const notice = juxtaposedDivisor(source, dividend, divisor, atoms, this.next, notices);
      if (notice) report(notices, notice);
    }
    const isFirstFactor = pending.at(-1)?.binding === Binding.Application;
    this.reduce(Binding.Product);
    const applied = this.application();
    if (applied && isTrigonometric(applied.builtin)) {
      // `sin 2t cos t`, `cos 30° x` and `cos t (1 + cos t)` are products, but `sin 2(t + 1)` is not.
      const isAfterName = previous.kind !== "number";
      if (isFunction(atom.meaning) || previous.text === "degree" || (isOpener(atom) && isAfterName))
        this.reduce(Binding.Application);
    } else if (applied && isFirstFactor) {
      const { start, end } = operands[operands.length - 1];
      report(notices, unbracketedArgument(source, applied.name, start, [endOfFactors(atoms, this.next), end]));
    }
    pending.push({ binding: Binding.Product, operation: MULTIPLY, count: 2 });
  }

  /** The function without brackets whose argument is being read, if that is the innermost operation. */
  private application(): { builtin: Builtin; name: Token } | undefined {
    const { binding, operation, prefix } = this.pending.at(-1) ?? {};
    const isApplied = binding === Binding.Application && operation?.op === "builtin" && prefix;
    return isApplied ? { builtin: operation.builtin, name: prefix } : undefined;
  }

  private isInApplication(): boolean {
    return this.pending.findLast(({ binding }) => binding < Binding.Product)?.binding === Binding.Application;
  }

  private checkAngleDivided(): void {
    this.reduce(Binding.Product);
    const applied = this.application();
    if (!applied || !isTrigonometric(applied.builtin) || this.pending.at(-1)?.script) return;
    const { start, end } = this.operands[this.operands.length - 1];
    report(this.notices, unbracketedArgument(this.source, applied.name, start, [end, this.atoms[this.next + 1].end]));
  }
}

/** There must be at least one atom. Throws at a syntax error, and reports what it can read past. */
export const parseExpression = (source: Source, atoms: readonly Atom[], notices: Notice[]): Expression =>
  new Parser(source, withFractionsBraced(withBarsAsCalls(source, atoms)), notices).parse();
