import type { Asymptote } from "../../../../common/protocol";
import type { RealField } from "../../algebra/real/embedding";
import type { NormalForm } from "../../geometry/infinity/convergence";

export const COEFFICIENT_DIGITS = 40;

export type BranchFacts = Omit<Asymptote, "real" | "count" | "signature">;

/** What is said of the branches of one place. */
export interface Description {
  readonly form: NormalForm;
  /** One for each entry of the list of members. */
  readonly facts: readonly BranchFacts[];
}

/** A real branch, or with `undefined` the class of all the others. */
export type Member = RealField | undefined;
