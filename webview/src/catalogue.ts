// The definitions of a document from one report to the next, each with its last good picture.

import { isDrawable } from "../../common/figure/subject";
import type { Curve, Report, Surface } from "../../common/protocol";

export interface Entry {
  name: string;
  /** As the current report has it, and its place there; both are absent if a broken text has lost it. */
  current?: Curve | Surface;
  index?: number;
  /** The latest version that can be drawn. */
  picture?: Curve | Surface;
}

export function latest(entry: Entry): Curve | Surface {
  return (entry.picture ?? entry.current) as Curve | Surface;
}

export function hasSurfaces(definition: Curve | Surface): boolean {
  return definition.kind === "space-curve" && definition.parameter === undefined;
}

export function isFresh({ current, picture }: Entry): boolean {
  return picture !== undefined && picture === current;
}

/**
 * The entries for a new report, and the new name of each old one that changed. Definitions are matched by name,
 * but by place when only names have changed, as they do for bare equations below a new line.
 */
export function revised(
  entries: readonly Entry[],
  report: Report,
  shown: readonly string[],
): { entries: Entry[]; renamed: Map<string, string> } {
  const { definitions, diagnostics } = report;
  const listed = entries.filter(({ current }) => current);
  const names = new Set(definitions.map(({ name }) => name));
  const byPlace = listed.length === definitions.length && listed.some(({ name }) => !names.has(name));
  const renamed = new Map<string, string>();
  const unmatched = new Set(entries);
  const next = definitions.map((current, index): Entry => {
    const before = byPlace ? listed[index] : [...unmatched].find(({ name }) => name === current.name);
    if (before) unmatched.delete(before);
    if (before && before.name !== current.name) renamed.set(before.name, current.name);
    return { name: current.name, current, index, picture: isDrawable(current) ? current : before?.picture };
  });
  const isBroken = diagnostics.some(({ severity }) => severity === "error");
  const lost = [...unmatched].filter(({ name, picture }) => isBroken && picture && shown.includes(name));
  const kept = lost.filter(({ name }) => !names.has(name)).map(({ name, picture }) => ({ name, picture }));
  return { entries: [...next, ...kept], renamed };
}

/** The definition on a line; one with a picture, if several are. */
export function entryAt(entries: readonly Entry[], line: number): Entry | undefined {
  const here = entries.filter((entry) => {
    const { start, end } = (entry.current ?? latest(entry)).range;
    return start.line <= line && line <= end.line;
  });
  return here.find(({ picture }) => picture) ?? here[0];
}
