import type { Slider } from "../../../../common/protocol";
import { type Coefficient, K } from "../../algebra/polynomial/coefficient";
import { compareConstants } from "../../algebra/real/constants";
import { splitPi } from "../expansion/angles";
import { approximate } from "../expansion/constants";
import { contains, type Quantity } from "../expansion/quantity";
import { Refusal } from "../expansion/refusal";
import type { Tower } from "../expansion/tower";
import type { Formula } from "../syntax/formulas";
import { grouped, LIMITS } from "../syntax/limits";
import { attempt, fix, Notice, report } from "../syntax/notice";
import type { ParsedStatement, Syntax } from "../syntax/parse";
import { replacement, spanning } from "../syntax/source";
import type { Evaluation } from "./evaluation";
import { usesIn } from "./kinds";

type Track = Pick<Slider, "value" | "from" | "to" | "isAngle">;

/** An angle is given in degrees. */
function numberOf(tower: Tower, quantity: Quantity, isAngle: boolean): Coefficient {
  const [plain, ofPi] = (splitPi(quantity) ?? []).map((part) => tower.asConstant(part));
  if (plain !== undefined && !isAngle) return plain;
  if (plain === 0n && ofPi !== undefined) return K.scale(ofPi, 180n);
  throw new Refusal("not-rational", "does not fit: a slider's numbers are all algebraic, or all multiples of π");
}

function trackOf(statement: ParsedStatement, { source }: Syntax, evaluation: Evaluation): Track | undefined {
  const { formulas, bounds, notices } = statement;
  const budget = evaluation.budgetFor(statement);
  const interpreter = evaluation.interpreter(notices, budget);
  const parts: Formula[] = [formulas[0], ...bounds];
  const quantities = parts.map((part) => {
    if (evaluation.dependencies.axesOf(usesIn(statement, part))) {
      throw new Notice("unsupported", part, "A slider's value and range must be constants.");
    }
    return attempt(notices, () => interpreter.evaluate(part.sides[0])?.quantity);
  });
  evaluation.charge(statement, budget.spent);
  if (!quantities.every((quantity) => quantity !== undefined)) return undefined;
  const isAngle = quantities.some((quantity) => contains(quantity, "pi"));
  const [value, from, to] = parts.map((part, i) =>
    interpreter.within(part, () => numberOf(interpreter.tower, quantities[i], isAngle)),
  );

  const range = spanning(bounds[0], bounds[1]);
  const order = compareConstants(from, to);
  if (order >= 0) {
    const edits = bounds.map((bound, i) => replacement(bound, source.slice(bounds[1 - i])));
    const fixes = order > 0 ? [fix("Swap the ends", ...edits)] : [];
    throw new Notice("syntax", range, "A range goes from a lower number to a higher one.", fixes);
  }
  const track = { value: approximate(value), from: approximate(from), to: approximate(to) };
  if (!Object.values(track).every(Number.isFinite)) {
    throw new Notice("limit", spanning(parts[0], range), "A slider's numbers must lie between -1e308 and 1e308.");
  }
  const passed =
    compareConstants(value, from) < 0 ? bounds[0] : compareConstants(value, to) > 0 ? bounds[1] : undefined;
  if (passed) {
    const message = `${source.quote(parts[0])} lies outside the range. The slider is stretched to reach it.`;
    const extend = fix("Extend the range", replacement(passed, source.slice(parts[0])));
    report(notices, new Notice("out-of-range", parts[0], message, [extend], "warning"));
  }
  return {
    value: track.value,
    from: Math.min(track.from, track.value),
    to: Math.max(track.to, track.value),
    ...(isAngle && { isAngle }),
  };
}

/** A fault in a range costs the slider, but the name keeps its value. */
export function slidersOf(syntax: Syntax, evaluation: Evaluation, definitions: readonly ParsedStatement[]): Slider[] {
  const indices = new Map(definitions.map((statement, index) => [statement, index]));
  const sliders: Slider[] = [];
  for (const statement of syntax.statements) {
    const { kind, name, tail, notices, formulas } = statement;
    if (kind !== "let" || !name || !tail || !evaluation.outcomeOf(statement)?.value) continue;
    if (sliders.length === LIMITS.sliders) {
      report(notices, new Notice("limit", tail.lead, `A file has at most ${grouped(LIMITS.sliders)} sliders.`));
      continue;
    }
    const track = attempt(notices, () => trackOf(statement, syntax, evaluation));
    if (!track) continue;
    const dependents = [...evaluation.dependencies.dependents(statement)];
    sliders.push({
      name: syntax.scope.labelOf(name),
      ...track,
      range: syntax.source.range(formulas[0]),
      definitions: dependents.flatMap((dependent) => indices.get(dependent) ?? []).sort((a, b) => a - b),
    });
  }
  return sliders;
}
