export interface Joints<T> {
  /** Ends are the same point when their keys are. By default a point is its own key. */
  keyOf?(point: T): unknown;
  /** Whether the paths that end at a point, `degree` times in all, stay apart there. By default none do. */
  isBreak?(point: T, degree: number): boolean;
}

/** Runs polylines together at their common ends. Each chain keeps the direction of its first. */
export function chained<T>(
  polylines: readonly (readonly T[])[],
  { keyOf = (point) => point, isBreak }: Joints<T> = {},
): T[][] {
  const unused = new Set(polylines.filter(({ length }) => length > 0));
  const endingAt = new Map<unknown, (readonly T[])[]>();
  for (const polyline of unused) {
    for (const key of [polyline[0], polyline[polyline.length - 1]].map(keyOf)) {
      endingAt.set(key, [...(endingAt.get(key) ?? []), polyline]);
    }
  }
  const extended = (chain: T[]): T[] => {
    for (;;) {
      const end = chain[chain.length - 1];
      const meeting = endingAt.get(keyOf(end)) ?? [];
      const next = isBreak?.(end, meeting.length) ? undefined : meeting.find((polyline) => unused.has(polyline));
      if (!next) return chain;
      unused.delete(next);
      for (const point of (keyOf(next[0]) === keyOf(end) ? next : next.toReversed()).slice(1)) chain.push(point);
    }
  };
  const chains: T[][] = [];
  for (const first of unused) {
    unused.delete(first);
    chains.push(extended(extended([...first]).reverse()).reverse());
  }
  return chains;
}
