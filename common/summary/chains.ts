// The chains of a surface: how the components of its level curves join from one level to the next.

import type { Chains } from "../protocol";
import { frequencies, letters } from "./words";

/** Like items are counted: "A → B ×2". */
const chainText = (items: readonly string[]): string =>
  frequencies(items)
    .map(([item, n]) => (n > 1 ? `${item} ×${n}` : item))
    .join(", ");

const isCritical = ({ levels, nodes }: Chains, node: number): boolean => "at" in levels[nodes[node].level];

/** For each node: a letter at a critical level, and between those the letters that it joins, or ∞ where it runs off. */
function nodeNames(chains: Chains): string[] {
  const { nodes, links } = chains;
  const critical = [...nodes.keys()].filter((node) => isCritical(chains, node));
  const names = new Map(critical.map((node, i) => [node, letters(i)]));
  const neighbours = nodes.map((): number[] => []);
  for (const [a, b] of links) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return nodes.map(({ level }, node) => {
    const at = (side: number): string =>
      neighbours[node]
        .filter((other) => nodes[other].level === level + side)
        .sort((a, b) => a - b)
        .map((other) => names.get(other))
        .join("+") || "∞";
    return names.get(node) ?? `${at(-1)} → ${at(1)}`;
  });
}

export function chainsByLevel(chains: Chains): string[] {
  const names = nodeNames(chains);
  return chains.levels.map((_, level) => chainText(names.filter((_, node) => chains.nodes[node].level === level)));
}

/** Each component of the surface is one connected chain. Its links name the critical pieces, unless it has no link. */
export function chainsByComponent(chains: Chains, components: number): string[] {
  const [names, linked] = [nodeNames(chains), new Set(chains.links.flat())];
  const listed = [...chains.nodes.keys()].filter((node) => !(isCritical(chains, node) && linked.has(node)));
  return Array.from({ length: components }, (_, component) =>
    chainText(listed.filter((node) => chains.nodes[node].component === component).map((node) => names[node])),
  );
}
