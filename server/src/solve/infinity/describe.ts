import type { Asymptote } from "../../../../common/protocol";
import type { GroundField } from "../../algebra/polynomial/coefficient";
import { degreeOfGround } from "../../algebra/polynomial/images";
import { groundOf } from "../../algebra/polynomial/nested";
import { degree } from "../../algebra/polynomial/polynomial";
import { totalDegree2 } from "../../algebra/polynomial/terms";
import { upperRoots } from "../../algebra/real/complex-roots";
import { embeddingsOver } from "../../algebra/real/embedding";
import { rootIndex } from "../../algebra/real/exact";
import { fastestGrowth } from "../../geometry/growth";
import { orderEnds, type RealBranch } from "../../geometry/infinity/ends";
import { placesOfModel } from "../../geometry/infinity/implicit";
import { placesOfParametrisation } from "../../geometry/infinity/parametric";
import type { Place } from "../../geometry/infinity/place";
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

interface WholeCurve {
  readonly model: CurveModel;
  /** More components, in the same frame. */
  readonly barren?: readonly CurveModel[];
  readonly parametrisation?: readonly RationalFunction[];
  readonly equations?: Place["equations"];
}

/** A curve's degree is the number of times that it meets the plane at infinity. */
const degreeFrom = (places: readonly Place[], ground?: GroundField): number =>
  places.reduce((total, { field, arc }) => total - field.degree * arc(1).order, 0) / degreeOfGround(ground);

/** The branches at infinity of a curve. A parametrisation must be proper and in lowest terms. */
export function describeInfinity(
  { model, barren = [], parametrisation, equations }: WholeCurve,
  options: SolveOptions,
): InfinityFacts {
  const parts = [model, ...barren].filter(({ h }) => degree(h) > 0);
  if (parts.length === 0) return { asymptotes: [], ends: { left: [], right: [] } };
  const ground =
    model.ground ?? groundOf(model.h, model.w?.num ?? [], parametrisation?.map(({ num, den }) => [num, den]) ?? []);
  const places = parametrisation
    ? placesOfParametrisation(parametrisation, model.frame, ground)
    : parts.flatMap((part) => placesOfModel(part, ground)).map((place) => ({ ...place, equations }));
  const curveDegree = parts.some((part) => part.w && fastestGrowth(part) > 1)
    ? degreeFrom(places, ground)
    : parts.reduce((total, { h }) => total + totalDegree2(h), 0);
  const [real, others]: Asymptote[][] = [[], []];
  const branches: RealBranch[] = [];
  for (const place of places) {
    const { polynomial } = place.field;
    const { real: embeddings, nonReal, upper } = embeddingsOver(ground, place);
    const rest = { upper: () => upper().map((i) => upperRoots(polynomial)[i]) };
    const members = nonReal > 0 ? [...embeddings, rest] : embeddings;
    const { form, facts } =
      describeLine(place, members, options) ?? describeExactly(place, members, curveDegree, options, !ground);
    for (const [i, { root }] of embeddings.entries()) {
      const signature = writeSignature({ ...form, polynomial, root: ground ? rootIndex(root, polynomial) : i });
      real.push({ real: true, count: 1, ...facts[i], signature });
    }
    if (nonReal > 0) {
      const signature = writeSignature({ ...form, polynomial, upper: ground && upper() });
      others.push({ real: false, count: nonReal, ...facts[embeddings.length], signature });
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
