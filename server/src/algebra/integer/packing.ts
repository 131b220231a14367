// Kronecker substitution: a list of signed digits and the integer that they spell in base 2^width.

/** Σ digits[i] · 2^(i·width). The digits may be of any size. */
export function pack(digits: readonly bigint[], width: number, from = 0, to = digits.length): bigint {
  if (to - from <= 1) return to > from ? digits[from] : 0n;
  const middle = (from + to) >> 1;
  return pack(digits, width, from, middle) + (pack(digits, width, middle, to) << BigInt((middle - from) * width));
}

/** `count` digits that pack to the value, all but the last at most 2^(width − 1) in absolute value. */
export function unpack(value: bigint, width: number, count: number): bigint[] {
  const digits: bigint[] = [];
  let carry = 0n;
  const split = (part: bigint, length: number): void => {
    if (length > 1) {
      const low = length >> 1;
      split(BigInt.asUintN(low * width, part), low);
      split(part >> BigInt(low * width), length - low);
      return;
    }
    const whole = part + carry;
    const digit = digits.length === count - 1 ? whole : BigInt.asIntN(width, whole);
    carry = digit === whole ? 0n : 1n;
    digits.push(digit);
  };
  split(value, count);
  return digits;
}
