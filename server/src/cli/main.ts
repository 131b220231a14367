import { createRequire } from "node:module";
import { version } from "../../../package.json";
import { parseCall } from "./arguments";
import { run } from "./commands";
import { complain, fileError, HELP } from "./usage";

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
