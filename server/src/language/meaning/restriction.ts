// What follows `where`: inequalities in the coordinates, and bounds on the parameter.

import { Q, type Rational } from "../../algebra/integer/rational";
import type { Coefficient } from "../../algebra/polynomial/coefficient";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { signOfCoefficient } from "../../algebra/real/coefficient-values";
import { compareConstants, REALS } from "../../algebra/real/constants";
import type { Angle, Interval } from "../../problem";
import { splitLinear, splitPi } from "../expansion/angles";
import { asRational } from "../expansion/constants";
import { Signs, type Value } from "../expansion/domain";
import { isFraction } from "../expansion/quantity";
import type { Expression } from "../syntax/code";
import type { Formula } from "../syntax/formulas";
import { fix, Notice } from "../syntax/notice";
import type { ParsedStatement } from "../syntax/parse";
import { replacement, type Span, spanning } from "../syntax/source";
import type { Dependencies } from "./dependencies";
import { decimalFixes, decimalOf, nearestMultipleOfPi } from "./inexact";
import type { Interpreter } from "./interpreter";
import { strictInequality, usesIn, usesParameter } from "./kinds";

/** plain + π · ofPi, as a lower or an upper bound. */
export interface Bound {
  readonly isLower: boolean;
  readonly plain: Coefficient;
  readonly ofPi: Coefficient;
  /** The number as typed, where the other side is just the parameter. */
  readonly number?: { readonly span: Span; readonly decimal: number };
  readonly span: Span;
  /** The error that a strict inequality gets unless it cuts nothing off. */
  readonly strict?: Notice;
}

export interface Restriction {
  /** Each is ≥ 0. */
  readonly region: Poly3[];
  /** Each is ≥ 0 too, but has roots or absolute values. */
  readonly radicals: Value[];
  readonly bounds: Bound[];
  /** Each is ≥ 0, and depends on a polar equation's r or on a function of its θ. */
  readonly polar: Value[];
}

export const NOWHERE: Poly3 = [[[-1n]]];

interface Link {
  readonly greater: Expression;
  readonly lesser: Expression;
  readonly span: Span;
  readonly strict?: Notice;
}

const linksOf = (formula: Formula): Link[] =>
  formula.relations.map(({ kind }, i) => {
    const [left, right] = formula.sides.slice(i, i + 2);
    const [greater, lesser] = kind.startsWith(">") ? [left, right] : [right, left];
    return {
      greater,
      lesser,
      span: left.start < right.start ? spanning(left, right) : formula,
      strict: kind.endsWith("=") ? undefined : strictInequality(formula),
    };
  });

/** From slope · t + plain + π · ofPi ≥ 0, if the value has that form. */
function boundOf(
  interpreter: Interpreter,
  statement: ParsedStatement,
  link: Link,
  { quantity, domain }: Value,
): Bound | undefined {
  const { tower } = interpreter;
  const parts = domain.size === 0 ? (splitPi(quantity) ?? []) : [];
  const [slope, plain, slopeOfPi, ofPi] = parts.flatMap(
    (part) => splitLinear(tower, part)?.map((q) => tower.asConstant(q)) ?? [undefined, undefined],
  );
  if (!slope || plain === undefined || slopeOfPi !== 0n || ofPi === undefined) return undefined;
  const [own, other] = usesParameter(statement, link.greater)
    ? [link.greater, link.lesser]
    : [link.lesser, link.greater];
  const typed = own.code.length === 1 && !usesParameter(statement, other) ? interpreter.evaluate(other) : undefined;
  const solved = (c: Coefficient): Coefficient => REALS.neg(REALS.divide(c, slope));
  const number = typed && { span: other, decimal: decimalOf(typed.quantity) };
  return {
    isLower: signOfCoefficient(slope) > 0,
    plain: solved(plain),
    ofPi: solved(ofPi),
    number,
    span: link.span,
    strict: link.strict,
  };
}

