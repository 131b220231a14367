// What the preview keeps across edits, tab switches and reloads.

import type { Camera, SavedPreview } from "../../common/protocol";
import type { Entry } from "./catalogue";

const DEFAULT_TOGGLES = {
  axes: true,
  points: true,
  asymptotes: true,
  graph: false,
  surfaces: false,
  levels: true,
  seeThrough: false,
  chains: true,
  details: true,
};

export type Toggles = typeof DEFAULT_TOGGLES;
export type ProjectionName = "xy" | "xz";

/** How one picture is looked at. */
export interface View {
  uri: string;
  names: string[];
  /** Tells apart the pictures of the same definitions, which cannot share a camera. */
  space: "flat" | "space" | ProjectionName;
  camera?: Camera;
  /** Until the reader pans or zooms, the window follows the figure. */
  placed?: boolean;
  cut?: number;
}

export interface Memory extends SavedPreview {
  toggles: Toggles;
  pinned: boolean;
  selected?: string;
  /** Definitions that are drawn together whenever one of them is selected. */
  overlay: string[];
  projection?: ProjectionName;
  /** Whether each section of the details is open, where the reader has chosen. */
  sections: Record<string, boolean>;
  /** The most recently used come last. */
  views: View[];
  /** The pictures on show that the text no longer gives. */
  kept: Entry[];
}

const MOST_VIEWS = 100;

export function recall(saved: unknown): Memory {
  const memory = (saved ?? {}) as Partial<Memory>;
  const toggles = { ...DEFAULT_TOGGLES, ...memory.toggles };
  return { pinned: false, overlay: [], sections: {}, views: [], kept: [], ...memory, toggles };
}

export function viewOf(memory: Memory, names: readonly string[], space: View["space"]): View {
  const wanted = { uri: memory.uri ?? "", names: names.toSorted(), space };
  const key = ({ uri, names, space }: View): string => JSON.stringify([uri, names, space]);
  const view = memory.views.findLast((candidate) => key(candidate) === key(wanted)) ?? wanted;
  memory.views = [...memory.views.filter((other) => other !== view), view].slice(-MOST_VIEWS);
  return view;
}

export function rename(memory: Memory, renamed: ReadonlyMap<string, string>): void {
  const now = (name: string): string => renamed.get(name) ?? name;
  memory.selected &&= now(memory.selected);
  memory.overlay = memory.overlay.map(now);
  for (const view of memory.views) if (view.uri === memory.uri) view.names = view.names.map(now).sort();
}
