import { nameToTex, SUPERSCRIPTS, withIndexLowered } from "../notation";
import { add, type Decimal, decimal, inUnits, print, ratio, scientific, subtract, times, ZERO } from "./decimal";

/** The same words for a screen and for TeX. */
export interface Label {
  text: string;
  tex: string;
}

export interface Ticks {
  /** `at` is in [−1, 1]. */
  ticks: { at: number; label: Label }[];
  /** Taken from every tick's value where whole values would be too long to tell apart. */
  offset: Decimal;
}

const MOST_FIGURES = 6;
const LONGEST_OFFSET = 32;

/** At most `count` + 1 ticks, at the multiples of 1, 2 or 5 times a power of ten. */
export function ticksOf(center: string, halfWidth: string, count: number): Ticks {
  const [middle, half] = [decimal(center), decimal(halfWidth)];
  const { figures, power: exponent } = scientific(times(half, 2 / count));
  const leading = Number(`0.${figures}`) * 10;
  const step = BigInt([1, 2, 5].find((candidate) => candidate >= leading) ?? 10);
  const first = inUnits(subtract(middle, half), exponent) / step - 1n;
  const last = inUnits(add(middle, half), exponent) / step + 1n;
  const values: { at: number; value: Decimal }[] = [];
  for (let n = first; n <= last; n++) {
    const value = { digits: n * step, exponent };
    const at = ratio(subtract(value, middle), half);
    if (Math.abs(at) <= 1) values.push({ at, value });
  }
  const long = values.some(({ value }) => scientific(value).figures.length > MOST_FIGURES);
  const offset = long ? { digits: inUnits(middle, exponent + 3), exponent: exponent + 3 } : ZERO;
  return { ticks: values.map(({ at, value }) => ({ at, label: numberLabel(subtract(value, offset)) })), offset };
}

export function numberLabel(value: Decimal): Label {
  const { figures } = scientific(value);
  const [whole, power] = print(value, -4, Math.max(5, figures.length + 1)).split("e");
  const short = whole.length > LONGEST_OFFSET ? `${whole.slice(0, 12)}…${whole.slice(-8)}` : whole;
  const [text, tex] = [short.replace("-", "−"), short.replace("…", "\\ldots ")];
  if (power === undefined) return { text, tex };
  const raised = [...power].map((c) => SUPERSCRIPTS["0123456789-".indexOf(c)]).join("");
  if (figures === "1") return { text: `${text}0${raised}`, tex: `${tex}0^{${power}}` };
  return { text: `${text}·10${raised}`, tex: `${tex}\\cdot10^{${power}}` };
}

/** "x", or "x − 1" when the ticks count from 1. */
export function axisTitle(variable: string, offset: Decimal): Label {
  const name = { text: withIndexLowered(variable), tex: nameToTex(variable) };
  if (offset.digits === 0n) return name;
  const negative = offset.digits < 0n;
  const size = numberLabel(negative ? subtract(ZERO, offset) : offset);
  return {
    text: `${name.text} ${negative ? "+" : "−"} ${size.text}`,
    tex: `${name.tex} ${negative ? "+" : "-"} ${size.tex}`,
  };
}
