// Subresultants modulo primes, by evaluation and interpolation. The determinants are taken at the formal degrees, so no
// prime and no point is unlucky.

import { log2 } from "../integer/dyadic";
import { memoize } from "../memoize";
import {
  divideByLastRow,
  divideRows,
  evaluateAlongY,
  flatten,
  type GridSize,
  gridSizeOf,
  interpolateOnGrid,
} from "../modular/grid";
import { loops } from "../modular/loops";
import { type Image, type PrimeField, primesFor, type Residues } from "../modular/prime-field";
import { Progression } from "../modular/progression";
import { Reduction } from "../modular/reduction";
import { helpWith, type SharedImages, sharedImages } from "../modular/sharing";
import { scale } from "../modular/univariate";
import { TooLarge } from "../too-large";
import { type Coefficient, elementOf } from "./coefficient";
import type { Spacing } from "./deflation";
import { Images, joinLayers, type ResidueMap, ringsOf } from "./images";
import type { IntegerPoly1 } from "./integer-polynomial";
import { coefficientsOf, groundOf } from "./nested";
import { degree, type Poly2, type Poly3 } from "./polynomial";
import {
  coefficientBits,
  degreeBound,
  degreeInX,
  degreeInY,
  knownContent,
  quotientBits,
  SHORT_BOUND,
  type Subresultant,
} from "./resultant-bounds";
import { powersOfX } from "./resultant-spacing";

/** The longest array of one prime's residues, 64 MB. A worker's heap limit does not count these arrays. */
const MOST_RESIDUES = 2 ** 23;

export interface Request extends Subresultant {
  /** A primitive polynomial in x whose square is known to divide the result, and is to be divided out. */
  readonly known?: IntegerPoly1;
}

/** The images hold the result in x^step, less x^offset, on a grid of this size. */
export const gridFor = memoize((request: Request): GridSize & Spacing => {
  const { p, q, known } = request;
  const points = (degreeOf: (plane: Poly2) => number): number => {
    const [ofP, ofQ] = [p.map(degreeOf), q.map(degreeOf)];
    return 1 + (Math.max(...ofP, ...ofQ) > 0 ? Math.max(0, degreeBound(request, ofP, ofQ)) : 0);
  };
  const { offset, step, count } = known
    ? { offset: 0, step: 1, count: Math.max(1, points(degreeInX) - 2 * degree(known)) }
    : powersOfX(request);
  return { x: count, y: points(degreeInY), offset, step };
});

/** The values of the requested coefficients at the points x, from those of p and q at each y, as rows of `length`. */
function valuesOnGrid(
  field: PrimeField,
  rows: Residues,
  length: number,
  points: Residues,
  { p, q, k, lowest }: Request,
): Residues {
  const scaled = loops.subresultants(field, rows, length, points, degree(p), degree(q), k);
  const [width, size] = [scaled.length / (k + 2), (p.length + q.length) * length];
  const scales = scaled.subarray((k + 1) * width);
  for (let i = scales.indexOf(0); i >= 0; i = scales.indexOf(0, i + 1)) {
    const [x, y] = [i % points.length, Math.floor(i / points.length)];
    const pair = rows.subarray(y * size, (y + 1) * size);
    const alone = loops.subresultants(field, pair, length, points.subarray(x, x + 1), degree(p), degree(q), k);
    for (let row = 0; row < alone.length; row++) scaled[row * width + i] = alone[row];
  }
  return divideByLastRow(field, scaled.subarray(lowest * width), width);
}

