// What follows from the state. Each result keeps its identity until something that it depends on changes.

import { sceneOf } from "../../../common/figure/compose";
import { discUnit } from "../../../common/figure/disc";
import { meetingMembers } from "../../../common/figure/meetings";
import type { Style } from "../../../common/figure/paint";
import type { Feature, Scene } from "../../../common/figure/scene";
import {
  asSwept,
  axisNames,
  dimensionOf,
  fitsDisc,
  type Layers,
  type Subject,
  subjectsOf,
} from "../../../common/figure/subject";
import type { Theme } from "../../../common/figure/theme";
import { type Viewport, viewportOf } from "../../../common/figure/viewport";
import type { AxisName, Camera, Curve, Diagnostic, Meetings, Slider } from "../../../common/protocol";
import { isSketched, latest } from "./catalogue";
import type { DocumentState, Entry, Look, ProjectionName, State, Toggles, View, ViewName } from "./state";

/** Repeats its last result while the arguments are the same objects. */
function lastOf<Arguments extends unknown[], T>(compute: (...args: Arguments) => T): (...args: Arguments) => T {
  let last: { args: Arguments; result: T } | undefined;
  return (...args) => {
    if (!last || args.some((value, i) => value !== last?.args[i])) last = { args, result: compute(...args) };
    return last.result;
  };
}

const shownAmong = lastOf((entries: readonly Entry[], selected: number | undefined, overlay: readonly number[]) => {
  const known = entries.filter(latest);
  const first = known.find(({ id }) => id === selected);
  if (!first) return [];
  const joins = (entry: Entry): boolean =>
    entry !== first && overlay.includes(entry.id) && dimensionOf(latest(entry)) === dimensionOf(latest(first));
  return overlay.includes(first.id) ? [first, ...known.filter(joins)] : [first];
});

/** The selected definition, then those overlaid on it. */
export const shownOf = ({ document: { entries, selected, overlay } }: { document: DocumentState }): Entry[] =>
  shownAmong(entries, selected, overlay);

const drawableAmong = lastOf((shown: Entry[]) => shown.filter(({ drawable }) => drawable));

/** Those of the definitions on show that have a picture. */
export const picturedOf = (state: State): Entry[] => drawableAmong(shownOf(state));

export function lookOf(state: State): Look {
  const ids = shownOf(state)
    .map(({ id }) => id)
    .sort((a, b) => a - b);
  const isForThese = (look: Look): boolean =>
    look.ids.length === ids.length && look.ids.every((id, i) => id === ids[i]);
  return state.document.looks.findLast(isForThese) ?? { ids, views: {} };
}

/** The chosen projection, once the report has it. */
export function projectionNameOf(state: State): ProjectionName | undefined {
  const { projection } = lookOf(state);
  const curve = picturedOf(state)[0]?.drawable?.definition as Curve | undefined;
  return projection && curve?.position?.projections?.[projection] ? projection : undefined;
}

export function viewNameOf(state: State): ViewName | undefined {
  const [first] = picturedOf(state);
  if (!first) return undefined;
  if (dimensionOf(latest(first)) === 3) return projectionNameOf(state) ?? "space";
  const [{ schematic, disc }, pictured] = [lookOf(state), picturedOf(state)];
  if (disc && fitsDisc(pictured.map(latest)) && !pictured.some(isSketched)) return "disc";
  return schematic && !isSketched(first) ? "schematic" : "flat";
}

export function viewOf(state: State): View | undefined {
  const name = viewNameOf(state);
  return name && lookOf(state).views[name];
}

export const cameraOf = (state: State): Camera | undefined => viewOf(state)?.camera;

const viewportFor = lastOf(viewportOf);

export function currentViewport(state: State): Viewport | undefined {
  const camera = cameraOf(state);
  return camera && state.size && viewportFor(camera, state.size);
}

const layersFrom = lastOf(
  (toggles: Toggles, view?: ViewName, graph?: boolean, cut?: number, along?: AxisName, unit?: number): Layers => {
    const { details: _, ...switches } = toggles;
    if (view === "schematic") return { axes: false, points: switches.points, schematic: true };
    if (view === "disc") return { ...switches, disc: true, unit };
    const projection = view === "xy" || view === "xz" ? view : undefined;
    return { ...switches, graph, projection, cut, along };
  },
);

const unitFor = lastOf((pictured: Entry[]) => discUnit(pictured.map(latest)));

