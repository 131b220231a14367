// An operator-precedence parser with its own stack: no input can overflow the call stack.

import type { Builtin } from "./builtins";
import { isCloser, isInteger, isOpener, isRelation, isSuperscript, type Token } from "./lexer";
import { grouped, LIMITS } from "./limits";
import { decimalComma, juxtaposedDivisor, juxtaposedNumber, restrictionInBraces, unexpected } from "./mistakes";
import { fix, Notice, report } from "./notice";
import type { Atom } from "./resolve";
import type { Declaration } from "./scope";
import { insertion, type Source, type Span, spanning } from "./source";
import { isDeclaration } from "./words";

type Operation =
  | { readonly op: "number"; readonly text: string }
  | { readonly op: "name"; readonly declaration: Declaration }
  | { readonly op: "sum" | "negate" | "multiply" | "divide" | "power" }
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
}

interface Pending {
  readonly binding: Binding;
  readonly operation?: Operation;
  count: number;
  /** The sign, function or bracket with which the expression begins. */
  readonly prefix?: Token;
  opener?: Token;
}

const [SUM, NEGATE, MULTIPLY, DIVIDE, POWER] = (["sum", "negate", "multiply", "divide", "power"] as const).map(
  (op): Operation => ({ op }),
);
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

  /** Completes every pending operation that binds at least this tightly. */
  private reduce(binding: Binding): void {
    const { pending, operands } = this;
    while (pending.length > 0 && pending[pending.length - 1].binding >= binding) {
      const { operation, count, prefix } = pending.pop() as Pending;
      const { start } = prefix ?? operands[operands.length - count];
      if (operation) this.emit(operation, count, start, operands[operands.length - 1].end);
      else operands.push({ start, end: (operands.pop() as Span).end });
    }
  }

  private open(opener: Token, prefix: Token, operation?: Operation): void {
    if (++this.depth > LIMITS.nesting) {
      throw new Notice("limit", opener, `Brackets nest at most ${grouped(LIMITS.nesting)} deep.`);
    }
    this.pending.push({ binding: Binding.Bracket, operation, count: 1, prefix, opener });
  }

  /** Reads one token where an operand is due. Returns false after a sign or a bracket, when it is still due. */
  private operand(): boolean {
    const { atoms, pending } = this;
    const atom: Atom | undefined = atoms[this.next++];
    const meaning = atom?.meaning;
    const following = atoms[this.next];
    if (atom?.kind === "number") this.emit({ op: "number", text: atom.text }, 0, atom.start, atom.end);
    else if (atom?.kind === "word" && meaning?.kind !== "function") {
      // A word without a meaning has its error already, and the expression is never evaluated.
      if (!meaning) this.operands.push(atom);
      else if (isDeclaration(meaning)) this.emit({ op: "name", declaration: meaning }, 0, atom.start, atom.end);
      else this.emit({ op: "builtin", builtin: meaning }, 0, atom.start, atom.end);
    } else {
      if (meaning?.kind === "function") {
        const operation: Operation = { op: "builtin", builtin: meaning };
        if (following?.kind === "^" || (atom.text === "sqrt" && this.isIndexedRoot())) {
          throw new Notice("not-polynomial", atom, `${this.source.quote(atom)} is not a polynomial.`);
        }
        if (following && isOpener(following)) this.open(atoms[this.next++], atom, operation);
        else pending.push({ binding: Binding.Application, operation, count: 1, prefix: atom });
      } else if (atom?.kind === "frac") {
        if (following?.kind !== "{") throw this.brokenFraction(atom);
        this.open(atoms[this.next++], atom, DIVIDE);
      } else if (atom?.kind === "-" || atom?.kind === "+") {
        const binding = (pending.at(-1)?.binding ?? Binding.Sum) > Binding.Term ? Binding.Sign : Binding.Term;
        pending.push({ binding, operation: atom.kind === "-" ? NEGATE : undefined, count: 1, prefix: atom });
      } else if (atom && isOpener(atom)) this.open(atom, atom);
      else throw unexpected(this.source, atoms, this.next - 1);
      return false;
    }
    return true;
  }

  /** LaTeX's `\sqrt[3]{8}` must not pass for Mathematica's `Sqrt[3]` times 8. */
  private isIndexedRoot(): boolean {
    return this.atoms[this.next]?.kind === "[" && this.source.text[this.atoms[this.next - 1].start] === "\\";
  }

  private brokenFraction(frac: Token): Notice {
    return new Notice("syntax", frac, "`\\frac` takes two parts in braces, as in `\\frac{x}{2}`.");
  }

  /** Returns false between the two parts of a `\frac`. */
  private close(): boolean {
    const closer = this.atoms[this.next];
    this.reduce(Binding.Sum);
    const { opener, prefix, operation, count } = this.pending.at(-1) ?? { count: 0 };
    if (!opener || !prefix) throw new Notice("syntax", closer, `This \`${closer.kind}\` closes no bracket.`);
    if (CLOSERS[opener.kind] !== closer.kind) {
      throw new Notice("syntax", closer, `Expected \`${CLOSERS[opener.kind]}\` to close the \`${opener.kind}\`.`);
    }
    if (operation === DIVIDE && count === 1) {
      if (this.atoms[this.next + 1]?.kind !== "{") throw this.brokenFraction(prefix);
      return false;
    }
    if (operation) this.emit(operation, count, prefix.start, closer.end);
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
      this.reduce(Binding.Application);
      pending.push({ binding: Binding.Product, operation: atom.kind === "*" ? MULTIPLY : DIVIDE, count: 2 });
    } else if (atom.kind === "^") {
      this.checkSuperscript();
      pending.push({ binding: Binding.Power, operation: POWER, count: 2 });
    } else if (atom.kind === "," || isCloser(atom)) {
      this.reduce(Binding.Sum);
      const top = pending.at(-1);
      if (atom.kind !== ",") this.next++;
      else if (top?.operation?.op !== "builtin") throw decimalComma(source, atoms, this.next) ?? this.stray();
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
    const last = this.atoms[this.atoms.length - 1];
    if (opener?.kind === "{" && opener !== this.atoms[0] && last.kind === "}" && /[<>]/.test(atom.kind)) {
      return restrictionInBraces(opener, last);
    }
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
    if (top?.operation === DIVIDE && top.binding === Binding.Product) {
      const [dividend, divisor] = operands.slice(-2);
      const notice = juxtaposedDivisor(source, dividend, divisor, atoms, this.next, notices);
      if (notice) report(notices, notice);
    }
    this.reduce(Binding.Product);
    pending.push({ binding: Binding.Product, operation: MULTIPLY, count: 2 });
  }
}

/** There must be at least one atom. Throws at a syntax error, and reports what it can read past. */
export const parseExpression = (source: Source, atoms: readonly Atom[], notices: Notice[]): Expression =>
  new Parser(source, atoms, notices).parse();
