// The few facts that fit on one line: a lens, or the head of the preview.

import { type Curve, realBranches, type Surface } from "../protocol";
import { count } from "./words";

/** "2 components · 1 node · 2 asymptotes". */
function curveHeadline(curve: Curve): string[] {
  const { topology, graph } = curve;
  if (!topology) return [];
  if (topology.components === 0) return ["no real points"];
  const kinds = new Map<string, number>();
  for (const { kind, singularity } of graph?.vertices ?? []) {
    const name = singularity?.name ?? "singular point";
    if (kind === "singular") kinds.set(name, (kinds.get(name) ?? 0) + 1);
  }
  const real = realBranches(curve).length;
  return [
    count(topology.components, "component"),
    ...[...kinds].map(([name, n]) => count(n, name)),
    ...(real > 0 ? [count(real, "asymptote")] : []),
  ];
}

const REAL_POINTS = ["finitely many real points", "only a real curve"];

/** "1 component · compact · genus 1". */
function surfaceHeadline({ dimension, components, compact, euler, parts = [] }: Surface): string[] {
  if (dimension === undefined || components === undefined) return [];
  if (dimension < 0) return ["no real points"];
  if (dimension === 0) return [count(components, "real point")];
  const genera = parts.flatMap(({ genus }) => genus ?? []);
  const oneGenus = genera.length === components && new Set(genera).size === 1;
  return [
    REAL_POINTS[dimension] ?? [],
    count(components, "component"),
    compact === undefined ? [] : compact ? "compact" : "unbounded",
    oneGenus ? `genus ${genera[0]}` : euler === undefined ? [] : `χ = ${euler}`,
  ].flat();
}

/** None when nothing is proved yet. */
export const headline = (definition: Curve | Surface): string[] =>
  definition.kind === "surface" ? surfaceHeadline(definition) : curveHeadline(definition);
