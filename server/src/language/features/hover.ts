import type { Position, Range } from "../../../../common/protocol";
import type { CompiledDefinition, CompiledFile } from "../compiled";
import { Budget } from "../expansion/budget";
import { type Fraction, Fractions } from "../expansion/fraction";
import { dividedBy, toDense } from "../expansion/sparse";
import { toDouble } from "../meaning/numbers";
import { isShowable, showQuotient } from "../meaning/show";
import { grouped, LimitExceeded } from "../syntax/limits";
import type { Declaration } from "../syntax/scope";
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

function kindOfValue(fraction: Fraction, fractions: Fractions): string {
  if (fraction.divisors.size > 0) return "A rational function";
  const { degree, terms } = fraction.numerator.size;
  const value = fractions.asConstant(fraction);
  if (!value) return `A polynomial of degree ${degree} with ${grouped(terms)} ${terms === 1 ? "term" : "terms"}`;
  const decimal = value.den === 1n ? 0 : Number(toDouble(value).toPrecision(10));
  return decimal !== 0 && Number.isFinite(decimal) ? `A constant, about ${decimal}` : "A constant";
}

function describeValue(label: string, fraction: Fraction, variables: readonly string[]): string {
  const budget = new Budget(HOVER_STEPS);
  const fractions = new Fractions(budget);
  try {
    const sparse = fraction.numerator.expand(budget);
    const common = budget.gcd(fractions.content(sparse), fraction.scale);
    const bottom = fractions.denominator({ ...fraction, scale: fraction.scale / common });
    const kind = kindOfValue(fraction, fractions);
    if (!isShowable(fraction.numerator.size) || !isShowable(bottom.size)) return `${kind}; too long to show.`;
    const formula = showQuotient(toDense(dividedBy(sparse, common)), toDense(bottom.expand(budget)), variables);
    return `${codeBlock([`let ${label} = ${formula}`])}\n\n${kind}.`;
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    return `Of degree at most ${fraction.numerator.size.degree}; too long to show.`;
  }
}

function describeDefinition(header: string, { formulas, parameter }: CompiledDefinition): string | undefined {
  if (!formulas) return undefined;
  if (parameter) return codeBlock([`${header}(${parameter}): ${formulas.join(", ")}`]);
  return codeBlock(
    formulas.length === 1
      ? [`${header}: ${formulas[0]}`]
      : [`${header}:`, ...formulas.map((formula) => `  ${formula}`)],
  );
}

function describe(file: CompiledFile, declaration: Declaration): string | undefined {
  const { label, kind, statement } = declaration;
  if (kind === "parameter") return `\`${label}\` is the curve's parameter.`;
  if (kind === "variable") {
    const ordinal = ["first", "second", "third"][file.syntax.scope.variables.indexOf(declaration)];
    return ordinal && `\`${label}\` is the ${ordinal} coordinate.`;
  }
  const definition = file.definitions.find((definition) => definition.statement === statement);
  if (definition) return describeDefinition(`${kind} ${label}`, definition);
  const value = file.evaluation.valueOfName(declaration);
  const slider = file.sliders.find(({ name }) => name === label);
  const track = slider ? ` Its slider runs from ${slider.from} to ${slider.to}.` : "";
  return value && describeValue(label, value.fraction, file.variables) + track;
}

export function nameHover(file: CompiledFile, position: Position): { markdown: string; range: Range } | undefined {
  const occurrence = occurrenceAt(file, position);
  const markdown = occurrence && describe(file, occurrence.declaration);
  return markdown ? { markdown, range: file.syntax.source.range(occurrence) } : undefined;
}
