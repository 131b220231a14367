import { solveCurve } from "../../../server/src/solve/curve/solve";
import { reportOf } from "../../support/solve";

/** The report's last definition, with the report's diagnostics. */
export function curveOf(source, options = {}) {
  const { definitions, diagnostics } = reportOf(source, solveCurve, options);
  return { ...definitions.at(-1), diagnostics };
}

export const messageOf = ({ diagnostics }, code) => diagnostics.find((found) => found.code === code)?.message;

export const witnessOf = ({ diagnostics }, code) => diagnostics.find((found) => found.code === code)?.witness;

/** The vertices with exact coordinates, by those coordinates. */
export const quotedPoints = ({ graph }) =>
  Object.fromEntries(graph.vertices.filter(({ exact }) => exact).map((vertex) => [vertex.exact.join(", "), vertex]));
