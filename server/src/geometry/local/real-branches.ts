// The real branches through a point one by one, for a curve that has only some of their halves.

import { lazy } from "../../algebra/memoize";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { algebraicValue, embeddingsAbove, quotientOf, signAt } from "../../algebra/real/embedding";
import type { CurveModel } from "../model";
import { type BranchClass, branchClassesAt, hasCubicTerm, jet, leadingAxis } from "./branch-classes";
import { ordinaryName, type Singularity, sortedTangents } from "./germ";
import { orderHalves } from "./half-order";
import type { ExactPoint } from "./point";

export interface RealBranch {
  readonly multiplicity: number;
  /** In the user's axes; the first coordinate that is not zero is 1. */
  tangent(): AlgebraicNumber[];
  isCusp(): boolean;
}

export interface HalfBranch {
  /** The two halves of a branch share this object. */
  readonly branch: RealBranch;
  /** 1 if it leaves the point along the tangent, and −1 if against it. */
  readonly heading: number;
}

/** Those to the left of the point from below, then those to its right. It is the only point above its image. */
export function halfBranchesAt(model: CurveModel, point: ExactPoint): HalfBranch[] {
  const classes = branchClassesAt(model, point.conjugates) as readonly BranchClass[];
  const found = classes.flatMap((branches) => {
    const { field, theta, multiplicity, arc, projection } = branches;
    const start = arc(1);
    return embeddingsAbove(point, field, theta).map((real) => {
      const branch: RealBranch = {
        multiplicity,
        tangent: lazy(() => jet(branches, 1).map((rate) => algebraicValue(real, quotientOf(rate)))),
        isCusp: () => multiplicity === 2 && hasCubicTerm(branches),
      };
      const firstSign = signAt(real, start.rows[leadingAxis(field, start)][0]);
      return { ...real, projection: projection(), branch, firstSign };
    });
  });
  const { left, right } = orderHalves(found);
  return [...left, ...right].map(({ index, side }) => {
    const { branch, firstSign } = found[index];
    return { branch, heading: firstSign * side ** branch.multiplicity };
  });
}

const areParallel = (a: RealBranch, b: RealBranch): boolean =>
  a.tangent().every((rate, axis) => rate.compare(b.tangent()[axis]) === 0);

/** A singular point that is made of these halves alone. */
export function describeHalves(halves: readonly HalfBranch[]): Singularity {
  const branches = [...new Set(halves.map(({ branch }) => branch))];
  const multiplicityOf = (some: readonly RealBranch[]): number =>
    some.reduce((total, { multiplicity }) => total + multiplicity, 0);
  const multiplicity = multiplicityOf(branches);
  const lines = branches
    .filter((branch, i) => !branches.slice(0, i).some((earlier) => areParallel(branch, earlier)))
    .map((branch) => ({
      direction: branch.tangent(),
      multiplicity: multiplicityOf(branches.filter((other) => areParallel(branch, other))),
    }));
  const nameOf = (): string | undefined => {
    if (halves.length === 1) return "end point";
    if (branches.length === 1) return branches[0].isCusp() ? "cusp" : undefined;
    if (halves.length === 2)
      return lines.length === 1 && halves[0].heading !== halves[1].heading ? "tangent join" : "corner";
    return halves.length === 2 * lines.length && lines.length === multiplicity ? ordinaryName(multiplicity) : undefined;
  };
  const name = nameOf();
  return { multiplicity, halfBranches: halves.length, tangents: sortedTangents(lines), ...(name && { name }) };
}
