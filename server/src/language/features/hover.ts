import type { Position, Range } from "../../../../common/protocol";
import { dividedByInteger } from "../../algebra/polynomial/nested";
import { TooLarge } from "../../algebra/too-large";
import type { CompiledDefinition, CompiledFile } from "../compiled";
import { Budget } from "../expansion/budget";
import { approximate } from "../expansion/constants";
import { type Fraction, Fractions } from "../expansion/fraction";
import { isFraction, type Quantity, varies } from "../expansion/quantity";
import { LimitExceeded } from "../expansion/refusal";
import { toDense } from "../expansion/sparse";
import { statementOf } from "../meaning/dependencies";
import { decimalOf } from "../meaning/inexact";
import { isShowable, showQuotient } from "../meaning/show";
import { grouped } from "../syntax/limits";
import type { Declaration } from "../syntax/scope";
import { indexAt, spanning } from "../syntax/source";
import { occurrenceAt } from "./navigation";

const LONGEST_FORMULA = 1200;
const LINE_WIDTH = 72;
/** A hover must come at once. */
const HOVER_STEPS = 1_000_000;

/** A hover does not wrap code, so break it before a sign. Names hold no backtick, so the fence cannot be broken. */
function codeBlock(formulas: readonly string[]): string {
  const lines = formulas.flatMap((formula) => {
    const wrapped = [""];
    const kept = formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA)} …` : formula;
    for (const term of kept.split(/(?= [-+] )/)) {
      const line = wrapped[wrapped.length - 1];
      if (line !== "" && line.length + term.length > LINE_WIDTH) wrapped.push(` ${term}`);
      else wrapped[wrapped.length - 1] += term;
    }
    return wrapped;
  });
  return ["```curve", ...lines, "```"].join("\n");
}

function kindOfFraction(fraction: Fraction, fractions: Fractions): string {
  if (fraction.divisors.size > 0) return "A rational function";
  const { degree, terms, field } = fraction.numerator.size;
  const value = fractions.asConstant(fraction);
  if (value === undefined)
    return `A polynomial of degree ${degree} with ${grouped(terms)} ${terms === 1 ? "term" : "terms"}`;
  return about(
    field > 1 ? "An exact irrational constant" : "A constant",
    typeof value === "bigint" ? 0 : approximate(value),
  );
}

const about = (what: string, decimal: number): string =>
  decimal !== 0 && Number.isFinite(decimal) ? `${what}, about ${Number(decimal.toPrecision(10))}` : what;

/** `typed` is its statement, which is shown where the expanded form would not help. */
function describeValue(label: string, value: Quantity, typed: string, variables: readonly string[]): string {
  if (!isFraction(value)) {
    const kind = varies(value)
      ? "A formula with roots or absolute values"
      : about("A constant that is not algebraic", decimalOf(value));
    return `${typed}\n\n${kind}.`;
  }
  const budget = new Budget(HOVER_STEPS);
  const fractions = new Fractions(budget);
  try {
    const sparse = value.numerator.expand(budget);
    const common = budget.gcd(fractions.content(sparse), value.scale);
    const bottom = fractions.denominator({ ...value, scale: value.scale / common });
    const kind = kindOfFraction(value, fractions);
    if (value.numerator.size.field > 1 && !isShowable(value.numerator.size)) return `${typed}\n\n${kind}.`;
    if (!isShowable(value.numerator.size) || !isShowable(bottom.size)) return `${kind}; too long to show.`;
    const formula = showQuotient(dividedByInteger(toDense(sparse), common), toDense(bottom.expand(budget)), variables);
    return `${codeBlock([`let ${label} = ${formula}`])}\n\n${kind}.`;
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded || thrown instanceof TooLarge)) throw thrown;
    return `Of degree at most ${value.numerator.size.degree}; too long to show.`;
  }
}

function describeDefinition(
  header: string,
  { formulas, parameter, statement }: CompiledDefinition,
): string | undefined {
  if (!formulas) return undefined;
  if (statement.form === "parametric") return codeBlock([`${header}(${parameter}): ${formulas.join(", ")}`]);
  return codeBlock(
    formulas.length === 1
      ? [`${header}: ${formulas[0]}`]
      : [`${header}:`, ...formulas.map((formula) => `  ${formula}`)],
  );
}

const LOCALS: Partial<Record<Declaration["kind"], string>> = {
  parameter: "the curve's parameter",
  argument: "an argument of the function",
  radius: "the distance from the origin, of either sign",
  unknown: "the unknown of the polynomial",
};

function describe(file: CompiledFile, declaration: Declaration): string | undefined {
  const { label, kind } = declaration;
  const { scope, source } = file.syntax;
  const isPolar = declaration.statement && scope.localsOf(declaration.statement).some(({ kind }) => kind === "radius");
  if (LOCALS[kind]) return `\`${label}\` is ${isPolar && kind === "parameter" ? "the polar angle" : LOCALS[kind]}.`;
  if (kind === "variable") {
    const ordinal = ["first", "second", "third"][scope.variables.indexOf(declaration)];
    return ordinal && `\`${label}\` is the ${ordinal} coordinate.`;
  }
  const definition = file.definitions.find(({ statement }) => statement === declaration.statement);
  if (definition && kind !== "function") return describeDefinition(`${kind} ${label}`, definition);
  const statement = statementOf(declaration);
  if (!statement || !file.evaluation.isSound(statement)) return undefined;
  const typed = codeBlock([source.excerpt(spanning(statement, statement.formulas[0]), LONGEST_FORMULA)]);
  if (kind === "function") return `${typed}\n\nA function of ${statement.locals.map(({ label }) => label).join(", ")}.`;
  const value = file.evaluation.valueOfName(declaration);
  const slider = file.sliders.find(({ name }) => name === label);
  const [from, to] = [slider?.from, slider?.to].map(
    (end) => `${Number(end?.toPrecision(10))}${slider?.isAngle ? "°" : ""}`,
  );
  const track = slider ? ` Its slider runs from ${from} to ${to}.` : "";
  return value && describeValue(label, value.quantity, typed, file.variables) + track;
}

export function nameHover(file: CompiledFile, position: Position): { markdown: string; range: Range } | undefined {
  const { source, builtins } = file.syntax;
  const occurrence = occurrenceAt(file, position);
  if (occurrence) {
    const markdown = describe(file, occurrence.declaration);
    return markdown ? { markdown, range: source.range(occurrence) } : undefined;
  }
  const offset = source.offset(position);
  const use = builtins[indexAt(builtins, offset)];
  const help = use && offset <= use.end ? use.builtin.help : undefined;
  return help && { markdown: `${codeBlock([help.usage])}\n\n${help.meaning}`, range: source.range(use) };
}
