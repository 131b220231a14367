// Input over a quadratic field, beside the same input with a small fraction for the root.

import { printPolynomial } from "../server/src/algebra/print/polynomial";
import { dense } from "./inputs";
import { geometricMean, type Options, printTable, timeInputs } from "./measure";

/** A + √3·B for dense A and B, with R for the root. */
function denseOver(variables: 2 | 3, degree: number, seed = ""): string {
  const [a, b] = ["a", "b"].map((part) => printPolynomial(dense(variables, degree, 8, part + seed), ["x", "y", "z"]));
  return `${a} + R (${b})`;
}

/** Turned through 30° about the x axis, or about the origin of the plane. */
function turned(text: string, [first, second]: string): string {
  const images = { [first]: `((R ${first} + ${second})/2)`, [second]: `((R ${second} - ${first})/2)` };
  return text.replace(/[xyz]/g, (name) => images[name] ?? name);
}

const TORUS = "(x^2 + y^2 + z^2 + 3)^2 - 16(x^2 + y^2)";

const TEXTS: Record<string, string> = {
  "dense-6": `curve: ${denseOver(2, 6)}`,
  "dense-10": `curve: ${denseOver(2, 10)}`,
  "dense-14": `curve: ${denseOver(2, 14)}`,
  "three-conics": `curve: ${["p", "q", "r"].map((seed) => `(${denseOver(2, 2, seed)})`).join("")}`,
  "turned-ampersand": `curve: ${turned("(y^2 - x^2)(x - 1)(2x - 3) - 4(x^2 + y^2 - 2x)^2", "xy")}`,
  "turned-trott": `curve: ${turned("144(x^4 + y^4) - 225(x^2 + y^2) + 350x^2 y^2 + 81", "xy")}`,
  "space-2-2": `curve: ${denseOver(3, 2, "f")}, ${denseOver(3, 2, "g")}`,
  "space-3-3": `curve: ${denseOver(3, 3, "f")}, ${denseOver(3, 3, "g")}`,
  "turned-viviani": `curve: ${turned("x^2 + y^2 + z^2 - 4, (x - 1)^2 + y^2 - 1", "yz")}`,
  "turned-torus": `surface: ${turned(TORUS, "yz")}`,
  "surface-3": `surface: ${denseOver(3, 3)}`,
  "surface-4": `surface: ${denseOver(3, 4)}`,
};

export function irrational(options: Options): void {
  const names = Object.keys(TEXTS).filter((name) => options.cases.test(name));
  const columns = [true, false].flatMap((topologyOnly) => {
    const [exact, rounded] = ["sqrt(3)", "(7/4)"].map((root) => {
      const inputs = names.map((name) => ({ name, text: TEXTS[name].replaceAll("R", root) }));
      return timeInputs(inputs, topologyOnly, options).map(({ milliseconds }) => milliseconds);
    });
    return [rounded, exact, exact.map((time, i) => time / rounded[i])];
  });
  printTable(
    "Irrational coefficients: √3 beside 7/4",
    ["Input", "Topology with 7/4, ms", "With √3, ms", "Ratio", "Full report with 7/4, ms", "With √3, ms", "Ratio"],
    [
      ...names.map((name, i) => [name, ...columns.map((column) => column[i])]),
      ["Geometric mean", ...columns.map(geometricMean)],
    ],
  );
}
