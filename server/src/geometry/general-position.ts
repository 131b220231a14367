// Planar general position from a few primes, for a curve whose exact discriminant would be long.
//
// Let a prime keep the discriminant's degree. A root at whose image the first subresultant does not vanish has a lone
// double root above it. The other roots are guessed and examined exactly, and all of them have been found when their
// orders add up to those of the images.

import type { Root } from "../algebra/field/extension";
import type { Residues } from "../algebra/modular/prime-field";
import { RationalLifting } from "../algebra/modular/rational-lifting";
import { divide, gcd, monic, rootsOfOrder, subtract, trim } from "../algebra/modular/univariate";
import { type ResidueMap, residueMap } from "../algebra/polynomial/images";
import { groundOf, primitive } from "../algebra/polynomial/nested";
import { degree, leading, type Poly1, type Poly2 } from "../algebra/polynomial/polynomial";
import { principalSubresultantModulo } from "../algebra/polynomial/resultant";
import { rootsOver } from "../algebra/real/root-field";
import { discriminantDegree } from "./infinity/implicit";
import { localModel, pointsAbove } from "./local/point";
import { puiseuxExpansions } from "./local/puiseux";
import { derivativeY } from "./plane/fibre";
import { planeModel } from "./plane/model";
import { obstacleTo } from "./plane/position";

/** Below this degree in y, the exact discriminant costs less than Puiseux expansions do. */
const LARGE_DEGREE = 14;
/** The x of crowded fibres are sought only if they are this few, and have so short an equation. */
const MOST_CROWDED = 12;
const MOST_PRIMES = 8;

interface DiscriminantImage {
  readonly whole: Residues;
  /** Whether no higher degree is possible. */
  readonly isFull: boolean;
  /** Monic and square-free, with the roots that the first subresultant shares. */
  readonly crowded: Residues;
}

function imageOfDiscriminant(h: Poly2, map: ResidueMap): DiscriminantImage | undefined {
  const [padded, first] = [0, 1].map((k) => principalSubresultantModulo(map, h, derivativeY(h), k));
  const whole = trim(padded);
  if (whole.length === 0) return undefined;
  const crowded = rootsOfOrder(map.field, gcd(map.field, whole, trim(first)), 1);
  return { whole, isFull: whole.length === padded.length, crowded };
}

/** A polynomial over Z that reduces to the first prime's `crowded`. */
function guessCrowded(h: Poly2, crowded: Residues): Poly1 | undefined {
  const lifting = new RationalLifting();
  for (let index = 0; index < MOST_PRIMES; index++) {
    const map = residueMap(undefined, index);
    const residues = index === 0 ? crowded : imageOfDiscriminant(h, map)?.crowded;
    if (residues?.length !== crowded.length) return undefined;
    const guess = lifting.add({ field: map.field, residues });
    if (!guess) continue;
    const { field, of } = residueMap(undefined);
    const polynomial = primitive(guess.numerators);
    const image = of(polynomial);
    return image.at(-1) !== 0 && subtract(field, monic(field, image), crowded).length === 0 ? polynomial : undefined;
  }
  return undefined;
}

/** The discriminant's orders at x and its conjugates, added up. Undefined unless one critical point lies over each. */
function ordersAt(h: Poly2, x: Root): number | undefined {
  const [point, other] = pointsAbove(h, derivativeY(h), x);
  if (!point || other || point.field.degree > x.field.degree) return undefined;
  const expansions = puiseuxExpansions(point.field, localModel(planeModel(h), point).h);
  return expansions.reduce((total, { field, polarOrder }) => total + field.degree * polarOrder, 0);
}

function hasLoneCrowdedPoints(h: Poly2, { whole, crowded }: DiscriminantImage): boolean {
  const polynomial = crowded.length <= MOST_CROWDED + 1 && guessCrowded(h, crowded);
  if (!polynomial) return false;
  const { field } = residueMap(undefined);
  let rest = whole;
  for (let shared = crowded; shared.length > 1; shared = gcd(field, rest, shared))
    rest = divide(field, rest, shared).quotient;
  const orders = rootsOver(polynomial, undefined).map((x) => ordersAt(h, x));
  return orders.reduce<number>((total, order) => total + (order ?? Number.NaN), 0) === whole.length - rest.length;
}

/** True proves that there is at most one complex critical point over each x, and no pole. False proves nothing. */
export function provesGeneralPosition(h: Poly2): boolean {
  if (degree(leading(h)) > 0 || degree(h) < 3) return false;
  const ground = groundOf(h);
  const image = imageOfDiscriminant(h, residueMap(ground));
  if (!image) return false;
  const isWorthExpanding = !ground && degree(h) >= LARGE_DEGREE;
  return (
    (image.crowded.length === 1 || (isWorthExpanding && hasLoneCrowdedPoints(h, image))) &&
    (image.isFull || (isWorthExpanding && discriminantDegree(planeModel(h)) === image.whole.length - 1))
  );
}

/** For a curve that will not be swept. */
export const isInGeneralPosition = (h: Poly2): boolean => provesGeneralPosition(h) || !obstacleTo(h);
