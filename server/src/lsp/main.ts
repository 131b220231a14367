import { createConnection, ProposedFeatures } from "vscode-languageserver/node";
import { nodePlatform, readBundle } from "../runtime/platform/node";
import { startServer } from "./server";

// The transport comes from the command line: --stdio or --node-ipc.
startServer((options) => createConnection(ProposedFeatures.all, options), nodePlatform(), readBundle);
