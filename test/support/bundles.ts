// The built product, which `npm run build` must have made.

import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";

export const ROOT = join(__dirname, "../..");
export const DIST = join(ROOT, "dist");

const scratch: string[] = [];
process.on("exit", () => {
  for (const folder of scratch) rmSync(folder, { recursive: true, force: true });
});

/** Removed when the process ends. */
export function scratchFolder(): string {
  scratch.push(mkdtempSync(join(tmpdir(), "curvescope-")));
  return scratch[scratch.length - 1];
}

let faulty: string | undefined;

/** A folder like dist/, with the faulty worker in place of the real one. */
export function faultyDist(): string {
  if (faulty) return faulty;
  faulty = scratchFolder();
  for (const name of ["cli.js", "commands.js", "server.js", "background.js"])
    copyFileSync(join(DIST, name), join(faulty, name));
  const entryPoints = { worker: join(__dirname, "faulty-worker.ts") };
  buildSync({ entryPoints, bundle: true, platform: "node", outdir: faulty });
  return faulty;
}

export function curvescope(args: string[], options: { input?: string | Buffer; cwd?: string; dist?: string } = {}) {
  const { input = "", cwd, dist = DIST } = options;
  const command = [join(dist, "cli.js"), ...args];
  return spawnSync(process.execPath, command, { input, cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
}
