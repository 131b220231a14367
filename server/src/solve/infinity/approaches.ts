import type { Approach, Asymptote } from "../../../../common/protocol";
import { convergentPairs, type Signature } from "../../geometry/infinity/convergence";

export const writeSignature = (signature: Signature): string =>
  JSON.stringify(signature, (_, value) => (typeof value === "bigint" ? `${value}` : value));

const readSignature = (text: string): Signature =>
  JSON.parse(text, (key, value) => (typeof value === "string" && key !== "shape" ? BigInt(value) : value));

/** Which curves approach each other, and at which branches, given the asymptotes of each definition of a file. */
export function findApproaches(curves: readonly (readonly Asymptote[] | undefined)[]): Approach[] {
  const branches = curves.flatMap((asymptotes = [], curve) =>
    asymptotes.flatMap(({ signature }, index) =>
      signature ? { curve, index, signature: readSignature(signature) } : [],
    ),
  );
  return convergentPairs(branches).map(([a, b]) => ({
    definitions: [branches[a].curve, branches[b].curve],
    branches: [branches[a].index, branches[b].index],
  }));
}
