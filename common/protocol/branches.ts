import type { Curve } from "./curve";

/** Whether the curve has the branch at infinity. It has a real one only if `where` has left it an end there. */
export const hasBranch = ({ asymptotes, graph }: Pick<Curve, "asymptotes" | "graph">, branch: number): boolean =>
  !asymptotes?.[branch].real || (graph?.vertices.some((vertex) => vertex.branch === branch) ?? false);

/** The indices of the real asymptotes that the curve's ends follow. */
export const realBranches = (curve: Curve): number[] =>
  (curve.asymptotes ?? []).flatMap(({ real }, branch) => (real && hasBranch(curve, branch) ? branch : []));
