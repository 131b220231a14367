// What the preview asks about the definitions on show: samples for the view, surfaces, and the marks of sliders.

import type { Mesh, Samples, Subject } from "../../common/figure/subject";
import { contains, doublesResolve, zoomed } from "../../common/figure/window";
import type { Curve, Queries, Query, Window } from "../../common/protocol";
import { type Entry, hasSurfaces, isFresh, latest } from "./catalogue";
import type { Host } from "./host";

type Answer<Name extends keyof Queries> = Queries[Name]["answer"];

/** Samples cover a little more than the view, and are renewed once it has shrunk to this part of them. */
const SAMPLES = { reach: 1.25, renewal: 0.6 };
/** An edited curve waits this long for its samples, so that its ends do not flicker as a slider moves. */
const HOLD_MS = 200;

/** One line of questions, with at most one unanswered. */
interface Thread<T> {
  known?: { curve: Curve; value: T };
  waiting?: boolean;
  /** The question that failed, which is not put again until a new report comes. */
  refused?: string;
  holding?: ReturnType<typeof setTimeout>;
}

const fingerprints = new WeakMap<Curve, string>();

/** Equal for two versions of a curve that have the same points. */
function fingerprint(curve: Curve): string {
  const print = fingerprints.get(curve) ?? JSON.stringify([curve.formulas, curve.graph?.vertices.map(({ at }) => at)]);
  fingerprints.set(curve, print);
  return print;
}

export class Inquirer {
  private nextId = 0;
  private readonly pending = new Map<number, (answer: unknown) => void>();
  private readonly samples = new Map<string, Thread<Samples>>();
  private readonly surfaces = new Map<string, Thread<{ window: Window; meshes: Mesh[] }>>();

  constructor(
    private readonly host: Host,
    private readonly changed: () => void,
  ) {}

  get isIdle(): boolean {
    return this.pending.size === 0;
  }

  ask<Name extends keyof Queries>(query: Query & { name: Name }): Promise<Answer<Name> | undefined> {
    if (this.host.embedded) return Promise.resolve(undefined);
    const id = this.nextId++;
    this.host.send({ type: "query", id, query });
    return new Promise((resolve) => this.pending.set(id, resolve as (answer: unknown) => void));
  }

  answer(id: number, answer: unknown): void {
    this.pending.get(id)?.(answer ?? undefined);
    this.pending.delete(id);
  }

  /** After a new report: failed questions may be put again, and definitions that are off show are forgotten. */
  renew(shown: readonly string[]): void {
    for (const threads of [this.samples, this.surfaces]) {
      for (const [name, thread] of threads) {
        thread.refused = undefined;
        if (!shown.includes(name)) threads.delete(name);
      }
    }
  }

  /** What to draw for an entry: its picture with all that is known of it. */
  subject(entry: Entry, withSurfaces: boolean): Omit<Subject, "colour"> {
    const definition = latest(entry);
    if (definition.kind === "surface") return { definition };
    if (this.host.embedded) return { definition, samples: this.host.embedded.samples[entry.index ?? -1] };
    const surfaces =
      withSurfaces && hasSurfaces(definition) ? (this.surfaces.get(entry.name)?.known?.value.meshes ?? []) : undefined;
    const thread = this.samples.get(entry.name);
    if (!thread?.known) return { definition, surfaces };
    const { curve, value: samples } = thread.known;
    if (fingerprint(curve) === fingerprint(definition)) return { definition, samples, surfaces };
    if (curve.kind !== definition.kind) {
      this.samples.delete(entry.name);
      return { definition };
    }
    thread.holding ??= setTimeout(() => {
      thread.known = thread.holding = undefined;
      this.changed();
    }, HOLD_MS);
    return { definition: curve, samples, surfaces };
  }

  /** Asks for whatever a view lacks. */
  look(entry: Entry, window: Window, withSurfaces: boolean): void {
    const { picture: curve, index: definition, name } = entry;
    if (this.host.embedded || !isFresh(entry) || curve?.kind === "surface" || !curve || definition === undefined)
      return;
    const suits = (known: Window): boolean =>
      contains(known, window) && contains(window, zoomed(known, SAMPLES.renewal));
    const wider = zoomed(window, SAMPLES.reach);
    void this.pursue(this.samples, name, curve, window, suits, async () => {
      const samples = await this.ask({ name: "samples", definition, question: { window: wider } });
      return samples && { ...samples, window: wider };
    });
    if (!withSurfaces || !hasSurfaces(curve) || !doublesResolve(window)) return;
    void this.pursue(this.surfaces, name, curve, window, suits, async () => {
      const box = window.center.map((center, i): [number, number] => {
        const half = Number(window.halfWidths[i]);
        return [Number(center) - half, Number(center) + half];
      });
      const meshes = await this.ask({ name: "surfaces", definition, question: { box } });
      return meshes && { window, meshes };
    });
  }

  private async pursue<T extends { window: Window }>(
    threads: Map<string, Thread<T>>,
    name: string,
    curve: Curve,
    window: Window,
    suits: (known: Window) => boolean,
    fetch: () => Promise<T | undefined>,
  ): Promise<void> {
    const thread = threads.get(name) ?? {};
    threads.set(name, thread);
    const { known, waiting, refused } = thread;
    if (waiting || (known && fingerprint(known.curve) === fingerprint(curve) && suits(known.value.window))) return;
    if (refused === JSON.stringify(window)) return;
    thread.waiting = true;
    thread.refused = JSON.stringify(window);
    const value = await fetch();
    thread.waiting = false;
    if (value) {
      clearTimeout(thread.holding);
      Object.assign(thread, { known: { curve, value }, holding: undefined, refused: undefined });
    }
    this.changed();
  }
}
