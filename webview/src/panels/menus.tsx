import type { VNode } from "preact";
import { dimensionOf, hasSurfaces } from "../../../common/figure/subject";
import type { Curve, SaveFormat } from "../../../common/protocol";
import { projectionName } from "../../../common/summary";
import { useServices } from "../services/context";
import { toggleBall } from "../state/camera";
import { latest } from "../state/catalogue";
import { lookOf, projectionNameOf, shownOf } from "../state/selectors";
import { overlay, select, toggle, toggleGraph, toggleSchematic, withLook } from "../state/session";
import type { Entry, ProjectionName, State, Toggles } from "../state/state";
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

export function ShowMenu({ state }: { state: State }): VNode {
  const { store, host } = useServices();
  const definitions = shownOf(state).map(latest);
  const hasCurve = definitions.some(({ kind }) => kind !== "surface");
  const hasSurface = definitions.some(({ kind }) => kind === "surface");
  const offersSurfaces =
    !host.embedded && definitions.some((definition) => hasSurfaces({ definition, withSurfaces: true }));
  const projections = Object.keys(
    (definitions[0] as Curve | undefined)?.position?.projections ?? {},
  ) as ProjectionName[];
  const box = (name: keyof Toggles, label: string): VNode => (
    <Choice label={label} checked={state.toggles[name]} onChange={() => store.update((now) => toggle(now, name))} />
  );
  return (
    <Menu label="Show" face={<Icon name="layers" />}>
      {box("axes", "Axes")}
      {box("points", "Marked points")}
      {hasCurve && box("asymptotes", "Asymptotes")}
      {hasCurve && (
        <Choice
          label="Straight-edged graph"
          checked={!!lookOf(state).graph}
          onChange={() => store.update(toggleGraph)}
        />
      )}
      {!host.embedded && definitions[0]?.kind === "plane-curve" && (
        <Choice label="Schematic" checked={!!lookOf(state).schematic} onChange={() => store.update(toggleSchematic)} />
      )}
      {offersSurfaces && box("surfaces", "The curve's surfaces")}
      {hasSurface && box("levels", "Level curves")}
      {hasSurface && box("seeThrough", "See-through")}
      {hasSurface && (
        <Choice label="Clip to a ball" checked={state.toggles.ball} onChange={() => store.update(toggleBall)} />
      )}
      {hasSurface && box("chains", "Chain diagram")}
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
  html: "Interactive HTML",
  json: "JSON report",
};

export function ExportMenu(): VNode {
  const { store, host } = useServices();
  const formats = (Object.keys(FORMATS) as SaveFormat[]).filter((format) => !host.embedded || format.startsWith("png"));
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
