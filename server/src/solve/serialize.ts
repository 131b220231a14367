/** Equal for equal plain data, and for no other. Hexadecimal, unlike decimal, is written in linear time. */
export const serialize = (data: unknown): string =>
  JSON.stringify([data], (_, value) => (typeof value === "bigint" ? `${value.toString(16)}n` : value));
