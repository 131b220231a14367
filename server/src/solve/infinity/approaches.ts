import type { BranchIndex } from "../../../../common/protocol";
import { convergentGroups, type Signature } from "../../geometry/infinity/convergence";

export const writeSignature = (signature: Signature): string =>
  JSON.stringify(signature, (_, value) => (typeof value === "bigint" ? `${value}` : value));

const readSignature = (text: string): Signature =>
  JSON.parse(text, (key, value) => (typeof value === "string" && key !== "support" ? BigInt(value) : value));

/** The groups of branches that converge, given the signatures of the asymptotes of each definition of a file. */
export function findConvergent(curves: readonly (readonly string[])[]): BranchIndex[][] {
  const branches = curves.flatMap((signatures, curve) =>
    signatures.map((signature, branch) => ({ curve, branch, signature: readSignature(signature) })),
  );
  return convergentGroups(branches).map((group) =>
    group.map((i) => ({ definition: branches[i].curve, branch: branches[i].branch })),
  );
}
