// The conversation between the preview and its host. The host says nothing until the preview says `ready`,
// which it does each time its page loads.

import type { Range, Window } from "./common";
import type { AxisName } from "./curve";
import type { Meetings } from "./figures";
import type { Report } from "./report";
import type { ReportUpdate, RevisedReport } from "./updates";
import type { MeshQuestion, Queries, SampleQuestion, WindowMesh, WindowSamples } from "./view";

export type ExportFormat = "svg" | "tex" | "obj" | "stl" | "glb" | "csv" | "html" | "json";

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

/** What a figure holds. Without `camera` it is fitted to its definitions. Each boolean is one of the `SWITCHES`. */
export interface FigureChoice {
  /** Indices into the report's definitions. */
  definitions: number[];
  camera?: Camera;
  /** The most that a chord or a triangle may stray from its curve or surface. */
  tolerance?: number;
  /** A fixed page has no engine and no text. It is smaller, and cannot compute. */
  page?: "fixed";
  /** The straight-edged graph in place of the curve. */
  graph?: boolean;
  /** A projection of the first definition, a space curve, in place of all of them. */
  projection?: "xy" | "xz";
  /** The schematic of the first definition, a plane curve, in place of all of them. */
  schematic?: boolean;
  /** Plane curves are drawn in a disc that shows the whole projective plane. */
  disc?: boolean;
  /** The axis along which a surface's levels are stacked; z unless given. */
  along?: AxisName;
  /** The height of a plane that cuts the first definition, a surface. */
  cut?: number;
  /** A curve of equations is drawn with its sections across x, and the segments that join them. */
  sections?: boolean;
  /** A space curve of equations is drawn with their surfaces. */
  surfaces?: boolean;
  /** The chain diagram of the first definition, a surface, beside the picture. */
  chains?: boolean;
  /** Surfaces are translucent. */
  seeThrough?: boolean;
  /** A picture with surfaces is cut to the ball in its window. */
  ball?: boolean;
  /** The name of each definition, beside it. */
  labels?: boolean;
  /** The names in a box, with their colours. */
  legend?: boolean;
  /** These five are drawn unless false. */
  axes?: boolean;
  levels?: boolean;
  points?: boolean;
  meetings?: boolean;
  asymptotes?: boolean;
}

/** `stale`: the text has changed since. `closed`: the document is gone. */
export type ReportState = "current" | "stale" | "closed";

export interface ReportNews extends RevisedReport {
  uri: string;
  /** The same document had this address until it was saved or renamed. */
  movedFrom?: string;
  state: ReportState;
  /** The indices of the definitions still being analysed or drawn. */
  running: number[];
}

/** What the preview can save. */
export type SaveFormat = ExportFormat | "html-fixed" | "png" | "png-white";

/** `stop` and `retry` are for the work on definitions, `restart` for the server, and the others for the text. */
export type HostCommand = "stop" | "retry" | "restart" | "undo" | "redo";

export type Answer<Name extends keyof Queries> = Queries[Name]["answer"];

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
  /** "certified", "working", "broken", … */
  status: string;
  camera?: Camera;
  /** For each of the palette's colours in turn, how many pixels of the picture have its hue. */
  pixels: number[];
  /** How many times the picture has been drawn. */
  frames: number;
  /** No query is unanswered, and no frame is due. */
  isAtRest: boolean;
  /** The page's visible text. */
  text: string;
}

export type ToPreview =
  /** The preview itself keeps the last good picture of a definition that this report has lost or not yet reached. */
  | ({ type: "report" } & ReportNews & ReportUpdate)
  /** Before the first report: saved state that is newer than the editor's copy. */
  | { type: "restore"; state: SavedPreview }
  /** The last report no longer holds, and there is no other yet. */
  | { type: "outdated"; state: "stale" | "closed" }
  /** The cursor has moved. Unless pinned, the preview shows the definition there. */
  | { type: "cursor"; line: number }
  /** Shows a definition even when pinned, and centres on one of its graph's vertices if given. */
  | { type: "show"; definition: number; vertex?: number }
  /** Without `answer` the query failed or was overtaken by an edit. */
  | { type: "answer"; id: number; answer?: Queries[keyof Queries]["answer"] }
  /** Asks for an `export`, a `png` or a `refusal`, once the picture is finished. The preview's own menu does the same. */
  | { type: "requestExport"; format: SaveFormat }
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
  | { type: "saved"; state: SavedPreview }
  /** Why there is no export. */
  | { type: "refusal"; message: string }
  | { type: "command"; command: HostCommand; definitions?: number[] }
  | { type: "probed"; id: number; reading: ProbeReading };

/** What the preview stores with the editor; a restored panel finds its document by `uri`. */
export interface SavedPreview {
  uri?: string;
  pinned?: boolean;
}

/** What an exported page opens on. A fixed page has nothing else. */
export interface EmbeddedPreview extends Partial<Pick<ReportNews, "revisions" | "running">> {
  report: Report;
  choice: FigureChoice;
  /** By definition: what was drawn of it, as the preview keeps it. */
  drawings: Record<
    number,
    { samples?: WindowSamples & SampleQuestion; mesh?: WindowMesh & MeshQuestion; meetings?: Meetings }
  >;
}
