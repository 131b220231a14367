// Errors for constants that are not algebraic, with the nearest thing that is.

import { smallGcd } from "../../algebra/integer/integer";
import { approximate } from "../expansion/constants";
import { isFraction, type Quantity } from "../expansion/quantity";
import { Tower } from "../expansion/tower";
import { type Fix, fix, Notice } from "../syntax/notice";
import { replacement, type Source, type Span } from "../syntax/source";

const OFFERED_DIGITS = 10;
/** A multiple of π is simple up to this denominator, and near within this many radians. */
const SIMPLE = { denominator: 12, radians: 0.005 };

/** Of a polynomial in π and other constant angles; NaN for anything else. */
export function decimalOf(q: Quantity): number {
  if (isFraction(q)) {
    const value = new Tower().asConstant(q);
    return value === undefined ? Number.NaN : approximate(value);
  }
  const { generator, coefficients } = q;
  const at = generator.kind === "pi" ? Math.PI : generator.kind === "arc" ? generator.radians : Number.NaN;
  return coefficients.reduceRight((total, c) => total * at + decimalOf(c), 0);
}

/** None where a decimal would say nothing. */
export function decimalFixes(source: Source, span: Span, approximation: number): Fix[] {
  if (!Number.isFinite(approximation) || approximation === 0) return [];
  const decimal = `${Number(approximation.toPrecision(OFFERED_DIGITS))}`;
  const before = source.text.slice(Math.max(span.start - 8, 0), span.start);
  const standsAlone =
    approximation > 0 && /(^|[-+*/=(,:[]) *$/.test(before) && !/[\w.]/.test(source.text.charAt(span.end));
  return [fix(`Write ${decimal} (the topology may differ)`, replacement(span, standsAlone ? decimal : `(${decimal})`))];
}

export function notRational(source: Source, span: Span, approximation = Number.NaN): Notice {
  const fixes = decimalFixes(source, span, approximation);
  const advice = fixes.length > 0 ? " A decimal can stand in for it, but the topology may differ." : "";
  return new Notice(
    "not-rational",
    span,
    `${source.quote(span)} is not a rational or algebraic number.${advice}`,
    fixes,
  );
}

/** The simplest multiple of π that is near the angle, or else the nearest simple one: `2pi/9` for 0.7. */
export function nearestMultipleOfPi(radians: number): string | undefined {
  if (!(Math.abs(radians) < 1e6)) return undefined;
  const candidates = Array.from({ length: SIMPLE.denominator }, (_, i) => {
    const [num, den] = [Math.round((radians * (i + 1)) / Math.PI), i + 1];
    return { num, den, error: Math.abs((num * Math.PI) / den - radians) };
  }).filter(({ num, den }) => smallGcd(Math.abs(num), den) === 1);
  const { num, den } =
    candidates.find(({ error }) => error < SIMPLE.radians) ?? candidates.sort((a, b) => a.error - b.error)[0];
  return num === 0 ? "0" : `${Math.abs(num) === 1 ? `${num}`.replace("1", "") : num}pi${den === 1 ? "" : `/${den}`}`;
}

/** For a trigonometric function of a constant. A whole number is more likely degrees, or meant as it stands. */
export function inexactAngle(source: Source, span: Span, name: string, radians: number, value: number): Notice {
  const call = (angle: string): Fix => fix(`Write \`${name}(${angle})\``, replacement(span, `${name}(${angle})`));
  const multiple = Number.isInteger(radians) ? undefined : nearestMultipleOfPi(radians);
  const isDegrees = Number.isInteger(radians) && Math.abs(radians) > 2 * Math.PI && Math.abs(radians) <= 360;
  const fixes = [
    ...(multiple ? [call(multiple)] : isDegrees ? [call(`${radians}°`)] : []),
    ...decimalFixes(source, span, value),
  ];
  const message = `${source.quote(span)} is not algebraic. An angle must be a rational multiple of π, or in degrees, as in \`30°\`.`;
  return new Notice("not-rational", span, message, fixes);
}

/** For `cos(3t + 0.7)`. */
export function inexactPhase(source: Source, span: Span): Notice {
  const [, phase, closing = ""] = source.slice(span).match(/[-+] *(\d*\.\d+|\d+)( *[)\]}])$/) ?? [];
  const multiple = phase && nearestMultipleOfPi(Number(phase));
  const end = span.end - closing.length;
  const fixes =
    phase && multiple ? [fix(`Write \`${multiple}\``, { start: end - phase.length, end, text: multiple })] : [];
  const message = `${source.quote(span)} is not algebraic. A phase must be a rational multiple of π, or in degrees.`;
  return new Notice("not-rational", span, message, fixes);
}
