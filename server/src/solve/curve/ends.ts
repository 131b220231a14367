import type { Curve, Vertex } from "../../../../common/protocol";
import type { CurveGraph } from "../../geometry/drawing/graph";
import type { CurveSource, SourceInFrame } from "../../geometry/source";
import { isLarge } from "../../geometry/space/intersection";
import { describeInfinity } from "../infinity/describe";
import type { SolveOptions } from "../solver";

export interface EndFacts {
  readonly curve: Pick<Curve, "asymptotes" | "perfect">;
  /** The asymptote of each vertex that is an end. */
  readonly vertices: Partial<Vertex>[];
}

/** A carved curve has only the branches that its own ends follow, and so is no algebraic curve that could be perfect. */
export function endFacts(
  source: CurveSource,
  { model, barren, isCarved }: SourceInFrame,
  { vertices }: CurveGraph,
  options: SolveOptions,
): EndFacts {
  if (isCarved && !vertices.some(({ end }) => end)) return { curve: { asymptotes: [] }, vertices: [] };
  const parametrisation = source.kind === "parametric" ? source.proper.coordinates : undefined;
  const equations = source.kind === "space" && isLarge(source.system) ? source.system.pair : undefined;
  const { ends, ...whole } = describeInfinity({ model, barren, parametrisation, equations }, options);
  const followed = vertices.map(({ end }) => end && ends[end.from ? "right" : "left"][end.level]);
  const kept = [...whole.asymptotes.keys()].filter((index) => !isCarved || followed.includes(index));
  return {
    curve: isCarved ? { asymptotes: kept.map((index) => whole.asymptotes[index]) } : whole,
    vertices: followed.map((index) => (index === undefined ? {} : { branch: kept.indexOf(index) })),
  };
}
