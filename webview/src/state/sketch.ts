// A sketch stands in for the picture of a definition whose proof takes long. It is a version that is never fresh.

import { covers } from "../../../common/figure/drawings";
import { isDrawable } from "../../../common/figure/subject";
import type { Sketch, Window } from "../../../common/protocol";
import { currentViewport } from "./selectors";
import type { Entry, State, Version } from "./state";
import { statusOf } from "./status";

/** Those of the definitions on show whose text is sound, but whose results give no picture. */
export function undrawnOf(state: State): Entry[] {
  const status = statusOf(state);
  return "entries" in status ? status.entries.filter(({ current }) => current && !isDrawable(current)) : [];
}

/** The window in view, if it is one for this sketch and the sketch will not do for it. */
export function windowBeyond(state: State, sketch: Sketch): Window | undefined {
  const window = currentViewport(state)?.window;
  return window?.center.length === sketch.window.center.length && !covers(sketch.window, window) ? window : undefined;
}

/** A sketch that comes after the proved picture, or after an edit, is dropped. */
export function withSketch(state: State, { id, revision }: Entry, sketch: Sketch): State {
  const entry = undrawnOf(state).find((each) => each.id === id && each.revision === revision);
  if (!entry?.current) return state;
  const drawable: Version = { definition: entry.current, revision, textHash: entry.textHash, sketch };
  const entries = state.document.entries.map((each) => (each === entry ? { ...entry, drawable } : each));
  return { ...state, document: { ...state.document, entries }, drawn: { ...state.drawn, [id]: undefined } };
}
