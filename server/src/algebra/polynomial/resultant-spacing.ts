// The powers of x that can occur in a subresultant's coefficient. Only for those is a point of interpolation needed.
//
// A term of the determinant is a product of one term of p or q from each row, and the powers of the main variable in it
// have a fixed sum. So any two differ by a vector of the lattice that differences of exponents of p, and of q, generate.

import { smallGcd } from "../integer/integer";
import { K } from "./coefficient";
import type { Spacing } from "./deflation";
import { degree, type Poly2, type Poly3 } from "./polynomial";
import { degreeBound, degreeInX, mainPowersIn, type Subresultant } from "./resultant-bounds";

/** The powers of x and of the main variable in a term. */
interface Exponents {
  readonly x: number;
  readonly main: number;
}

function exponentsIn(p: Poly3): Exponents[] {
  const found: Exponents[] = [];
  for (let main = 0; main < p.length; main++) {
    for (const row of p[main]) for (let x = 0; x < row.length; x++) if (!K.isZero(row[x])) found.push({ x, main });
  }
  return found;
}

/** A lattice in the plane, with the basis (step, 0) and `slant`. */
class Lattice {
  step = 0;
  slant: Exponents = { x: 0, main: 0 };

  /** Euclid's algorithm on the second coordinates. */
  include(vector: Exponents): void {
    let rest = vector;
    while (rest.main !== 0) {
      const times = Math.trunc(this.slant.main / rest.main);
      const next = { x: this.slant.x - times * rest.x, main: this.slant.main - times * rest.main };
      this.slant = rest;
      rest = next;
    }
    this.step = smallGcd(this.step, Math.abs(rest.x));
    if (this.step > 0) this.slant = { x: this.slant.x % this.step, main: this.slant.main };
  }
}

/** A residue class that holds the powers of x in the principal coefficient. Step 0 leaves one power. */
function classOfPowers(wanted: Subresultant): Spacing {
  const { p, q, k } = wanted;
  const lattice = new Lattice();
  const [ofP, ofQ] = [p, q].map(exponentsIn);
  for (const terms of [ofP, ofQ]) {
    for (let i = 1; i < terms.length && lattice.step !== 1; i++)
      lattice.include({ x: terms[i].x - terms[0].x, main: terms[i].main - terms[0].main });
  }
  const [rowsOfP, rowsOfQ] = [degree(q) - k, degree(p) - k];
  const times = (mainPowersIn(wanted, k) - rowsOfP * ofP[0].main - rowsOfQ * ofQ[0].main) / lattice.slant.main;
  const offset = rowsOfP * ofP[0].x + rowsOfQ * ofQ[0].x + times * lattice.slant.x;
  return Number.isInteger(times) ? { offset, step: lattice.step } : { offset: 0, step: 1 };
}

/** Minus the order at x = 0, which is a notion of degree too. */
const minusOrderInX = (plane: Poly2): number =>
  plane.reduce((most, row) => (row.length > 0 ? Math.max(most, -row.findIndex((c) => !K.isZero(c))) : most), -Infinity);

/** With fewer points than this, it is not worth looking for a spacing. */
const FEW_POINTS = 32;

/** The result is x^offset times a polynomial in x^step with so many coefficients. */
export function powersOfX(wanted: Subresultant): Spacing & { count: number } {
  const { p, q, k, lowest } = wanted;
  const [ofP, ofQ] = [p.map(degreeInX), q.map(degreeInX)];
  const most = Math.max(...ofP, ...ofQ) > 0 ? Math.max(0, degreeBound(wanted, ofP, ofQ)) : 0;
  if (most < FEW_POINTS) return { offset: 0, step: 1, count: most + 1 };
  const hasOrder = [p, q].every((f) => minusOrderInX(f[0]) < 0 || minusOrderInX(f[f.length - 1]) < 0);
  const least = hasOrder ? Math.max(0, -degreeBound(wanted, p.map(minusOrderInX), q.map(minusOrderInX))) : 0;
  const found = lowest === k ? classOfPowers(wanted) : { offset: 0, step: 1 };
  const step = found.step || most + 1;
  const offset = least + ((((found.offset - least) % step) + step) % step);
  return offset > most
    ? { offset: 0, step: 1, count: 1 }
    : { offset, step, count: Math.floor((most - offset) / step) + 1 };
}
