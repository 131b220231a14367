// Topology beside CGAL, the full report beside topology, and peak memory.

import { buildDriver, timeCgal } from "./cgal";
import { INPUTS, planePart, sourceOf } from "./inputs";
import { analyze, figure, geometricMean, type Options, printTable, timeInputs } from "./measure";

/** Below this, CGAL's time says little, and the input stays out of the means. */
const LEAST_JUDGED_MS = 20;

export function comparison(options: Options): void {
  const inputs = INPUTS.filter(({ name }) => options.cases.test(name));
  const driver = buildDriver();
  if (!driver) console.log("CGAL is left out: it needs g++ and CGAL's, GMP's and MPFR's headers.\n");
  const [topology, full] = [true, false].map((topologyOnly) => timeInputs(inputs, topologyOnly, options));

  const results = inputs.map((input, i) => {
    const cgal = driver ? timeCgal(driver, planePart(input), options.seconds) : undefined;
    const counts = [cgal?.components, topology[i].components];
    if (input.kind === "plane-curve" && !counts.includes(undefined) && counts[0] !== counts[1]) {
      throw new Error(`${input.name} has ${counts[0]} components by CGAL and ${counts[1]} by Curvescope`);
    }
    const [theirs, ours, whole] = [cgal?.milliseconds ?? Number.NaN, topology[i].milliseconds, full[i].milliseconds];
    return { ...input, theirs, ours, whole, stopped: cgal !== undefined && cgal.components === undefined };
  });
  const atLeast = (stopped: boolean, value: number) => (stopped ? "> " : "") + figure(value);

  printTable(
    "Each input",
    ["Input", "CGAL, ms", "Topology, ms", "CGAL ÷ topology", "Full report, ms", "Full ÷ topology"],
    results.map(({ name, theirs, ours, whole, stopped }) => [
      name,
      atLeast(stopped, theirs),
      ours,
      atLeast(stopped, theirs / ours),
      whole,
      whole / ours,
    ]),
  );
  const judged = results.filter(({ theirs }) => !(theirs < LEAST_JUDGED_MS));
  const groups: [string, typeof results][] = [...new Set(judged.map(({ kind }) => kind))].map((kind) => [
    kind.replace("-", " "),
    judged.filter((result) => result.kind === kind),
  ]);
  groups.push(["all kinds", judged], ["with the quick inputs", results]);
  printTable(
    "Geometric means",
    ["Kind", "Inputs", "CGAL ÷ topology", "Least", "Full ÷ topology"],
    groups.map(([name, group]) => {
      const ratios = group.map(({ theirs, ours }) => theirs / ours);
      const stopped = group.some((result) => result.stopped);
      const overhead = geometricMean(group.map(({ ours, whole }) => whole / ours));
      return [name, group.length, atLeast(stopped, geometricMean(ratios)), Math.min(...ratios), overhead];
    }),
  );
}

export function memory({ cases, seconds }: Options): void {
  const runs = INPUTS.filter(({ name }) => cases.test(name)).map((input) => {
    const { megabytes, report } = analyze(sourceOf([input]), ["--timeout", `${seconds}`]);
    return { megabytes, name: input.name + (report.definitions[0].status === "certified" ? "" : " (unfinished)") };
  });
  runs.sort((a, b) => b.megabytes - a.megabytes);
  const shown = runs.filter((_, i) => i < 5 || i === runs.length - 1);
  printTable(
    "Peak memory: the five highest, and the lowest",
    ["Input", "MB"],
    shown.map(({ name, megabytes }) => [name, megabytes]),
  );
}
