import { cachesAreOn } from "../algebra/memoize";
import { serialize } from "./serialize";

/** A worker's last few results, found by the value of their polynomials, since every task brings fresh copies. */
export class Recent<T> {
  private readonly entries = new Map<string, T>();

  constructor(private readonly capacity: number) {}

  /** The remembered result, or else the one that `compute` gives. Either is now the most recent. */
  get(subject: object, compute: () => T): T {
    if (!cachesAreOn()) return compute();
    const key = serialize(subject);
    const result = this.entries.has(key) ? (this.entries.get(key) as T) : compute();
    this.entries.delete(key);
    this.entries.set(key, result);
    for (const oldest of [...this.entries.keys()].slice(0, -this.capacity)) this.entries.delete(oldest);
    return result;
  }
}
