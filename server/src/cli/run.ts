import { createRequire } from "node:module";
import { version } from "../../../package.json";
import { startEngine } from "../runtime/engine";
import type { Platform } from "../runtime/platform/platform";
import { type Call, parseCall } from "./arguments";
import { runCommand } from "./commands";
import { complain, fileError, HELP } from "./usage";

async function run(call: Call, platform: Platform): Promise<number> {
  const { pool, results } = startEngine(platform, call.settings.jobs, false);
  try {
    return await runCommand(call, results);
  } finally {
    await pool.dispose();
  }
}

async function statusOf(platform: Platform): Promise<number> {
  const call = parseCall(process.argv.slice(2));
  if (call === "help") process.stdout.write(HELP);
  else if (call === "version") process.stdout.write(`${version}\n`);
  // The server is a bundle of its own, so that the other commands start without reading it.
  else if (call.command === "lsp") createRequire(__filename)("./server.js");
  else return run(call, platform);
  return 0;
}

export async function runCommandLine(platform: Platform): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code !== "EPIPE") process.exitCode = complain(fileError("write", "standard output", error));
  });
  // Messages that nobody can read are no reason to lose the work.
  process.stderr.on("error", () => {});

  // Setting the status, where `process.exit` would cut the output short.
  const status = await statusOf(platform).catch(complain);
  process.exitCode ??= status;
}
