// One level of a surface modulo a prime of good reduction, where the stacks over its points cost next to nothing.
//
// Let the prime keep the order of the discriminant Δ(t, u) along the line t = t₀, and keep apart the points in which the
// rest of Δ = 0 meets that line. On the path (t₀ + sᴺ, u₀ + s), for large N, it then keeps the order of Δ at s = 0, so
// it keeps the multiplicities of the roots in w over (t₀, u₀): see algebra/real/discriminant.ts.
//
// A point of the line is matched with its image by its multiplicities on the factors of the silhouette. Several points
// may share these, so an answer is the set of those that they give.

import { memoizePair } from "../../algebra/memoize";
import type { ExtensionPolynomial, GcdOnFactor } from "../../algebra/modular/extension";
import { distinctRootCounts, gcdsOnFactors, rootsOfMultiplicity } from "../../algebra/modular/extension";
import type { Residues } from "../../algebra/modular/prime-field";
import { divide, evaluate, gcd, isSquareFree, multiply, rootsOfOrder } from "../../algebra/modular/univariate";
import { residueMap, withoutDenominators } from "../../algebra/polynomial/images";
import { groundOf, leadingCoefficient } from "../../algebra/polynomial/nested";
import type { Poly1, Poly2, Poly3 } from "../../algebra/polynomial/polynomial";
import { degree, KX, leading } from "../../algebra/polynomial/polynomial";
import type { Axis } from "../../algebra/polynomial/terms";
import { partial } from "../../algebra/polynomial/terms";
import { Discriminant } from "../../algebra/real/discriminant";
import { truncatedAt } from "../../algebra/real/elimination";
import { imagesOf, RootImage } from "../../algebra/real/root-image";
import type { Fibre } from "../plane/fibre";
import { truncatedOnLevel } from "./model";

/** What a prime must respect. No polynomial has a denominator. */
export interface Ramification {
  /** Its leading coefficient in w depends on t alone. */
  readonly surface: Poly3;
  readonly deflation: Poly3;
  /** The discriminant of the surface is a product of their powers, up to a small integer. */
  readonly discriminants: readonly Poly2[];
  /** Square-free, with the lines t = c of the discriminant as its roots. */
  readonly lines: Poly1;
}

/** A point's multiplicity on each factor of the silhouette, along its line t = c. */
export type Signature = readonly number[];

/** Whether the prime keeps the discriminant's order along the line. */
function keepsLine({ discriminants, lines }: Ramification, image: RootImage, isInDiscriminant: boolean): boolean {
  if (image.map.of([...discriminants, lines].map(leadingCoefficient)).includes(0)) return false;
  return image.valueOf(isInDiscriminant ? KX.derivative(lines) : lines) !== 0;
}

const onLevel = (image: RootImage, p: Poly3): ExtensionPolynomial => p.map((plane) => image.fibreOf(plane));

function defectsOver(image: RootImage, points: Residues, p: Poly3): number[] {
  const counts = distinctRootCounts(image.map.field, points, onLevel(image, p));
  return [...counts].map((count) => degree(p) - count).sort((a, b) => a - b);
}

/**
 * The defects of the deflation at the general points of one of the `branches` of its discriminant, ascending. They are
 * found at a whole height, where the branches have only simple points; almost every height and prime will do.
 */
export function defectsAlong(ramification: Ramification, branches: readonly Poly2[], branch: Poly2): number[] {
  for (let index = 0; ; index++) {
    const image = new RootImage(residueMap(groundOf(ramification.surface), index), SOME_HEIGHT + index);
    const { field } = image.map;
    const fibres = branches.map((each) => image.fibreOf(withoutDenominators(each)));
    const keepsDegrees = fibres.every((fibre, i) => fibre.length === branches[i].length);
    if (!keepsDegrees || !keepsLine(ramification, image, false)) continue;
    if (
      !isSquareFree(
        field,
        fibres.reduce((total, fibre) => multiply(field, total, fibre)),
      )
    )
      continue;
    return defectsOver(image, fibres[branches.indexOf(branch)], ramification.deflation);
  }
}

const SOME_HEIGHT = 1009;

/** Conjugate heights have the same images, and so share all that is found in them. */
const ofConjugates = memoizePair((_: Ramification, _imageAt: object): { image?: LevelImage } => ({}));

export class LevelImage {
  /** `fibre` is that of the product of the `factors`. Undefined where the height has no image at hand. */
  static of(ramification: Ramification, factors: readonly Poly2[], fibre: Fibre): LevelImage | undefined {
    const imageAt = imagesOf(fibre.x, groundOf(ramification.surface, fibre.h, fibre.x.polynomial));
    if (!imageAt) return undefined;
    const known = ofConjugates(ramification, imageAt);
    known.image ??= LevelImage.underFirstGood(imageAt, ramification, factors, fibre);
    return known.image;
  }

