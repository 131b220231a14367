// What the language server says and accepts beyond standard LSP. A client that sends none of it receives none of it.

import type { ExportFormat, FigureChoice, Query } from "./preview";
import type { ReportUpdate, RevisedReport } from "./updates";
import type { Queries } from "./view";

/** The `curvescope` section of the editor's configuration. */
export interface Settings {
  /** Seconds for each definition. */
  timeout: number;
  /** Significant digits of a marked point's decimals. */
  digits: number;
  /** Terms of each Puiseux series. */
  seriesTerms: number;
  /** Definitions analysed at a time; 0 chooses from the number of processors. */
  jobs: number;
  codeLens: boolean;
}

export const DEFAULT_SETTINGS: Settings = { timeout: 30, digits: 15, seriesTerms: 4, jobs: 0, codeLens: true };

/** The least and the greatest value of each numeric setting, and of the flag that matches it. */
export const SETTING_RANGES = {
  timeout: [0.001, 1_000_000],
  digits: [1, 10_000],
  seriesTerms: [1, 1000],
  jobs: [0, 64],
} as const;

export interface InitializationOptions {
  /** The client implements `CLIENT_COMMANDS`, so lenses and hovers may link to them. */
  preview?: boolean;
}

/** One definition of an open document. */
export interface DefinitionTarget {
  uri: string;
  /** An index into the report's definitions. */
  definition: number;
}

export interface VertexTarget extends DefinitionTarget {
  /** An index into the curve's `graph.vertices`. */
  vertex: number;
}

/** Commands of the client. Each takes one argument. */
export const CLIENT_COMMANDS = {
  /** Opens the preview on a `DefinitionTarget`. */
  showDefinition: "curvescope.showDefinition",
  /** Opens the preview, centred on a `VertexTarget`. */
  showVertex: "curvescope.showVertex",
  /** Puts a string on the clipboard. */
  copy: "curvescope.copy",
} as const;

/** A document, or one definition of it. */
export interface WorkTarget {
  uri: string;
  definition?: number;
}

/** Commands of the server, run through `workspace/executeCommand`. Each takes one `WorkTarget`. */
export const SERVER_COMMANDS = {
  /** Stops the work; what is proved stays, as after a timeout. */
  cancel: "curvescope.server.cancel",
  /** Starts again what was stopped or has failed, with four times the time. */
  moreTime: "curvescope.server.moreTime",
} as const;

/** All that is known about one version of a document. Nothing in it comes from another text. */
export interface Snapshot extends RevisedReport {
  uri: string;
  version: number;
  /** The indices of the definitions still being analysed or drawn. */
  running: number[];
}

export interface QueryParams {
  uri: string;
  version: number;
  query: Query;
}

export interface ExportParams {
  uri: string;
  format: ExportFormat;
  /** When absent, all the definitions that can share a picture with the first. */
  choice?: FigureChoice;
}

export interface ExportResult {
  text: string;
  /** Set for a binary format. */
  encoding?: "base64";
}

/** From the client to the server. A failure is an LSP error whose message is fit to show. */
export interface Requests {
  /** The current state, at once; null for a document that is not open. */
  "curvescope/snapshot": { params: { uri: string }; result: Snapshot | null };
  /** Null when `version` is no longer current. May be cancelled. */
  "curvescope/query": { params: QueryParams; result: Queries[keyof Queries]["answer"] | null };
  /** Waits for the analysis of the current text. May be cancelled. */
  "curvescope/export": { params: ExportParams; result: ExportResult };
}

export interface WatchParams {
  /** Replaces the previous list. A document need not be open yet. */
  documents: {
    uri: string;
    /** The names of the surfaces that should get their `drawing`. */
    drawings: string[];
    /** A slider being dragged. Snapshots and queries then see the text with this in place of the slider's value. */
    slider?: { name: string; value: string };
  }[];
}

/** From the client to the server. */
export interface ClientNotifications {
  /** Subscribes to `curvescope/didAnalyze`, which comes at once and after every change. */
  "curvescope/watch": WatchParams;
}

/** From the server to the client. */
export interface ServerNotifications {
  /** One stream of updates, whichever document each is about. */
  "curvescope/didAnalyze": Snapshot & ReportUpdate;
}

export const METHODS = {
  snapshot: "curvescope/snapshot",
  query: "curvescope/query",
  export: "curvescope/export",
  watch: "curvescope/watch",
  didAnalyze: "curvescope/didAnalyze",
} as const satisfies Record<string, keyof (Requests & ClientNotifications & ServerNotifications)>;
