// Boolean combinations of signs, simplified as they are built.

import { totalDegree3 } from "../../algebra/polynomial/terms";
import type { Clause, Condition } from "../../problem";
import { type Atom, impliedSigns } from "./atoms";
import type { Budget } from "./budget";
import { Signs, signsOf } from "./domain";

interface Literal {
  readonly atom: Atom;
  readonly signs: Signs;
}

interface Junction {
  readonly kind: "all" | "any";
  readonly of: readonly Proposition[];
}

export type Proposition = boolean | Literal | Junction;

/** Built only if it is needed, and under the literals that stand before it. */
export type Part = () => Proposition;

/** With this a condition has at most some 20,000 literals. */
const STEPS_PER_LITERAL = 500;

const isLiteral = (p: Proposition): p is Literal => typeof p !== "boolean" && "atom" in p;

const literalsOf = (p: Proposition): Literal[] =>
  isLiteral(p) ? [p] : typeof p !== "boolean" && p.kind === "all" ? p.of.filter(isLiteral) : [];

export function not(p: Proposition): Proposition {
  if (typeof p === "boolean") return !p;
  if (isLiteral(p)) return { atom: p.atom, signs: p.atom.possible & ~p.signs };
  return { kind: p.kind === "all" ? "any" : "all", of: p.of.map(not) };
}

export class Logic {
  private readonly assumed: Literal[] = [];
  private readonly numbers = new Map<Atom, number>();

  constructor(private readonly budget: Budget) {}

  literal(atom: Atom, signs: Signs): Proposition {
    this.budget.spend(STEPS_PER_LITERAL + this.assumed.length);
    const possible = this.assumed.reduce(
      (left, known) => left & impliedSigns(atom, known.atom, known.signs),
      atom.possible,
    );
    const kept = signs & possible;
    return kept === Signs.None ? false : kept === possible ? true : { atom, signs: kept };
  }

  all(...parts: readonly Part[]): Proposition {
    return this.join("all", parts);
  }

  any(...parts: readonly Part[]): Proposition {
    return this.join("any", parts);
  }

  /** The result is right wherever these propositions hold. */
  assuming<T>(known: readonly Proposition[], build: () => T): T {
    const { length } = this.assumed;
    this.assumed.push(...known.flatMap(literalsOf));
    try {
      return build();
    } finally {
      this.assumed.length = length;
    }
  }

  /** The same again, with each junction's literals first, so that they simplify the rest. */
  simplified(p: Proposition): Proposition {
    if (typeof p === "boolean") return p;
    if (isLiteral(p)) return this.literal(p.atom, p.signs);
    const ordered = [...p.of.filter(isLiteral), ...p.of.filter((part) => !isLiteral(part))];
    return this.join(
      p.kind,
      ordered.map((part) => () => this.simplified(part)),
    );
  }

  private join(kind: Junction["kind"], parts: readonly Part[]): Proposition {
    const isAll = kind === "all";
    const literals = new Map<Atom, Signs>();
    const others = new Map<string, Proposition>();
    const listed = (): Literal[] => [...literals].map(([atom, signs]) => ({ atom, signs }));
    for (const part of parts) {
      const built = this.assuming(isAll ? listed() : listed().map(not), part);
      for (const p of typeof built !== "boolean" && !isLiteral(built) && built.kind === kind ? built.of : [built]) {
        if (p === !isAll) return p;
        if (isLiteral(p)) {
          const earlier = literals.get(p.atom) ?? p.signs;
          literals.set(p.atom, isAll ? earlier & p.signs : earlier | p.signs);
        } else if (p !== isAll) others.set(this.keyOf(p), p);
      }
    }
    const of = [...listed(), ...others.values()];
    return of.length > 1 ? { kind, of } : (of[0] ?? isAll);
  }

  private keyOf(p: Proposition): string {
    this.budget.spend(4);
    if (typeof p === "boolean") return `${p}`;
    if (!isLiteral(p)) return `${p.kind}(${p.of.map((part) => this.keyOf(part)).sort()})`;
    if (!this.numbers.has(p.atom)) this.numbers.set(p.atom, this.numbers.size);
    return `${this.numbers.get(p.atom)}:${p.signs}`;
  }
}

export function atomsOf(p: Proposition): Atom[] {
  if (typeof p === "boolean") return [];
  return isLiteral(p) ? [p.atom] : [...new Set(p.of.flatMap(atomsOf))];
}

/** The set of a proposition lies in the zeros of the atoms, together with `rest`. */
export interface Cover {
  readonly atoms: readonly Atom[];
  /** The proposition with every equation taken as false. */
  readonly rest: Proposition;
}

/** Whether the proposition evidently needs one of the atoms to vanish. */
function needsZero(p: Proposition, atoms: ReadonlySet<Atom>): boolean {
  if (typeof p === "boolean") return !p;
  if (isLiteral(p)) return p.signs === Signs.Zero && atoms.has(p.atom);
  return p.kind === "all" ? p.of.some((part) => needsZero(part, atoms)) : p.of.every((part) => needsZero(part, atoms));
}

/** Without the atoms that the others make needless. */
export function coverOf(p: Proposition, logic: Logic): Cover {
  const { atoms, rest } = anyCoverOf(p, logic);
  const kept = new Set(atoms);
  for (const atom of rest === false ? atoms : []) {
    kept.delete(atom);
    if (!needsZero(p, kept)) kept.add(atom);
  }
  return { atoms: [...kept], rest };
}

/** Of the equations that a conjunction needs, the one of least degree is taken. */
function anyCoverOf(p: Proposition, logic: Logic): Cover {
  if (typeof p === "boolean") return { atoms: [], rest: p };
  if (isLiteral(p)) return p.signs === Signs.Zero ? { atoms: [p.atom], rest: false } : { atoms: [], rest: p };
  const covers = p.of.map((part) => anyCoverOf(part, logic));
  const weight = ({ atoms }: Cover): number => atoms.reduce((total, atom) => total + totalDegree3(atom.polynomial), 0);
  const [lightest] = covers.filter(({ rest }) => rest === false).sort((a, b) => weight(a) - weight(b));
  if (p.kind === "all" && lightest) return lightest;
  const rests = covers.map(
    ({ rest }) =>
      () =>
        logic.simplified(rest),
  );
  return { atoms: [...new Set(covers.flatMap(({ atoms }) => atoms))], rest: logic[p.kind](...rests) };
}

export function toCondition(proposition: Proposition): Condition {
  const atoms = atomsOf(proposition);
  const indices = new Map(atoms.map((atom, index) => [atom, index]));
  const clauseOf = (p: Proposition): Clause => {
    if (typeof p === "boolean") return { kind: p ? "all" : "any", of: [] };
    if (!isLiteral(p)) return { kind: p.kind, of: p.of.map(clauseOf) };
    return {
      kind: "sign",
      polynomial: indices.get(p.atom) as number,
      signs: [-1, 0, 1].filter((sign) => p.signs & signsOf(sign)),
    };
  };
  return { polynomials: atoms.map(({ polynomial }) => polynomial), clause: clauseOf(proposition) };
}
