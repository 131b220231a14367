// At a seam the two models sample one level curve, each at its own points. Both sides take in all of them.
// The triangles on the seam become fans, and fans over one triangle of the base stay in order unless their feet cross.

import type { Seam } from "../seam";
import type { SheetAddress } from "../slice";
import type { Patch } from "./patch";
import { REACH_W, type Row } from "./row";
import type { Vertex } from "./vertex";

type Segment = readonly [Vertex, Vertex];

/** For points of one level, on which x and y are coordinates. */
const turnOf = ([{ at: a }, { at: b }]: Segment, { at: c }: Vertex): number =>
  Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));

const straddles = (line: Segment, [a, b]: Segment): boolean => turnOf(line, a) * turnOf(line, b) < 0;

function crossEachOther(polylines: readonly (readonly Vertex[])[]): boolean {
  const lists = polylines.map((line) => line.slice(1).map((end, i): Segment => [line[i], end]));
  return lists.some((list, i) => {
    const earlier = lists.slice(0, i).flat();
    return list.some((one) => earlier.some((other) => straddles(one, other) && straddles(other, one)));
  });
}

export class Weld {
  /** Whether the welded sheets keep their order. */
  readonly isEmbedded: boolean;
  /** The lower model's vertex for each of the upper model's over a section. */
  private readonly twins = new Map<Vertex, Vertex>();
  /** For an edge of either row, in each direction, the other row's vertices along it. */
  private readonly inserted = new Map<Vertex, Map<Vertex, Vertex[]>>();

  /** `drawn` are the cells of the seam that belong to the set. */
  constructor(lower: Row, upper: Row, { incidences }: Seam, drawn: readonly SheetAddress[]) {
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
    const insideDrawn = new Set(drawn.flatMap((cell) => lower.verticesOf(cell).slice(1, -1)));
    const feet: Vertex[][] = [];
    for (const arcs of arcsAlong.values()) {
      const merged = [...new Set(arcs.flat())].filter(isInPlace).sort((a, b) => uOf(a) - uOf(b));
      if (merged.some((vertex) => insideDrawn.has(vertex))) feet.push(merged);
      for (const arc of arcs) {
        for (const [i, end] of arc.slice(1).entries()) {
          const [from, to] = [merged.indexOf(arc[i]), merged.indexOf(end)].sort((a, b) => a - b);
          if (from >= 0) this.insert(merged.slice(from, to + 1));
        }
      }
    }
    this.isEmbedded = !crossEachOther(feet);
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
