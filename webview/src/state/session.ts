// The changes of state that choose what is on show.

import type { FigureChoice, ReportNews } from "../../../common/protocol";
import { entryAt, isSuperseded, revised, shelved } from "./catalogue";
import { lookOf, picturedOf, shownOf, viewNameOf } from "./selectors";
import { type DocumentState, emptyDocument, type Look, type State, type Toggles } from "./state";

const MOST_LOOKS = 100;
const MOST_DOCUMENTS = 20;

function withDocument(state: State, changes: Partial<DocumentState>): State {
  return { ...state, document: { ...state.document, ...changes } };
}

/** Changes how the definitions on show are looked at. */
export function withLook(state: State, changes: Partial<Look>): State {
  const look = lookOf(state);
  const others = state.document.looks.filter((other) => other !== look);
  return withDocument(state, { looks: [...others, { ...look, ...changes }].slice(-MOST_LOOKS) });
}

function turnedTo(state: State, uri: string, movedFrom: string | undefined): State {
  const { document, earlier } = state;
  if (uri === document.uri) return state;
  const others = earlier.filter((other) => other.uri !== uri);
  if (movedFrom === document.uri) return { ...withDocument(state, { uri }), earlier: others };
  return {
    ...state,
    document: earlier.find((other) => other.uri === uri) ?? emptyDocument(uri),
    earlier: [...others, shelved(document)].filter(({ former }) => former.length > 0).slice(-MOST_DOCUMENTS),
    pinned: false,
    cursor: undefined,
    awaited: undefined,
    drag: undefined,
    exporting: undefined,
    drawn: {},
    meetings: undefined,
    steps: undefined,
    sliderMarks: new Map(),
  };
}

export function receive(before: State, news: ReportNews): State {
  const turned = turnedTo(before, news.uri, news.movedFrom);
  const { report, running } = news;
  const drag = turned.drag?.released ? undefined : turned.drag;
  const document = revised(turned.document, news);
  let state: State = { ...turned, document, report, running, drag, reportState: news.state };
  if (shownOf(state).length === 0) {
    const shown = shownOf(turned);
    const companion = document.entries.find(({ id }) => shown.some((entry) => entry.id === id));
    const neighbour = document.entries[Math.min(shown[0]?.index ?? 0, document.entries.length - 1)];
    // A pin does not pass to another definition.
    const pinned = state.pinned && (companion !== undefined || turned.document.selected === undefined);
    state = { ...withDocument(state, { selected: (companion ?? neighbour)?.id }), pinned };
  }
  return state.cursor === undefined ? state : follow(state, state.cursor);
}

export function withoutSuperseded(state: State): State {
  const entries = state.document.entries.map((entry) =>
    isSuperseded(entry) ? { ...entry, drawable: undefined } : entry,
  );
  return withDocument(state, { entries });
}

export function follow(before: State, line: number): State {
  const state = { ...before, cursor: line };
  const entry = entryAt(state.document.entries, line);
  if (!entry || entry.id === state.document.selected || (state.pinned && shownOf(state).length > 0)) return state;
  // A line that is still being typed does not take away the picture.
  if (!entry.drawable && entry.current?.status === "error" && picturedOf(state).length > 0) return state;
  return withDocument(state, { selected: entry.id });
}

export function select(state: State, id: number): State {
  return { ...withDocument(state, { selected: id }), cursor: undefined };
}

/** Selects the definition so many places further down, going round at the ends. */
export function step(state: State, by: number): State {
  const { entries } = state.document;
  const next = entries.at((entries.indexOf(shownOf(state)[0]) + by) % entries.length);
  return next ? select(state, next.id) : state;
}

export function show(state: State, definition: number, vertex: number | undefined): State {
  const id = state.document.entries.find(({ index }) => index === definition)?.id;
  if (id === undefined) return state;
  if (vertex === undefined) return select(state, id);
  return {
    ...withLook(select(state, id), { projection: undefined, schematic: false, disc: false }),
    awaited: { id, vertex },
  };
}

export function overlay(state: State, id: number, isOn: boolean): State {
  const others = shownOf(state).flatMap((entry) => (entry.id === id ? [] : entry.id));
  return select(withDocument(state, { overlay: isOn ? [...others, id] : others }), others[0] ?? id);
}

export function toggle(state: State, name: keyof Toggles): State {
  return { ...state, toggles: { ...state.toggles, [name]: !state.toggles[name] } };
}

export const togglePin = (state: State): State => ({ ...state, pinned: !state.pinned });

/** These stand in for the curve, one at a time. */
const toggleStandIn =
  (name: "graph" | "schematic" | "disc") =>
  (state: State): State =>
    withLook(state, { graph: false, schematic: false, disc: false, [name]: !lookOf(state)[name] });

export const toggleGraph = toggleStandIn("graph");
export const toggleSchematic = toggleStandIn("schematic");
export const toggleDisc = toggleStandIn("disc");

/** Opens on what an exported page was made from. */
export function adopt(
  before: State,
  { definitions, camera, cut, along, projection, graph, schematic, disc, ...layers }: FigureChoice,
): State {
  const toggles = schematic ? {} : layers;
  const ids = definitions.flatMap((index) => before.document.entries.find((entry) => entry.index === index)?.id ?? []);
  const chosen = withLook(withDocument(before, { selected: ids[0], overlay: ids }), {
    cut,
    along,
    projection,
    graph,
    schematic,
    disc,
  });
  const name = viewNameOf(chosen);
  const state = withLook(chosen, { views: name && camera ? { [name]: { camera, placed: true, turned: true } } : {} });
  return { ...state, toggles: { ...state.toggles, ...toggles } };
}