  private static underFirstGood(
    imageAt: (index: number) => RootImage,
    ramification: Ramification,
    factors: readonly Poly2[],
    fibre: Fibre,
  ): LevelImage {
    const isInDiscriminant = fibre.x.isRootOf(ramification.lines);
    const complexPoints = degree(truncatedAt(fibre.h, fibre.x)) - fibre.gcd.degree;
    const deflation = truncatedOnLevel(ramification.deflation, fibre.x);
    for (let index = 0; ; index++) {
      const image = imageAt(index);
      const { field } = image.map;
      const fibres = factors.map((factor) => image.fibreOf(withoutDenominators(factor)));
      const keepsDegrees =
        fibres.every(({ length }, i) => length === truncatedAt(factors[i], fibre.x).length) &&
        image.fibreOf(leading(deflation)).length === truncatedAt(leading(deflation), fibre.x).length;
      if (!keepsDegrees || !keepsLine(ramification, image, isInDiscriminant)) continue;
      const whole = fibres.reduce((total, each) => multiply(field, total, each), Float64Array.of(1));
      if (rootsOfOrder(field, whole, 1).length - 1 !== complexPoints) continue;
      if (degree(fibre.h) > 0 && !Discriminant.for(fibre.h).isKeptBy(image.map)) continue;
      return new LevelImage(image, fibres, ramification.surface, deflation);
    }
  }

  private readonly known = new Map<string, number[]>();
  private readonly singular = new Map<string, boolean | undefined>();

  private constructor(
    private readonly image: RootImage,
    /** The factors of the silhouette on the line. */
    private readonly fibres: readonly Residues[],
    private readonly surface: Poly3,
    /** Less the leading terms that vanish on the level. */
    private readonly deflation: Poly3,
  ) {}

  /** The deflation's defects at the points with this signature, ascending. */
  defectsAt(signature: Signature): number[] {
    const defects =
      this.known.get(`${signature}`) ?? defectsOver(this.image, this.pointsWith(signature), this.deflation);
    this.known.set(`${signature}`, defects);
    return defects;
  }

  /** The deflation's defect on the line, away from the silhouette's points. */
  defectAlong(): number {
    let u = 0;
    while (this.fibres.some((fibre) => evaluate(this.image.map.field, fibre, u) === 0)) u++;
    return defectsOver(this.image, Float64Array.of(-u, 1), this.deflation)[0];
  }

  /**
   * Whether the roots in w of this multiplicity, 2 or more, over the points with this signature are all singular points,
   * or none is. A root is singular exactly when its share of the discriminant has a multiplicity above its defect
   * (Teissier), and a prime that keeps the silhouette's own discriminant keeps that multiplicity.
   */
  isSingularAbove(signature: Signature, multiplicity: number): boolean | undefined {
    const key = `${signature} ${multiplicity}`;
    if (!this.singular.has(key)) this.singular.set(key, this.findSingularAbove(signature, multiplicity));
    return this.singular.get(key);
  }

  private findSingularAbove(signature: Signature, multiplicity: number): boolean | undefined {
    const { image, surface } = this;
    const { field } = image.map;
    const narrowed = (parts: GcdOnFactor[], axis: Axis): GcdOnFactor[] =>
      parts.flatMap(({ modulus, gcd: roots }) =>
        gcdsOnFactors(field, modulus, roots, onLevel(image, partial(surface, axis))),
      );
    const count = (parts: GcdOnFactor[]): number =>
      parts.reduce((total, { modulus, gcd: roots }) => total + (modulus.length - 1) * (roots.length - 1), 0);
    const all = rootsOfMultiplicity(field, this.pointsWith(signature), onLevel(image, surface), multiplicity);
    const singular = count(narrowed(narrowed(all, 0), 1));
    return singular === 0 ? false : singular === count(all) || undefined;
  }

  /** Their u, as the roots of a square-free polynomial. */
  private pointsWith(signature: Signature): Residues {
    const { field } = this.image.map;
    const atLeast = this.fibres
      .flatMap((fibre, i) => (signature[i] > 0 ? [rootsOfOrder(field, fibre, signature[i])] : []))
      .reduce((a, b) => gcd(field, a, b));
    return this.fibres.reduce((left, fibre, i) => {
      const higher = gcd(field, left, rootsOfOrder(field, fibre, signature[i] + 1));
      return divide(field, left, higher).quotient;
    }, atLeast);
  }
}
