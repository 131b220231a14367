// npm run bench -- [SECTION...] [--case PATTERN] [--runs N] [--seconds S]
// Prints Markdown tables; docs/performance.md gives the method.

import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { comparison, memory } from "./comparison";
import { degenerate } from "./degenerate";
import { growth } from "./growth";
import { irrational } from "./irrational";
import { latency, startup } from "./latency";
import type { Options } from "./measure";
import { meshes } from "./meshes";

const SECTIONS: Record<string, (options: Options) => unknown> = {
  comparison,
  degenerate,
  memory,
  irrational,
  latency,
  meshes,
  startup,
  growth,
};

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { case: { type: "string" }, runs: { type: "string" }, seconds: { type: "string" } },
  });
  const options = {
    cases: new RegExp(values.case ?? ""),
    runs: Number(values.runs ?? 3),
    seconds: Number(values.seconds ?? 15),
  };
  if (!(options.runs >= 1 && options.seconds > 0)) throw new Error("--runs and --seconds take positive numbers");
  const names = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) throw new Error(`there is no section ${unknown}; choose from ${Object.keys(SECTIONS).join(", ")}`);

  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform}, Node.js ${process.version}\n`,
  );
  for (const name of names) await SECTIONS[name](options);
}

main().catch((error) => {
  console.error(`bench: ${error.message}`);
  process.exit(1);
});
