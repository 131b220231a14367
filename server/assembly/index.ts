// The inner loops of modular arithmetic in AssemblyScript, two doubles at a time. modular/loops.ts says what each does.

export { allocate, release, usePrime } from "./arithmetic";
export { frobenius } from "./frobenius";
export { chineseRemainder, residues } from "./integers";
export { evaluate } from "./linear";
export { quotientsModulo } from "./quotients";
export { shiftByOne } from "./shift";
export { subresultants } from "./subresultants";
export { convolve, divide, gcd, interpolate } from "./univariate";
