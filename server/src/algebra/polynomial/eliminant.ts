import { degree, type Poly1, type Poly2, type Poly3, type Polynomial } from "./polynomial";
import { resultant, resultant3 } from "./resultant";
import { squareFreePart2 } from "./square-free";
import { type Axis, permute } from "./terms";

/** Polynomials in the other variables, none zero, that vanish wherever these all do. */
function eliminated<T extends Poly1 | Poly2>(
  polynomials: readonly Polynomial<T>[],
  resultantOf: (p: Polynomial<T>, q: Polynomial<T>) => T,
): T[] {
  const free = polynomials.filter((p) => degree(p) === 0).map((p) => p[0]);
  const [lowest, ...others] = polynomials.filter((p) => degree(p) > 0).sort((p, q) => degree(p) - degree(q));
  return [...free, ...others.map((p) => resultantOf(lowest, p))].filter(({ length }) => length > 0);
}

/**
 * A polynomial that vanishes at one coordinate of every common zero, and at other values too. Undefined when the
 * iterated resultants are zero, as they are if the common zeros are not finitely many.
 */
export function eliminant(polynomials: readonly Poly3[], axis: Axis): Poly1 | undefined {
  const order = [axis, ((axis + 1) % 3) as Axis, ((axis + 2) % 3) as Axis] as const;
  const moved = polynomials.map((p) => permute(p, order));
  return eliminated<Poly1>(eliminated<Poly2>(moved, resultant3).map(squareFreePart2), resultant)[0];
}
