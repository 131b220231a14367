import { DEFAULT_SETTINGS } from "../../../../common/protocol";
import { KXYZ } from "../../algebra/polynomial/polynomial";
import { fromTerms, type Term } from "../../algebra/polynomial/terms";
import type { Problem } from "../../problem";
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

function problemsOf(seed: number): Problem[] {
  const implicit = { kind: "implicit", denominators: [], region: [] } as const;
  return [
    { ...implicit, dimension: 2, equations: [dense(2, 4, seed)] },
    { ...implicit, dimension: 3, equations: [dense(3, 2, seed), dense(3, 2, seed + 5)] },
    { ...implicit, dimension: 2, equations: [KXYZ.mul(dense(2, 2, seed), dense(2, 1, seed + 5))] },
    { kind: "surface", equation: dense(3, Math.min(3, seed + 1), seed), denominators: [], region: [] },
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
