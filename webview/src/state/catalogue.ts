// Recognises the definitions of a document from one report to the next, and keeps the last good picture of each.

import { isDrawable } from "../../../common/figure/subject";
import { toInput } from "../../../common/notation";
import type { Analysed, RevisedReport } from "../../../common/protocol";
import type { DocumentState, Entry, Identity, Version } from "./state";

/** The version that is drawn, or else the one that is not drawable yet. */
export function latest(entry: Entry): Analysed {
  return (entry.drawable?.definition ?? entry.current) as Analysed;
}

/** Whether its picture is of the present results, be it only a sketch. */
export function isUpToDate({ current, drawable }: Entry): boolean {
  return drawable !== undefined && drawable.definition === current;
}

export const isSketched = ({ drawable }: Entry): boolean => drawable?.sketch !== undefined;

/** Whether it has a proved picture of the present text. */
export const isFresh = (entry: Entry): boolean => isUpToDate(entry) && !isSketched(entry);

/** A lone `y` reads as y = 0, but is only how `y = …` begins. */
const isOnlyBegun = ({ written }: Analysed): boolean =>
  written?.formulas.length === 1 && written.formulas[0].op === "name" && !written.spelledOut;

/** Whether its picture is of an earlier text, and is not worth keeping through an error in the present one. */
export function isSuperseded({ current, drawable, textHash }: Entry): boolean {
  if (!drawable) return false;
  return current?.status === "error" ? isOnlyBegun(drawable.definition) : drawable.textHash !== textHash;
}

export function identityOf({ id, name, line, textHash }: Identity): Identity {
  return { id, name, line, textHash };
}

/** The report calls a bare equation "line 3", which no name can be. */
const isNameless = ({ name }: { name: string }): boolean => /^line \d+$/.test(name);

/** FNV-1a. */
function hashOf({ written, formulas }: Analysed): number | undefined {
  const text = (written ? [...written.formulas, ...written.where].map(toInput) : formulas)?.join("\n");
  if (text === undefined) return undefined;
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

type Clues = Omit<Identity, "id">;

/** For each of a report's definitions, the earlier one that it continues. The strongest evidence is used first. */
function predecessors({ entries, former }: DocumentState, arrivals: readonly Clues[]): (Entry | undefined)[] {
  const found: (Entry | undefined)[] = arrivals.map(() => undefined);
  const taken = new Set<Entry>();
  const link = (index: number, entry: Entry): void => {
    found[index] = entry;
    taken.add(entry);
  };
  const matchBy = (candidates: readonly Entry[], keyOf: (clues: Clues) => unknown): void => {
    const waiting = new Map<unknown, Entry[]>();
    for (const entry of candidates.filter((candidate) => !taken.has(candidate))) {
      waiting.set(keyOf(entry), [...(waiting.get(keyOf(entry)) ?? []), entry]);
    }
    for (const [index, clues] of arrivals.entries()) {
      const key = keyOf(clues);
      const entry = key === undefined || found[index] ? undefined : waiting.get(key)?.shift();
      if (entry) link(index, entry);
    }
  };

  matchBy(entries, (clues) => (isNameless(clues) ? undefined : clues.name));
  matchBy(entries, ({ textHash, line }) => textHash && `${textHash} ${line}`);
  matchBy(entries, ({ textHash }) => textHash);
  matchBy(former, (clues) => clues.textHash && `${clues.textHash} ${isNameless(clues) ? "" : clues.name}`);
  // Saved state of the first format knows only names.
  matchBy(
    [...entries, ...former].filter(({ line }) => line === undefined),
    ({ name }) => name,
  );

  // What is left was edited in place, if it lies between the same neighbours. A new name with a new text is another definition.
  const mayContinue = (entry: Entry, clues: Clues): boolean =>
    (isNameless(entry) && isNameless(clues)) || clues.textHash === undefined || entry.current?.status === "error";
  const gaps = gapsOf(entries, (entry) => (taken.has(entry) ? entry : undefined));
  for (const [neighbour, indices] of gapsOf([...arrivals.keys()], (index) => found[index])) {
    const unmatched = gaps.get(neighbour) ?? [];
    for (const [place, index] of indices.entries()) {
      const onSameLine = ({ line }: Entry): boolean => line === arrivals[index].line;
      const entry = unmatched.length === indices.length ? unmatched[place] : unmatched.find(onSameLine);
      if (entry && !taken.has(entry) && mayContinue(entry, arrivals[index])) link(index, entry);
    }
  }
  return found;
}

/** The unmatched items, grouped by the match of the nearest matched item above them. */
function gapsOf<T>(items: readonly T[], matchOf: (item: T) => Entry | undefined): Map<Entry | undefined, T[]> {
  let gap: T[] = [];
  const gaps = new Map<Entry | undefined, T[]>([[undefined, gap]]);
  for (const item of items) {
    const match = matchOf(item);
    if (match) gaps.set(match, []);
    else gap.push(item);
    gap = (match && gaps.get(match)) ?? gap;
  }
  return gaps;
}

/** A sketch of the same text goes with the latest facts. Any other picture keeps its own. */
function kept(version: Version | undefined, current: Analysed, { textHash }: Clues): Version | undefined {
  const isSame = version?.sketch && version.textHash === textHash && version.definition.kind === current.kind;
  return isSame ? { ...version, definition: current } : version;
}

/** The document with the entries of a new report. */
export function revised(document: DocumentState, { report, revisions }: RevisedReport): DocumentState {
  const arrivals = report.definitions.map(
    (definition): Clues => ({ name: definition.name, line: definition.range.start.line, textHash: hashOf(definition) }),
  );
  const earlier = predecessors(document, arrivals);
  let { nextId } = document;
  const listed = report.definitions.map((current, index): Entry => {
    const before = earlier[index];
    const textHash = arrivals[index].textHash ?? before?.textHash;
    const revision = revisions[index];
    const version = { definition: current, revision, textHash };
    const drawable = isDrawable(current) ? version : kept(before?.drawable, current, arrivals[index]);
    return { ...arrivals[index], id: before?.id ?? nextId++, textHash, current, index, revision, drawable };
  });

  const continued = new Set(earlier);
  const gone = document.entries.filter((entry) => !continued.has(entry));
  const isBroken = report.diagnostics.some(({ severity }) => severity === "error");
  const onShow = [document.selected, ...document.overlay];
  const lost = gone.filter(({ id, drawable }) => isBroken && drawable && onShow.includes(id));
  const former = [...document.former.filter((each) => !continued.has(each)), ...gone.filter((e) => !lost.includes(e))];
  const entries = [...listed, ...lost.map((entry) => ({ ...identityOf(entry), drawable: entry.drawable }))];
  entries.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { ...document, entries, former: worthRemembering(document, former), nextId };
}

/** A document that goes off show. */
export function shelved(document: DocumentState): DocumentState {
  return { ...document, entries: [], former: worthRemembering(document, [...document.former, ...document.entries]) };
}

function worthRemembering({ looks, overlay, selected }: DocumentState, identities: readonly Identity[]): Identity[] {
  const ids = new Set([selected, ...overlay, ...looks.flatMap((look) => look.ids)]);
  return identities.filter(({ id }) => ids.has(id)).map(identityOf);
}

/** The definition on a line; one with a picture, if several are. */
export function entryAt(entries: readonly Entry[], line: number): Entry | undefined {
  const here = entries.filter((entry) => {
    const range = (entry.current ?? latest(entry))?.range;
    return range && range.start.line <= line && line <= range.end.line;
  });
  return here.find(({ drawable }) => drawable) ?? here[0];
}
