// At a seam the two models sample one level curve, each at its own points. Both sides take in all of them.

import type { Seam } from "../seam";
import type { Patch } from "./patch";
import { REACH_W, type Row } from "./row";
import type { Vertex } from "./vertex";

export class Weld {
  /** The lower model's vertex for each of the upper model's over a section. */
  private readonly twins = new Map<Vertex, Vertex>();
  /** For an edge of either row, in each direction, the other row's vertices along it. */
  private readonly inserted = new Map<Vertex, Map<Vertex, Vertex[]>>();

  constructor(lower: Row, upper: Row, { incidences }: Seam) {
    const [lowerChart, upperChart] = [lower.sampling.chart, upper.sampling.chart];
    const isInPlace = (vertex: Vertex): boolean => Math.abs(lowerChart.coordinatesOf(vertex)[2]) < REACH_W;
    const arcsAlong = new Map<string, Vertex[][]>();
    // The vertices come first, so the arcs find their twins.
    for (const { onSeam, inStrip } of incidences) {
      const [below, above] = [lower.verticesOf(onSeam), upper.verticesOf(inStrip)];
      const key = `${inStrip.index} ${inStrip.sheet}`;
      if (onSeam.over === "sector") arcsAlong.set(key, [...(arcsAlong.get(key) ?? [above.map(this.twinOf)]), below]);
      else if (below[0] && above[0] && isInPlace(below[0])) this.twins.set(above[0], below[0]);
    }
    const uOf = (vertex: Vertex): number => upperChart.coordinatesOf(vertex)[1];
    for (const arcs of arcsAlong.values()) {
      const merged = [...new Set(arcs.flat())].filter(isInPlace).sort((a, b) => uOf(a) - uOf(b));
      for (const arc of arcs) {
        for (const [i, end] of arc.slice(1).entries()) {
          const [from, to] = [merged.indexOf(arc[i]), merged.indexOf(end)].sort((a, b) => a - b);
          if (from >= 0) this.insert(merged.slice(from, to + 1));
        }
      }
    }
  }

  readonly twinOf = (vertex: Vertex): Vertex => this.twins.get(vertex) ?? vertex;

  /** Each triangle with a side on the seam becomes a fan from its apex. */
  applied(patch: Patch): Patch {
    const corners: Vertex[] = [];
    for (let i = 0; i < patch.corners.length; i += 3) {
      const triangle = patch.corners.slice(i, i + 3).map(this.twinOf);
      const chains = triangle.map((from, k) => this.inserted.get(from)?.get(triangle[(k + 1) % 3]));
      const side = chains.findIndex(Boolean);
      const chain = chains[side];
      if (chain) corners.push(...chain.slice(1).flatMap((vertex, k) => [chain[k], vertex, triangle[(side + 2) % 3]]));
      else corners.push(...triangle);
    }
    return { ...patch, corners };
  }

  private insert(chain: Vertex[]): void {
    for (const directed of [chain, chain.toReversed()]) {
      const edges = this.inserted.get(directed[0]) ?? new Map<Vertex, Vertex[]>();
      this.inserted.set(directed[0], edges.set(directed[directed.length - 1], directed));
    }
  }
}
