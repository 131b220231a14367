// Polar equations, with r of either sign: the points (r cos θ, r sin θ) for all real r and θ that satisfy them.

import { Q, type Rational, rational } from "../../algebra/integer/rational";
import { fraction } from "../../algebra/polynomial/coefficient";
import { KX, type Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { realRoots } from "../../algebra/real/algebraic";
import { signOfCoefficient } from "../../algebra/real/coefficient-values";
import { inOneField } from "../../algebra/real/ground-fields";
import { between } from "../../algebra/real/real";
import { product } from "../../algebra/ring";
import { type Condition, holds } from "../../problem";
import {
  byHalfTangent,
  fundamentalOf,
  multiplesOf,
  ofRational,
  PARAMETER,
  splitLinear,
  splitPi,
  type Turn,
  trigonometric,
} from "../expansion/angles";
import { derivative, substitution } from "../expansion/calculus";
import { quantitiesOf, Signs, type Value } from "../expansion/domain";
import { Elimination } from "../expansion/elimination";
import { type Fraction, VARIABLES } from "../expansion/fraction";
import { type Proposition, toCondition } from "../expansion/logic";
import { contains, type Frequency, type Quantity } from "../expansion/quantity";
import { Refusal, Undefined } from "../expansion/refusal";
import { HALF, ONE, PI, type Tower, valueOfGenerator, ZERO } from "../expansion/tower";
import { RADIUS } from "./interpreter";
import { hasRadicals, wavesOf } from "./parametric";
import { domainOf, type Eliminated, equationOf, hypersurfaceOf, onZerosOf, partsOf } from "./radicals";

const THETA: Frequency = { frequency: Q.one, isPlain: false };

/** `θ = π/3` is a line, as `sin(θ - π/3) = 0` is. */
export function withLineAsSine(tower: Tower, equation: Value): Value {
  const [plain] = splitPi(equation.quantity) ?? [];
  const [slope] = (plain && splitLinear(tower, plain)) ?? [];
  if (!slope || tower.isZero(slope)) return equation;
  return tower.track(() => trigonometric(tower, "sin", tower.divide(tower.use(equation), slope), true));
}

/** The two coordinates, where the equation says that r is a rational function of sines and cosines. */
export function explicitCoordinates(tower: Tower, equation: Value): Value[] | undefined {
  const [, ...divisors] = quantitiesOf([equation]);
  if (hasRadicals([equation]) || divisors.some((of) => contains(of, "symbol"))) return undefined;
  const slope = derivative(tower, equation.quantity, RADIUS, true);
  if (!tower.asConstant(slope)) return undefined;
  const radius = tower.subtract(valueOfGenerator(RADIUS), tower.divide(equation.quantity, slope));
  return (["cos", "sin"] as const).map((kind) => ({
    quantity: tower.multiply(radius, trigonometric(tower, kind, PARAMETER, true)),
    domain: equation.domain,
  }));
}

/** The greatest angle θ/n of which θ and all the angles in the values are multiples. */
export const fundamentalAngleOf = (values: readonly Value[]): Frequency => fundamentalOf([THETA, ...wavesOf(values)]);

/** Not negative just where θ, up to the period of the fundamental angle, lies in the interval, which is in units of π. */
export function arcInequality(tower: Tower, { frequency }: Frequency, from: Rational, to: Rational): Value {
  const half = rational(1n, 2n);
  const angle = (a: Rational): Quantity => tower.multiply(ofRational(Q.mul(a, half)), valueOfGenerator(PI));
  const cos = (a: Quantity): Quantity => trigonometric(tower, "cos", tower.multiply(a, ofRational(frequency)), true);
  return tower.track(() =>
    tower.subtract(cos(tower.subtract(PARAMETER, angle(Q.add(from, to)))), cos(angle(Q.sub(to, from)))),
  );
}

/** Whether a condition in x alone holds anywhere: at a root of its polynomials, or between two. */
function isSatisfiable({ polynomials, clause }: Condition): boolean {
  const rows = inOneField(polynomials).map((p) => p[0][0]);
  const roots = rows.length > 0 ? realRoots(squareFreePart1(product(KX, rows))) : [];
  return [...roots, undefined].some((root, i) => {
    const { num, bits } = between(roots[i - 1], root);
    const before = bits > 0 ? fraction(num, 1n << BigInt(bits)) : num << BigInt(-bits);
    const signBefore = (k: number): number => signOfCoefficient(KX.evaluate(rows[k], before));
    return (
      holds(clause, signBefore) ||
      (root !== undefined && holds(clause, (k) => (root.isRootOf(rows[k]) ? 0 : signBefore(k))))
    );
  });
}

/** The two halves of an angle. Where its sine is zero, the sign that is taken only swaps them. */
function halvesOf(tower: Tower, [cos, sin]: Turn): Turn[] {
  const [c, s] = [tower.sum([ONE, cos]), tower.subtract(ONE, cos)].map((q) => tower.root(tower.multiply(HALF, q), 2n));
  const half: Turn = [c, tower.multiply(tower.sign(sin), s)];
  return [half, [tower.negate(half[0]), tower.negate(half[1])]];
}

/** An equation that does not give r explicitly, in x and y. The inequalities are in r and θ, the radicals in x and y. */
export function eliminatePolar(
  tower: Tower,
  equation: Value,
  inequalities: readonly Value[],
  radicals: readonly Value[],
  region: readonly Poly3[],
): Eliminated {
  const fundamental = fundamentalAngleOf([equation, ...inequalities]);
  const parts = fundamental.frequency.den;
  if (parts > 2n) {
    throw new Refusal(
      "unsupported",
      `has the angle θ/${parts}, so it must give r explicitly, as \`r = cos(θ/3)\` does, with no root`,
    );
  }
  /** Where the equation holds for this r and this fundamental angle. */
  const holdsAt = (elimination: Elimination, radius: Quantity, turn: Turn): Proposition => {
    const multiples = multiplesOf(tower, turn, fundamental);
    const image = (value: Value): Value =>
      tower.track(() => substitution(tower, (each) => (each.key === RADIUS.key ? radius : multiples(each)))(value));
    try {
      const [left, ...rest] = [equation, ...inequalities].map(image);
      return elimination.logic.all(
        ...elimination.denominatorsOf(domainOf([left, ...rest])),
        ...partsOf(elimination, [left], rest),
      );
    } catch (thrown) {
      if (thrown instanceof Undefined) return false;
      throw thrown;
    }
  };
  const hasOrigin = [byHalfTangent(tower), [tower.negate(ONE), ZERO] as const].some((turn) =>
    isSatisfiable(toCondition(holdsAt(new Elimination(tower), ZERO, turn))),
  );

  const [x, y] = VARIABLES;
  const square = tower.sum([tower.power(x, 2), tower.power(y, 2)]) as Fraction;
  const circle = tower.fractions.primitive(square.numerator);
  const elimination = new Elimination(tower, [circle]);
  const { logic } = elimination;
  const origin = elimination.atomOf(circle);
  const isAway = logic.literal(origin, Signs.Positive);
  const inverseRadius = tower.root(tower.invert(square), 2n);
  const branches = [inverseRadius, tower.negate(inverseRadius)].flatMap((scale) => {
    const turn: Turn = [tower.multiply(x, scale), tower.multiply(y, scale)];
    return (parts === 1n ? [turn] : halvesOf(tower, turn)).map(
      (each) => () => holdsAt(elimination, tower.multiply(square, scale), each),
    );
  });
  const [away, { atoms, solid }] = logic.assuming([isAway], () => {
    const set = logic.simplified(logic.any(...branches));
    return [set, hypersurfaceOf(elimination, set, region)] as const;
  });
  const needsOrigin = hasOrigin && atoms.every(({ polynomial }) => polynomial[0]?.[0]?.[0]);
  const { equation: polynomial, factors } = equationOf(needsOrigin ? [...atoms, origin] : atoms, tower);
  const onCurve = logic.assuming([isAway, ...onZerosOf(atoms)], () => logic.simplified(away));
  const set = hasOrigin
    ? logic.any(
        () => logic.literal(origin, Signs.Zero),
        () => logic.simplified(onCurve),
      )
    : logic.all(
        () => isAway,
        () => onCurve,
      );
  const condition = toCondition(logic.all(() => set, ...partsOf(elimination, [], radicals)));
  return { equations: [polynomial], factors: [factors], condition, ...(solid && { solid }) };
}
