/** Runs polylines together where they have the very same object for an end. */
export function joined<T extends object>(arcs: readonly (readonly T[])[]): T[][] {
  const unused = new Set(arcs.filter(({ length }) => length > 0));
  const endingAt = new Map<T, (readonly T[])[]>();
  for (const arc of unused) {
    for (const end of [arc[0], arc[arc.length - 1]]) endingAt.set(end, [...(endingAt.get(end) ?? []), arc]);
  }
  const extended = (path: T[]): T[] => {
    for (;;) {
      const end = path[path.length - 1];
      const next = endingAt.get(end)?.find((arc) => unused.has(arc));
      if (!next) return path;
      unused.delete(next);
      for (const point of (next[0] === end ? next : next.toReversed()).slice(1)) path.push(point);
    }
  };
  const paths: T[][] = [];
  for (const first of unused) {
    unused.delete(first);
    paths.push(extended(extended([...first]).reverse()).reverse());
  }
  return paths;
}
