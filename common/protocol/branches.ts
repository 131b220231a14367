import type { Curve } from "./curve";

/** Whether the curve has the branch at infinity. It has a real one only if `where` has left it an end there. */
export const hasBranch = ({ asymptotes, graph }: Pick<Curve, "asymptotes" | "graph">, branch: number): boolean =>
  !asymptotes?.[branch].real || (graph?.vertices.some((vertex) => vertex.branch === branch) ?? false);

/** The indices of the asymptotes worth showing: the real ones that an end follows, and that are not `trivial`. */
export const asymptoticBranches = (curve: Curve): number[] =>
  (curve.asymptotes ?? []).flatMap(({ real, trivial }, branch) =>
    real && !trivial && hasBranch(curve, branch) ? branch : [],
  );
