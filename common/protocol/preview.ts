// The conversation between the preview and its host. The host says nothing until the preview says `ready`,
// which it does each time its page loads.

import type { Range, Window } from "./common";
import type { Report } from "./report";
import type { ReportUpdate } from "./updates";
import type { Queries, WindowSamples } from "./view";

export type ExportFormat = "svg" | "tex" | "obj" | "html" | "json";

/** Where a picture is seen from. */
export interface Camera {
  /** What a flat picture shows; for a picture in space, the box that is framed. */
  window: Window;
  /** Flat: the window's width over its height on the page. A page of another shape shows more than the window. */
  aspect?: number;
  /** In space: degrees from the x axis round z, and above the xy plane. */
  azimuth?: number;
  elevation?: number;
  /** In space: how many times larger the box is drawn than would fit the page. */
  magnification?: number;
}

/** What a figure holds. Without `camera` it is fitted to its definitions. */
export interface FigureChoice {
  /** Indices into the report's definitions. */
  definitions: number[];
  camera?: Camera;
  /** The straight-edged graph in place of the curve. */
  graph?: boolean;
  /** A projection of the first definition, a space curve, in place of all of them. */
  projection?: "xy" | "xz";
  /** The height of a plane that cuts the first definition, a surface. */
  cut?: number;
  /** Surfaces are translucent. */
  seeThrough?: boolean;
  /** These four are drawn unless false. */
  axes?: boolean;
  levels?: boolean;
  points?: boolean;
  asymptotes?: boolean;
}

/** `running`: more of this report is to come. `stale`: the text has changed since. */
export type ReportState = "current" | "running" | "stale";

export type Query = {
  [Name in keyof Queries]: { name: Name; definition: number; question: Queries[Name]["question"] };
}[keyof Queries];

/** What a test does to the preview before it is read. */
export type ProbeAction =
  | { do: "camera"; camera: Partial<Camera> }
  /** Drags through the values and lets go at the last. */
  | { do: "slide"; slider: string; values: number[] }
  /** Clicks the control with this accessible name. */
  | { do: "click"; label: string };

export interface ProbeReading {
  /** Flat pictures are always SVG. */
  renderer: "webgl" | "svg" | "none";
  /** The names of the definitions drawn. */
  shown: string[];
  stale: boolean;
  camera?: Camera;
  /** For each of the palette's colours in turn, how many pixels of the picture have its hue. */
  pixels: number[];
  /** How many times the picture has been drawn. */
  frames: number;
  /** The page's visible text. */
  text: string;
}

export type ToPreview =
  /** The preview itself keeps the last good picture of a definition that this report has lost or not yet reached. */
  | ({ type: "report"; uri: string; state: ReportState } & ReportUpdate)
  /** The cursor has moved. Unless pinned, the preview shows the definition there. */
  | { type: "cursor"; line: number }
  /** Shows a definition even when pinned, and centres on one of its graph's vertices if given. */
  | { type: "show"; definition: number; vertex?: number }
  /** Without `answer` the query failed or was overtaken by an edit. */
  | { type: "answer"; id: number; answer?: Queries[keyof Queries]["answer"] }
  /** Asks for an `export` or a `png` message, as the preview's own menu does. */
  | { type: "requestExport"; format: ExportFormat | "png" }
  | { type: "probe"; id: number; action?: ProbeAction };

export type FromPreview =
  | { type: "ready" }
  /** The names of the surfaces on show, which need their `drawing`. Each message replaces the one before. */
  | { type: "drawings"; names: string[] }
  /** While pinned, the host stays with this document. */
  | { type: "pinned"; pinned: boolean }
  | { type: "reveal"; range: Range }
  /** `value` is `.curve` text. The last message of a drag commits; the whole drag is one undoable edit. */
  | { type: "slide"; slider: string; value: string; commit: boolean }
  | { type: "query"; id: number; query: Query }
  | { type: "export"; format: ExportFormat; choice: FigureChoice }
  | { type: "png"; name: string; base64: string }
  | { type: "probed"; id: number; reading: ProbeReading };

/** What the preview stores with the editor; a restored panel finds its document by `uri`. */
export interface SavedPreview {
  uri?: string;
  pinned?: boolean;
}

/** What an exported page holds in place of a host. */
export interface EmbeddedPreview {
  report: Report;
  choice: FigureChoice;
  /** By definition: the one sampling that the page has of each curve. */
  samples: Record<number, WindowSamples & { window: Window }>;
}
