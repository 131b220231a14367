// Descartes' rule of signs in the Bernstein basis: the sign changes bound the roots in a cell, with equal parity.

import { subtractDyadics } from "../integer/dyadic";
import { sign } from "../integer/integer";
import { differences, mostVariations, signOfCoefficient } from "./bernstein";
import { derivativeOf, type RealPolynomial } from "./real-polynomial";
import { RealRoot } from "./real-root";
import { type Cell, coverRoots, subdivide } from "./root-cells";

const variationsOf = (cell: Cell): number => mostVariations(cell.form, cell.lowSign, cell.highSign);

const ascending = (a: Cell, b: Cell): number =>
  sign(subtractDyadics({ num: a.low, bits: a.bits }, { num: b.low, bits: b.bits }).num);

/** One cell for each real root, ascending, of a polynomial whose real roots are all simple. */
export function isolatingCells(p: RealPolynomial): Cell[] {
  if (p.degree < 1) return [];
  const found: Cell[] = [];
  const open = coverRoots(p);
  for (let cell = open.pop(); cell; cell = open.pop()) {
    const variations = variationsOf(cell);
    if (variations === 1) found.push(cell);
    if (variations > 1) open.push(...subdivide(p, cell));
  }
  return found.sort(ascending);
}

export const isolateRoots = (p: RealPolynomial): RealRoot[] =>
  isolatingCells(p).map((cell) => new RealRoot(p, cell, cell.form));

/** The derivative on the cell, if it is proved to have exactly one root there. */
function turningCell(cell: Cell): Cell | undefined {
  const form = differences(cell.form);
  const [lowSign, highSign] = [signOfCoefficient(form, 0), signOfCoefficient(form, form.values.length - 1)];
  const turning = { ...cell, form, lowSign, highSign };
  return lowSign * highSign < 0 && variationsOf(turning) === 1 ? turning : undefined;
}

/**
 * The real roots of a polynomial with exactly one multiple root, a double one. That root is real, so it lies in the
 * last cell left open, where it is a simple root of the derivative.
 */
export function isolateWithDoubleRoot(p: RealPolynomial): { roots: RealRoot[]; double: number } {
  const simple: Cell[] = [];
  let cells = coverRoots(p);
  for (;;) {
    const counts = cells.map(variationsOf);
    simple.push(...cells.filter((_, i) => counts[i] === 1));
    const open = cells.filter((_, i) => counts[i] > 1);
    if (open.length === 0) throw new Error("a polynomial that must have a double root has none");
    const turning = open.length === 1 && counts.includes(2) ? turningCell(open[0]) : undefined;
    if (turning) {
      const all = [...simple, turning].sort(ascending);
      const roots = all.map((cell) => new RealRoot(cell === turning ? derivativeOf(p) : p, cell, cell.form));
      return { roots, double: all.indexOf(turning) };
    }
    cells = open.flatMap((cell) => subdivide(p, cell));
  }
}
