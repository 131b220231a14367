// The executable. It is kept short, so that the first worker boots while the rest of the program is being read.

import { createRequire } from "node:module";
import { nodePlatform } from "../runtime/platform/node";
import { withHeadStart } from "../runtime/platform/platform";
import { tuneEngine } from "./tuning";

const solves = ["analyze", "check", "export"].includes(process.argv[2]);
const platform = solves ? withHeadStart(nodePlatform(), "worker") : nodePlatform();
const { runCommandLine }: typeof import("./run") = createRequire(__filename)("./commands.js");
// Any sooner, and the worker would boot without the compiled code that Node keeps for its default flags.
tuneEngine();
void runCommandLine(platform);
