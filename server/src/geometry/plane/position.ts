import { content2 } from "../../algebra/polynomial/gcd";
import { degree, leading, type Poly2 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { type AlgebraicNumber, realRoots } from "../../algebra/real/algebraic";
import { truncatedAt } from "../../algebra/real/elimination";
import type { RealNumber } from "../../algebra/real/real";
import { type Column, degenerateFibres, sweep } from "./sweep";

/** What keeps a plane curve out of general position, on the line at x. At a pole the leading coefficient vanishes. */
export type Obstacle =
  | { readonly kind: "line"; readonly x: AlgebraicNumber }
  | { readonly kind: "pole"; readonly x: AlgebraicNumber }
  | { readonly kind: "critical points"; readonly x: AlgebraicNumber; readonly ys: readonly RealNumber[] };

/**
 * Planar general position (Alcázar and Sendra): the leading coefficient in y has no real root, which rules out vertical
 * lines and asymptotes, and there is at most one real critical point over each x.
 */
export function obstacleTo(h: Poly2): Obstacle | undefined {
  const poles = degree(leading(h)) > 0 ? realRoots(squareFreePart1(leading(h))) : [];
  const content = content2(h);
  const line = poles.find((x) => x.isRootOf(content));
  if (poles.length > 0) return line ? { kind: "line", x: line } : { kind: "pole", x: poles[0] };
  for (const { x, roots, multiplicities } of degenerateFibres(h)) {
    const ys = roots.filter((_, i) => multiplicities[i] > 1);
    if (ys.length > 1) return { kind: "critical points", x, ys };
  }
  return undefined;
}

/** A vertical line along which a real arc runs to infinity: the one at `pole`, if that is plain, or else the leftmost. */
export function verticalAsymptoteOf(h: Poly2, pole: AlgebraicNumber): AlgebraicNumber | undefined {
  // Roots that are not real leave in pairs. This spares most curves a sweep in the user's axes.
  if ((degree(h) - degree(truncatedAt(h, pole))) % 2 === 1) return pole;
  const hasInfiniteLimit = ({ fibre, left, right }: Column): boolean =>
    [...left, ...right].some((limit) => limit < 0 || limit === fibre.roots.length);
  return sweep(h).columns.find(hasInfiniteLimit)?.x;
}

/** A real x over which h has several complex critical points, against Jin and Cheng's generic position. */
export function crowdedFibre(h: Poly2): AlgebraicNumber | undefined {
  // A lone critical point is real, and accounts for the whole gcd of h and h_y.
  for (const { x, multiplicities, gcd } of degenerateFibres(h)) if (!multiplicities.includes(gcd.degree + 1)) return x;
  return undefined;
}
