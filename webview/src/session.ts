// Which definitions are on show, and how: the preview's state, apart from any page.

import { dimensionOf, type Layers } from "../../common/figure/subject";
import {
  approachingNames,
  type Curve,
  type Diagnostic,
  type FigureChoice,
  type Report,
  type ReportState,
  type Vertex,
} from "../../common/protocol";
import { type Entry, entryAt, isFresh, latest, revised } from "./catalogue";
import { type Memory, type ProjectionName, rename, type View, viewOf } from "./memory";

export class Session {
  report: Report = { version: 1, variables: ["x", "y", "z"], diagnostics: [], definitions: [] };
  state: ReportState = "running";
  entries: Entry[];
  /** The line that is followed. A definition just typed there reaches the report after the cursor does. */
  private cursor?: number;
  /** A vertex to centre on, once the report has reached the graph that numbers it. */
  private awaited?: { name: string; vertex: number };

  constructor(readonly memory: Memory) {
    this.entries = memory.kept;
  }

  /** The selected definition, then those overlaid on it. */
  get shown(): Entry[] {
    const { selected, overlay } = this.memory;
    const first = this.entries.find(({ name }) => name === selected);
    if (!first) return [];
    const joins = (entry: Entry): boolean =>
      entry !== first && overlay.includes(entry.name) && dimensionOf(latest(entry)) === dimensionOf(latest(first));
    return overlay.includes(first.name) ? [first, ...this.entries.filter(joins)] : [first];
  }

  get drawn(): Entry[] {
    return this.shown.filter(({ picture }) => picture);
  }

  get isStale(): boolean {
    const { drawn } = this;
    return drawn.length > 0 && (this.state === "stale" || !drawn.every(isFresh));
  }

  get projection(): ProjectionName | undefined {
    const { projection } = this.memory;
    const curve = this.drawn[0]?.picture as Curve | undefined;
    return projection && curve?.position?.projections?.[projection] ? projection : undefined;
  }

  get view(): View | undefined {
    const { drawn, projection } = this;
    if (drawn.length === 0) return undefined;
    const names = (projection ? drawn.slice(0, 1) : drawn).map(({ name }) => name);
    return viewOf(this.memory, names, projection ?? (dimensionOf(latest(drawn[0])) === 2 ? "flat" : "space"));
  }

  get layers(): Layers {
    const { axes, points, asymptotes, graph, levels, seeThrough } = this.memory.toggles;
    return { axes, points, asymptotes, graph, levels, seeThrough, projection: this.projection, cut: this.view?.cut };
  }

  /** The diagnostics of the selected definition. */
  get notes(): Diagnostic[] {
    return this.report.diagnostics.filter(({ definition }) => definition && definition === this.memory.selected);
  }

  /** For each branch of an entry, the names of the curves that approach it. */
  approaches({ index, picture }: Entry): string[][] {
    const { asymptotes = [] } = (picture ?? {}) as Partial<Curve>;
    return asymptotes.map((_, branch) => (index === undefined ? [] : approachingNames(this.report, index, [branch])));
  }

  receive(uri: string, report: Report, state: ReportState): void {
    const { memory } = this;
    if (uri !== memory.uri) {
      Object.assign(memory, { uri, selected: undefined, overlay: [], pinned: false });
      [this.entries, this.cursor] = [[], undefined];
    }
    const place = this.shown[0]?.index ?? 0;
    const { entries, renamed } = revised(this.entries, report, [memory.selected ?? "", ...memory.overlay]);
    Object.assign(this, { report, state, entries });
    rename(memory, renamed);
    if (this.shown.length === 0) memory.selected = entries[Math.min(place, entries.length - 1)]?.name;
    if (this.cursor !== undefined) this.follow(this.cursor);
    const kept = this.drawn.filter((entry) => entry.current?.status === "error" || !entry.current);
    memory.kept = kept.map(({ name, picture }) => ({ name, picture }));
  }

  /** True if the selection has changed. */
  follow(line: number): boolean {
    this.cursor = line;
    const entry = entryAt(this.entries, line);
    if (!entry || entry.name === this.memory.selected || (this.memory.pinned && this.shown.length > 0)) return false;
    // A line that is still being typed does not take away the picture.
    if (!entry.picture && entry.current?.status === "error" && this.drawn.length > 0) return false;
    this.memory.selected = entry.name;
    return true;
  }

  show(definition: number, vertex: number | undefined): void {
    const name = this.entries.find(({ index }) => index === definition)?.name;
    if (name === undefined) return;
    this.select(name);
    if (vertex === undefined) return;
    this.awaited = { name, vertex };
    this.memory.projection = undefined;
  }

  takeAwaitedVertex(): { vertex: number; point: Vertex } | undefined {
    const { awaited } = this;
    const curve = this.shown[0]?.current;
    if (!awaited || curve?.status === "running") return undefined;
    this.awaited = undefined;
    const point = curve?.name === awaited.name && curve.kind !== "surface" && curve.graph?.vertices[awaited.vertex];
    return point ? { vertex: awaited.vertex, point } : undefined;
  }

  select(name: string): void {
    this.cursor = undefined;
    this.memory.selected = name;
  }

  overlay(name: string, isOn: boolean): void {
    const others = this.shown.map((entry) => entry.name).filter((other) => other !== name);
    this.memory.overlay = isOn ? [...others, name] : others;
    this.select(others[0] ?? name);
  }

  /** Opens on what an exported page was made from. */
  adopt({ definitions, camera, cut, projection, ...toggles }: FigureChoice): void {
    const { memory } = this;
    memory.overlay = definitions.map((index) => this.report.definitions[index].name);
    Object.assign(memory, { selected: memory.overlay[0], projection });
    Object.assign(memory.toggles, toggles);
    Object.assign(this.view ?? {}, { camera, cut, placed: camera !== undefined });
  }
}
