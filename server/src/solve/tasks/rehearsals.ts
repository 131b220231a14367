import { DEFAULT_SETTINGS } from "../../../../common/protocol";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { fromTerms, linearForm, type Term } from "../../algebra/polynomial/terms";
import type { Clause, Problem, RationalFunction } from "../../problem";
import type { Task } from "./tasks";

const ROUNDS = 3;

/** Every monomial up to the degree, with small coefficients that vary with the seed. */
function dense(dimension: 2 | 3, degree: number, seed: number) {
  const terms: Term[] = [];
  for (let k = 0; k <= (dimension === 3 ? degree : 0); k++) {
    for (let j = 0; j + k <= degree; j++) {
      for (let i = 0; i + j + k <= degree; i++) {
        terms.push({ coefficient: BigInt((((terms.length + seed) ** 3 + seed) % 19) - 9), exponents: [i, j, k] });
      }
    }
  }
  return fromTerms(terms);
}

/** A sphere, and a cylinder that touches it from inside. */
function touching(seed: number): Poly3[] {
  const [x, y, z] = [0, 1, 2].map((axis) => linearForm([0n, 0n, 0n].with(axis, 1n)));
  const squares = (forms: readonly Poly3[], radius: number): Poly3 =>
    forms.reduce((sum, form) => KXYZ.add(sum, KXYZ.mul(form, form)), linearForm([0n, 0n, 0n, BigInt(-(radius ** 2))]));
  return [squares([x, y, z], seed + 2), squares([linearForm([1n, 0n, 0n, BigInt(-seed)]), y], 2)];
}

/** Rational functions of degree 4 with no real pole. */
const closedCurve = (dimension: number, seed: number): RationalFunction[] =>
  Array.from({ length: dimension }, (_, i) => ({ num: dense(2, 4, seed + 3 * i)[0][0], den: [1n, 0n, 2n, 0n, 1n] }));

function problemsOf(seed: number): Problem[] {
  const plain = { denominators: [], region: [] } as const;
  const implicit = { kind: "implicit", ...plain } as const;
  const [sphere, cylinder] = touching(seed);
  const inside = (polynomial: number): Clause => ({ kind: "sign", polynomial, signs: [-1, 0] });
  const polynomials = [cylinder, dense(2, 2, seed)];
  return [
    { ...implicit, dimension: 2, equations: [dense(2, 4, seed)] },
    { ...implicit, dimension: 3, equations: [dense(3, 2, seed), dense(3, seed > 1 ? 3 : 2, seed + 5)] },
    { ...implicit, dimension: 2, equations: [KXYZ.mul(dense(2, 2, seed), dense(2, 1, seed + 5))] },
    { kind: "surface", ...plain, equation: dense(3, Math.min(3, seed + 1), seed) },
    { kind: "region", condition: { polynomials, clause: { kind: "all", of: [inside(0), inside(1)] } } },
    { kind: "parametric", region: [], coordinates: closedCurve(2 + (seed % 2), seed) },
    { ...implicit, dimension: 3, equations: [sphere, cylinder] },
  ];
}

/** Small problems of each kind, for a spare worker to warm up on. A real task waits for the end of one stage. */
export function rehearsals(): Task[] {
  const { digits, seriesTerms } = DEFAULT_SETTINGS;
  const options = {
    variables: ["x", "y", "z"],
    parameter: "t",
    topologyOnly: false,
    drawing: false,
    digits,
    seriesTerms,
  };
  const problems = Array.from({ length: ROUNDS }, (_, round) => problemsOf(round + 1)).flat();
  return problems.map((problem) => ({ name: "solve", input: { problem, options } }));
}
