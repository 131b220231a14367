import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Poly2 } from "../server/src/algebra/polynomial/polynomial";
import { ROOT } from "../test/support/bundles";

export interface CgalResult {
  milliseconds: number;
  /** Absent when CGAL was stopped, so that `milliseconds` is a lower bound. */
  components?: number;
}

/** The driver's path, or undefined where it cannot be built. It is built once for each version of its source. */
export function buildDriver(): string | undefined {
  const source = join(__dirname, "cgal-topology.cpp");
  const folder = join(ROOT, "node_modules/.cache/curvescope");
  const driver = join(folder, `cgal-${createHash("sha256").update(readFileSync(source)).digest("hex").slice(0, 12)}`);
  if (existsSync(driver)) return driver;
  mkdirSync(folder, { recursive: true });
  console.error("Building the CGAL driver…");
  const flags = ["-std=c++17", "-O2", "-DNDEBUG", "-frounding-math"];
  const build = spawnSync("g++", [...flags, source, "-o", driver, "-lmpfr", "-lgmp"], { encoding: "utf8" });
  if (build.status === 0) return driver;
  console.error(build.error?.message ?? build.stderr.split("\n").find((line) => line.includes("error")));
  return undefined;
}

/** The best of three runs, or the only one if it takes over a second. */
export function timeCgal(driver: string, polynomial: Poly2, seconds: number): CgalResult {
  const input = polynomial.map((row) => row.join(" ") || "0").join("\n");
  function once(): CgalResult {
    const run = spawnSync(driver, { input, encoding: "utf8", timeout: seconds * 1000 });
    if (run.signal === "SIGTERM") return { milliseconds: seconds * 1000 };
    if (run.status !== 0) throw new Error(`the CGAL driver failed: ${run.stderr}`);
    const [milliseconds, components] = run.stdout.split(" ").map(Number);
    return { milliseconds, components };
  }
  const first = once();
  if (first.milliseconds > 1000) return first;
  return { ...first, milliseconds: Math.min(first.milliseconds, once().milliseconds, once().milliseconds) };
}
