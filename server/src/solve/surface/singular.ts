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

/** Yields the set with exact coordinates for its isolated points and junctions, and then with the natures of the former. */
export function* singularSet(surface: RealSurface, variables: readonly string[]): Generator<Surface["singular"]> {
  const shape = surface.shape();
  const cells = surface.singularCells();
  if (!cells) return;
  const components = graphsOf(cells);
  const { topology, graph } = graphFacts(components, (vertex) => pointOfVertex(shape, vertex));
  const withFacts = (facts: ReadonlyMap<number, Partial<Vertex>>): Vertex[] =>
    graph.vertices.map((vertex, i) => ({ ...vertex, ...facts.get(i) }));

  const special = components
    .flatMap(({ vertices }) => vertices)
    .flatMap((vertex, index) =>
      vertex.kind === "point" && vertex.valence !== 1
        ? [{ ...vertex, index, point: surface.coordinatesOf(vertex.cell) }]
        : [],
    );
  const apart = windowsApart(special.map(({ point }) => point));
  const facts = new Map<number, Partial<Vertex>>();
  for (const [i, { index, point }] of special.entries()) {
    const exact = point.map((x, axis) => exactNotation(x, variables[axis]));
    facts.set(index, { at: point.map(realOf), exact, window: apart(i) });
  }
  yield { topology, graph: { ...graph, vertices: withFacts(facts) } };

  const isolated = special.filter(({ valence }) => valence === 0);
  if (isolated.length === 0) return;
  for (const { index, cell, point } of isolated) {
    facts.set(index, { ...facts.get(index), ...natureOf(surface, cell, point) });
  }
  yield { topology, graph: { ...graph, vertices: withFacts(facts) } };
}
