// Makes implied brackets explicit, so that the parser knows only one kind.

import { type Builtin, builtinNamed } from "./builtins";
import { closerOf } from "./clause";
import { isCloser, isOpener, type Token } from "./lexer";
import { Notice } from "./notice";
import type { Source } from "./source";
import { type Atom, isFunction } from "./words";

const ABS = builtinNamed("abs") as Builtin;

const isValue = (atom: Atom): boolean => atom.kind === "number" || (atom.kind === "word" && !isFunction(atom.meaning));

/** The indices of the bars, in a list for each pair of brackets that has some directly inside it. */
function barsByBracket(atoms: readonly Atom[]): number[][] {
  const open: number[][] = [[]];
  const closed: number[][] = [];
  atoms.forEach((atom, i) => {
    if (atom.kind === "|") open[open.length - 1].push(i);
    else if (isOpener(atom)) open.push([]);
    else if (isCloser(atom) && open.length > 1) closed.push(open.pop() as number[]);
  });
  return [...closed, ...open];
}

/** A bar after an operand closes, unless later bars need it to open, as the second one of `|y - 2|x||` does. */
function openingBars(source: Source, atoms: readonly Atom[], bars: readonly number[]): number[] {
  const mustClose = new Set<number>();
  /** How many bars must be open after each one. */
  const needed = bars.map(() => 0);
  for (let k = bars.length - 1; k > 0; k--) {
    const i = bars[k];
    const [before, next] = [atoms[i - 1], atoms[i + 1]];
    const isSign = next?.kind === "-" || next?.kind === "+";
    const beginsOperand = isSign
      ? !isValue(before) && !isCloser(before)
      : next && (["number", "word", "frac"].includes(next.kind) || isOpener(next) || next.kind === "|");
    if (!beginsOperand || mustClose.has(i + 1) || /^\\r/.test(source.slice(atoms[i]))) mustClose.add(i);
    needed[k - 1] = mustClose.has(i) ? needed[k] + 1 : Math.max(needed[k] - 1, 0);
  }
  const opening: number[] = [];
  const open: number[] = [];
  bars.forEach((i, k) => {
    const before = atoms[i - 1];
    const afterOperand =
      open.length > 0 && (isValue(before) || isCloser(before) || (before.kind === "|" && opening.at(-1) !== i - 1));
    const mayClose = afterOperand && !/^\\l/.test(source.slice(atoms[i]));
    if (mayClose && (mustClose.has(i) || open.length > needed[k])) open.pop();
    else opening.push(open[open.push(i) - 1]);
  });
  if (open.length > 0) throw new Notice("syntax", atoms[open[0]], "This `|` is never closed.");
  return opening;
}

/** `|F|` as `abs(F)`. */
export function withBarsAsCalls(source: Source, atoms: readonly Atom[]): readonly Atom[] {
  if (!atoms.some(({ kind }) => kind === "|")) return atoms;
  const opening = new Set(barsByBracket(atoms).flatMap((bars) => openingBars(source, atoms, bars)));
  return atoms.flatMap((atom, i): Atom[] => {
    if (atom.kind !== "|") return [atom];
    if (!opening.has(i)) return [{ ...atom, kind: ")" }];
    return [
      { ...atom, kind: "word", meaning: ABS },
      { ...atom, kind: "(" },
    ];
  });
}

/** `\frac\pi2` as `\frac{\pi}{2}`: in LaTeX, a part of one character needs no braces. */
export function withFractionsBraced(atoms: readonly Atom[]): readonly Atom[] {
  if (!atoms.some(({ kind }) => kind === "frac")) return atoms;
  const isShort = (atom?: Atom): boolean => !!atom && isValue(atom) && (atom.kind === "word" || atom.text.length === 1);
  const parts = new Set<number>();
  atoms.forEach(({ kind }, i) => {
    if (kind !== "frac") return;
    if (isShort(atoms[i + 1])) parts.add(i + 1);
    const second = (atoms[i + 1]?.kind === "{" ? closerOf(atoms, i + 1) : i + 1) + 1;
    if (isShort(atoms[second])) parts.add(second);
  });
  const brace = (atom: Atom, kind: "{" | "}"): Token => ({ ...atom, kind });
  return atoms.flatMap((atom, i) => (parts.has(i) ? [brace(atom, "{"), atom, brace(atom, "}")] : atom));
}
