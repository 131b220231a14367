// Interval evaluation of a case's formulas in doubles, with none of the product's code.

export type Interval = readonly [number, number];
type Box = readonly Interval[];
type Enclosure = (box: Box) => Interval;

const span = (...values: number[]): Interval => [Math.min(...values), Math.max(...values)];
const straddles = ([low, high]: Interval) => !(low > 0 || high < 0);

/** For a function of a constant, whose slope is moderate. */
function ofConstant(f: (value: number) => number, [value]: Interval): Interval {
  const margin = 1e-13 * (1 + Math.abs(f(value)));
  return [f(value) - margin, f(value) + margin];
}

/** The trigonometric ones take only constants. */
const FUNCTIONS: Record<string, (a: Interval) => Interval> = {
  sqrt: ([low, high]) => [Math.sqrt(Math.max(low, 0)) * (1 - 1e-13), Math.sqrt(Math.max(high, 0)) * (1 + 1e-13)],
  abs: (a) => span(...a.map(Math.abs), straddles(a) ? 0 : Math.abs(a[0])),
  cos: (a) => ofConstant(Math.cos, a),
  sin: (a) => ofConstant(Math.sin, a),
};

const OPERATIONS: Record<string, (a: Interval, b: Interval) => Interval> = {
  "+": ([a, b], [c, d]) => [a + c, b + d],
  "-": ([a, b], [c, d]) => [a - d, b - c],
  "*": ([a, b], [c, d]) => span(a * c, a * d, b * c, b * d),
  "/": ([a, b], [c, d]) => (straddles([c, d]) ? [Number.NaN, Number.NaN] : span(a / c, a / d, b / c, b / d)),
  "^"(base, [exponent]) {
    const n = Math.round(exponent);
    if (Math.abs(exponent - n) > 1e-9) return ofConstant((value) => value ** exponent, base);
    if (n < 0) return OPERATIONS["/"]([1, 1], OPERATIONS["^"](base, [-n, -n]));
    return span(base[0] ** n, base[1] ** n, straddles(base) ? 0 ** n : base[0] ** n);
  },
};
const BINDING: Record<string, number> = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 3 };

/** Reads a formula in x, y and z whose products are all written with `*`. */
export function enclosureOf(formula: string): Enclosure {
  const tokens = [...formula.matchAll(/[\d.]+(?:e[-+]?\d+)?|[a-w]+|\S/g)].map(([token]) => token).reverse();

  function operand(): Enclosure {
    const token = tokens.pop() ?? "";
    if (token === "(") {
      const inner = expression(1);
      tokens.pop();
      return inner;
    }
    if (token === "-" || token === "+") {
      const inner = expression(3);
      return (box) => OPERATIONS[token]([0, 0], inner(box));
    }
    if (token === "pi") return () => [Math.PI, Math.PI];
    if (token in FUNCTIONS) {
      const inner = operand();
      return (box) => FUNCTIONS[token](inner(box));
    }
    if (/^[xyz]$/.test(token)) return (box) => box["xyz".indexOf(token)];
    if (!/^[\d.]/.test(token)) throw new Error(`cannot read ${formula}`);
    const constant = span(Number(token) * (1 - 1e-15), Number(token) * (1 + 1e-15));
    return () => constant;
  }

  function expression(weakest: number): Enclosure {
    const first = operand();
    const steps: [string, Enclosure][] = [];
    while (BINDING[tokens.at(-1) ?? ""] >= weakest) {
      const operator = tokens.pop() ?? "";
      steps.push([operator, expression(Math.min(BINDING[operator] + 1, 3))]);
    }
    return (box) => steps.reduce((value, [operator, next]) => OPERATIONS[operator](value, next(box)), first(box));
  }

  const enclosure = expression(1);
  if (tokens.length > 0) throw new Error(`cannot read ${formula}`);
  return enclosure;
}

/** The cube of relative radius 1e-6 round a point. */
export function neighbourhood(point: readonly number[]): Box {
  const radius = 1e-6 * (1 + Math.max(...point.map(Math.abs)));
  return point.map((value) => [value - radius, value + radius]);
}

export const mayVanish = (formula: Enclosure, box: Box) => straddles(formula(box));

export const mayBeNonNegative = (formula: Enclosure, box: Box) => !(formula(box)[1] < 0);
