// The values of a parameter a at which a surface changes, as far as they are cheap to find.
//
// A surface that becomes singular, or touches its region's boundary, makes a silhouette or a boundary's shadow singular.
// Those are families of plane curves, whose critical levels are the candidates. A candidate is kept only if the surfaces
// at it and beside it are proved to differ.

import type { Coefficient } from "../../algebra/polynomial/coefficient";
import { deflate, spacingOf } from "../../algebra/polynomial/deflation";
import { withoutContent } from "../../algebra/polynomial/nested";
import { degree, KX, KXY, KXYZ, type Poly2, type Poly3, PolynomialRing } from "../../algebra/polynomial/polynomial";
import { resultant3 } from "../../algebra/polynomial/resultant";
import { squareFreeFactors3 } from "../../algebra/polynomial/square-free";
import { fromTerms, termsOf, totalDegree3 } from "../../algebra/polynomial/terms";
import { type AlgebraicNumber, algebraicOfDyadic, mergeRoots } from "../../algebra/real/algebraic";
import { constantOf } from "../../algebra/real/constants";
import { isQuadratic } from "../../algebra/real/exact";
import { inOneField } from "../../algebra/real/ground-fields";
import type { SurfaceFamily } from "../../problem";
import { separatorsOf } from "../plane/sweep";
import { componentsOf } from "./complex";
import { bettiNumbers } from "./homology";
import { shapeAlong } from "./shape";
import { RealSurface } from "./surface";

/** Of a surface, in space and in a, and of a family of shadows in x and y. Each sweep then takes a fraction of a second. */
const LARGEST_DEGREE = 6;
/** Each candidate costs two sweeps. */
const MOST_CANDIDATES = 16;

/** With the coefficient of aⁱ at index i. */
type InParameter = readonly Poly3[];

/** Kronecker's substitution a = y^stride, which can be undone while the degree in y is below the stride. */
const packed = (p: InParameter, stride: number): Poly3 =>
  fromTerms(
    p.flatMap((part, power) =>
      termsOf(part).map(({ coefficient, exponents: [i, j, k] }) => ({
        coefficient,
        exponents: [i, j + power * stride, k] as const,
      })),
    ),
  );

/** As a polynomial in x, y and a. */
const unpacked = (p: Poly2, stride: number): Poly3 =>
  fromTerms(
    termsOf([p]).map(({ coefficient, exponents: [i, j] }) => ({
      coefficient,
      exponents: [i, j % stride, Math.floor(j / stride)],
    })),
  );

/** Polynomials in x, y and a that vanish under the silhouette along z, and under the curves that the constraints cut. */
function shadowsOf({ equation, region, denominators }: SurfaceFamily): Poly3[] {
  const constraints = [...region, ...denominators];
  const polynomials = [equation, ...constraints];
  const greatest = Math.max(...polynomials.flat().map(totalDegree3));
  if (Math.max(greatest, ...polynomials.map(degree)) > LARGEST_DEGREE) return [];
  // By Bézout's bound no resultant has a degree in y as high as this.
  const stride = greatest ** 2 + 1;
  const surface = packed(equation, stride);
  const { offset, step } = spacingOf([surface], KXY.isZero);
  const deflation = deflate(surface, { offset, step });
  const shadows = [
    degree(deflation) > 0 ? resultant3(deflation, KXYZ.derivative(deflation)) : deflation[0],
    ...(offset > 0 || step > 1 ? [deflation[0]] : []),
    ...constraints.map((p) => resultant3(surface, packed(p, stride))),
  ];
  return shadows.flatMap((shadow) => squareFreeFactors3(unpacked(shadow, stride)).map(({ factor }) => factor));
}

const degreeInPlane = (p: Poly3): number => Math.max(...termsOf(p).map(({ exponents: [i, j] }) => i + j));

/** What tells two members of the family apart, as text. */
function invariantsAt(family: SurfaceFamily, value: Coefficient): string {
  const [[equations, denominators, region], a] = inOneField([
    [[family.equation], family.denominators, family.region],
    value,
  ] as const);
  const constant = KXYZ.of([KXY.of([KX.of([a])])]);
  const member = (p: InParameter): Poly3 => withoutContent(new PolynomialRing(KXYZ).evaluate(p, constant));
  const set = { equation: member(equations[0]), denominators: denominators.map(member), region: region.map(member) };
  if ([set.equation, ...set.denominators].some(KXYZ.isZero)) return "no surface";
  const surface = new RealSurface({ ...set, region: set.region.filter((p) => !KXYZ.isZero(p)) });
  const { parts, selected } = surface.shape();
  const kinds = parts.map(({ dimension, compact }) => `${dimension} ${compact}`).sort();
  const singular = componentsOf(surface.singularCells() ?? [])
    .map(bettiNumbers)
    .sort();
  return JSON.stringify([kinds, bettiNumbers(selected.flat()), singular, surface.repeated.length]);
}

/** Ascending. The surface is proved to change near each, but it may change at other values too. */
export function changingValues(family: SurfaceFamily): AlgebraicNumber[] {
  const levels = shadowsOf(family)
    .filter((shadow) => degreeInPlane(shadow) <= LARGEST_DEGREE)
    .map((equation) => shapeAlong({ equation, denominators: [], region: [] }, 2).values.map(({ t }) => t));
  return valuesThatChange(mergeRoots(...levels), (value) => invariantsAt(family, value));
}

/** Those of the ascending candidates at which, or across which, the invariants of a family's members differ. */
export function valuesThatChange(
  candidates: AlgebraicNumber[],
  invariantsOf: (value: Coefficient) => string,
): AlgebraicNumber[] {
  if (candidates.length === 0 || candidates.length > MOST_CANDIDATES) return [];
  const beside = separatorsOf(candidates).map((a) => invariantsOf(constantOf(algebraicOfDyadic(a))));
  return candidates.filter(
    (a, i) => beside[i] !== beside[i + 1] || (isQuadratic(a) && invariantsOf(constantOf(a)) !== beside[i]),
  );
}
