import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parentPort, Worker } from "node:worker_threads";
import type { BundleReader, Platform, Port } from "./platform";

const GIGABYTE = 2 ** 30;

/**
 * A large allocation at V8's own limit aborts the whole process, so the pool must step in well before it.
 * Electron compresses its pointers, and all its threads share 4 GB, whatever is asked for.
 */
const HEAP = process.versions.electron
  ? { megabytes: 4096, mostBytes: 3 * GIGABYTE }
  : { megabytes: 8192, mostBytes: Number.POSITIVE_INFINITY };

/** The bundles lie side by side in the folder. */
export const nodePlatform = (folder = __dirname): Platform => ({
  processors: availableParallelism(),
  memory: { residentBytes: process.memoryUsage.rss, mostBytes: HEAP.mostBytes },
  startWorker(script, onCrash) {
    const resourceLimits = { maxOldGenerationSizeMb: HEAP.megabytes, stackSizeMb: 16 };
    // A calling program's own flags, such as --input-type or a loader, are not meant for this script.
    const worker = new Worker(join(folder, `${script}.js`), { resourceLimits, execArgv: [] });
    worker.on("error", (error) => onCrash(error?.message ?? String(error)));
    worker.on("exit", (code) => onCrash(`the worker exited with status ${code}`));
    return {
      post: (message) => worker.postMessage(message),
      // An idle worker must not keep a script from ending. While there is work, the pool's timer does.
      listen: (listener) => worker.on("message", listener).unref(),
      terminate: async () => void (await worker.terminate()),
    };
  },
});

export const readBundle: BundleReader = (name) => readFile(join(__dirname, name), "utf8");

/** A worker's end of its connection. */
export function portToParent(): Port {
  const port = parentPort;
  if (!port) throw new Error("this script runs only as a worker thread");
  return { post: (message) => port.postMessage(message), listen: (listener) => port.on("message", listener) };
}
