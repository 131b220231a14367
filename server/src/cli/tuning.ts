import { setFlagsFromString } from "node:v8";

/**
 * Before version 12, V8 has no middle tier, and a short run spends half of its time waiting for the optimising compiler.
 * Less inlining and no peeling shorten that queue; the other two skip slow first steps of the heap and of WebAssembly.
 */
const FLAGS = [
  "--max-inlined-bytecode-size-cumulative=150",
  "--no-turbo-loop-peeling",
  "--semi-space-growth-factor=16",
  "--no-wasm-dynamic-tiering",
];

/** These may change while a function is being optimised. Others, such as --max-inlined-bytecode-size, then abort the process. */
export function tuneEngine(): void {
  if (Number.parseInt(process.versions.v8, 10) < 12) setFlagsFromString(FLAGS.join(" "));
}
