// The wording that the hover, the command line and the preview have in common.

import { realBranches } from "./branches";
import type { Curve, Vertex } from "./curve";
import type { Surface, SurfaceComponent } from "./surface";

export const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

/** "x", "x and y", "x, y and z". */
export const listed = (items: readonly (string | number)[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;

export const isRational = (exact: string): boolean => /^-?\d+(\/\d+)?$/.test(exact);

/** The user's name for the report's "x", "y" or "z". */
export const axisName = (axis: string, variables: readonly string[]): string => variables["xyz".indexOf(axis)];

/** "2 components · 1 node · 2 asymptotes". */
export function curveHeadline(curve: Curve): string[] {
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

export function criticalFacts({ critical = [], extrema }: Vertex, variables: readonly string[]): string[] {
  return [...new Set(critical.map((axis) => extrema?.[axis]))].map((extremum) => {
    const names = listed(
      critical.filter((axis) => extrema?.[axis] === extremum).map((axis) => axisName(axis, variables)),
    );
    if (!extremum) return `critical for ${names}`;
    return extremum === "neither" ? `critical for ${names} but no extremum` : `local ${extremum} of ${names}`;
  });
}

const REAL_POINTS = ["finitely many real points", "only a real curve"];

/** "1 component · compact · genus 1". */
export function surfaceHeadline({ dimension, components, compact, euler, parts = [] }: Surface): string[] {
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

export function partFacts({ dimension, compact, euler, genus }: SurfaceComponent): string {
  if (dimension === 0) return "an isolated point";
  return [
    compact ? "compact" : "unbounded",
    dimension === 1 && "a curve",
    genus !== undefined && `genus ${genus}`,
    euler !== undefined && `χ = ${euler}`,
  ]
    .filter(Boolean)
    .join(", ");
}
