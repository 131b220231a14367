// What a picture may show or hide. The preview's Show menu and the command line's --show and --hide offer these.

import { type Analysed, type FigureChoice, isCurve } from "../protocol";
import { meetingMembers } from "./meetings";
import { fitsDisc, hasSections, hasSurfaces } from "./subject";

export type SwitchName = {
  [Name in keyof FigureChoice]-?: FigureChoice[Name] extends boolean | undefined ? Name : never;
}[keyof FigureChoice];

export interface Switch {
  /** In the menu. */
  label: string;
  /** On the command line. */
  word: string;
  /** Whether the preview begins with it on. */
  isOn?: boolean;
  /** A fixed page lacks it, since it needs a query. */
  isComputed?: boolean;
  /** For a picture of these definitions, the selected one first. */
  appliesTo(definitions: readonly Analysed[]): boolean;
}

const always = (): boolean => true;
const withCurve = (definitions: readonly Analysed[]): boolean => definitions.some(isCurve);
const withSurface = (definitions: readonly Analysed[]): boolean => definitions.some(({ kind }) => kind === "surface");

/** In the menu's order. */
export const SWITCHES: Record<SwitchName, Switch> = {
  axes: { label: "Axes", word: "axes", isOn: true, appliesTo: always },
  points: { label: "Marked points", word: "points", isOn: true, appliesTo: always },
  meetings: {
    label: "Meeting points",
    word: "meetings",
    isOn: true,
    appliesTo: (definitions) => meetingMembers(definitions).length > 0,
  },
  asymptotes: { label: "Asymptotes", word: "asymptotes", isOn: true, appliesTo: withCurve },
  labels: { label: "Names", word: "labels", appliesTo: always },
  legend: { label: "Legend", word: "legend", appliesTo: always },
  graph: { label: "Straight-edged graph", word: "graph", appliesTo: withCurve },
  schematic: {
    label: "Schematic",
    word: "schematic",
    isComputed: true,
    appliesTo: ([first]) => first?.kind === "plane-curve",
  },
  sections: { label: "Sections", word: "sections", isComputed: true, appliesTo: (all) => all.some(hasSections) },
  disc: { label: "Projective disc", word: "disc", isComputed: true, appliesTo: fitsDisc },
  surfaces: {
    label: "The surfaces that meet",
    word: "surfaces",
    isComputed: true,
    appliesTo: (definitions) => definitions.some((definition) => hasSurfaces({ definition, withSurfaces: true })),
  },
  levels: { label: "Level curves", word: "levels", isOn: true, appliesTo: withSurface },
  seeThrough: { label: "See-through", word: "see-through", appliesTo: withSurface },
  ball: { label: "Clip to a ball", word: "ball", appliesTo: withSurface },
  chains: { label: "Chain diagram", word: "chains", isOn: true, appliesTo: withSurface },
};

export const SWITCH_NAMES = Object.keys(SWITCHES) as SwitchName[];

export const PROJECTIONS = ["xy", "xz"] as const;

/** All that `--show` and `--hide` take. */
export const LAYER_WORDS = [
  ...SWITCH_NAMES.map((name) => SWITCHES[name].word),
  ...PROJECTIONS.map((plane) => `projection-${plane}`),
];
