import { createHash } from "node:crypto";
import { memoize } from "../algebra/memoize";

/** Hexadecimal, unlike decimal, is written in linear time. */
function digest(data: unknown): string {
  const text = JSON.stringify([data], (_, value) => (typeof value === "bigint" ? value.toString(16) : value));
  return createHash("sha256").update(text).digest("base64");
}

const digestOnce = memoize<object, string>(digest);

/** Equal for equal immutable data. */
export const fingerprint = (data: unknown): string =>
  typeof data === "object" && data !== null ? digestOnce(data) : digest(data);
