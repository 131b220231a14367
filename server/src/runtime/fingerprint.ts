import { sha256 } from "@noble/hashes/sha2";
import { cachesAreOn } from "../algebra/memoize";
import { serialize } from "../solve/serialize";

const known = new WeakMap<object, string>();

const digest = (data: unknown): string => btoa(String.fromCharCode(...sha256(serialize(data))));

/** A short name that is equal for equal immutable data. */
export function fingerprint(data: unknown): string {
  if (typeof data !== "object" || data === null) return digest(data);
  const print = (cachesAreOn() && known.get(data)) || digest(data);
  known.set(data, print);
  return print;
}

/** Saves hashing a copy of data whose fingerprint was taken on another thread. */
export function adoptFingerprint(data: object, print: string): void {
  known.set(data, print);
}
