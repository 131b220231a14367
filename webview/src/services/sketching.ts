// Asks for a sketch of each definition on show that has been without a picture for a moment.

import { MESH_REACH } from "../../../common/figure/drawings";
import { dimensionOf } from "../../../common/figure/subject";
import { zoomed } from "../../../common/figure/window";
import type { Analysed, Query, Sketch, Window } from "../../../common/protocol";
import { isSketched } from "../state/catalogue";
import { currentViewport, viewOf } from "../state/selectors";
import { undrawnOf, windowBeyond, withSketch } from "../state/sketch";
import type { Entry, State } from "../state/state";
import type { Store } from "../state/store";

/** A proof that ends sooner than this needs no sketch. */
const SKETCH_DELAY_MS = 200;

type Ask = (query: Query & { name: "sketch" }, use: (answer?: Sketch) => void) => void;

/** One definition's time without a picture. */
interface Wait {
  isLong?: boolean;
  isAsking?: boolean;
  /** The report for which the last question failed. It is not put again. */
  refused?: State["report"];
}

/** The window that stays in view when a new figure comes, if there is one. */
function heldWindow(state: State, definition: Analysed): Window | undefined {
  const window = state.drag || viewOf(state)?.placed ? currentViewport(state)?.window : undefined;
  return window?.center.length === dimensionOf(definition) ? window : undefined;
}

export class Sketching {
  /** By document and id. */
  private waits = new Map<string, Wait>();

  constructor(
    private readonly store: Store,
    private readonly ask: Ask,
  ) {}

  pursue(): void {
    const { state } = this.store;
    const before = this.waits;
    this.waits = new Map();
    for (const entry of undrawnOf(state)) {
      const key = `${entry.id} ${state.document.uri}`;
      const wait = before.get(key) ?? this.startWait();
      this.waits.set(key, wait);
      if ((wait.isLong || isSketched(entry)) && !wait.isAsking && wait.refused !== state.report)
        this.renew(entry, wait);
    }
  }

  private startWait(): Wait {
    const wait: Wait = {};
    setTimeout(() => {
      wait.isLong = true;
      this.pursue();
    }, SKETCH_DELAY_MS);
    return wait;
  }

  private renew(entry: Entry, wait: Wait): void {
    const { state } = this.store;
    const { current, index, drawable, revision } = entry;
    if (!current || index === undefined) return;
    const known = drawable?.revision === revision ? drawable?.sketch : undefined;
    const view = known ? windowBeyond(state, known) : heldWindow(state, current);
    if (known && !view) return;
    wait.isAsking = true;
    this.ask(
      { name: "sketch", definition: index, question: { window: view && zoomed(view, MESH_REACH) } },
      (sketch) => {
        wait.isAsking = false;
        if (sketch) this.store.update((now) => withSketch(now, entry, sketch));
        else wait.refused = state.report;
      },
    );
  }
}
