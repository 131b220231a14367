// Invariants of a closed union of cells.

import { Partition } from "../partition";
import { type Cell, componentsOf } from "./complex";

const ofDimension = (cells: readonly Cell[], dimension: number): Cell[] =>
  cells.filter((cell) => cell.dimension === dimension);

/** For each edge of these faces, those that it bounds. */
function facesByEdge(faces: readonly Cell[]): Map<Cell, Cell[]> {
  const found = new Map<Cell, Cell[]>();
  for (const face of faces) for (const edge of face.facets) found.get(edge)?.push(face) ?? found.set(edge, [face]);
  return found;
}

/** Of a compact set. */
export const eulerCharacteristic = (cells: readonly Cell[]): number => cells.length - 2 * ofDimension(cells, 1).length;

/** Whether a compact component is a closed surface: two faces along every edge, and one circle of faces round every vertex. */
export function isClosedSurface(cells: readonly Cell[]): boolean {
  const [vertices, edges, faces] = [0, 1, 2].map((dimension) => ofDimension(cells, dimension));
  const around = facesByEdge(faces);
  if (faces.length === 0 || !edges.every((edge) => around.get(edge)?.length === 2)) return false;

  // The link of a vertex has a point for each end of an edge there, and an arc for each corner of a face.
  const endsOf = new Map(edges.map((edge) => [edge, edge.facets.map((vertex) => ({ vertex }))]));
  const links = new Partition([...endsOf.values()].flat());
  for (const face of faces) {
    const firstEndAt = new Map<Cell, { vertex: Cell }>();
    for (const end of face.facets.flatMap((edge) => endsOf.get(edge) ?? [])) {
      links.join(end, firstEndAt.get(end.vertex) ?? end);
      firstEndAt.set(end.vertex, end);
    }
  }
  return links.classes().length === vertices.length;
}

/**
 * The Euler characteristic of the set itself, compact or not. A union of cells of a regular complex retracts onto its
 * order complex, which has a k-simplex for each chain of k + 1 cells that lie in one another's closures.
 */
function homotopyEulerCharacteristic(cells: readonly Cell[]): number {
  let total = cells.length;
  for (const { facets } of cells) {
    const corners = facets.flatMap((facet) => facet.facets);
    const pairs = facets.length + new Set(corners).size;
    total += corners.length - pairs;
  }
  return total;
}

/** The rank modulo 2 of a matrix whose rows are written as bit sets. */
function rankModuloTwo(rows: Iterable<bigint>): number {
  const pivots = new Map<bigint, bigint>();
  const lowestBit = (row: bigint): bigint => row & -row;
  for (const row of rows) {
    let rest = row;
    while (pivots.has(lowestBit(rest))) rest ^= pivots.get(lowestBit(rest)) as bigint;
    if (rest !== 0n) pivots.set(lowestBit(rest), rest);
  }
  return pivots.size;
}

/** The dimension of the space of sums of bounded faces that have no boundary modulo 2. */
function countTwoCycles(cells: readonly Cell[]): number {
  const faces = ofDimension(cells, 2).filter(({ isUnbounded }) => !isUnbounded);
  const around = [...facesByEdge(faces).values()];
  // The two faces along an ordinary edge are both in a cycle or both out of it, which leaves few unknowns.
  const patches = new Partition(faces);
  for (const sides of around) if (sides.length === 2) patches.join(sides[0], sides[1]);
  const unknowns = patches.classes();
  const bitOf = new Map(unknowns.flatMap((patch, i) => patch.map((face) => [face, 1n << BigInt(i)] as const)));
  const equations = around.map((sides) => sides.reduce((sum, face) => sum ^ (bitOf.get(face) as bigint), 0n));
  return unknowns.length - rankModuloTwo(new Set(equations));
}

/** By Alexander duality the homology of a polyhedron in space has no torsion, so ranks modulo 2 are the Betti numbers. */
export function bettiNumbers(cells: readonly Cell[]): [number, number, number] {
  const [components, voids] = [componentsOf(cells).length, countTwoCycles(cells)];
  return [components, components + voids - homotopyEulerCharacteristic(cells), voids];
}
