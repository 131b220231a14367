import type { Asymptote } from "../../../../common/protocol";
import type { ComplexNumber } from "../../algebra/real/complex-balls";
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

/** A real branch, or the class of all the others, with the values of the field's generator above the real line. */
export type Member = RealField | { upper(): readonly ComplexNumber[] };

export const realOf = (member: Member): RealField | undefined => ("root" in member ? member : undefined);
