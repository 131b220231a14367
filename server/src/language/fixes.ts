// Quick fixes for mathematical findings. A solver knows only polynomials, in which every name has become its present
// value. Where a definition uses names, the fix is made in its own text, or not offered.

import type { QuickFix } from "../../../common/protocol";
import type { CompiledDefinition, CompiledFile } from "./compiled";
import { addDefinition, replaceFormulas } from "./edits";
import { statementOf } from "./meaning/dependencies";
import type { Expression, Instruction } from "./syntax/code";
import type { Formula } from "./syntax/formulas";
import type { ParsedStatement } from "./syntax/parse";
import type { Occurrence } from "./syntax/resolve";
import { applyEdits, type Edit, indexAt, replacement, type Span, spanning } from "./syntax/source";

/** A longer formula is not worth reading, so names are not spelled out any further. */
const LONGEST_SUBSTITUTED = 20_000;

const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

const usesNames = ({ uses }: ParsedStatement): boolean => uses.some(({ declaration }) => statementOf(declaration));

const quickFix = ({ syntax }: CompiledFile, title: string, edits: readonly Edit[]): QuickFix => ({
  title,
  edits: edits.map((edit) => syntax.source.textEdit(edit)),
});

/** For formulas that hold only for the present values of any names. */
export function replacing(
  file: CompiledFile,
  definition: CompiledDefinition,
  title: string,
  formulas: readonly string[],
): QuickFix[] {
  return usesNames(definition.statement) ? [] : [{ title, edits: replaceFormulas(file, definition, formulas) }];
}

interface Node {
  readonly instruction: Instruction;
  readonly operands: Node[];
}

function treeOf({ code }: Expression): Node {
  const stack: Node[] = [];
  for (const instruction of code) stack.push({ instruction, operands: stack.splice(stack.length - instruction.count) });
  return stack[0];
}

const numberOf = ({ instruction: { operation } }: Node): string | undefined =>
  operation.op === "number" ? operation.text : undefined;

/** The factors of a product's numerator that are raised to a whole power. */
function raisedFactors(product: Node): Node[] {
  const [found, pending]: Node[][] = [[], [product]];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const [{ op }, [first, second]] = [node.instruction.operation, node.operands];
    if (op === "multiply") pending.push(second, first);
    else if (op === "negate" || op === "divide") pending.push(first);
    else if (op === "power" && /^([2-9]|[1-9]\d+)$/.test(numberOf(second) ?? "")) found.push(node);
  }
  return found;
}

