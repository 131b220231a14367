import type { Asymptote } from "../../../../common/protocol";
import { degree } from "../../algebra/polynomial/polynomial";
import { totalDegree2 } from "../../algebra/polynomial/terms";
import { realEmbeddings } from "../../algebra/real/embedding";
import { orderEnds, type RealBranch } from "../../geometry/infinity/ends";
import { placesOfModel } from "../../geometry/infinity/implicit";
import { placesOfParametrisation } from "../../geometry/infinity/parametric";
import type { CurveModel } from "../../geometry/model";
import type { RationalFunction } from "../../problem";
import type { SolveOptions } from "../solver";
import { writeSignature } from "./approaches";
import { describeExactly } from "./describe-exactly";
import { describeLine } from "./describe-line";

export interface InfinityFacts {
  /** The real branches come first. */
  asymptotes: Asymptote[];
  /** Absent for the empty curve. */
  perfect?: boolean;
  /** For the real arcs of h as the inner x → −∞ and → +∞, from the lowest y up, the index of each one's asymptote. */
  ends: { left: number[]; right: number[] };
}

/** The branches at infinity of a curve. A parametrisation must be proper and in lowest terms. */
export function describeInfinity(
  { model, parametrisation }: { model: CurveModel; parametrisation?: readonly RationalFunction[] },
  options: SolveOptions,
): InfinityFacts {
  if (degree(model.h) < 1) return { asymptotes: [], ends: { left: [], right: [] } };
  const curveDegree = totalDegree2(model.h);
  const places = parametrisation ? placesOfParametrisation(parametrisation, model.frame) : placesOfModel(model);
  const [real, others]: Asymptote[][] = [[], []];
  const branches: RealBranch[] = [];
  for (const place of places) {
    const { field } = place;
    const embeddings = realEmbeddings(field);
    const rest = field.degree - embeddings.length;
    const members = rest > 0 ? [...embeddings, undefined] : embeddings;
    const { form, facts } =
      describeLine(place, members, options) ?? describeExactly(place, members, curveDegree, options);
    for (const [i, member] of members.entries()) {
      const signature = writeSignature({ ...form, polynomial: field.polynomial, root: member && i });
      (member ? real : others).push({ real: member !== undefined, count: member ? 1 : rest, ...facts[i], signature });
    }
    if (embeddings.length === 0) continue;
    const projection = place.projection();
    branches.push(...embeddings.map((embedding) => ({ ...embedding, projection })));
  }
  const asymptotes = [...real, ...others];
  // No curve of lower degree than a branch's asymptote approaches it.
  return {
    asymptotes,
    perfect: asymptotes.every((asymptote) => asymptote.degree === curveDegree),
    ends: orderEnds(branches),
  };
}
