// The geometric genus, by Riemann and Hurwitz for the projection of h = 0 onto the x-axis.
//
// With n the degree in y, 2g − 2 = −2n + R, where R is the sum of e − 1 over all complex branches, each of which
// covers its x with e leaves. The finite branches give the degree of the discriminant, less 2δ for each singular point.

import { provesAbsolutelyIrreducible } from "../algebra/factoring/absolute";
import { distinctRootCounts, gcdsOnFactors } from "../algebra/modular/extension";
import { isSquareFree, trim } from "../algebra/modular/univariate";
import { degreeOfGround, residueMap, rowsModulo, withoutDenominators } from "../algebra/polynomial/images";
import { cleared, groundOf, heightOf } from "../algebra/polynomial/nested";
import { degree, KXY, type Poly1, type Poly2 } from "../algebra/polynomial/polynomial";
import { provesCoprimeToPrincipalSubresultant } from "../algebra/polynomial/resultant";
import { squareFreePart1 } from "../algebra/polynomial/square-free";
import { derivativeX, formOf, totalDegree2 } from "../algebra/polynomial/terms";
import { Discriminant } from "../algebra/real/discriminant";
import { conjugateFactors, rootsOver } from "../algebra/real/root-field";
import { placesOfModel } from "./infinity/implicit";
import { deltaAt } from "./local/germ";
import { pointsAbove } from "./local/point";
import type { CurveModel } from "./model";
import { derivativeY } from "./plane/fibre";

/** Each line that tests irreducibility costs the cube of the degree. */
const LARGEST_DEGREE = 128;

/** The most that the estimates of exact work may add up to: about a tenth of a second. */
const EXACT_BUDGET = 2e6;

/** Any number would do; it is unlikely to be the slope of a curve over one of its critical values. */
const GENERIC_SLOPE = 7919n;

const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);

const groundOfModel = ({ h, w, ground }: CurveModel) => ground ?? groundOf(h, w?.num ?? []);

/** The sum of δ over the roots of a factor that the discriminant has `order` times, where one prime shows it. */
function quickDelta(h: Poly2, factor: Poly1, order: number): number | undefined {
  // Round a lone double root the curve is y² = x^order.
  const hasLoneDoubleRoots =
    order === 1 || degree(h) === 2 || provesCoprimeToPrincipalSubresultant(factor, h, derivativeY(h), 1);
  if (hasLoneDoubleRoots) return degree(factor) * Math.floor(order / 2);
  const polar = KXY.add(derivativeX(h), KXY.scale(derivativeY(h), GENERIC_SLOPE));
  return provesCoprimeToPrincipalSubresultant(factor, h, polar, 0) ? 0 : undefined;
}

/** The most critical points over a root of the factor, as one prime sees it. Only an estimate of cost rests on this. */
function criticalPointsOver(model: CurveModel, factor: Poly1): number {
  const map = residueMap(groundOfModel(model));
  const [rows, slopes] = [model.h, derivativeY(model.h)].map((p) => rowsModulo(map, withoutDenominators(p)));
  const { field } = map;
  const modulus = trim(map.of(cleared(factor).num));
  if (modulus.length < 2 || !isSquareFree(field, modulus)) return 1;
  const counts = gcdsOnFactors(field, modulus, [], rows)
    .flatMap((part) => gcdsOnFactors(field, part.modulus, part.gcd, slopes))
    .flatMap((part) => [...distinctRootCounts(field, part.modulus, part.gcd)]);
  return Math.max(1, ...counts);
}

/** Arithmetic in the field of a point, on the rows of h, to as many terms as the order of the root. */
function exactCost(model: CurveModel, factor: Poly1, order: number): number {
  const { h } = model;
  const fieldDegree = degree(factor) * degreeOfGround(groundOfModel(model));
  const overX = fieldDegree ** 2 * degree(h) ** 2 * order * (1 + (heightOf(factor) + heightOf(h)) / 64);
  return overX > EXACT_BUDGET ? overX : overX * criticalPointsOver(model, factor) ** 2;
}

function exactDelta(model: CurveModel, factor: Poly1): number {
  const ground = groundOfModel(model);
  const points = rootsOver(factor, ground).flatMap((x) => pointsAbove(model.h, derivativeY(model.h), x));
  return sum(points.map((point) => (deltaAt(model, point) * point.field.degree) / degreeOfGround(ground)));
}

/** Over all the complex singular points of the affine curve. */
function totalDelta(model: CurveModel): number | undefined {
  const { h } = model;
  const classes = Discriminant.for(h)
    .factors()
    .flatMap(({ factor: whole, multiplicity: order }) => {
      const delta = quickDelta(h, whole, order);
      const parts = delta === undefined ? conjugateFactors(whole) : [whole];
      return parts.map((factor) => ({ factor, order, delta: parts.length > 1 ? quickDelta(h, factor, order) : delta }));
    });
  const costs = classes.map(({ factor, order, delta }) => (delta === undefined ? exactCost(model, factor, order) : 0));
  if (sum(costs) > EXACT_BUDGET) return undefined;
  return sum(classes.map(({ factor, delta }) => delta ?? exactDelta(model, factor)));
}

function ramificationAtInfinity(model: CurveModel): number {
  const [h, ground] = [model.h, groundOfModel(model)];
  const leadingForm = formOf(h, totalDegree2(h));
  if (degree(squareFreePart1(leadingForm)) === totalDegree2(h)) return 0;
  const branches = sum(placesOfModel(model, ground).map(({ field }) => field.degree)) / degreeOfGround(ground);
  return degree(h) - branches;
}

/** Undefined unless the curve is proved irreducible over C, or if its singular points cost too much. */
export function genusOf(model: CurveModel): number | undefined {
  const { h } = model;
  // The graph of a polynomial is a line.
  if (degree(h) === 1) return 0;
  if (totalDegree2(h) > LARGEST_DEGREE || !provesAbsolutelyIrreducible(h)) return undefined;
  const delta = totalDelta(model);
  if (delta === undefined) return undefined;
  const factors = Discriminant.for(h).factors();
  const finite = sum(factors.map(({ factor, multiplicity }) => degree(factor) * multiplicity)) - 2 * delta;
  return (finite + ramificationAtInfinity(model)) / 2 - degree(h) + 1;
}
