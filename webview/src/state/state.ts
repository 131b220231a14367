// All that the preview knows and has been told. It is never changed in place: the page is a function of it.

import type { Feature } from "../../../common/figure/scene";
import type { Drawings } from "../../../common/figure/subject";
import { SWITCH_NAMES, SWITCHES, type SwitchName } from "../../../common/figure/switches";
import { THEMES, type Theme } from "../../../common/figure/theme";
import type { Size } from "../../../common/figure/viewport";
import type {
  Analysed,
  AxisName,
  Camera,
  Queries,
  Report,
  ReportState,
  SaveFormat,
  Sketch,
  StepFacts,
} from "../../../common/protocol";

/** What a definition is recognised by after an edit. Whatever the reader chooses for it is filed under its `id`. */
export interface Identity {
  readonly id: number;
  readonly name: string;
  readonly line?: number;
  /** A hash of the last text of it that could be read. */
  readonly textHash?: number;
}

/** One version of a definition's results. */
export interface Version {
  readonly definition: Analysed;
  /** Versions with equal revisions have equal geometry. */
  readonly revision?: string;
  readonly textHash?: number;
  /** Stands in for the picture that the results do not give yet. */
  readonly sketch?: Sketch;
}

export interface Entry extends Identity {
  /** As the current report has it, with its place and revision there; all are absent if a broken text has lost it. */
  readonly current?: Analysed;
  readonly index?: number;
  readonly revision?: string;
  /** The latest version that can be drawn. */
  readonly drawable?: Version;
}

export type ProjectionName = "xy" | "xz";

/** The pictures of the same definitions that cannot share a camera. */
export type ViewName = "flat" | "space" | "schematic" | "disc" | ProjectionName;

export interface View {
  readonly camera: Camera;
  /** Until the reader pans or zooms, the window follows the figure. */
  readonly placed?: boolean;
  /** Until the reader turns it, a picture in space may turn to suit an edit. */
  readonly turned?: boolean;
  /** Fitted to an unfinished report, and so gives way to a better fit. */
  readonly provisional?: boolean;
}

/** How one definition, or one overlay of several, is looked at. */
export interface Look {
  /** In ascending order. */
  readonly ids: readonly number[];
  readonly graph?: boolean;
  readonly schematic?: boolean;
  readonly disc?: boolean;
  /** The reader has seen that some features are too small, and wants to hear no more of it. */
  readonly isWarned?: boolean;
  readonly projection?: ProjectionName;
  /** The axis along which a surface's levels are stacked, and its cutting plane moves; z unless chosen. */
  readonly along?: AxisName;
  readonly cut?: number;
  /** Where the cut was when it was last switched off. */
  readonly lastCut?: number;
  readonly views: Partial<Record<ViewName, View>>;
}

export interface DocumentState {
  readonly uri: string;
  readonly entries: readonly Entry[];
  /** Definitions that have a look but are gone from the text. An undo or a paste may bring them back. */
  readonly former: readonly Identity[];
  readonly nextId: number;
  readonly selected?: number;
  /** Definitions that are drawn together whenever one of them is selected. */
  readonly overlay: readonly number[];
  /** The most recently changed come last. */
  readonly looks: readonly Look[];
}

/** Preferences, which hold for every definition. The other switches belong to a look. */
export type Toggles = Readonly<Record<Exclude<SwitchName, keyof Look> | "details", boolean>>;

const OF_A_LOOK: Record<SwitchName & keyof Look, true> = { graph: true, schematic: true, disc: true };

export const isOfLook = (name: SwitchName): name is SwitchName & keyof Look => name in OF_A_LOOK;

export const DEFAULT_TOGGLES = {
  ...Object.fromEntries(SWITCH_NAMES.filter((name) => !isOfLook(name)).map((name) => [name, !!SWITCHES[name].isOn])),
  details: true,
} as Toggles;

/** The part that outlasts the page. */
export interface Lasting {
  readonly document: DocumentState;
  /** Other documents that have been shown, the latest last. */
  readonly earlier: readonly DocumentState[];
  readonly pinned: boolean;
  readonly toggles: Toggles;
  /** Whether each fold of the details is open, where the reader has chosen. */
  readonly folds: Readonly<Record<string, boolean>>;
}

/** What has been drawn of one version of a definition for particular windows. */
export interface DrawnVersion extends Version {
  readonly drawings: Drawings;
}

/** What the papers define for one version of a definition. */
export interface StepsVersion extends Version {
  readonly id: number;
  readonly facts: StepFacts;
}

export type SliderMarks = Queries["sliderMarks"]["answer"];

export interface State extends Lasting {
  readonly report: Report;
  readonly reportState: ReportState;
  /** The indices of the definitions that are still being analysed or drawn. */
  readonly running: readonly number[];
  /** The line that is followed. A definition just typed there reaches the report after the cursor does. */
  readonly cursor?: number;
  /** A vertex to centre on, once the report has reached the graph that numbers it. */
  readonly awaited?: { id: number; vertex: number };
  /** By id. */
  readonly drawn: Readonly<Record<number, DrawnVersion | undefined>>;
  /** The last that were asked for. */
  readonly steps?: StepsVersion;
  /** Where the definitions with these ids meet, as they were at these versions. */
  readonly meetings?: { ids: readonly number[]; versions: string; facts: Queries["meetings"]["answer"] };
  /** By the slider's name. */
  readonly sliderMarks: ReadonlyMap<string, SliderMarks>;
  /** How many queries have no answer yet. */
  readonly unanswered: number;
  /** The slider in the reader's hand. It is `released` from when the hand lets go until the text has its value. */
  readonly drag?: { name: string; value: number; released: boolean };
  /** An export that waits for the picture to be finished. */
  readonly exporting?: SaveFormat;
  /** What is being pointed at. */
  readonly lit?: Feature;
  /** Whether the picture moves to its latest camera gradually. */
  readonly flies: boolean;
  /** Of the picture on the page. */
  readonly size?: Size;
  readonly theme: Theme;
}

export function emptyDocument(uri: string): DocumentState {
  return { uri, entries: [], former: [], nextId: 0, overlay: [], looks: [] };
}

export function initialState(lasting: Lasting, theme: Theme = THEMES.light): State {
  return {
    ...lasting,
    report: { version: 1, variables: ["x", "y", "z"], diagnostics: [], definitions: [] },
    reportState: "stale",
    running: [],
    drawn: {},
    sliderMarks: new Map(),
    unanswered: 0,
    flies: false,
    theme,
  };
}
