// The Alexander and Jones polynomials of a knot, from a diagram.

import { unpack } from "../../algebra/integer/packing";
import { type IntegerPoly1, ZX } from "../../algebra/polynomial/integer-polynomial";
import { power } from "../../algebra/ring";
import { Partition } from "../partition";
import { crossingCount, type Diagram, partnersIn, planarCode } from "./diagram";

/** Up to its sign, by Bareiss's elimination, for a matrix that is not singular. It overwrites the rows. */
function determinant(rows: bigint[][]): bigint {
  let previous = 1n;
  for (let k = 0; k < rows.length; k++) {
    const chosen = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    [rows[k], rows[chosen]] = [rows[chosen], rows[k]];
    const pivot = rows[k];
    for (const row of rows.slice(k + 1))
      for (let j = k + 1; j < rows.length; j++) row[j] = (row[j] * pivot[k] - row[k] * pivot[j]) / previous;
    previous = pivot[k];
  }
  return previous;
}

/** Divided by the greatest power of the variable. */
const fromLowestTerm = (p: IntegerPoly1): IntegerPoly1 => p.slice(p.findIndex((c) => c !== 0n));

/**
 * With the value 1 at 1. It is a minor of Alexander's matrix, taken at a power of two so large that the coefficients can
 * be read off: on the unit circle a row is no longer than 2√2, and Hadamard's inequality bounds them.
 */
export function alexanderPolynomial(diagram: Diagram): IntegerPoly1 {
  const size = crossingCount(diagram);
  const width = Math.ceil(1.5 * size) + 2;
  const t = 1n << BigInt(width);
  // An arc runs from one passage below to the next.
  let passed = 0;
  const arcs = diagram.map(({ isOver }) => (isOver ? passed : passed++));
  const rows = partnersIn(diagram).flatMap((over, under) => {
    if (diagram[under].isOver) return [];
    const row = new Array<bigint>(size).fill(0n);
    const [incoming, outgoing] = diagram[under].sign > 0 ? [t, -1n] : [-1n, t];
    row[arcs[over] % size] += 1n - t;
    row[arcs[under]] += incoming;
    row[(arcs[under] + 1) % size] += outgoing;
    return [row.slice(1)];
  });
  const minor = fromLowestTerm(ZX.of(unpack(determinant(rows.slice(1)), width, size + 1)));
  return ZX.scale(minor, ZX.evaluate(minor, 1n));
}

/** The coefficients of t^lowest and upwards. */
export interface Laurent {
  readonly lowest: number;
  readonly coefficients: IntegerPoly1;
}

/** The circles that are left when the crossings whose bits are set get the B-smoothing, and the others the A-smoothing. */
function circlesOf(code: readonly number[][], state: number): number {
  const edges = new Partition(Array.from({ length: 2 * code.length }, (_, i) => i + 1));
  for (const [i, [a, b, c, d]] of code.entries()) {
    const [first, second] = (state >> i) & 1 ? [d, b] : [b, d];
    edges.join(a, first);
    edges.join(c, second);
  }
  return edges.classes().length;
}

/** By Kauffman's sum over all the states of a diagram that has a crossing, so for small ones only. */
export function jonesPolynomial(diagram: Diagram): Laurent {
  const code = planarCode(diagram);
  const size = code.length;
  // In u = A⁻², a state with b B-smoothings and c circles gives A^size · u^(b − c + 1) · (−1 − u²)^(c − 1).
  let bracket = ZX.zero;
  for (let state = 0; state < 2 ** size; state++) {
    const [smoothings, circles] = [code.filter((_, i) => (state >> i) & 1).length, circlesOf(code, state)];
    const shift = new Array<bigint>(size + smoothings - circles + 1).fill(0n);
    bracket = ZX.add(bracket, [...shift, ...power(ZX, [-1n, 0n, -1n], circles - 1)]);
  }
  // The polynomial is (−A³)^(−writhe) times the bracket, at t = u².
  const writhe = diagram.reduce((total, { sign }) => total + sign, 0) / 2;
  const trimmed = ZX.scale(fromLowestTerm(bracket), writhe % 2 === 0 ? 1n : -1n);
  const lowest = (2 * (bracket.length - trimmed.length) - 3 * size + 3 * writhe) / 4;
  return { lowest, coefficients: trimmed.filter((_, i) => i % 2 === 0) };
}
