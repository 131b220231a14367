// The keys that work anywhere in the preview.

import { AXIS_VIEWS } from "../../../common/figure/moves";
import { DEFAULT_ANGLES } from "../../../common/figure/viewport";
import { equaliseScales, face, fit, ZOOM_STEP, zoom } from "../state/camera";
import { shownOf } from "../state/selectors";
import { step, toggle, toggleGraph, togglePin } from "../state/session";
import type { Change } from "../state/store";
import type { Services } from "./context";
import { revealSource } from "./host";

export const SHORTCUTS: Record<string, Change> = {
  A: (state) => toggle(state, "axes"),
  D: (state) => toggle(state, "details"),
  M: (state) => toggle(state, "points"),
  G: toggleGraph,
  P: togglePin,
  "[": (state) => step(state, -1),
  "]": (state) => step(state, 1),
  F: fit,
  E: equaliseScales,
  "+": (state) => zoom(state, 1 / ZOOM_STEP),
  "=": (state) => zoom(state, 1 / ZOOM_STEP),
  "-": (state) => zoom(state, ZOOM_STEP),
  "1": (state) => face(state, AXIS_VIEWS.xy),
  "2": (state) => face(state, AXIS_VIEWS.xz),
  "3": (state) => face(state, AXIS_VIEWS.yz),
  "0": (state) => face(state, DEFAULT_ANGLES),
};

export function listenToKeys({ store, host }: Services): void {
  document.addEventListener("keydown", (event) => {
    const key = event.key.toUpperCase();
    if (event.altKey) return;
    if (event.ctrlKey || event.metaKey) {
      if (host.embedded || (key !== "Z" && key !== "Y")) return;
      // The editor would apply these to the preview, which has nothing to undo.
      event.stopPropagation();
      host.send({ type: "command", command: key === "Y" || event.shiftKey ? "redo" : "undo" });
    } else if (key === "S") revealSource(host, shownOf(store.state)[0]);
    else if (key in SHORTCUTS) store.update(SHORTCUTS[key]);
    else return;
    event.preventDefault();
  });
}
