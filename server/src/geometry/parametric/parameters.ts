import { INFINITY, type Notation, phrase } from "../../../../common/notation";
import { distinctFactors } from "../../algebra/factoring/factor";
import { imageOf, norm } from "../../algebra/field/extension";
import { type FieldPolynomial, gcdOver } from "../../algebra/field/gcd";
import { overCommonDenominator } from "../../algebra/field/number-field";
import { memoize, memoizePair } from "../../algebra/memoize";
import type { IntegerPoly1 } from "../../algebra/polynomial/integer-polynomial";
import { degree, type Poly1 } from "../../algebra/polynomial/polynomial";
import { approximateNotation } from "../../algebra/print/decimal";
import { exactNotation, quadraticRoot } from "../../algebra/print/exact";
import { univariateNotation } from "../../algebra/print/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { scale } from "../../algebra/real/ball";
import { ComplexBalls, type ComplexNumber, complexOfReal, excludesZero } from "../../algebra/real/complex-balls";
import { upperRoots } from "../../algebra/real/complex-roots";
import { isolatedRoots, survivors } from "../../algebra/real/exact";
import { quotient } from "../../algebra/ring";
import type { RationalFunction } from "../../problem";
import { type ConjugatePoints, type ExactPoint, userCoordinates } from "../local/point";
import type { CurveModel } from "../model";
import { degreeOfFunction, lowestTerms } from "./proper";

export interface Parameter {
  readonly exact: Notation;
  /** ∞ counts as real. */
  readonly real: boolean;
  /** Finite real values only. */
  readonly value?: AlgebraicNumber;
}

/** The square-free polynomial over the point's field whose roots are its finite parameters, and whether ∞ is one. */
function preimageOf(coordinates: readonly RationalFunction[], model: CurveModel, point: ConjugatePoints) {
  const { field } = point;
  const ring = field.polynomials;
  const values = userCoordinates(model, point);
  const functions = coordinates.map(lowestTerms);
  const inField = (p: Poly1): FieldPolynomial => p.map((c) => imageOf(point, c));
  const equations = functions.map(({ num, den }, i) =>
    ring.sub(ring.times(inField(num), field.of(values[i].den)), ring.times(inField(den), field.of(values[i].num))),
  );
  const common = equations.reduce((total, p) => gcdOver(field, total, p));
  const squareFree = quotient(ring, common, gcdOver(field, common, ring.derivative(common)));
  return {
    equation: overCommonDenominator(squareFree).nums,
    minimalPolynomials: degree(squareFree) > 0 ? distinctFactors(norm(field, squareFree)) : [],
    infinite: equations.every((p, i) => degree(p) < degreeOfFunction(functions[i])),
  };
}

const preimages = memoizePair((coordinates: readonly RationalFunction[], model: CurveModel) =>
  memoize((point: ConjugatePoints) => preimageOf(coordinates, model, point)),
);

interface Candidate {
  readonly number: ComplexNumber;
  print(): Parameter;
}

function candidatesOf(minimal: IntegerPoly1, variable: string): Candidate[] {
  const real = isolatedRoots(minimal).map((value) => ({
    number: complexOfReal(value),
    print: () => ({ exact: exactNotation(value, variable), real: true, value }),
  }));
  const others = upperRoots(minimal).flatMap(({ re, im }) =>
    ([-1, 1] as const).map((side) => {
      const number = { re, im: { ball: (bits: number) => scale(im.ball(bits), BigInt(side)) } };
      const exact = (): Notation =>
        degree(minimal) === 2
          ? quadraticRoot(minimal, side)
          : phrase("root of ", univariateNotation(minimal, variable), " near ", approximateNotation(number));
      return { number, print: () => ({ exact: exact(), real: false }) };
    }),
  );
  return [...real, ...others];
}

/** Every value of the parameter that gives the only curve point above `point`: the real ones ascending, ∞, the rest. */
export function parametersAt(
  coordinates: readonly RationalFunction[],
  model: CurveModel,
  point: ExactPoint,
  variable: string,
): Parameter[] {
  const { equation, minimalPolynomials, infinite } = preimages(coordinates, model)(point.conjugates);
  const candidates = minimalPolynomials.flatMap((minimal) => candidatesOf(minimal, variable));
  // The norm's other roots are the parameters of the conjugate points.
  const found = survivors(candidates, degree(equation), ({ number }, bits) => {
    const balls = new ComplexBalls(bits);
    const [theta, t] = [balls.of(complexOfReal(point.root)), balls.of(number)];
    return excludesZero(
      equation.reduceRight((total, c) => balls.add(balls.mul(total, t), balls.evaluate(c, theta)), balls.zero),
    );
  }).map((candidate) => candidate.print());
  const real = found.filter(({ value }) => value).sort((a, b) => (a.value && b.value ? a.value.compare(b.value) : 0));
  return [...real, ...(infinite ? [{ exact: INFINITY, real: true }] : []), ...found.filter(({ value }) => !value)];
}
