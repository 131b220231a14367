// The few facts that fit on one line: a lens, or the head of the preview.

import { type Analysed, asymptoticBranches, type Curve, type Surface } from "../protocol";
import { pointsHeadline, regionHeadline } from "./figures";
import { invariantHeadline } from "./invariants";
import { singularCounts, singularName, singularSetOf } from "./singular-set";
import { count, tallied } from "./words";

/** "2 components · 1 node · 2 asymptotes". */
function curveHeadline(curve: Curve): string[] {
  const { topology, graph } = curve;
  if (!topology) return [];
  const components = curve.projective?.homogeneous ? curve.projective.components : topology.components;
  if (components === 0) return ["no real points"];
  const vertices = graph?.vertices ?? [];
  const singular = vertices.filter(({ kind, hole }) => kind === "singular" && !hole);
  const kinds = [...singular.map(singularName), ...vertices.flatMap(({ hole }) => (hole ? "hole" : []))];
  const real = asymptoticBranches(curve).length;
  return [
    count(components, "component"),
    ...tallied(kinds),
    ...invariantHeadline(curve),
    ...(real > 0 ? [count(real, "asymptote")] : []),
  ];
}

const REAL_POINTS = ["finitely many real points", "only a real curve"];

/** "1 component · compact · genus 1". */
function surfaceHeadline(surface: Surface): string[] {
  const { dimension, components, compact, euler, parts = [] } = surface;
  if (dimension === undefined || components === undefined) return [];
  if (dimension < 0) return ["no real points"];
  if (dimension === 0) return [count(components, "real point")];
  const singular = singularSetOf(surface);
  const genera = parts.flatMap(({ genus }) => genus ?? []);
  const oneGenus = genera.length === components && new Set(genera).size === 1;
  return [
    REAL_POINTS[dimension] ?? [],
    count(components, "component"),
    compact === undefined ? [] : compact ? "compact" : "unbounded",
    oneGenus ? `genus ${genera[0]}` : euler === undefined ? [] : `χ = ${euler}`,
    singular ? singularCounts(singular) : [],
  ].flat();
}

/** None when nothing is proved yet. */
export function headline(definition: Analysed): string[] {
  if (definition.kind === "region") return regionHeadline(definition);
  if (definition.kind === "points") return pointsHeadline(definition);
  return definition.kind === "surface" ? surfaceHeadline(definition) : curveHeadline(definition);
}
