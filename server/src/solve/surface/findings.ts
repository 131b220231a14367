import { leading, type Poly3 } from "../../algebra/polynomial/polynomial";
import { linearForm, substitute, totalDegree3 } from "../../algebra/polynomial/terms";
import { printPolynomial } from "../../algebra/print/polynomial";
import { pointOn } from "../../geometry/surface/points";
import { RealSurface } from "../../geometry/surface/surface";
import { repeatedFactors } from "../curve/findings";
import type { Finding } from "../solver";
import { equated, firstFew, printEquations, quoted, roughly, UNAFFECTED } from "../wording";

export const SOLID: Finding = {
  code: "not-a-curve",
  severity: "error",
  message: "This holds throughout a solid region, so it is not a surface. Check for absolute values that cancel.",
};

function notReal(surface: RealSurface): Finding[] {
  const shape = surface.shape();
  const { parts } = shape;
  if (parts.some(({ dimension }) => dimension === 2)) return [];
  const points = parts.filter(({ dimension }) => dimension === 0);
  const places = firstFew(points, ({ cells }) => `(${pointOn(shape, cells[0]).map(roughly).join(", ")})`);
  const curves = parts.length - points.length;
  const isolated = points.length === 0 ? "" : `, and the isolated point${points.length > 1 ? "s" : ""} ${places}`;
  const { region, condition } = surface.set;
  const where = region.length > 0 ? " in the region" : "";
  // The usual cause is named only where the equation is the typed one, and nothing is cut away.
  const hint = (text: string): string => (where || condition ? "" : ` ${text}`);
  const what =
    curves > 0
      ? `its real points${where} form only a curve${curves > 1 ? ` with ${curves} components` : ""}${isolated}, so there is no sheet to draw.`
      : points.length === 0
        ? `it has no real point${where}, so there is nothing to draw.${hint("Check the signs in the equation.")}`
        : `its only real point${points.length > 1 ? `s${where} are` : `${where} is`} ${places}, so there is no sheet to draw.`;
  return [{ code: "surface-not-real", severity: "warning", message: `Surface not real: ${what}` }];
}

/** The first tilt z + ax + by after which a term of top degree is free of z, so that no level loses degree. */
function tilted(reduced: Poly3, variables: readonly string[]): Finding["fix"] {
  const top = totalDegree3(reduced);
  const [x, y] = [linearForm([1n, 0n, 0n]), linearForm([0n, 1n, 0n])];
  // The search ends, since no polynomial vanishes on all of (k, 2^(k − 1) − 1). The first is a tilt along x alone.
  for (let k = 1n; ; k++) {
    const height = linearForm([k, 2n ** (k - 1n) - 1n, 1n]);
    const moved = substitute(reduced, [x, y, height]);
    if (totalDegree3(moved.slice(0, 1)) < top) continue;
    const forms = [x, y, height].map((form) => printPolynomial(form, variables));
    const title = `tilted, with ${forms[2]} in place of ${variables[2]}`;
    return { title, action: "substitute", forms, formulas: printEquations([moved], [], variables) };
  }
}

function notInGeneralPosition(surface: RealSurface, variables: readonly string[]): Finding[] {
  const { decomposition, hasAuxiliarySheets } = surface.shape();
  const { degreeDrops, polynomial } = decomposition.strips[0].line.model;
  if (degreeDrops.length === 0 || hasAuxiliarySheets) return [];
  const [x, y, z] = variables;
  const heights = firstFew(degreeDrops, (t) => equated(z, t));
  const message = `Not in general position: level curves can run off to infinity near ${heights}. ${UNAFFECTED}`;
  const witness =
    `No swap or shear of ${x} and ${y} makes the leading coefficient constant: here it is ` +
    `${quoted([leading(polynomial)], [z])}, which vanishes at ${heights}. The analysis follows the level curves there.`;
  const { equation, region } = surface.set;
  const fix = region.length === 0 ? tilted(equation, variables) : undefined;
  return [{ code: "not-in-general-position", severity: "information", message, witness, fix }];
}

export function findingsOf(surface: RealSurface, variables: readonly string[]): Finding[] {
  const { repeated, set } = surface;
  const isReal = ({ factor }: { factor: Poly3 }): boolean => {
    const degree = totalDegree3(factor);
    if (degree % 2 === 1 || (degree === totalDegree3(set.equation) && surface.shape().parts.length > 0)) return true;
    return new RealSurface({ equation: factor, denominators: [], region: [] }).shape().parts.length > 0;
  };
  // After roots have been eliminated the polynomial is not the user's, and nothing is said about it.
  if (set.condition) return notReal(surface);
  return [
    ...(repeated.length > 0
      ? [repeatedFactors(repeated, repeated.some(isReal), [set.equation], variables, set.denominators)]
      : []),
    ...notReal(surface),
    ...notInGeneralPosition(surface, variables),
  ];
}
