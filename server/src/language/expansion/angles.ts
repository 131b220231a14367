// Cosines and sines: of rational multiples of π, and of rational multiples of a parameter.

import { abs, gcd, lcm } from "../../algebra/integer/integer";
import { Q, type Rational, rational } from "../../algebra/integer/rational";
import { fraction } from "../../algebra/polynomial/coefficient";
import { approximate, asRational, cosine } from "./constants";
import { constant, VARIABLES } from "./fraction";
import {
  coefficientsIn,
  contains,
  type Frequency,
  type Generator,
  isFraction,
  type Quantity,
  topOf,
  varies,
  waveOf,
} from "./quantity";
import { Refusal } from "./refusal";
import { checkDegree } from "./size";
import { ONE, PI, type Tower, valueOfGenerator, ZERO } from "./tower";

/** The cosine and the sine of an angle. */
export type Turn = readonly [Quantity, Quantity];

/** A curve's parameter takes the place of x. */
export const PARAMETER = VARIABLES[0];

export const ofRational = ({ num, den }: Rational): Quantity => constant(fraction(num, den));

/** q as a + bπ, if it has that form with fractions a and b. */
export function splitPi(q: Quantity): [plain: Quantity, ofPi: Quantity] | undefined {
  if (!isFraction(q) && topOf(q)?.kind !== "pi") return undefined;
  const [plain, ofPi = ZERO, more] = coefficientsIn(q, PI);
  return more ? undefined : [plain, ofPi];
}

/** q as slope · t + offset, if both are constants. */
export function splitLinear(tower: Tower, q: Quantity): [slope: Quantity, offset: Quantity] | undefined {
  if (!isFraction(q) || q.divisors.size > 0) return undefined;
  q.numerator.expand(tower.budget);
  const { degree, box } = q.numerator.size;
  if (degree > 1 || box[1] + box[2] > 0) return undefined;
  const slope = tower.fractions.derivative(q, 0);
  return [slope, tower.subtract(q, tower.multiply(slope, PARAMETER))];
}

/** The angle as a wave and a phase in units of π. */
function decompose(tower: Tower, angle: Quantity, hasParameter: boolean): { wave: Frequency; phase: Rational } {
  const parts = splitPi(angle)?.flatMap((part) => splitLinear(tower, part) ?? [undefined, undefined]) ?? [];
  const [radians, offset, halfTurns, phase] = parts.map((part) => part && asRational(tower.asConstant(part)));
  if (!radians || !halfTurns || (radians.num !== 0n && halfTurns.num !== 0n) || !hasParameter) {
    if (varies(angle)) {
      const reason = hasParameter
        ? "an angle must be a rational multiple of the parameter"
        : "only a curve's parameter can be an angle";
      throw new Refusal("not-polynomial", `is not a polynomial: ${reason}`);
    }
  }
  if (!radians || !halfTurns || !phase || offset?.num !== 0n) {
    throw new Refusal("not-rational", "is not algebraic: an angle must be a rational multiple of π, or in degrees");
  }
  const isPlain = halfTurns.num !== 0n;
  return { wave: { frequency: isPlain ? halfTurns : radians, isPlain }, phase };
}

/** `hasParameter` says that x stands for the parameter. Only the one function is computed, as the other may need a larger field. */
export function trigonometric(tower: Tower, kind: "cos" | "sin", angle: Quantity, hasParameter: boolean): Quantity {
  if (!isFraction(angle) && angle.generator.kind === "arc") {
    const [rest, multiple, more] = angle.coefficients;
    const n = more ? undefined : tower.asConstant(multiple);
    if (typeof n === "bigint") {
      const [c, s] = multipleOf(tower, angle.generator.turn)(Number(abs(n)));
      const [cos, sin] = (["cos", "sin"] as const).map((each) => trigonometric(tower, each, rest, hasParameter));
      return composed(tower, [cos, sin], [c, n < 0n ? tower.negate(s) : s])[kind === "cos" ? 0 : 1];
    }
  }
  if (contains(angle, "symbol")) return tower.adjoin({ kind, of: angle });
  const { wave, phase } = decompose(tower, angle, hasParameter);
  const quarter = rational(1n, 2n);
  const shift = kind === "cos" ? phase : Q.sub(phase, quarter);
  if (wave.frequency.num === 0n) return constant(cosine(shift, tower.budget));
  // cos(a + b) = cos a cos b − sin a sin b, after making the frequency positive.
  const [frequency, b] = wave.frequency.num < 0n ? [Q.neg(wave.frequency), Q.neg(shift)] : [wave.frequency, shift];
  const multiple = tower.multiply(ofRational(frequency), PARAMETER);
  const of = wave.isPlain ? tower.multiply(multiple, valueOfGenerator(PI)) : multiple;
  const term = (kind: "cos" | "sin", a: Rational): Quantity =>
    tower.multiply(tower.adjoin({ kind, of, wave: { ...wave, frequency } }), constant(cosine(a, tower.budget)));
  return tower.sum([term("cos", b), term("sin", Q.add(b, quarter))]);
}

