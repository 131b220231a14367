import type { VNode } from "preact";
import { dimensionOf } from "../../../common/figure/subject";
import { SWITCH_NAMES, SWITCHES, type SwitchName } from "../../../common/figure/switches";
import type { Curve, SaveFormat } from "../../../common/protocol";
import { projectionName } from "../../../common/summary";
import { useServices } from "../services/context";
import { toggleBall } from "../state/camera";
import { latest } from "../state/catalogue";
import { lookOf, projectionNameOf, shownOf } from "../state/selectors";
import { overlay, select, toggle, toggleDisc, toggleGraph, toggleSchematic, withLook } from "../state/session";
import { type Entry, isOfLook, type ProjectionName, type State, type Toggles } from "../state/state";
import type { Change } from "../state/store";
import { Choice, Menu } from "../widgets/controls";
import { Icon } from "../widgets/icons";
import { memo } from "../widgets/memo";

export const DefinitionMenu = memo(({ entries, shown }: { entries: readonly Entry[]; shown: Entry[] }) => {
  const { store } = useServices();
  const face = (
    <>
      <span class="name">{shown.map(({ name }) => name).join(" + ") || "Curvescope"}</span>
      <Icon name="down" />
    </>
  );
  const canJoin = (entry: Entry): boolean => shown[0] && dimensionOf(latest(entry)) === dimensionOf(latest(shown[0]));
  return (
    <Menu label="Definitions" face={face}>
      {entries.filter(latest).map((entry) => (
        <div class="entry" key={entry.id}>
          <label title={`Overlay ${entry.name}`}>
            <input
              type="checkbox"
              aria-label={`Overlay ${entry.name}`}
              checked={shown.includes(entry)}
              disabled={shown.includes(entry) ? shown.length === 1 : !canJoin(entry)}
              onChange={() => store.update((state) => overlay(state, entry.id, !shown.includes(entry)))}
            />
          </label>
          <button
            type="button"
            class="item"
            aria-label={entry.name}
            onClick={() => store.update((state) => select(state, entry.id))}
          >
            {entry.name}
            <span class="aside">{latest(entry).kind.replace("-", " ")}</span>
          </button>
        </div>
      ))}
    </Menu>
  );
});

/** The switches that change more than one of the toggles. */
const FLIPS: Partial<Record<SwitchName, Change>> = {
  graph: toggleGraph,
  schematic: toggleSchematic,
  disc: toggleDisc,
  ball: toggleBall,
};

export function ShowMenu({ state }: { state: State }): VNode {
  const { store, host } = useServices();
  const definitions = shownOf(state).map(latest);
  const offered = SWITCH_NAMES.filter(
    (name) => SWITCHES[name].appliesTo(definitions) && !(host.embedded && SWITCHES[name].isComputed),
  );
  const projections = Object.keys(
    (definitions[0] as Curve | undefined)?.position?.projections ?? {},
  ) as ProjectionName[];
  return (
    <Menu label="Show" face={<Icon name="layers" />}>
      {offered.map((name) => (
        <Choice
          key={name}
          label={SWITCHES[name].label}
          checked={isOfLook(name) ? !!lookOf(state)[name] : state.toggles[name]}
          onChange={() => store.update(FLIPS[name] ?? ((now) => toggle(now, name as keyof Toggles)))}
        />
      ))}
      {projections.length > 0 && <hr />}
      {(projections.length > 0 ? [undefined, ...projections] : []).map((projection) => (
        <Choice
          isRadio
          key={projection}
          label={projection ? projectionName(projection, state.report.variables) : "In space"}
          checked={projectionNameOf(state) === projection}
          onChange={() => store.update((now) => withLook(now, { projection }))}
        />
      ))}
    </Menu>
  );
}

const FORMATS: Record<SaveFormat, string> = {
  svg: "SVG",
  tex: "TikZ",
  png: "PNG",
  "png-white": "PNG on white",
  obj: "OBJ",
  stl: "STL",
  glb: "glTF",
  csv: "CSV polylines",
  html: "HTML page that computes",
  "html-fixed": "HTML page, fixed",
  json: "JSON report",
};

export function ExportMenu(): VNode {
  const { store, host } = useServices();
  const formats = (Object.keys(FORMATS) as SaveFormat[]).filter((format) => host.formats?.includes(format) ?? true);
  return (
    <Menu label="Export" face={<Icon name="save" />}>
      {formats.map((format) => (
        <button
          type="button"
          class="item"
          key={format}
          onClick={() => store.update((state) => ({ ...state, exporting: format }))}
        >
          {FORMATS[format]}
        </button>
      ))}
    </Menu>
  );
}