/** In `F^2 G^3 = 0`. The zeros stay the same for every value of the names. */
function withoutExponents({ syntax, evaluation }: CompiledFile, { uses }: ParsedStatement, { sides }: Formula): Edit[] {
  const { source, tokens } = syntax;
  const others = sides.filter((side) => side.code.length > 1 || numberOf(treeOf(side)) !== "0");
  if (others.length !== 1) return [];
  const product = treeOf(others[0]);
  return raisedFactors(product).flatMap((node) => {
    const [base, exponent] = node.operands.map(({ instruction }) => instruction);
    const isConstant = evaluation.dependencies.axesOf(uses.filter((use) => holds(base, use))) === 0;
    if (isConstant || exponent.start < base.end) return [];
    // Without its brackets, a factor that begins with a sign could continue the line above.
    if (node === product && /^[\p{L}\d(]/u.test(source.slice(base))) return replacement(others[0], source.slice(base));
    const caret = tokens.slice(indexAt(tokens, base.end - 1)).find(({ kind }) => kind === "^") as Span;
    const { end } = node.instruction;
    return replacement({ start: caret.start, end }, /[\p{L}\d]/u.test(source.text.charAt(end)) ? " " : "");
  });
}

export function squareFree(
  file: CompiledFile,
  definition: CompiledDefinition,
  title: string,
  formulas: readonly string[],
): QuickFix[] {
  const { statement } = definition;
  if (!usesNames(statement)) return replacing(file, definition, title, formulas);
  const isEquation = statement.form === "plain";
  const edits = isEquation ? statement.formulas.flatMap((formula) => withoutExponents(file, statement, formula)) : [];
  return edits.length > 0 ? [quickFix(file, title, edits)] : [];
}

/** Writes a linear form for each variable, also inside the names whose values hold variables. */
class Substitution {
  private length = 0;

  constructor(
    private readonly file: CompiledFile,
    private readonly forms: readonly string[],
  ) {}

  /** Undefined where a variable does more than stand for its value, as in `diff(F, x)`. */
  editsIn(statement: ParsedStatement, span: Span): Edit[] | undefined {
    const { builtins, source } = this.file.syntax;
    this.length += span.end - span.start;
    const differentiates = builtins.some((use) => use.builtin.name === "diff" && holds(span, use));
    if (differentiates || this.length > LONGEST_SUBSTITUTED) return undefined;
    const edits: Edit[] = [];
    for (const use of statement.uses.filter((each) => holds(span, each) && !each.isBound)) {
      const text = this.textFor(use, statement);
      if (text === undefined) return undefined;
      if (text !== source.slice(use)) edits.push(replacement(use, text));
    }
    return edits;
  }

  textOf(statement: ParsedStatement, span: Span): string | undefined {
    const text = this.file.syntax.source.slice(span);
    const edits = /#|\/\//.test(text) ? undefined : this.editsIn(statement, span);
    const inText = edits?.map((edit) => ({ ...edit, start: edit.start - span.start, end: edit.end - span.start }));
    return inText && applyEdits(text, inText).replace(/\s*\n\s*/g, " ");
  }

  private textFor(use: Occurrence, user: ParsedStatement): string | undefined {
    const { syntax, evaluation } = this.file;
    const own = syntax.source.slice(use);
    const axis = syntax.scope.variables.indexOf(use.declaration);
    const named = statementOf(use.declaration);
    const isWhole = ({ start, end }: Span): boolean => start === use.start && end === use.end;
    if (axis >= 0) {
      const form = this.forms[axis] ?? own;
      if (form === use.declaration.label) return own;
      if (!/[ -]/.test(form)) return isWhole(use.word) ? form : ` ${form} `;
      const isArgument = syntax.source.text[use.start - 1] === "(" && syntax.source.text[use.end] === ")";
      return isArgument ? form : `(${form})`;
    }
    if (!named || evaluation.dependencies.axesOfStatement(named) === 0) return own;
    if (named.form === "function" || named.tail) return undefined;
    const [left, right] = named.formulas[0].sides.map((side) => this.textOf(named, side) ?? null);
    if (left === null || right === null) return undefined;
    if (right === undefined) return `(${left})`;
    return user.formulas.some(isWhole) ? `${left} = ${right}` : `(${left} - (${right}))`;
  }
}

/**
 * Rewrites a definition with `forms` for its variables, or adds it so rewritten. `formulas` is the same, expanded.
 * `how` ends both titles.
 */
export function substituting(
  file: CompiledFile,
  definition: CompiledDefinition,
  how: string,
  forms: readonly string[],
  formulas: readonly string[],
): QuickFix[] {
  const { statement, kind } = definition;
  const noun = kind === "surface" ? "surface" : "curve";
  const all = [...statement.formulas, ...statement.bounds];
  const isEquation = statement.form === "plain";
  const edits = isEquation
    ? new Substitution(file, forms).editsIn(statement, spanning(all[0], all[all.length - 1]))
    : undefined;
  const isUsed = file.evaluation.dependencies.dependents(statement).size > 1;

  const textsOf = (some: readonly Formula[]): (string | undefined)[] =>
    some.map((formula) => new Substitution(file, forms).textOf(statement, formula));
  const [body, bounds] = [statement.formulas, statement.bounds].map(textsOf);
  const asWritten = [body.join(", "), ...(bounds.length > 0 ? [bounds.join(", ")] : [])].join(" where ");
  const isWritable = edits !== undefined && ![...body, ...bounds].includes(undefined);
  const copy = isWritable ? asWritten : usesNames(statement) ? undefined : formulas.join(", ");
  const isNew = copy !== undefined && !file.syntax.source.text.includes(copy);
  return [
    ...(edits && !isUsed ? [quickFix(file, `Rewrite the ${noun} ${how}`, edits)] : []),
    ...(isNew ? [{ title: `Add the same ${noun} ${how}`, edits: addDefinition(file, definition, [copy]) }] : []),
  ];
}
