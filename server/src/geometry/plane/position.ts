import { content2 } from "../../algebra/polynomial/gcd";
import { degree, leading, type Poly2 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { type AlgebraicNumber, realRoots } from "../../algebra/real/algebraic";
import type { RealNumber } from "../../algebra/real/real";
import { degenerateFibres } from "./sweep";

/** What keeps a plane curve out of general position, on the line at x. */
export type Obstacle =
  | { readonly kind: "line" | "asymptote"; readonly x: AlgebraicNumber }
  | { readonly kind: "critical points"; readonly x: AlgebraicNumber; readonly ys: readonly RealNumber[] };

/** Planar general position (Alcázar and Sendra): no real vertical line or asymptote, one real critical point per x. */
export function obstacleTo(h: Poly2): Obstacle | undefined {
  const poles = degree(leading(h)) > 0 ? realRoots(squareFreePart1(leading(h))) : [];
  const content = content2(h);
  const line = poles.find((x) => x.isRootOf(content));
  if (poles.length > 0) return line ? { kind: "line", x: line } : { kind: "asymptote", x: poles[0] };
  for (const { x, roots, multiplicities } of degenerateFibres(h)) {
    const ys = roots.filter((_, i) => multiplicities[i] > 1);
    if (ys.length > 1) return { kind: "critical points", x, ys };
  }
  return undefined;
}

/** A real x over which h has several complex critical points, against Jin and Cheng's generic position. */
export function crowdedFibre(h: Poly2): AlgebraicNumber | undefined {
  // A lone critical point is real, and accounts for the whole gcd of h and h_y.
  for (const { x, multiplicities, gcd } of degenerateFibres(h)) if (!multiplicities.includes(gcd.degree + 1)) return x;
  return undefined;
}