/** The greatest frequency of which all are whole multiples. */
export function fundamentalOf(waves: readonly Frequency[]): Frequency {
  if (waves.some(({ isPlain }) => isPlain !== waves[0].isPlain)) {
    throw new Refusal(
      "not-polynomial",
      "is not algebraic: the parameter is multiplied by π in some angles but not in all",
    );
  }
  const frequency = waves
    .map((wave) => wave.frequency)
    .reduce((a, b) => ({ num: gcd(a.num, b.num), den: lcm(a.den, b.den) }));
  return { frequency, isPlain: waves[0].isPlain };
}

/** The turn by the sum of two angles. */
const composed = (tower: Tower, [a, b]: Turn, [c, d]: Turn): Turn => [
  tower.subtract(tower.multiply(a, c), tower.multiply(b, d)),
  tower.sum([tower.multiply(a, d), tower.multiply(b, c)]),
];

/** For k ≥ 0, by de Moivre's formula. */
function multipleOf(tower: Tower, turn: Turn): (k: number) => Turn {
  const known = new Map<number, Turn>([
    [0, [ONE, ZERO]],
    [1, turn],
  ]);
  const multiple = (k: number): Turn => {
    checkDegree(k);
    const result = known.get(k) ?? composed(tower, multiple(Math.floor(k / 2)), multiple(Math.ceil(k / 2)));
    known.set(k, result);
    return result;
  };
  return multiple;
}

/** The images of the cosines and sines when the fundamental angle is this turn. */
export function multiplesOf(
  tower: Tower,
  turn: Turn,
  fundamental: Frequency,
): (generator: Generator) => Quantity | undefined {
  const multiple = multipleOf(tower, turn);
  return (generator) => {
    const wave = waveOf(generator);
    return wave && multiple(Number(Q.div(wave.frequency, fundamental.frequency).num))[generator.kind === "cos" ? 0 : 1];
  };
}

/** An inverse function of an algebraic constant. */
export function arcOf(tower: Tower, name: "asin" | "acos" | "atan", c: Quantity): Quantity {
  const square = tower.power(c, 2);
  const other = tower.root(name === "atan" ? tower.invert(tower.sum([ONE, square])) : tower.subtract(ONE, square), 2n);
  const turn: Turn = name === "acos" ? [c, other] : [other, name === "asin" ? c : tower.multiply(c, other)];
  const [cos, sin] = turn.map((part) => approximate(tower.asConstant(part) ?? 0n));
  // Its key puts it after π and the symbols, so that it is the first to be taken out of an angle.
  const key = `turn ${turn.map((part) => tower.keyOf(part))}`;
  return valueOfGenerator({ kind: "arc", turn, radians: Math.atan2(sin, cos), key, depth: 0 });
}

const onePlusSquare = (tower: Tower): Quantity => tower.sum([ONE, tower.power(PARAMETER, 2)]);

/** The turn whose half has the tangent u, which stands in the parameter's place. */
export function byHalfTangent(tower: Tower): Turn {
  const scale = tower.invert(onePlusSquare(tower));
  const numerators = [tower.subtract(ONE, tower.power(PARAMETER, 2)), tower.sum([PARAMETER, PARAMETER])];
  return [tower.multiply(numerators[0], scale), tower.multiply(numerators[1], scale)];
}

/** The turn with tangent u and a positive cosine. Its root cancels from whatever a half turn leaves unchanged. */
export function byTangent(tower: Tower): Turn {
  const cos = tower.root(tower.invert(onePlusSquare(tower)), 2n);
  return [cos, tower.multiply(PARAMETER, cos)];
}
