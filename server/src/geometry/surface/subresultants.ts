import { degree, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { principalSubresultant3, resultant3 } from "../../algebra/polynomial/resultant";

/** The principal subresultants in w of two polynomials, each computed when it is first asked for. */
export class Subresultants {
  private readonly known: Poly2[] = [];

  constructor(
    readonly p: Poly3,
    readonly q: Poly3,
  ) {}

  /** The resultant is the 0-th. */
  principal(k: number): Poly2 {
    this.known[k] ??= k === 0 ? resultant3(this.p, this.q) : principalSubresultant3(this.p, this.q, k);
    return this.known[k];
  }

  /**
   * The degree of gcd(p, q) over a point or a line of the base, where p keeps its degree and q is not zero: the index
   * of the first principal subresultant that does not vanish there. The caller may know bounds on it.
   */
  gcdDegree(vanishes: (principal: Poly2) => boolean, least = 0, most = Infinity): number {
    const bound = Math.min(most, degree(this.p), degree(this.q));
    let k = least;
    while (k < bound && vanishes(this.principal(k))) k++;
    return k;
  }
}

/** For each degree in w that p may drop to, the subresultants of what is left of p with its partner. */
export function byTruncation(p: Poly3, partnerOf: (truncated: Poly3) => Poly3): (degree: number) => Subresultants {
  const known: Subresultants[] = [];
  return (n) => {
    const truncated = p.slice(0, n + 1);
    known[n] ??= new Subresultants(truncated, partnerOf(truncated));
    return known[n];
  };
}
