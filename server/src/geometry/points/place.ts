import { type AlgebraicNumber, realRoots } from "../../algebra/real/algebraic";
import { signOf, sub } from "../../algebra/real/ball";
import { identify } from "../../algebra/real/exact";
import type { RealNumber } from "../../algebra/real/real";
import type { PointList } from "../../problem";

/** A real point, in the user's coordinates. */
export interface Place {
  readonly coordinates: readonly RealNumber[];
  /** As roots of their minimal polynomials. */
  exact(): readonly AlgebraicNumber[];
  /** The bits to spend on showing that a value there is not zero. */
  readonly bitBudget: number;
}

export function areSame(a: Place, b: Place): boolean {
  if (a.coordinates.some((value, i) => signOf(sub(value.ball(32), b.coordinates[i].ball(32))) !== 0)) return false;
  return a.exact().every((value, i) => value.compare(b.exact()[i]) === 0);
}

/** Bits after the point that the least normal double needs. */
const DEPTH_OF_DOUBLES = 1022;

/** In the order given, and each once. */
export function listedPoints({ listed }: PointList): Place[] {
  const places = listed.map((point): Place => {
    const coordinates = point.map((p) => identify(realRoots(p)[0], p));
    return { coordinates, exact: () => coordinates, bitBudget: DEPTH_OF_DOUBLES };
  });
  return places.filter((place, i) => places.findIndex((other) => areSame(place, other)) === i);
}
