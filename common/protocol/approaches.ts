// Which curves approach each other, read from the groups of convergent branches.

import type { Approach, BranchIndex } from "./infinity";
import type { Report } from "./report";

type Groups = readonly (readonly BranchIndex[])[];

const keyOf = ({ definition, branch }: BranchIndex): string => `${definition},${branch}`;
const compare = (a: BranchIndex, b: BranchIndex): number => a.definition - b.definition || a.branch - b.branch;

/** Every pair of branches of different curves that share a group, once and in order. */
export function approachesOf(groups: Groups): Approach[] {
  const { groupsOf } = indexOf(groups);
  const branches = [...new Map(groups.flat().map((member) => [keyOf(member), member])).values()].sort(compare);
  return branches.flatMap((first) => {
    const partners = (groupsOf.get(keyOf(first)) ?? [])
      .flatMap((group) => groups[group].filter(({ definition }) => definition > first.definition))
      .sort(compare);
    return partners
      .filter((second, i) => i === 0 || compare(partners[i - 1], second) !== 0)
      .map((second) => ({
        definitions: [first.definition, second.definition],
        branches: [first.branch, second.branch],
      }));
  });
}

interface Index {
  /** For each branch, the numbers of its groups. */
  readonly groupsOf: Map<string, number[]>;
  /** For a list of groups, the definitions in their union. Many curves ask for the same list. */
  readonly unions: Map<string, number[]>;
}

const indexes = new WeakMap<Groups, Index>();

function indexOf(groups: Groups): Index {
  const known = indexes.get(groups);
  if (known) return known;
  const index: Index = { groupsOf: new Map(), unions: new Map() };
  for (const [number, group] of groups.entries()) {
    for (const key of group.map(keyOf)) index.groupsOf.set(key, [...(index.groupsOf.get(key) ?? []), number]);
  }
  indexes.set(groups, index);
  return index;
}

/** The names of the curves that approach a definition at some of its branches; past `most`, the last is "7 more". */
export function approachingNames(report: Report, definition: number, branches: readonly number[], most = 6): string[] {
  const { convergent = [], definitions } = report;
  const { groupsOf, unions } = indexOf(convergent);
  const numbers = branches.flatMap((branch) => groupsOf.get(keyOf({ definition, branch })) ?? []);
  const members = () => numbers.flatMap((number) => convergent[number].map((member) => member.definition));
  const union = unions.get(`${numbers}`) ?? [...new Set(members())];
  unions.set(`${numbers}`, union);
  const names = union
    .slice(0, most + 1)
    .filter((other) => other !== definition)
    .map((other) => definitions[other].name);
  const others = union.length - 1;
  return others > most ? [...names.slice(0, most - 1), `${others - most + 1} more`] : names;
}
