let isCaching = true;

/** Runs the work with every cache off. No answer may change: a cache saves time, and holds no state. */
export function withoutCaches<R>(work: () => R): R {
  const before = isCaching;
  isCaching = false;
  try {
    return work();
  } finally {
    isCaching = before;
  }
}

export const cachesAreOn = (): boolean => isCaching;

/** Remembers the result for each argument object, for as long as that object lives. */
export function memoize<A extends object, R>(compute: (a: A) => R): (a: A) => R {
  const known = new WeakMap<A, R>();
  return (a) => {
    if (!isCaching) return compute(a);
    if (!known.has(a)) known.set(a, compute(a));
    return known.get(a) as R;
  };
}

export function memoizePair<A extends object, B extends object, R>(compute: (a: A, b: B) => R): (a: A, b: B) => R {
  const curried = memoize((a: A) => memoize((b: B) => compute(a, b)));
  return (a, b) => curried(a)(b);
}

/** Computes on first use. */
export function lazy<R>(compute: () => R): () => R {
  let known: { result: R } | undefined;
  return () => {
    known ??= { result: compute() };
    return known.result;
  };
}
