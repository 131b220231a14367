import { adjoinRoots, type Extension, type Root, trivialExtension } from "../../algebra/field/extension";
import { powersOf } from "../../algebra/field/field";
import { squareFreeOver } from "../../algebra/field/gcd";
import { type Element, isRational, type NumberField } from "../../algebra/field/number-field";
import { smallGcd } from "../../algebra/integer/integer";
import { rootOfPowerFactor } from "../../algebra/real/exact";
import type { SingularPart } from "./branch";
import { binomial, orderInY, type Table, tableOf } from "./table";

/**
 * A class of conjugate branches. The field is the least over which a branch is defined, so its embeddings over the
 * ground field are the branches, and the real ones are the real branches.
 */
export interface Expansion extends Extension, SingularPart<Element> {}

/** So far X = scale · Tᵉ and Y = head(T) + step · T^contact · U, with f(T, U) = 0 and U → 0. */
interface PartialExpansion extends Expansion {
  readonly step: Element;
  readonly f: Table<Element>;
}

/** The side of the Newton polygon from (i, j) down to the row `end`. Along it U has the order m / q. */
interface Side {
  readonly i: number;
  readonly j: number;
  readonly end: number;
  readonly m: number;
  readonly q: number;
}

/** Looks under ever steeper lines. As f is square-free and j ≥ 2, some lower row has a term. */
function sideFrom({ field, f }: PartialExpansion, i: number, j: number): Side {
  for (let slope = 1; ; slope++) {
    let best: { rise: number; run: number } | undefined;
    for (let run = 1; run <= j; run++) {
      for (let rise = (slope - 1) * run + 1; rise <= slope * run; rise++) {
        if (best && rise * best.run > best.rise * run) break;
        if (!field.isZero(f.at(i + rise, j - run))) best = { rise, run };
      }
    }
    if (best === undefined) continue;
    const common = smallGcd(best.rise, best.run);
    return { i, j, end: j - best.run, m: best.rise / common, q: best.run / common };
  }
}

/** Duval's substitution T = ξᵛSᑫ, U = ξᵘSᵐ(1 + V) with uq − vm = 1, which needs no q-th root of ξ. */
function substitute(partial: PartialExpansion, { i, j, m, q }: Side, { field, embed, value }: Root): PartialExpansion {
  let v = 0;
  while ((1 + v * m) % q !== 0) v++;
  const u = (1 + v * m) / q;
  const weight = q * i + m * j;
  const power = powersOf(field, value);
  const times = (a: Element, n: number): Element => (field.isZero(a) ? a : field.mul(embed(a), power(n)));
  // The exponent of ξ grows by 1 along the side, and with the weight; its least value divides out.
  const least = v * i + u * j - Math.floor(j / q);
  const terms = tableOf(partial.f.degreeY, (a, b) => times(partial.f.at(a, b), v * a + u * b - least));
  const f = tableOf(partial.f.degreeY, (a, b) => {
    const [left, right]: Element[][] = [[], []];
    for (let row = b; row <= partial.f.degreeY && m * row <= weight + a; row++) {
      if ((weight + a - m * row) % q !== 0) continue;
      left.push(terms.at((weight + a - m * row) / q, row));
      right.push(field.fromInteger(binomial(row, b)));
    }
    return field.dot(left, right);
  });
  const contact = q * partial.contact + m;
  const step = times(partial.step, v * partial.contact + u);
  const head = new Array<Element>(contact + 1).fill(field.zero);
  for (const [k, c] of partial.head.entries()) head[q * k] = times(c, v * k);
  head[contact] = step;
  return {
    field,
    embed: (a) => embed(partial.embed(a)),
    scale: v === 0 && partial.scale === partial.field.one ? field.one : times(partial.scale, v * partial.ramification),
    ramification: q * partial.ramification,
    polarOrder: q * partial.polarOrder + weight - m,
    head,
    contact,
    step,
    f,
  };
}

/** The same branch in a positive multiple of T. Duval's scale is a high power, which would lengthen every term. */
function withShortScale(expansion: Expansion): Expansion {
  const { field, scale, ramification, head } = expansion;
  if (ramification < 3 || !isRational(scale)) return expansion;
  const [above, below] = [scale.num[0], scale.den].map((n) => rootOfPowerFactor(n, ramification));
  if (above * below === 1n) return expansion;
  const power = powersOf(field, field.fromInteger(below, above));
  return {
    ...expansion,
    scale: field.mul(scale, power(ramification)),
    head: head.map((c, k) => field.mul(c, power(k))),
  };
}

/** The `count` roots of the partial's equation that tend to 0. */
function expand(partial: PartialExpansion, count: number): Expansion[] {
  const { field, f } = partial;
  const found: Expansion[] = [];
  let [i, j, slope] = [0, count, 0];
  while (j > 1) {
    const side = sideFrom(partial, i, j);
    const { m, q, end } = side;
    const length = (j - end) / q;
    const characteristic = Array.from({ length: length + 1 }, (_, k) => f.at(i + m * (length - k), end + q * k));
    for (const { factor, multiplicity } of squareFreeOver(field, characteristic)) {
      for (const root of adjoinRoots(field, factor))
        found.push(...expand(substitute(partial, side, root), multiplicity));
    }
    [i, j, slope] = [i + m * length, end, m / q];
  }
  if (j === 1) {
    // One root is left, of greater order than all the others; it may be 0.
    const head = [...partial.head, ...new Array<Element>(Math.floor(slope)).fill(field.zero)];
    found.push({ ...partial, head, contact: partial.contact + slope, polarOrder: partial.polarOrder + i });
  }
  return found;
}

/** The branches at the origin of a square-free f that X does not divide, after Duval, "Rational Puiseux expansions". */
export function puiseuxExpansions(field: NumberField, f: Table<Element>): Expansion[] {
  const start = { scale: field.one, ramification: 1, head: [field.zero], contact: 0, polarOrder: 0 };
  return expand({ ...trivialExtension(field), ...start, step: field.one, f }, orderInY(field, f)).map(withShortScale);
}
