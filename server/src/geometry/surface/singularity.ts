// The nature of a singular point of a surface.

import { memoize } from "../../algebra/memoize";
import { type Coefficient, K } from "../../algebra/polynomial/coefficient";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { fromTerms, linearForm, substitute, termsOf } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { constantOf } from "../../algebra/real/constants";
import { inOneField } from "../../algebra/real/ground-fields";
import type { Ring } from "../../algebra/ring";
import { TooLarge } from "../../algebra/too-large";
import { simpleType } from "../local/simple";
import { QUICK_PRECISIONS } from "./base-point";
import { gradientOf } from "./critical";
import { milnorNumber } from "./milnor";
import { signAtPrecision } from "./signs";

export interface SurfaceSingularity {
  readonly multiplicity: number;
  /** Where the point is proved to be an isolated singularity over C. */
  readonly milnor?: number;
  /** Where it is simple. */
  readonly type?: string;
}

function cross<T>(ring: Ring<T>, a: readonly T[], b: readonly T[]): T[] {
  const minor = (i: number, j: number): T => ring.sub(ring.mul(a[i], b[j]), ring.mul(a[j], b[i]));
  return [minor(1, 2), minor(2, 0), minor(0, 1)];
}

const hessianOf = (p: Poly3): Poly3[][] => gradientOf(p).map(gradientOf);

const hessianDeterminant = memoize((p: Poly3): Poly3 => {
  const [first, second, third] = hessianOf(p);
  return cross(KXYZ, second, third).reduce((sum, minor, i) => KXYZ.add(sum, KXYZ.mul(first[i], minor)), KXYZ.zero);
});

const termsOfDegree = (p: Poly3, degree: number): Poly3 =>
  fromTerms(termsOf(p).filter(({ exponents: [i, j, k] }) => i + j + k === degree));

const coefficientAt = (p: Poly3, [i, j, k]: readonly number[]): Coefficient => p[k]?.[j]?.[i] ?? K.zero;

const isZeroVector = (vector: readonly Coefficient[]): boolean => vector.every(K.isZero);

/** The cubic terms on the plane orthogonal to a vector, as the coefficients of x³, x²y, xy² and y³. */
function cubicOnPlane(germ: Poly3, normal: readonly Coefficient[]): Coefficient[] {
  const pivot = normal.findIndex((c) => !K.isZero(c));
  const [first, second] = [0, 1, 2]
    .filter((axis) => axis !== pivot)
    .map((axis) => cross(K, normal, [K.zero, K.zero, K.zero].with(axis, K.one)));
  const images = [0, 1, 2].map((axis) => linearForm([first[axis], second[axis], K.zero]));
  const cubic = substitute(termsOfDegree(germ, 3), images);
  return [0, 1, 2, 3].map((j) => coefficientAt(cubic, [3 - j, j, 0]));
}

/** Of an isolated double point at the origin, by its corank and its cubic terms. */
function typeOf(germ: Poly3, milnor: number): string | undefined {
  const rows = hessianOf(germ).map((row) => row.map((entry) => coefficientAt(entry, [0, 0, 0])));
  const normal = rows.find((row) => !isZeroVector(row)) as Coefficient[];
  const hasCorankTwo = rows.every((row) => isZeroVector(cross(K, normal, row)));
  if (!hasCorankTwo) return simpleType(milnor);
  const [a, b, c, d] = cubicOnPlane(germ, normal);
  if (isZeroVector([a, b, c, d])) return undefined;
  // A binary cubic is a cube exactly when its two partial derivatives are proportional.
  const isCube = isZeroVector(cross(K, [K.scale(a, 3n), K.scale(b, 2n), c], [b, K.scale(c, 2n), K.scale(d, 3n)]));
  return simpleType(milnor, isCube ? 1 : 2);
}

/** The equation about the point, over a field that holds both. Undefined if that field is too large. */
function germAt(equation: Poly3, point: readonly AlgebraicNumber[]): Poly3 | undefined {
  try {
    const [joined, origin] = inOneField([equation, point.map(constantOf)] as const);
    const shifted = origin.map((c, axis) => linearForm([...[K.zero, K.zero, K.zero].with(axis, K.one), c]));
    return substitute(joined, shifted);
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** The point is known to be singular. Undefined if it is no node, and its coordinates need too large a field. */
export function singularityAt(equation: Poly3, point: readonly AlgebraicNumber[]): SurfaceSingularity | undefined {
  const isNode = QUICK_PRECISIONS.some((bits) => signAtPrecision(hessianDeterminant(equation), point, bits) !== 0);
  if (isNode) return { multiplicity: 2, milnor: 1, type: "A1" };
  const germ = germAt(equation, point);
  if (!germ) return undefined;
  const multiplicity = termsOf(germ).reduce((least, { exponents: [i, j, k] }) => Math.min(least, i + j + k), Infinity);
  const milnor = milnorNumber(gradientOf(germ));
  if (milnor === undefined) return { multiplicity };
  const type = multiplicity === 2 ? typeOf(germ, milnor) : undefined;
  return { multiplicity, milnor, ...(type && { type }) };
}
