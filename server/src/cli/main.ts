import { createRequire } from "node:module";
import { version } from "../../../package.json";
import { startEngine } from "../runtime/engine";
import { nodePlatform } from "../runtime/platform/node";
import { type Call, parseCall } from "./arguments";
import { complain, fileError, HELP } from "./usage";

/** The worker boots while the compiler and the exporters are being set up. */
async function run(call: Call): Promise<number> {
  const { pool, results } = startEngine(nodePlatform(), call.settings.jobs, false);
  try {
    return await (await import("./commands")).run(call, results);
  } finally {
    await pool.dispose();
  }
}

async function main(): Promise<number> {
  const call = parseCall(process.argv.slice(2));
  if (call === "help") process.stdout.write(HELP);
  else if (call === "version") process.stdout.write(`${version}\n`);
  // The server is a bundle of its own, so that the other commands start without reading it.
  else if (call.command === "lsp") createRequire(__filename)("./server.js");
  else return run(call);
  return 0;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code !== "EPIPE") process.exitCode = complain(fileError("write", "standard output", error));
});
// Messages that nobody can read are no reason to lose the work.
process.stderr.on("error", () => {});

// Setting the status, where `process.exit` would cut the output short.
void main()
  .catch(complain)
  .then((status) => {
    process.exitCode ??= status;
  });