export function layersOf(state: State): Layers {
  const { graph, cut, along } = lookOf(state);
  const [view, pictured] = [viewNameOf(state), picturedOf(state)];
  const unit = view === "disc" ? unitFor(pictured) : undefined;
  return layersFrom(state.toggles, view, graph && !pictured.every(isSketched), cut, along, unit);
}

const meetersAmong = lastOf((pictured: Entry[]) => {
  const members = meetingMembers(pictured.map(latest));
  return pictured.filter((entry) => members.includes(latest(entry))).sort((a, b) => a.id - b.id);
});

/** The definitions on show whose meeting points are marked. */
export const meetersOf = (state: State): Entry[] => meetersAmong(picturedOf(state));

/** Equal for the same definitions with the same names and geometry. */
export const versionsOf = (entries: readonly Entry[]): string =>
  JSON.stringify(entries.map(({ id, name, drawable }) => [id, name, drawable?.revision]));

function meetingsOnShow(state: State): Meetings | undefined {
  const { ids, facts } = state.meetings ?? {};
  return `${ids}` === `${meetersOf(state).map(({ id }) => id)}` ? facts : undefined;
}

const subjectsFrom = lastOf((pictured: Entry[], withSurfaces: boolean, meetings?: Meetings) =>
  subjectsOf(pictured.map(latest)).map(
    (subject, i): Subject => ({
      ...subject,
      withSurfaces,
      sketch: pictured[i].drawable?.sketch,
      ...(i === 0 && { meetings }),
    }),
  ),
);

/** The latest versions, without what is drawn of them for a window. */
export const latestSubjects = (state: State): Subject[] =>
  subjectsFrom(picturedOf(state), state.toggles.surfaces, meetingsOnShow(state));

export interface Picture {
  subjects: Subject[];
  layers: Layers;
  axes: string[];
}

const pictureFrom = lastOf(
  (pictured: Entry[], bare: Subject[], drawn: State["drawn"], layers: Layers, variables: string[]) => {
    const subjects = bare.map((subject, i): Subject => {
      const known = drawn[pictured[i].id];
      if (known?.definition.kind !== subject.definition.kind) return subject;
      // An earlier version stays in the picture, with its drawings, while those of the latest are awaited.
      const isLatest = known.revision === pictured[i].drawable?.revision;
      return asSwept({ ...subject, ...known.drawings, definition: isLatest ? subject.definition : known.definition });
    });
    return subjects.length > 0 ? { subjects, layers, axes: axisNames(variables, subjects, layers) } : undefined;
  },
);

function pictureOf(state: State): Picture | undefined {
  const { drawn, report } = state;
  return pictureFrom(picturedOf(state), latestSubjects(state), drawn, layersOf(state), report.variables);
}

/** The latest versions; but a surface whose levels are along x or y is as it was last swept that way. */
export function sweptSubjects(state: State): Subject[] {
  const drawn = pictureOf(state)?.subjects ?? [];
  return latestSubjects(state).map((subject, i) => (drawn[i].mesh?.sweep ? drawn[i] : subject));
}

const sceneFor = lastOf(sceneOf);

/** A picture as it is to be seen once its camera is at rest. */
export interface Shot {
  picture: Picture;
  camera: Camera;
  viewport: Viewport;
  scene: Scene;
  style: Style;
}

const styleFrom = lastOf((theme: Theme, levels: boolean, focus?: Feature): Style => ({ theme, levels, focus }));

const shotFrom = lastOf((picture: Picture, camera: Camera, viewport: Viewport, scene: Scene, style: Style): Shot => {
  return { picture, camera, viewport, scene, style };
});

export function shotOf(state: State): Shot | undefined {
  const [picture, camera, viewport] = [pictureOf(state), cameraOf(state), currentViewport(state)];
  if (!picture || !camera || !viewport) return undefined;
  const scene = sceneFor(picture.subjects, picture.layers, viewport.window);
  return shotFrom(picture, camera, viewport, scene, styleFrom(state.theme, state.toggles.levels, state.lit));
}

export const hasStepsOf = (known: State["steps"], { id, revision }: Entry): boolean =>
  known?.id === id && known.revision === revision;

export function diagnosticsOf({ report }: Pick<State, "report">, { current }: Entry): Diagnostic[] {
  return current ? report.diagnostics.filter(({ definition }) => definition === current.name) : [];
}

/** The sliders on which the definitions on show depend. */
export function slidersOf(state: State): Slider[] {
  const indices = shownOf(state).map(({ index }) => index);
  return (state.report.sliders ?? []).filter(
    ({ name, definitions }) => name === state.drag?.name || definitions.some((index) => indices.includes(index)),
  );
}
