// What powers and the built-in names come to.

import { abs } from "../../algebra/integer/integer";
import { fraction } from "../../algebra/polynomial/coefficient";
import { KX } from "../../algebra/polynomial/polynomial";
import { type Axis, termsOf } from "../../algebra/polynomial/terms";
import { arcOf, trigonometric } from "../expansion/angles";
import { derivative } from "../expansion/calculus";
import { asRational, rootsOf } from "../expansion/constants";
import { constant, VARIABLES } from "../expansion/fraction";
import { type Generator, isFraction, type Quantity, topOf, varies } from "../expansion/quantity";
import { LimitExceeded, Refusal } from "../expansion/refusal";
import { HALF, ONE, PI, type Tower, valueOfGenerator } from "../expansion/tower";
import { type Builtin, isTrigonometric } from "../syntax/builtins";
import { grouped, LIMITS } from "../syntax/limits";
import type { Source, Span } from "../syntax/source";
import { decimalOf, inexactAngle, inexactPhase, notRational } from "./inexact";

export interface Context {
  readonly source: Source;
  readonly tower: Tower;
  readonly hasParameter: boolean;
}

/** Every limit stops an exponent long before this, except on 0, 1 and −1, where its parity is all that counts. */
const VAST_EXPONENT = 2n ** 50n;

/** No decimal is offered for `log`, whose base varies between systems, or where a rounded argument could mislead. */
const APPROXIMATIONS: Record<string, (argument: number) => number> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  cot: (a) => 1 / Math.tan(a),
  sec: (a) => 1 / Math.cos(a),
  csc: (a) => 1 / Math.sin(a),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  exp: Math.exp,
  ln: Math.log,
};

/** base^(p/q) is the p-th power of the real q-th root. */
export function raise({ tower, source }: Context, base: Quantity, exponent: Quantity, span: Span): Quantity {
  const n = asRational(tower.asConstant(exponent));
  if (!n) {
    if (!varies(base) && !varies(exponent)) throw notRational(source, span, decimalOf(base) ** decimalOf(exponent));
    throw new Refusal("not-polynomial", "is not a polynomial: an exponent must be a rational constant");
  }
  const size = abs(n.num) > VAST_EXPONENT ? VAST_EXPONENT + (abs(n.num) % 2n) : abs(n.num);
  const raised = tower.power(n.den === 1n ? base : tower.root(base, n.den), Number(size));
  return n.num < 0n ? tower.invert(raised) : raised;
}

function wholeNumber(tower: Tower, q: Quantity, least: bigint, what: string): bigint {
  const n = tower.asConstant(q);
  if (typeof n === "bigint" && n >= least) return n;
  throw new Refusal("syntax", `needs a whole number from ${least} upwards as ${what}`);
}

function ofAngle({ tower, source, hasParameter }: Context, name: string, angle: Quantity, span: Span): Quantity {
  const of = (kind: "cos" | "sin", a = angle): Quantity => trigonometric(tower, kind, a, hasParameter);
  try {
    if (name === "cos" || name === "sin") return of(name);
    if (name === "sec" || name === "csc") return tower.invert(of(name === "sec" ? "cos" : "sin"));
    if (varies(angle)) return name === "tan" ? tower.divide(of("sin"), of("cos")) : tower.divide(of("cos"), of("sin"));
    // Twice a constant angle often has a smaller field, and the tangent lies in it.
    const twice = tower.sum([angle, angle]);
    const cos = of("cos", twice);
    return tower.divide(of("sin", twice), name === "tan" ? tower.sum([ONE, cos]) : tower.subtract(ONE, cos));
  } catch (thrown) {
    if (!(thrown instanceof Refusal) || thrown.code !== "not-rational") throw thrown;
    if (varies(angle)) throw inexactPhase(source, span);
    const radians = decimalOf(angle);
    throw inexactAngle(source, span, name, radians, APPROXIMATIONS[name](radians));
  }
}

