// The chains of a surface: how the components of its level curves join from one level to the next.

import type { Chains } from "../protocol";
import { frequencies, letters } from "./words";

/** Like items are counted: "A → B ×2". */
const chainText = (items: readonly string[]): string =>
  frequencies(items)
    .map(([item, n]) => (n > 1 ? `${item} ×${n}` : item))
    .join(", ");

/** For each node: a letter at a critical level, and between those the letters that it joins, or ∞ where it runs off. */
function nodeNames({ levels, nodes, links }: Chains): string[] {
  const isCritical = (node: number): boolean => "at" in levels[nodes[node].level];
  const names = new Map([...nodes.keys()].filter(isCritical).map((node, i) => [node, letters(i)]));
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

function gathered(chains: Chains, length: number, key: "level" | "component"): string[] {
  const lists = Array.from({ length }, (): string[] => []);
  for (const [node, name] of nodeNames(chains).entries()) lists[chains.nodes[node][key]].push(name);
  return lists.map(chainText);
}

export const chainsByLevel = (chains: Chains): string[] => gathered(chains, chains.levels.length, "level");

/** Each component of the surface is one connected chain. */
export const chainsByComponent = (chains: Chains, components: number): string[] =>
  gathered(chains, components, "component");
