import { memoize } from "../memoize";
import { degree, type Polynomial } from "./polynomial";

const prefixes = memoize((p: Polynomial<unknown>) => p.map((_, k) => (k === degree(p) ? p : p.slice(0, k + 1))));

/** p up to its last coefficient that survives. Equal degrees share one object, for the sake of caches. */
export const truncated = <T>(p: Polynomial<T>, survives: (coefficient: T) => boolean): Polynomial<T> =>
  (prefixes(p)[p.findLastIndex(survives)] ?? []) as Polynomial<T>;
