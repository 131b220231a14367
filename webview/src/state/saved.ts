// What the preview keeps across tab switches and reloads.

import { type Analysed, type Camera, isCurve, type SavedPreview } from "../../../common/protocol";
import { identityOf, isSketched, shelved } from "./catalogue";
import { shownOf } from "./selectors";
import {
  DEFAULT_TOGGLES,
  type DocumentState,
  emptyDocument,
  type Lasting,
  type Look,
  type ProjectionName,
  type Toggles,
  type Version,
  type ViewName,
} from "./state";

type Saved = SavedPreview & Lasting & { version: 2 };

/** The first format, which has no `version`. It knows definitions by their names. */
interface SavedByName extends SavedPreview {
  version?: undefined;
  toggles?: Partial<Toggles> & { graph?: boolean };
  selected?: string;
  overlay?: string[];
  projection?: ProjectionName;
  sections?: Record<string, boolean>;
  views?: { uri: string; names: string[]; space: ViewName; camera?: Camera; placed?: boolean; cut?: number }[];
  kept?: { name: string; picture: Analysed }[];
}

/** Only what draws a definition, which every format of the report has in the same shape. */
function outlined(whole: Analysed): Version {
  const { name, range, status, milliseconds } = whole;
  const common = { name, range, status, milliseconds };
  if (whole.kind === "surface") {
    const { kind, dimension, components, box, drawing } = whole;
    return {
      definition: { ...common, kind, dimension, components, box, drawing: drawing && { ...drawing, nodes: [] } },
    };
  }
  if (!isCurve(whole)) return { definition: whole };
  const { kind, topology, graph } = whole;
  const vertices =
    graph?.vertices.map(({ at, kind, component, critical }) => ({ at, kind, component, critical })) ?? [];
  return { definition: { ...common, kind, topology, graph: graph && { vertices, edges: graph.edges } } };
}

/** Of the pictures, only those on show that the text no longer gives are kept. */
export function saved({ document, earlier, pinned, toggles, folds }: Lasting): Saved {
  const shown = shownOf({ document });
  const entries = document.entries.map((entry) => {
    const isKept = shown.includes(entry) && !isSketched(entry) && (!entry.current || entry.current.status === "error");
    return {
      ...identityOf(entry),
      drawable: isKept && entry.drawable ? outlined(entry.drawable.definition) : undefined,
    };
  });
  return { version: 2, uri: document.uri, pinned, document: { ...document, entries }, earlier, toggles, folds };
}

/** State of a later format than this one starts afresh. */
export function recall(stored: unknown): Lasting {
  const state = (stored ?? {}) as Saved | SavedByName;
  if (state.version !== 2) return migrated(state.version === undefined ? state : {});
  const { document, earlier, pinned, toggles, folds } = state;
  return { document, earlier, pinned, folds, toggles: { ...DEFAULT_TOGGLES, ...toggles } };
}

function migrated(old: SavedByName): Lasting {
  const { graph: _, ...toggles } = { ...DEFAULT_TOGGLES, ...old.toggles };
  const others = new Set(old.views?.map(({ uri }) => uri).filter((uri) => uri !== old.uri));
  return {
    document: migratedDocument(old),
    earlier: [...others].map((uri) => shelved(migratedDocument({ uri, views: old.views }))),
    pinned: old.pinned ?? false,
    toggles,
    folds: old.sections ?? {},
  };
}

function migratedDocument(old: SavedByName): DocumentState {
  const { uri = "", selected, overlay = [], kept = [], projection } = old;
  const views = old.views?.filter((view) => view.uri === uri) ?? [];
  const shown = selected === undefined ? [] : overlay.includes(selected) ? overlay : [selected];
  const names = [...new Set([...shown, ...overlay, ...views.flatMap((view) => view.names)])];
  const idsOf = (some: string[]): number[] => some.map((name) => names.indexOf(name)).sort((a, b) => a - b);

  const looks = new Map<string, Look>();
  const amend = (some: string[], changes: Partial<Look>): void => {
    const ids = idsOf(some);
    const look = looks.get(ids.join());
    looks.set(ids.join(), { ids, ...look, ...changes, views: { ...look?.views, ...changes.views } });
  };
  for (const { names: some, space, camera, placed, cut } of views) {
    amend(some, {
      views: camera ? { [space]: { camera, placed, turned: true } } : {},
      ...(cut !== undefined && { cut }),
    });
  }
  if (shown.length > 0) amend(shown, { projection, graph: old.toggles?.graph });

  const entries = names.map((name, id) => {
    const definition = kept.find((entry) => entry.name === name)?.picture;
    return { id, name, drawable: definition && outlined(definition) };
  });
  return {
    ...emptyDocument(uri),
    entries,
    nextId: names.length,
    selected: selected === undefined ? undefined : names.indexOf(selected),
    overlay: idsOf(overlay),
    looks: [...looks.values()],
  };
}
