// Formulas as they were written, but in one plain spelling that a preview can typeset.

import type { Written } from "../../../../common/protocol";
import type { Expression, Instruction } from "../syntax/expression";
import type { Formula } from "../syntax/formulas";
import type { ParsedStatement } from "../syntax/parse";
import { statementOf } from "./dependencies";

const LONGEST_WRITTEN = 2000;

enum Level {
  Sum,
  Negation,
  Quotient,
  Product,
  Power,
  Atom,
}

interface Text {
  readonly text: string;
  readonly level: Level;
}

const atLeast = (least: Level, { text, level }: Text): string => (level < least ? `(${text})` : text);

const quotient = (a: Text, b: Text): Text => ({
  text: `${atLeast(Level.Quotient, a)}/${atLeast(Level.Power, b)}`,
  level: Level.Quotient,
});

function product(left: string, right: string): string {
  if (/^[\d.]/.test(right)) return `${left}*${right}`;
  const isTight = /^\d+(\.\d+)?$/.test(left) ? !/^e/i.test(right) : left.endsWith(")") && right.startsWith("(");
  return left + (isTight ? "" : " ") + right;
}

function write({ operation }: Instruction, operands: Text[]): Text {
  const [a, b] = operands;
  switch (operation.op) {
    case "number":
      return { text: operation.text, level: operation.text.includes("/") ? Level.Quotient : Level.Atom };
    case "name":
      return { text: operation.declaration.label, level: Level.Atom };
    case "sum": {
      const terms = operands.map((term) => atLeast(Level.Negation, term));
      const text = terms.reduce((sum, term) =>
        term.startsWith("-") ? `${sum} - ${term.slice(1)}` : `${sum} + ${term}`,
      );
      return { text, level: Level.Sum };
    }
    case "negate":
      return { text: `-${atLeast(Level.Quotient, a)}`, level: Level.Negation };
    case "multiply":
      return { text: product(atLeast(Level.Product, a), atLeast(Level.Product, b)), level: Level.Product };
    case "divide":
      return quotient(a, b);
    case "power":
      return { text: `${atLeast(Level.Atom, a)}^${atLeast(Level.Atom, b)}`, level: Level.Power };
    case "call":
      return {
        text: `${operation.declaration.label}(${operands.map(({ text }) => text).join(", ")})`,
        level: Level.Atom,
      };
    default:
      if (operation.builtin.name === "rational") return b ? quotient(a, b) : a;
      return { text: `${operation.builtin.name}(${a.text})`, level: Level.Atom };
  }
}

function writeExpression({ code }: Expression): string {
  const stack: Text[] = [];
  for (const instruction of code) stack.push(write(instruction, stack.splice(stack.length - instruction.count)));
  return stack[0].text;
}

const writeFormula = ({ sides, relations }: Formula): string =>
  sides.map((side, i) => (i > 0 ? ` ${relations[i - 1].kind} ` : "") + writeExpression(side)).join("");

/** An equation that is just a surface's name stands for that surface's equation. */
function equationBehind(formula: Formula): Formula {
  const [{ operation }, second] = formula.sides[0].code;
  const isSurface =
    formula.sides.length === 1 && !second && operation.op === "name" && operation.declaration.kind === "surface";
  return (isSurface && statementOf(operation.declaration)?.formulas[0]) || formula;
}

/** For a definition that has no error. Undefined when it is too long to read. */
export function writtenOf({ formulas, bounds, form }: ParsedStatement): Written | undefined {
  const body = formulas.map((formula) =>
    form === "parametric" ? { ...formula, sides: formula.sides.slice(-1) } : equationBehind(formula),
  );
  const length = [...body, ...bounds].reduce((total, { start, end }) => total + end - start, 0);
  return length > LONGEST_WRITTEN ? undefined : { formulas: body.map(writeFormula), where: bounds.map(writeFormula) };
}
