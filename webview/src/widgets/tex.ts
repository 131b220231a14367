// From the polynomials and exact numbers of a report to TeX. No character of the input passes through unread.

import { decimal, print } from "../../../common/figure/decimal";
import { nameToTex } from "../../../common/notation";

const LONGEST_FORMULA = 400;
const LONGEST_NUMBER = 40;
const TOKEN = /\d+\.?\d*(?:e[-+]?\d+)?|root \d+ of |\p{L}[\p{L}\d_]*|\*\*|<=|>=|\.\.\.|\S/gu;
const SYMBOLS = new Map(
  Object.entries({
    "<=": "\\le ",
    "≤": "\\le ",
    ">=": "\\ge ",
    "≥": "\\ge ",
    "≈": "\\approx ",
    "∞": "\\infty ",
    "±": "\\pm ",
    "−": "-",
    "…": "\\cdots ",
    "...": "\\cdots ",
    ",": ",\\allowbreak\\ ",
    "·": "\\cdot ",
    where: "\\text{where }",
  }),
);

const FUNCTIONS = new Map([
  ["sqrt", ["\\sqrt{", "}"]],
  ["cbrt", ["\\sqrt[3]{", "}"]],
  ["abs", ["|", "|"]],
]);

/** A token, or the contents of a pair of brackets. */
type Item = string | Item[];

/** `names` are the variables, which tell how a word such as `xy` is made up. */
export function toTex(text: string, names: readonly string[] = []): string {
  const isLong = text.length > LONGEST_FORMULA;
  const cut = text.lastIndexOf(" ", LONGEST_FORMULA);
  const stack: Item[][] = [[]];
  for (const token of (isLong ? `${text.slice(0, cut > 0 ? cut : LONGEST_FORMULA)} …` : text).match(TOKEN) ?? []) {
    const top = stack[stack.length - 1];
    if (token === "(") {
      stack.push([]);
      top.push(stack[stack.length - 1]);
    } else if (token === ")" && stack.length > 1) stack.pop();
    else top.push(token === "**" ? "^" : token);
  }
  return sequence(stack[0], names);
}

function isNumber(item: Item | undefined): boolean {
  return typeof item === "string" && /^\d/.test(item);
}

/** Whether the item at `i` is over the next but one, and nothing else binds either more tightly. */
function isFraction(items: Item[], i: number): boolean {
  const isBlock = (item: Item | undefined): boolean => isNumber(item) || Array.isArray(item);
  return (
    isBlock(items[i]) && items[i + 1] === "/" && isBlock(items[i + 2]) && items[i - 1] !== "/" && items[i + 3] !== "^"
  );
}

function sequence(items: Item[], names: readonly string[]): string {
  const bare = (item: Item | undefined): string => sequence(Array.isArray(item) ? item : item ? [item] : [], names);
  let tex = "";
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const wrap = typeof item === "string" && Array.isArray(items[i + 1]) && FUNCTIONS.get(item);
    if (item === "^") {
      const start = i + 1;
      while (items[i] === "^") i += items[i + 1] === "-" ? 3 : 2;
      const power = items.slice(start, i--);
      tex += `^{${bare(power.length > 1 ? power : power[0]).replace(/\\frac\{(\d+)\}\{(\d+)\}$/, "$1/$2")}}`;
    } else if (wrap) {
      tex += `${wrap[0]}${bare(items[++i])}${wrap[1]}`;
    } else if (isFraction(items, i)) {
      tex += `\\frac{${bare(item)}}{${bare(items[i + 2])}}`;
      i += 2;
    } else if (Array.isArray(item)) {
      const isCoefficient = item.length === 3 && isNumber(item[0]) && isFraction(item, 0) && items[i + 1] !== "^";
      tex += isCoefficient && !isNumber(items[i - 1]) ? bare(item) : `(${bare(item)})`;
    } else if (item === "*") {
      tex += isNumber(items[i + 1]) || Array.isArray(items[i + 1]) ? "\\cdot " : "";
    } else {
      const text = token(item, names);
      const needsBrackets = items[i + 1] === "^" ? text.includes("^") : items[i - 1] === "/" && text.includes("\\cdot");
      tex += needsBrackets ? `(${text})` : text;
    }
  }
  return tex;
}

function token(text: string, names: readonly string[]): string {
  const symbol = SYMBOLS.get(text);
  if (symbol) return symbol;
  if (/^root \d+ of $/.test(text)) return `\\text{${text}}`;
  if (/^\d/.test(text)) {
    const [digits, power] = (/0{12}$/.test(text) ? print(decimal(text), 0, 0) : text).split("e");
    const short = digits.length > LONGEST_NUMBER ? `${digits.slice(0, 16)}\\ldots ${digits.slice(-8)}` : digits;
    return power === undefined ? short : `${short === "1" ? "" : `${short}\\cdot `}10^{${Number(power)}}`;
  }
  if (/^\p{L}/u.test(text)) return (factors(text, names) ?? [text]).map(nameToTex).join(" ");
  return /^[-+=/<>:;[\]).|]$/.test(text) ? text : "?";
}

function factors(word: string, names: readonly string[]): string[] | undefined {
  const found: string[] = [];
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  for (let at = 0; at < word.length; at += found[found.length - 1].length) {
    const name = longestFirst.find((candidate) => candidate && word.startsWith(candidate, at));
    if (!name) return undefined;
    found.push(name);
  }
  return found;
}
