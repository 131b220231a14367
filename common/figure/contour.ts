import type { Path } from "./polyline";

/**
 * For each whole k below `count`, the closed boundaries of the region where a grid's values reach k, by marching
 * squares. Negative values mean "nothing here" and are not interpolated; the grid's outermost values must be such.
 */
export function contours(values: Float32Array, width: number, count: number): Path[][] {
  // From the edge where a boundary enters a square to that where it leaves. The edge from sample i to the right
  // is 2i, and the one downwards is 2i + 1.
  const steps = Array.from({ length: count }, () => new Map<number, number>());
  for (let i = 0; i + width + 1 < values.length; i++) {
    const low = Math.min(values[i], values[i + 1], values[i + width], values[i + width + 1]);
    const high = Math.max(values[i], values[i + 1], values[i + width], values[i + width + 1]);
    for (let k = Math.max(0, Math.floor(low) + 1); k <= high && k < count; k++) {
      const inside = [i, i + 1, i + width + 1, i + width].map((sample) => values[sample] >= k);
      const edges = [2 * i, 2 * (i + 1) + 1, 2 * (i + width), 2 * i + 1];
      for (let entry = 0; entry < 4; entry++) {
        if (inside[entry] || !inside[(entry + 1) % 4]) continue;
        let exit = entry + 1;
        while (inside[(exit + 1) % 4]) exit++;
        steps[k].set(edges[entry], edges[exit % 4]);
      }
    }
  }
  return steps.map((next, k) => {
    const pointOn = (edge: number): number[] => {
      const [sample, down] = [edge >> 1, edge & 1];
      const [a, b] = [values[sample], values[sample + (down ? width : 1)]];
      const t = a < 0 || b < 0 ? 0.5 : (k - a) / (b - a);
      return [(sample % width) + (down ? 0 : t), Math.floor(sample / width) + (down ? t : 0)];
    };
    const rings: Path[] = [];
    for (const start of next.keys()) {
      const ring: Path = [];
      for (let edge: number | undefined = start; edge !== undefined; ) {
        ring.push(pointOn(edge));
        const following: number | undefined = next.get(edge);
        next.delete(edge);
        edge = following;
      }
      rings.push(ring);
    }
    return rings;
  });
}
