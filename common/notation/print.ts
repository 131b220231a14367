// The one walk that decides where brackets go. A style says how each piece is spelt.

import type { Notation, Relation, Root } from "./tree";

/** How tightly a printed piece holds together. */
export enum Level {
  Phrase,
  Sum,
  Signed,
  Quotient,
  Product,
  Power,
  Atom,
}

export interface Piece {
  readonly text: string;
  readonly level: Level;
}

export interface Style {
  number(digits: string): Piece;
  name(name: string): string;
  /** Signs, relations, separators and the symbols of the tree. */
  symbol(symbol: Relation | "+" | "-" | "±" | "," | ":" | "pi" | "i" | "∞" | "…" | "°"): string;
  words(words: string): string;
  bracketed(text: string): string;
  /** What stands between two factors. */
  gap(left: string, right: string): string;
  /** Undefined for a slash. */
  fraction?(num: Piece, den: Piece): Piece | undefined;
  power(base: string, exponent: Notation): Piece;
  indexed(base: string, index: string): string;
  call(name: string, args: string[]): Piece;
  /** What is written for a root. */
  root(root: Root): Notation;
}

export function pieceOf(tree: Notation, style: Style): Piece {
  const enclosed = (least: Level, { text, level }: Piece): string => (level < least ? style.bracketed(text) : text);
  const atLeast = (least: Level, part: Notation): string => enclosed(least, pieceOf(part, style));
  const bare = (part: Notation): string => pieceOf(part, style).text;
  const spaced: Style["symbol"] = (symbol) => ` ${style.symbol(symbol)} `;
  switch (tree.op) {
    case "number":
      return style.number(tree.digits);
    case "elided":
      return { text: style.number(tree.start).text + style.words(`…[${tree.length} digits]`), level: Level.Atom };
    case "name":
      return { text: style.name(tree.name), level: Level.Atom };
    case "symbol":
      return { text: style.symbol(tree.symbol), level: Level.Atom };
    case "signed":
      return { text: style.symbol(tree.sign) + atLeast(Level.Quotient, tree.of), level: Level.Signed };
    case "sum": {
      const terms = tree.terms.map((term, i) => {
        if (i === 0) return atLeast(Level.Signed, term);
        const [sign, size] = term.op === "signed" ? [term.sign, term.of] : (["+", term] as const);
        return spaced(sign) + atLeast(Level.Quotient, size);
      });
      return { text: terms.join(""), level: Level.Sum };
    }
    case "product": {
      const factors = tree.factors.map((factor) => atLeast(Level.Product, factor));
      const text = factors.map((factor, i) => (i > 0 ? style.gap(factors[i - 1], factor) : "") + factor).join("");
      return { text, level: Level.Product };
    }
    case "quotient": {
      const [num, den] = [pieceOf(tree.num, style), pieceOf(tree.den, style)];
      const text = `${enclosed(Level.Quotient, num)}/${enclosed(Level.Power, den)}`;
      return style.fraction?.(num, den) ?? { text, level: Level.Quotient };
    }
    case "power":
      return style.power(atLeast(Level.Atom, tree.base), tree.exponent);
    case "indexed":
      return { text: style.indexed(bare(tree.base), bare(tree.index)), level: Level.Atom };
    case "degrees":
      return { text: atLeast(Level.Atom, tree.of) + style.symbol("°"), level: Level.Power };
    case "call":
      return style.call(tree.name, tree.args.map(bare));
    case "root":
      return pieceOf(style.root(tree), style);
    case "relation": {
      const sides = tree.sides.map((side, i) => (i > 0 ? spaced(tree.relations[i - 1]) : "") + bare(side));
      return { text: sides.join(""), level: Level.Phrase };
    }
    case "tuple": {
      const separator = tree.separator === "," ? `${style.symbol(",")} ` : spaced(":");
      return { text: style.bracketed(tree.items.map(bare).join(separator)), level: Level.Atom };
    }
    case "phrase": {
      const parts = tree.parts.map((part) => (typeof part === "string" ? style.words(part) : bare(part)));
      return { text: parts.join(""), level: Level.Phrase };
    }
  }
}
