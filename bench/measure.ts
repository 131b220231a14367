import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Report } from "../common/protocol";
import { DIST } from "../test/support/bundles";
import { type Input, sourceOf, type TypedInput, WARM_UP } from "./inputs";

export interface Options {
  /** Which inputs are used, in the sections that name theirs. */
  cases: RegExp;
  runs: number;
  /** The time that each input gets, from Curvescope and from CGAL. */
  seconds: number;
}

export function analyze(text: string, flags: string[]) {
  const preload = ["--require", join(__dirname, "peak-memory.cjs")];
  const command = [...preload, join(DIST, "cli.js"), "analyze", "-", "--json", ...flags];
  const started = performance.now();
  const run = spawnSync(process.execPath, command, { input: text, encoding: "utf8", maxBuffer: 2 ** 29 });
  const wall = performance.now() - started;
  if (!run.stdout) throw new Error(`the command line failed: ${run.stderr}`);
  return { report: JSON.parse(run.stdout) as Report, wall, megabytes: Number(run.stderr) / 1024 };
}

export interface Timing {
  /** Infinite unless the input was certified. */
  milliseconds: number;
  components?: number;
}

/** Each input's best time in a warm worker. One that does not finish is not tried again. */
export function timeInputs(
  inputs: (Input | TypedInput)[],
  topologyOnly: boolean,
  { runs, seconds }: Options,
): Timing[] {
  const flags = ["--jobs", "1", "--timeout", `${seconds}`, ...(topologyOnly ? ["--only", "topology"] : [])];
  const best = new Map<Input | TypedInput, Timing>();
  for (let run = 0; run < runs; run++) {
    const batch = run === 0 ? inputs : inputs.filter((input) => best.has(input));
    const { definitions } = analyze(sourceOf([...WARM_UP, ...batch]), flags).report;
    for (const [i, definition] of definitions.slice(WARM_UP.length).entries()) {
      const { status, milliseconds } = definition;
      if (status !== "certified" || milliseconds > (best.get(batch[i])?.milliseconds ?? milliseconds)) continue;
      const components = definition.kind === "surface" ? definition.components : definition.topology?.components;
      best.set(batch[i], { milliseconds, components });
    }
  }
  return inputs.map((input) => best.get(input) ?? { milliseconds: Number.POSITIVE_INFINITY });
}

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);

export const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(share * values.length) - 1)];

export function figure(value: number): string {
  if (value === Number.POSITIVE_INFINITY) return "unfinished";
  if (!Number.isFinite(value)) return "–";
  return value.toLocaleString("en-US", { maximumFractionDigits: value < 10 ? 1 : 0 });
}

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]) =>
    `| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |`;
  const rule = line(header.map((_, i) => (i === 0 ? "---" : "--:")));
  console.log([`### ${title}`, "", line(header), rule, ...rows.map(line), ""].join("\n"));
}