/** The function from the flattened coefficients of p and q modulo a prime to those of the result. */
function modularFormula(
  request: Request,
  grid: GridSize & Spacing,
): (field: PrimeField, input: Residues, index?: number) => Residues {
  const planes = [...request.p, ...request.q];
  const shape = gridSizeOf(planes);
  const size = Math.max(planes.length * shape.x * Math.max(shape.y, grid.y), (request.k + 2) * grid.x * grid.y);
  if (size > MOST_RESIDUES) throw new TooLarge("the degrees are too high: eliminating a variable would exhaust memory");
  const { known } = request;
  const ofKnown = known && new Reduction(known);
  return (field, input, index = 0) => {
    // A primitive polynomial has few roots modulo any prime, and so has a binomial: some attempt avoids them.
    for (let attempt = 0; ; attempt++) {
      const points = Progression.of(field, Math.max(grid.x, grid.y), attempt);
      const inX = grid.step > 1 ? points.raised(grid.step, grid.x) : points;
      const squares = ofKnown && points.evaluate(ofKnown.at(index), known.length, grid.x).map((c) => field.mul(c, c));
      const divisors = grid.offset > 0 ? points.powers(grid.offset, grid.x) : squares;
      if (!inX || divisors?.includes(0)) continue;
      const rows = evaluateAlongY(points, input, shape, grid.y);
      const values = valuesOnGrid(field, rows, shape.x, points.first(grid.x), request);
      const quotients = divisors ? divideRows(field, values, divisors) : values;
      return interpolateOnGrid(points, quotients, grid, inX);
    }
  };
}

const inputOf = ({ p, q }: Request): Coefficient[] => flatten([...p, ...q], gridSizeOf([...p, ...q]));

const degreeInTheta = (p: Poly3): number =>
  coefficientsOf(p).reduce<number>((most, c) => Math.max(most, degree(elementOf(c).num)), 0);

/** For p and q without denominators: the images of the result over a known content, and how many of them determine it. */
function imagesFor(request: Request): { count: number; content: bigint; imageAt: (index: number) => Residues } {
  const { p, q, k } = request;
  const ground = groundOf(p, q);
  const formula = modularFormula(request, gridFor(request));
  const bound = coefficientBits(request, ground);
  const content = bound < SHORT_BOUND ? 1n : knownContent(request);
  const whole = Math.max(0, bound - log2(content));
  const bits = request.known ? quotientBits(whole, request.known, gridFor(request).x) : whole;
  const count = primesFor(bits + 1, ringsOf(ground).fieldAt);
  const inputs = new Images(inputOf(request), ground, count);
  const inTheta = ground ? (degree(q) - k) * degreeInTheta(p) + (degree(p) - k) * degreeInTheta(q) : 0;
  const imageAt = (index: number): Residues => {
    const ring = inputs.rings.at(index);
    const { spread, gather } = ring.imagesFor(inTheta);
    const image = joinLayers(gather(spread(inputs.layersAt(index)).map((input) => formula(ring.field, input, index))));
    return content === 1n ? image : scale(ring.field, image, ring.field.inverse(ring.field.of(content)));
  };
  return { count, content, imageAt };
}

/** Takes primes from a resultant that another thread is computing. */
export const helpWithResultant = (work: SharedImages): Iterable<undefined> =>
  helpWith(work as SharedImages<Request>, (request) => imagesFor(request).imageAt);

/** Enough images to determine the result, once it is divided by `content`. */
export function imagesOf(request: Request): { images: Image[]; content: bigint } {
  const { fieldAt } = ringsOf(groundOf(request.p, request.q));
  const { count, content, imageAt } = imagesFor(request);
  const images = sharedImages(request, count, imageAt).map((residues, index) => ({ field: fieldAt(index), residues }));
  return { images, content };
}

/** A result in x alone under one map, with as many coefficients as its degree is known not to exceed. */
export function imageUnder({ field, of }: ResidueMap, request: Request): Residues {
  const grid = gridFor(request);
  const image = modularFormula(request, grid)(field, of(inputOf(request)));
  if (grid.offset === 0 && grid.step === 1) return image;
  const inflated = new Float64Array(grid.offset + (image.length - 1) * grid.step + 1);
  for (let i = 0; i < image.length; i++) inflated[grid.offset + i * grid.step] = image[i];
  return inflated;
}
