// A tree as TeX in math mode. No character of a name or of words passes through unread, so none can be a command.

import { nameToTex } from "./names";
import { Level, type Piece, pieceOf, type Style } from "./print";
import { rootInWords } from "./text";
import { mapParts, type Notation, product, quotient } from "./tree";

const SYMBOLS: Record<string, string> = {
  "<=": "\\le",
  ">=": "\\ge",
  "!=": "\\ne",
  "≈": "\\approx",
  "±": "\\pm ",
  ",": ",\\allowbreak\\",
  pi: "\\pi ",
  "∞": "\\infty ",
  "…": "\\cdots ",
  "°": "^\\circ ",
};

const OPERATORS = new Set(["sin", "cos", "tan", "cot", "sec", "csc", "min", "max"]);

/** A stacked fraction or a tall bracket cannot break across lines, so neither may hold more TeX than this. */
const LONGEST_UNBROKEN = 90;

function number(digits: string): Piece {
  // From twelve zeros on, they are too many to count.
  const [, leading, zeros] = /^(\d*[1-9])(0{12,})$/.exec(digits.length < 400 ? digits : "") ?? [];
  const [figures, exponent] = zeros ? [leading, `${zeros.length}`] : digits.toLowerCase().split("e");
  const safe = figures.replace(/[^\d.]/g, "?");
  if (exponent === undefined) return { text: safe, level: Level.Atom };
  const scale = `10^{${Number(exponent)}}`;
  return safe === "1" ? { text: scale, level: Level.Power } : { text: `${safe}\\cdot ${scale}`, level: Level.Product };
}

function bracketed(text: string): string {
  const isTall = text.includes("\\frac") && text.length <= LONGEST_UNBROKEN;
  return isTall ? `\\left(${text}\\right)` : `(${text})`;
}

const radical = (index: string, radicand: string): Piece => ({
  text: `\\sqrt${index === "2" ? "" : `[${index}]`}{${radicand}}`,
  level: Level.Power,
});

const TEX: Style = {
  number,
  name: nameToTex,
  symbol: (symbol) => SYMBOLS[symbol] ?? symbol,
  words: (words) => `\\text{${words.replace(/[^\p{L}\d ,.:;'()[\]…-]/gu, "?").replaceAll("…", "\\ldots ")}}`,
  bracketed,
  gap: (left, right) => (/^(\d|\\frac)/.test(right) ? " \\cdot " : left.startsWith("\\sqrt") ? "\\," : " "),
  fraction: (num, den) =>
    Math.max(num.text.length, den.text.length) > LONGEST_UNBROKEN
      ? undefined
      : { text: `\\frac{${num.text}}{${den.text}}`, level: Level.Product },
  power: (base, exponent) => ({ text: `${base}^{${pieceOf(exponent, IN_EXPONENT).text}}`, level: Level.Power }),
  indexed: (base, index) => `{${base}}_{${index}}`,
  call(name, args) {
    if (name === "sqrt" || name === "cbrt") return radical(name === "sqrt" ? "2" : "3", args[0]);
    if (name === "abs") return { text: `\\lvert ${args[0]}\\rvert `, level: Level.Atom };
    const head = OPERATORS.has(name) ? `\\${name}` : name.split("'").map(nameToTex).join("'");
    return { text: head + bracketed(args.join(", ")), level: Level.Atom };
  },
  root: (root) => root.closed ?? rootInWords(root),
};

const IN_EXPONENT: Style = { ...TEX, fraction: undefined };

/** A series' term is written (2/81) x^(-4/3), since such an exponent is too small to read inside a stacked fraction. */
function withPowersOutsideFractions(tree: Notation): Notation {
  if (tree.op !== "quotient" || tree.den.op !== "number") return mapParts(tree, withPowersOutsideFractions);
  const factors = tree.num.op === "product" ? tree.num.factors : [tree.num];
  const last = factors[factors.length - 1];
  if (last.op !== "power" || last.base.op === "number" || !["signed", "quotient"].includes(last.exponent.op))
    return tree;
  return product([quotient(product(factors.slice(0, -1)), tree.den), last]);
}

export const toTex = (tree: Notation): string => pieceOf(withPowersOutsideFractions(tree), TEX).text;