function rootOfPolynomial(tower: Tower, [p, place]: readonly Quantity[]): Quantity {
  const terms = isFraction(p) && p.divisors.size === 0 ? termsOf(tower.fractions.primitive(p.numerator)) : [];
  const axes = [0, 1, 2].filter((axis) => terms.some(({ exponents }) => exponents[axis] > 0));
  if (axes.length !== 1) {
    throw new Refusal(
      "syntax",
      "needs a polynomial in one variable, as in `root(x^3 - 2, 1)`. A cube root is written `cbrt(2)`",
    );
  }
  const coefficients = Array.from(
    { length: Math.max(...terms.map(({ exponents }) => exponents[axes[0]])) + 1 },
    () => KX.base.zero,
  );
  for (const { coefficient, exponents } of terms) coefficients[exponents[axes[0]]] = coefficient;
  const k = wholeNumber(tower, place, 1n, "the root's place");
  const roots = rootsOf(coefficients, tower.budget);
  if (k <= roots.length) return constant(roots[Number(k) - 1]());
  const count =
    roots.length === 0 ? "no real root" : roots.length === 1 ? "only one real root" : `only ${roots.length} real roots`;
  throw new Refusal("not-rational", `is not real: the polynomial has ${count}`);
}

function variableOf(tower: Tower, q: Quantity): Axis | Generator | undefined {
  const key = tower.keyOf(q);
  const top = topOf(q);
  if (top) return top.kind === "symbol" && key === tower.keyOf(valueOfGenerator(top)) ? top : undefined;
  return ([0, 1, 2] as const).find((axis) => tower.keyOf(VARIABLES[axis]) === key);
}

/** `diff(F, x, 2, y)`: each variable may be followed by a count. */
function differentiate({ tower, hasParameter }: Context, [formula, ...rest]: readonly Quantity[]): Quantity {
  let result = formula;
  for (let i = 0; i < rest.length; i++) {
    const by = variableOf(tower, rest[i]);
    if (by === undefined) throw new Refusal("syntax", "needs a variable to differentiate by, as in `diff(F, x, 2)`");
    const count = rest[i + 1] && !varies(rest[i + 1]) ? wholeNumber(tower, rest[++i], 0n, "the order") : 1n;
    if (count > LIMITS.degree) throw new LimitExceeded(`has an order above ${grouped(LIMITS.degree)}`);
    for (let k = 0n; k < count; k++) result = derivative(tower, result, by, hasParameter);
  }
  return result;
}

function transcendental({ tower, source }: Context, name: string, operands: readonly Quantity[], span: Span): Quantity {
  if (operands.some(varies)) throw new Refusal("not-polynomial", "is not a polynomial");
  const decimal = APPROXIMATIONS[name]?.(decimalOf(operands[0]));
  const value = tower.asConstant(operands[0]);
  // By Lindemann's theorem, these are algebraic only in cases such as exp 0 and ln 1.
  if ((value === 0n || value === 1n) && Number.isInteger(decimal)) return constant(BigInt(decimal));
  if (value !== undefined && (name === "asin" || name === "acos" || name === "atan"))
    return arcOf(tower, name, operands[0]);
  throw notRational(source, span, decimal);
}

export function applyBuiltin(context: Context, builtin: Builtin, operands: readonly Quantity[], span: Span): Quantity {
  const { tower } = context;
  const { name } = builtin;
  const [a, b] = operands;
  if (isTrigonometric(builtin)) return ofAngle(context, name, a, span);
  switch (name) {
    case "pi":
      return valueOfGenerator(PI);
    case "degree":
      return tower.multiply(valueOfGenerator(PI), constant(fraction(1n, 180n)));
    case "goldenratio":
      return tower.multiply(HALF, tower.sum([ONE, tower.root(constant(5n), 2n)]));
    case "sqrt":
      return tower.root(a, 2n);
    case "cbrt":
      return tower.root(a, 3n);
    case "surd":
      return tower.root(a, wholeNumber(tower, b, 1n, "its index"));
    case "pow":
      return raise(context, a, b, span);
    case "rational":
      return b ? tower.divide(a, b) : a;
    case "abs":
      return tower.abs(a);
    case "min":
    case "max":
      return operands.reduce((best, next) => tower[name](best, next));
    case "root":
      return rootOfPolynomial(tower, operands);
    case "diff":
      return differentiate(context, operands);
    case "eq":
      throw new Refusal("syntax", "is an equation, so it cannot be part of a formula");
    default:
      return transcendental(context, name, operands, span);
  }
}
