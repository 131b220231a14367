// The levels and chains of the report.

import type { Notation } from "../../../../common/notation";
import type { Chains, Graph, Level, Real, Topology } from "../../../../common/protocol";
import { bitLength } from "../../algebra/integer/integer";
import { degree, leading } from "../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { exactNotation, rationalNotation, rootNotation } from "../../algebra/real/print-exact";
import { doubleOrDecimal, leadingBits, type RealNumber } from "../../algebra/real/real";
import type { Cell } from "../../geometry/surface/complex";
import { levelGraph } from "../../geometry/surface/level-graph";
import { pointOn } from "../../geometry/surface/points";
import { heightOf, type Stratum, type SurfaceShape } from "../../geometry/surface/shape";

/** Up to this degree, factoring costs nothing worth saving. */
const SMALL_DEGREE = 16;

/** Exact without factoring: a rational as such, anything else as a root of the polynomial that is at hand. */
export function quickNotation(x: AlgebraicNumber, variable: string): Notation {
  const { polynomial } = x;
  if (degree(polynomial) <= SMALL_DEGREE) return exactNotation(x, variable);
  // The denominator of a rational root divides the leading coefficient.
  const den = leading(polynomial);
  const bits = bitLength(den) + 8;
  const num = (x.ball(bits).mid * den + (1n << BigInt(bits - 1))) >> BigInt(bits);
  if (x.isRootOf([-num, den])) return rationalNotation(num, den);
  return rootNotation(x, polynomial, variable);
}

export const realOf = (t: AlgebraicNumber): Real => doubleOrDecimal(heightOf(t));

/** The components of one level curve of the stratum, in the order of its pieces. */
function curveOf({ from, to, pieces }: Stratum): Cell[][] {
  const slice = from + 2 * Math.floor((to - from) / 4);
  return pieces.map((piece) => piece.filter((cell) => cell.slice === slice));
}

function detailOf(shape: SurfaceShape, stratum: Stratum): Pick<Level, "topology" | "graph" | "plane"> {
  const components = curveOf(stratum);
  if (components[0]?.[0].over === "plane") return { plane: true };
  const graph: Graph = { vertices: [], edges: [] };
  const topology: Topology = {
    components: components.length,
    boundedComponents: 0,
    ends: 0,
    isolatedPoints: 0,
    cycles: 0,
  };
  for (const [component, cells] of components.entries()) {
    const { vertices, edges } = levelGraph(cells, shape.slices[cells[0].slice].posts.length);
    const first = graph.vertices.length;
    for (const vertex of vertices) {
      const at = pointOn(shape, vertex.cell, vertex.kind === "end" ? vertex.side : 0).map(coordinateOf);
      graph.vertices.push({ at, kind: vertex.kind, component });
    }
    for (const [from, to] of edges) graph.edges.push({ from: first + from, to: first + to });
    const ends = vertices.filter(({ kind }) => kind === "end").length;
    topology.ends += ends;
    topology.cycles += edges.length - vertices.length + 1;
    if (ends === 0) topology.boundedComponents++;
    if (edges.length === 0) topology.isolatedPoints++;
  }
  return { topology, graph };
}

/** A coordinate of a level's vertex that this many bits after the point do not tell from zero is written as 0. */
const COORDINATE_BITS = 256;

const coordinateOf = (x: RealNumber): Real => doubleOrDecimal(leadingBits(x, 56, COORDINATE_BITS));

export function levelsOf(shape: SurfaceShape, print: (t: AlgebraicNumber) => Notation): Level[] {
  const heights = shape.values.map(({ t }) => realOf(t));
  return shape.strata.map(({ pieces }, i): Level => {
    const components = pieces.length;
    if (i % 2 === 0) return { from: heights[i / 2 - 1] ?? null, to: heights[i / 2] ?? null, components };
    const { t, changes } = shape.values[i >> 1];
    return { at: heights[i >> 1], exact: print(t), components, changes };
  });
}

export const withGraphs = (levels: readonly Level[], shape: SurfaceShape): Level[] =>
  levels.map((level, i) => ({ ...level, ...detailOf(shape, shape.strata[i]) }));

export const chainsOf = (shape: SurfaceShape, levels: Level[]): Chains => ({
  direction: [0, 0, 1],
  levels,
  nodes: shape.strata.flatMap(({ pieces }, level) =>
    pieces.map(([cell]) => ({ level, component: shape.partOf(cell) })),
  ),
  links: [...shape.links],
});
