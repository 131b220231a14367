// The singular set as the report gives it.

import type { Surface, Vertex } from "../../../../common/protocol";
import { exactNotation } from "../../algebra/print/exact";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { windowsApart } from "../../geometry/drawing/extent";
import type { Cell } from "../../geometry/surface/complex";
import { pointOfVertex } from "../../geometry/surface/points";
import { graphsOf } from "../../geometry/surface/singular";
import { singularityAt } from "../../geometry/surface/singularity";
import type { RealSurface } from "../../geometry/surface/surface";
import { graphFacts } from "./graph";
import { realOf } from "./levels";

const NAMES: Readonly<Record<string, string>> = { A1: "node", A2: "cusp" };

function natureOf(surface: RealSurface, cell: Cell, point: readonly AlgebraicNumber[]): Partial<Vertex> {
  const found = singularityAt(surface.set.equation, point);
  if (!found) return {};
  const { slices } = surface.shape();
  const nearby = slices.slice(cell.slice - 1, cell.slice + 2).flatMap(({ all }) => all);
  const name = nearby.some(({ facets }) => facets.includes(cell)) ? found.type && NAMES[found.type] : "isolated point";
  return { singularity: { ...found, halfBranches: 0, tangents: [], ...(name && { name }) } };
}

/** Yields the set with exact coordinates for its isolated points, and then with their natures too. */
export function* singularSet(surface: RealSurface, variables: readonly string[]): Generator<Surface["singular"]> {
  const shape = surface.shape();
  const cells = surface.singularCells();
  if (!cells) return;
  const components = graphsOf(cells);
  const { topology, graph } = graphFacts(components, (vertex) => pointOfVertex(shape, vertex));
  const withFacts = (facts: ReadonlyMap<number, Partial<Vertex>>): Vertex[] =>
    graph.vertices.map((vertex) => ({ ...vertex, ...facts.get(vertex.component) }));

  const isolated = components.flatMap(({ vertices: [{ cell }], edges }, component) =>
    edges.length === 0 ? [{ component, cell, point: surface.coordinatesOf(cell) }] : [],
  );
  const apart = windowsApart(isolated.map(({ point }) => point));
  const facts = new Map<number, Partial<Vertex>>();
  for (const [i, { component, point }] of isolated.entries()) {
    const exact = point.map((x, axis) => exactNotation(x, variables[axis]));
    facts.set(component, { at: point.map(realOf), exact, window: apart(i) });
  }
  yield { topology, graph: { ...graph, vertices: withFacts(facts) } };

  if (isolated.length === 0) return;
  for (const { component, cell, point } of isolated) {
    facts.set(component, { ...facts.get(component), ...natureOf(surface, cell, point) });
  }
  yield { topology, graph: { ...graph, vertices: withFacts(facts) } };
}
