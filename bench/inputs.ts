// The benchmark's inputs. They are generated from fixed seeds, so every run times the same polynomials.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { KXYZ, type Poly2, type Poly3 } from "../server/src/algebra/polynomial/polynomial";
import { resultant3 } from "../server/src/algebra/polynomial/resultant";
import { squareFreePart2 } from "../server/src/algebra/polynomial/square-free";
import { fromTerms, permute, substitute, type Term } from "../server/src/algebra/polynomial/terms";
import { printPolynomial } from "../server/src/algebra/print/polynomial";
import { product } from "../server/src/algebra/ring";
import { compile } from "../server/src/language/compile";
import { ROOT } from "../test/support/bundles";

export type Kind = "plane-curve" | "space-curve" | "surface";

export interface Input {
  name: string;
  kind: Kind;
  equations: Poly3[];
}

/** One definition, as a person would type it. */
export interface TypedInput {
  name: string;
  text: string;
}

/** Every monomial up to the degree, with signed coefficients of up to `bits` bits. */
export function dense(variables: 2 | 3, degree: number, bits: number, seed = ""): Poly3 {
  const terms: Term[] = [];
  for (let k = 0; k <= (variables === 3 ? degree : 0); k++) {
    for (let j = 0; j + k <= degree; j++) {
      for (let i = 0; i + j + k <= degree; i++) {
        const hash = createHash("shake256", { outputLength: (bits >> 3) + 1 });
        const noise = hash.update([seed, variables, degree, i, j, k].join()).digest("hex");
        terms.push({ coefficient: BigInt.asIntN(bits + 1, BigInt(`0x${noise}`)) || 1n, exponents: [i, j, k] });
      }
    }
  }
  return fromTerms(terms);
}

function parse(text: string): Poly3 {
  const { problem } = compile(`surface: ${text}`).definitions[0];
  if (problem?.kind !== "surface") throw new Error(`cannot read ${text}`);
  return problem.equation;
}

function chebyshev(n: number, variable: string): Poly3 {
  let [previous, current] = [KXYZ.one, parse(variable)];
  const twice = KXYZ.scale(current, 2n);
  for (let i = 1; i < n; i++) [previous, current] = [current, KXYZ.sub(KXYZ.mul(twice, current), previous)];
  return current;
}

export const plane = (name: string, equation: Poly3): Input => ({ name, kind: "plane-curve", equations: [equation] });
const space = (name: string, ...equations: Poly3[]): Input => ({ name, kind: "space-curve", equations });
const surface = (name: string, equation: Poly3): Input => ({ name, kind: "surface", equations: [equation] });

const densePair = (m: number, n: number, seed = "") =>
  [dense(3, m, 8, `f${seed}`), dense(3, n, 8, `g${seed}`)] as const;
const conics = (count: number) => Array.from({ length: count }, (_, i) => dense(2, 2, 8, `conic ${i}`));
const withShiftedCopy = (p: Poly3) => KXYZ.mul(p, substitute(p, ["x", "y + 1", "z"].map(parse)));

const TORUS = parse("(x^2 + y^2 + z^2 + 3)^2 - 16(x^2 + y^2)");
const ROMAN = parse("x^2 y^2 + y^2 z^2 + z^2 x^2 - x y z");

export const INPUTS: Input[] = [
  ...[6, 9, 12, 15, 20].map((degree) => plane(`dense-${degree}`, dense(2, degree, 10))),
  plane("dense-9-256-bit", dense(2, 9, 256)),
  plane("six-conics", product(KXYZ, conics(6))),
  plane("chebyshev-9-10", KXYZ.sub(chebyshev(9, "x"), chebyshev(10, "y"))),
  plane("projection-3-3", [resultant3(...densePair(3, 3, "p"))]),
  plane("projection-3-4", [resultant3(...densePair(3, 4, "p"))]),
  plane("shifted-quintics", withShiftedCopy(dense(2, 5, 6))),
  plane("high-tangency", parse("(y - x^2)(y - x^2 - x^5)(x^2 + y^2 - y)(y^3 - x^4)")),
  ...[2, 3, 4, 5].map((degree) => space(`space-${degree}-${degree}`, ...densePair(degree, degree))),
  space("space-3-4", ...densePair(3, 4)),
  space("torus-and-sphere", TORUS, parse("(x - 1)^2 + (y - 1/3)^2 + (z - 1/2)^2 - 5")),
  space("roman-and-sphere", ROMAN, parse("(x - 1/9)^2 + (y - 1/8)^2 + (z - 1/7)^2 - 1/8")),
  surface("torus", TORUS),
  surface("tangle-cube", parse("x^4 - 5x^2 + y^4 - 5y^2 + z^4 - 5z^2 + 11.8")),
  surface("roman", ROMAN),
  ...[3, 4, 5].map((degree) => surface(`surface-${degree}`, dense(3, degree, 8))),
];

/** These come first in a timed file, as other definitions would have in an editor's worker. */
export const WARM_UP: Input[] = [
  plane("a", dense(2, 8, 10, "warm")),
  plane("b", dense(2, 10, 10, "warm")),
  plane("c", KXYZ.sub(chebyshev(4, "x"), chebyshev(5, "y"))),
  space("d", ...densePair(3, 3, "warm")),
  space("e", parse("x^2 + y^2 + z^2 - 4"), parse("(x - 1)^2 + y^2 - 1")),
  surface("f", dense(3, 3, 8, "warm")),
];

export const sourceOf = (inputs: readonly (Input | TypedInput)[]): string =>
  inputs
    .map((input) => {
      if ("text" in input) return `${input.text}\n`;
      const { kind, equations } = input;
      const formulas = equations.map((equation) => printPolynomial(equation, ["x", "y", "z"]));
      return `${kind === "surface" ? "surface" : "curve"}: ${formulas.join(", ")}\n`;
    })
    .join("");

/** The plane part of the work: the curve itself, a space curve's xy projection, or a surface's outline along y. */
export function planePart({ kind, equations: [f, g] }: Input): Poly2 {
  if (kind === "plane-curve") return f[0];
  if (kind === "space-curve") return squareFreePart2(resultant3(f, g));
  const turned = permute(f, [2, 0, 1]);
  return squareFreePart2(resultant3(turned, KXYZ.derivative(turned)));
}

export function examples(): { file: string; text: string }[] {
  const folder = join(ROOT, "examples");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".curve"));
  return names
    .sort()
    .map((name) => ({ file: basename(name, ".curve"), text: readFileSync(join(folder, name), "utf8") }));
}
