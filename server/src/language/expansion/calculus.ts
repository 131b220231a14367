// Substitution and differentiation, which both go through the generators' definitions.

import { fraction } from "../../algebra/polynomial/coefficient";
import type { Axis } from "../../algebra/polynomial/terms";
import { trigonometric } from "./angles";
import { Signs, type Value } from "./domain";
import { constant } from "./fraction";
import { type Generator, isFraction, type Quantity } from "./quantity";
import { ONE, type Tower, valueOfGenerator, ZERO } from "./tower";

function memoized(compute: (generator: Generator) => Quantity): (generator: Generator) => Quantity {
  const known = new Map<string, Quantity>();
  return (generator) => {
    const result = known.get(generator.key) ?? compute(generator);
    known.set(generator.key, result);
    return result;
  };
}

/** Gives some generators new values. `hasParameter` is as for `trigonometric`. */
export function substitution(
  tower: Tower,
  imageOf: (generator: Generator) => Quantity | undefined,
  hasParameter = false,
): (value: Value) => Quantity {
  const unchanged = new Set<string>();
  const image = memoized((generator) => {
    const given = imageOf(generator);
    if (given) return given;
    const of = generator.of && apply(generator.of);
    if (!generator.of || !of || of === generator.of) {
      unchanged.add(generator.key);
      return valueOfGenerator(generator);
    }
    if (generator.kind === "root") return tower.root(of, BigInt(generator.index));
    if (generator.kind === "sign") return tower.sign(of);
    return generator.kind === "inverse" ? tower.invert(of) : trigonometric(tower, generator.kind, of, hasParameter);
  });
  const apply = (q: Quantity): Quantity => {
    if (isFraction(q)) return q;
    const value = image(q.generator);
    const coefficients = q.coefficients.map(apply);
    if (unchanged.has(q.generator.key) && coefficients.every((c, k) => c === q.coefficients[k])) return q;
    return coefficients.reduceRight((total, next) => tower.sum([tower.multiply(total, value), next]));
  };
  return ({ quantity, domain }) => {
    for (const base of domain.denominators.values()) tower.invert(tower.fractions.make(base, 1n));
    for (const { of, signs } of domain.requirements.values()) tower.require(apply(of), signs);
    return apply(quantity);
  };
}

/** By a variable or a symbol. It is not defined where a root or an absolute value that depends on that has a zero. */
export function derivative(tower: Tower, quantity: Quantity, by: Axis | Generator, hasParameter: boolean): Quantity {
  const rate = memoized((generator) => {
    if (!generator.of) return typeof by !== "number" && by.key === generator.key ? ONE : ZERO;
    const { of } = generator;
    const inner = derive(of);
    if (tower.isZero(inner)) return ZERO;
    const value = valueOfGenerator(generator);
    switch (generator.kind) {
      case "root":
        return tower.multiply(
          tower.multiply(inner, constant(fraction(1n, BigInt(generator.index)))),
          tower.invert(tower.power(value, generator.index - 1)),
        );
      case "sign":
        tower.require(of, Signs.NonZero);
        return ZERO;
      case "inverse":
        return tower.negate(tower.multiply(inner, tower.power(value, 2)));
      case "cos":
        return tower.negate(tower.multiply(inner, trigonometric(tower, "sin", of, hasParameter)));
      case "sin":
        return tower.multiply(inner, trigonometric(tower, "cos", of, hasParameter));
    }
  });
  const derive = (q: Quantity): Quantity => {
    if (isFraction(q)) return typeof by === "number" ? tower.fractions.derivative(q, by) : ZERO;
    const { generator, coefficients } = q;
    const value = valueOfGenerator(generator);
    const outer = coefficients.slice(1).map((c, k) => tower.multiply(c, constant(BigInt(k + 1))));
    const chain = tower.multiply(tower.polynomialIn(generator, outer), rate(generator));
    const rest = coefficients.map(derive).reduceRight((total, next) => tower.sum([tower.multiply(total, value), next]));
    return tower.sum([chain, rest]);
  };
  return derive(quantity);
}
