// The counts of a curve or a surface, and of each of its components.

import { equation, named } from "../notation";
import type { Component, Surface, SurfaceComponent, Topology } from "../protocol";
import { embeddingOf } from "./embedding";
import { joined, type Line } from "./line";
import { axisName, count, dotted } from "./words";

export function featuresOf({ ends = 0, cycles = 0, isolatedPoints = 0 }: Partial<Topology> = {}): string[] {
  const features = Object.entries({ end: ends, cycle: cycles, "isolated point": isolatedPoints });
  return features.flatMap(([noun, n]) => (n > 0 ? count(n, noun) : []));
}

export function countsOf(topology: Topology): string {
  const { components, boundedComponents } = topology;
  if (components === 0) return "No real points";
  const unbounded = components - boundedComponents;
  const extent =
    boundedComponents > 0 && unbounded > 0
      ? ` (${boundedComponents} bounded, ${unbounded} unbounded)`
      : `, ${components > 2 ? "all " : components > 1 ? "both " : ""}${unbounded > 0 ? "unbounded" : "bounded"}`;
  return dotted(count(components, "component") + extent, ...featuresOf(topology));
}

/** "unbounded · 2 ends · 1 cycle". */
export function componentFacts(component: Component): string {
  const { bounded, ends, cycles, isolated } = component;
  const shape = isolated ? ["an isolated point"] : [bounded ? "bounded" : "unbounded", ...featuresOf({ ends, cycles })];
  return dotted(...shape, embeddingOf(component));
}

/** "lies in z = 1", "has arcs in x = 0, y = 0". */
export function planeFacts({ planes = [], arcsInPlanes = [] }: Component, variables: readonly string[]): Line[] {
  return Object.entries({ lies: planes, "has arcs": arcsInPlanes }).flatMap(([verb, list]) => {
    const equations = list.map(({ axis, exact }) => ({ math: equation(named(axisName(axis, variables)), exact) }));
    return list.length > 0 ? [[`${verb} in `, ...joined(equations, ", ")]] : [];
  });
}

export function partFacts({ dimension, compact, euler, genus }: SurfaceComponent): string {
  if (dimension === 0) return "an isolated point";
  return dotted(
    compact ? "compact" : "unbounded",
    dimension === 1 && "a curve",
    genus !== undefined && `genus ${genus}`,
    euler !== undefined && `χ = ${euler}`,
  );
}

/** "Betti numbers 1, 2, 1 (2 independent cycles, 1 enclosed space)". */
export function bettiFacts({ betti, dimension = -1 }: Surface): Line[] {
  if (!betti || dimension < 1) return [];
  const [, cycles, voids] = betti;
  const meaning = [
    ...(cycles > 0 ? [count(cycles, "independent cycle")] : []),
    ...(voids > 0 ? [count(voids, "enclosed space")] : []),
  ];
  return [
    [`Betti numbers ${betti.join(", ")}`, ...(meaning.length > 0 ? [{ quiet: ` (${meaning.join(", ")})` }] : [])],
  ];
}