/** Undefined if a name in it has an error. */
export function restrictionOf(
  statement: ParsedStatement,
  interpreter: Interpreter,
  dependencies: Dependencies,
): Restriction | undefined {
  const restriction: Restriction = { region: [], radicals: [], bounds: [], polar: [] };
  for (const link of statement.bounds.flatMap(linksOf)) {
    const { span } = link;
    const onParameter = interpreter.bindings.size === 0 && usesParameter(statement, span);
    if (onParameter && dependencies.axesOf(usesIn(statement, span))) {
      throw new Notice("unsupported", span, "An inequality may use the parameter or the coordinates, but not both.");
    }
    interpreter.hasParameter = onParameter;
    const value = interpreter.evaluate(link.greater, link.lesser);
    if (!value) return undefined;
    const { quantity, domain } = value;
    const bound = onParameter && interpreter.within(span, () => boundOf(interpreter, statement, link, value));
    if (bound) {
      restriction.bounds.push(bound);
      continue;
    }
    if (link.strict) throw link.strict;
    if (
      domain.denominators.size > 0 ||
      [...domain.requirements.values()].some(({ signs }) => signs === Signs.NonZero)
    ) {
      throw new Notice("unsupported", span, "An inequality may divide only by a constant.");
    }
    interpreter.checkAlgebraic(value, span);
    const known =
      domain.size === 0 ? interpreter.within(span, () => interpreter.tower.asConstant(quantity)) : undefined;
    if (known !== undefined) {
      if (signOfCoefficient(known) < 0) restriction.region.push(NOWHERE);
    } else if (onParameter) {
      if (statement.form !== "polar" || isFraction(quantity)) {
        throw new Notice(
          "unsupported",
          span,
          "The parameter can be restricted only to an interval, as in `0 <= t <= 1`.",
        );
      }
      restriction.polar.push(value);
    } else if (isFraction(quantity) && domain.size === 0) {
      restriction.region.push(
        interpreter.within(span, () => interpreter.tower.fractions.primitive(quantity.numerator)),
      );
    } else restriction.radicals.push(value);
  }
  return restriction;
}

/** The part that all the bounds share, or "empty". */
function intersection(
  bounds: readonly Bound[],
  numberOf: (bound: Bound) => Coefficient,
): Interval<Coefficient> | "empty" {
  const sorted = (isLower: boolean): Coefficient[] =>
    bounds
      .filter((bound) => bound.isLower === isLower)
      .map(numberOf)
      .sort(compareConstants);
  const [from, to] = [sorted(true).at(-1), sorted(false).at(0)];
  if (from !== undefined && to !== undefined && compareConstants(from, to) > 0) return "empty";
  return { ...(from !== undefined && { from }), ...(to !== undefined && { to }) };
}

function withoutPi({ source }: Interpreter, { plain, ofPi, number, span }: Bound): Coefficient {
  if (ofPi === 0n) return plain;
  const fixes = number ? decimalFixes(source, number.span, number.decimal) : [];
  throw new Notice(
    "not-rational",
    number?.span ?? span,
    "The parameter is not an angle in radians, so its bounds cannot hold π.",
    fixes,
  );
}

/** For a parameter that is not an angle. */
export function plainInterval(interpreter: Interpreter, bounds: readonly Bound[]): Interval<Coefficient> | "empty" {
  for (const { strict } of bounds) if (strict) throw strict;
  return intersection(bounds, (bound) => withoutPi(interpreter, bound));
}

/** They enclose π. */
const NEAR_PI = [333n, 355n].map((num, i) => REALS.divide(num, [106n, 113n][i]));

/** Whether it is proved that the angles between the two bounds make up a whole period. */
function spanPeriod(lower: Bound, upper: Bound, { period, isPlain }: Angle): boolean {
  const length = REALS.divide(period.num, period.den);
  const plain = REALS.sub(REALS.sub(upper.plain, lower.plain), isPlain ? length : 0n);
  const ofPi = REALS.sub(REALS.sub(upper.ofPi, lower.ofPi), isPlain ? 0n : length);
  const least = lower.strict && upper.strict ? 1 : 0;
  return NEAR_PI.every((pi) => signOfCoefficient(REALS.add(plain, REALS.mul(ofPi, pi))) >= least);
}

/** In the units of the period. Bounds that cut nothing off may be any numbers, and may then give no interval. */
export function angleInterval(
  bounds: readonly Bound[],
  angle: Angle,
): Required<Interval<Rational>> | "empty" | undefined {
  const [lowers, uppers] = [true, false].map((isLower) => bounds.filter((bound) => bound.isLower === isLower));
  const inUnits = ({ plain, ofPi }: Bound): Coefficient | undefined => {
    const [value, other] = angle.isPlain ? [plain, ofPi] : [ofPi, plain];
    return other === 0n && asRational(value) ? value : undefined;
  };
  const isWhole = lowers.every((lower) => uppers.every((upper) => spanPeriod(lower, upper, angle)));
  if (isWhole && (lowers.length * uppers.length === 0 || bounds.some((bound) => inUnits(bound) === undefined)))
    return undefined;
  const interval = intersection(bounds, (bound) => {
    if (bound.strict && !isWhole) throw bound.strict;
    const value = inUnits(bound);
    if (value !== undefined) return value;
    const multiple = bound.number && !angle.isPlain ? nearestMultipleOfPi(bound.number.decimal) : undefined;
    const fixes =
      bound.number && multiple ? [fix(`Write \`${multiple}\``, replacement(bound.number.span, multiple))] : [];
    const message = "An angle must end at a rational multiple of π, or the end of the curve is not algebraic.";
    throw new Notice("not-rational", bound.number?.span ?? bound.span, message, fixes);
  });
  return interval === "empty"
    ? interval
    : { from: asRational(interval.from) ?? Q.zero, to: asRational(interval.to) ?? Q.zero };
}
