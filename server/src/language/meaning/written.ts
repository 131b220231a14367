// Formulas as they were written, but in one plain spelling that a preview can typeset.

import {
  call,
  degrees,
  equation,
  type Notation,
  named,
  negated,
  numeral,
  PI,
  phrase,
  power,
  product,
  quotient,
  type Relation,
  relation,
  sum,
  tuple,
} from "../../../../common/notation";
import type { Written } from "../../../../common/protocol";
import type { Expression, Instruction } from "../syntax/code";
import type { Formula } from "../syntax/formulas";
import type { Junction } from "../syntax/junction";
import type { ParsedStatement } from "../syntax/parse";
import type { Declaration } from "../syntax/scope";
import { statementOf } from "./dependencies";

const LONGEST_WRITTEN = 2000;
/** The most characters of source that may be put together by spelling names out. */
const LONGEST_SPELLED_OUT = 120;

/** What is written for a name. */
type Naming = (declaration: Declaration) => Notation;

const byLabel: Naming = ({ label }) => named(label);

function multiplied(a: Notation, b: Notation): Notation {
  const factors = [...(a.op === "product" ? a.factors : [a]), ...(b.op === "product" ? b.factors : [b])];
  return b.op === "name" && b.name === "°" ? degrees(a) : product(factors);
}

function writeBuiltin(name: string, operands: Notation[]): Notation {
  const [a, b] = operands;
  if (name === "rational") return b ? quotient(a, b) : a;
  if (name === "pow") return power(a, b);
  if (name === "surd") return power(a, quotient(numeral(1), b));
  if (name === "pi") return PI;
  return a ? call(name, ...operands) : named(name === "degree" ? "°" : name);
}

function write({ operation }: Instruction, operands: Notation[], naming: Naming): Notation {
  const [a, b] = operands;
  switch (operation.op) {
    case "number":
      if (!operation.text.includes("/")) return numeral(operation.text);
      return operation.text
        .split("/")
        .map(numeral)
        .reduce((num, den) => quotient(num, den));
    case "name":
      return naming(operation.declaration);
    case "sum":
      return sum(operands);
    case "negate":
      return negated(a);
    case "multiply":
      return multiplied(a, b);
    case "divide":
      return quotient(a, b);
    case "power":
      return power(a, b);
    case "call":
      return call(operation.declaration.label + "'".repeat(operation.primes), ...operands);
    default:
      return writeBuiltin(operation.builtin.name, operands);
  }
}

function writeExpression({ code }: Expression, naming: Naming): Notation {
  const stack: Notation[] = [];
  for (const instruction of code)
    stack.push(write(instruction, stack.splice(stack.length - instruction.count), naming));
  return stack[0];
}

const writeFormula = ({ sides, relations }: Formula, naming: Naming): Notation =>
  relation(
    sides.map((side) => writeExpression(side, naming)),
    relations.map(({ kind }) => kind as Relation),
  );

/** `(A or B) and C` has its brackets, and `A and B or C` gets some. */
function writeJunction(part: Junction | Formula, isInner = false): Notation {
  if (!("of" in part)) return writeFormula(part, byLabel);
  if (part.of.length === 1) return writeJunction(part.of[0], isInner);
  const word = part.kind === "all" ? " and " : " or ";
  const parts = part.of.flatMap((each) => [word, writeJunction(each, true)]).slice(1);
  return isInner ? phrase("(", ...parts, ")") : phrase(...parts);
}

const lengthOf = (formulas: readonly Formula[]): number =>
  formulas.reduce((total, { start, end }) => total + end - start, 0);

/** The formulas with each `let` in place of its name, if there is one and they stay short. A slider keeps its name. */
function spelledOut(body: readonly Formula[]): Notation[] | undefined {
  const own = lengthOf(body);
  let length = own;
  const naming: Naming = (declaration) => {
    const statement = statementOf(declaration);
    if (!statement || declaration.kind === "curve" || statement.tail || statement.formulas[0].sides.length > 1)
      return byLabel(declaration);
    length += lengthOf(statement.formulas);
    return length > LONGEST_SPELLED_OUT ? byLabel(declaration) : writeFormula(statement.formulas[0], naming);
  };
  const formulas = body.map((formula) => writeFormula(formula, naming));
  return own < length && length <= LONGEST_SPELLED_OUT ? formulas : undefined;
}

/** An equation that is just a surface's name stands for that surface's equation. */
function equationBehind(formula: Formula): Formula {
  const [{ operation }, second] = formula.sides[0].code;
  const isSurface =
    formula.sides.length === 1 && !second && operation.op === "name" && operation.declaration.kind === "surface";
  return (isSurface && statementOf(operation.declaration)?.formulas[0]) || formula;
}

/** Points by their coordinates. */
export function writtenList(tuples: readonly (readonly Formula[])[]): Written | undefined {
  if (lengthOf(tuples.flat()) > LONGEST_WRITTEN) return undefined;
  return { formulas: tuples.map((each) => tuple(each.map((formula) => writeFormula(formula, byLabel)))), where: [] };
}

/** For a definition that has no error. Undefined when it is too long to read. */
export function writtenOf({
  formulas,
  junction,
  bounds,
  form,
  name,
  locals,
  uses,
}: ParsedStatement): Written | undefined {
  const body = formulas.map((formula) =>
    form === "parametric" ? { ...formula, sides: formula.sides.slice(-1), relations: [] } : equationBehind(formula),
  );
  if (lengthOf(body) + lengthOf(bounds) > LONGEST_WRITTEN) return undefined;
  const [written, where] = [body, bounds].map((list) => list.map((formula) => writeFormula(formula, byLabel)));
  if (junction?.of.some((part) => "of" in part))
    return { formulas: junction.of.map((part) => writeJunction(part)), where };
  const inFull = uses.some(({ declaration }) => statementOf(declaration)) && spelledOut(body);
  const isEquation = body[0].sides.length > 1;
  const completed = (list: Notation[]): Notation[] => {
    if (form === "polar" && !isEquation) return [equation(list[0], numeral(0))];
    return form === "function" && name && !isEquation
      ? [equation(call(name.text, ...locals.map(byLabel)), list[0])]
      : list;
  };
  return { formulas: completed(written), where, ...(inFull && { spelledOut: completed(inFull) }) };
}
