import { fraction } from "../../../server/src/algebra/polynomial/coefficient";
import { KX } from "../../../server/src/algebra/polynomial/polynomial";
import { signOfCoefficient } from "../../../server/src/algebra/real/coefficient-values";
import { holds } from "../../../server/src/problem";
import { compiled } from "../support";

export const problemOf = (text) => compiled(text).definitions.at(-1).problem;

/** A coordinate is an integer, or a pair for a fraction. */
const exact = (c) => (Array.isArray(c) ? fraction(BigInt(c[0]), BigInt(c[1])) : BigInt(c));

/** p(x, y, ·). */
export const fibre = (p, x, y) =>
  KX.of(p.map((plane) => KX.evaluate(KX.of(plane.map((row) => KX.evaluate(row, exact(x)))), exact(y))));

export const signAt = (p, [x, y, z = 0]) => signOfCoefficient(KX.evaluate(fibre(p, x, y), exact(z)));

export const holdsAt = (condition, point) =>
  !condition || holds(condition.clause, (i) => signAt(condition.polynomials[i], point));

/** Whether the typed equations hold at the point, by what the problem says. */
export function contains({ equation, equations = [equation], denominators, region, condition }, point) {
  const all = (list, test) => list.every((p) => test(signAt(p, point)));
  return (
    all(equations, (s) => s === 0) &&
    all(denominators, (s) => s !== 0) &&
    all(region, (s) => s >= 0) &&
    holdsAt(condition, point)
  );
}
