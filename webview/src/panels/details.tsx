// All that is known of the selected definition: groups that fold, and rows that light and zoom to their features.

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { componentCamera, surfacePartCamera, vertexCamera } from "../../../common/figure/fit";
import type { Feature } from "../../../common/figure/scene";
import type { Theme } from "../../../common/figure/theme";
import {
  type Analysed,
  approachingNames,
  type Camera,
  type Curve,
  isCurve,
  type Meetings,
  outlineOf,
  type Report,
} from "../../../common/protocol";
import { details, type Group, meetingsGroup, projectionName, type Row, type Target } from "../../../common/summary";
import { useServices } from "../services/context";
import { goTo, zoom } from "../state/camera";
import { latest } from "../state/catalogue";
import { diagnosticsOf } from "../state/selectors";
import { withLook } from "../state/session";
import type { Entry, ProjectionName, State } from "../state/state";
import type { Change } from "../state/store";
import { pointing } from "../widgets/controls";
import { Fold } from "../widgets/fold";
import { memo } from "../widgets/memo";
import { Swatch } from "../widgets/swatch";
import { Facts, Prose, Words } from "../widgets/text";
import { StepsFold } from "./steps";

/** How much further out each click on an asymptote goes. */
const ASYMPTOTE_ZOOM = 5;

function cameraFor(definition: Analysed, target: Target, projection?: ProjectionName): Camera | undefined {
  const { component, vertex = -1, at, window } = target;
  if (at) return vertexCamera({ at, window });
  if (definition.kind === "surface") {
    const point = definition.singular?.graph.vertices[vertex];
    return point ? vertexCamera(point) : surfacePartCamera(definition, component ?? -1);
  }
  if (component !== undefined) return componentCamera(definition, component);
  const projected = projection && isCurve(definition) && definition.position?.projections?.[projection];
  const point = (projected || outlineOf(definition).graph)?.vertices[vertex];
  return point && vertexCamera(point);
}

function visit(definition: Analysed, target: Target, projection?: ProjectionName): Change {
  if (target.height !== undefined) return (state) => withLook(state, { cut: target.height });
  if (target.asymptote !== undefined) return (state) => zoom(state, ASYMPTOTE_ZOOM);
  const camera = cameraFor(definition, target, projection);
  return (state) => (camera ? goTo(state, camera) : state);
}

function featureOf({ height, at, window, ...own }: Target): Feature | undefined {
  return Object.keys(own).length > 0 ? { subject: 0, ...own } : undefined;
}

interface DetailsProps {
  entry: Entry | undefined;
  /** As it is drawn: a surface has the levels and components of the sweep that is on show. */
  drawn: Analysed | undefined;
  /** Its first component's place in the palette. */
  colour: number;
  report: Report;
  projection: ProjectionName | undefined;
  /** Of all the definitions on show. */
  meetings: Meetings | undefined;
  folds: State["folds"];
  steps: State["steps"];
  theme: Theme;
}

function Groups({
  entry,
  drawn,
  colour,
  report,
  projection,
  meetings,
  folds,
  steps,
  theme,
}: DetailsProps & { entry: Entry }): VNode {
  const { store } = useServices();
  const [unfolded, setUnfolded] = useState<string>();
  const [definition, { variables }] = [drawn ?? latest(entry), report];
  const { asymptotes = [], position } = definition as Curve;
  const approaches = asymptotes.map((_, branch) => approachingNames(report, entry.index ?? -1, [branch]));
  const diagnostics = diagnosticsOf({ report }, entry);

  const rowOf = ({ target, swatches, head, aside, facts }: Row, key: string): VNode => {
    const click = (): void => {
      setUnfolded(key);
      if (target) store.update(visit(definition, target, projection));
    };
    const light = (isOn: boolean): void =>
      store.update((state) => ({ ...state, lit: isOn && target ? featureOf(target) : undefined }));
    const label = typeof head[0] === "string" && target?.component !== undefined ? head[0] : undefined;
    return (
      <div key={key}>
        <button type="button" class="row" aria-label={label} onClick={click} {...pointing(light)}>
          {swatches.map(({ component, role }, i) => (
            <Swatch key={i} kind={role} colour={colour + component} theme={theme} />
          ))}
          <Words line={head} />
          <span class="aside">{aside && <Words line={aside} />}</span>
        </button>
        <div class="facts">{unfolded === key && <Facts lines={facts()} canCopy />}</div>
      </div>
    );
  };
  const projectionLinks = (Object.keys(position?.projections ?? {}) as ProjectionName[]).map((name) => (
    <button
      type="button"
      class="link"
      key={name}
      onClick={() => store.update((state) => withLook(state, { projection: name === projection ? undefined : name }))}
    >
      {name === projection ? "Show the curve" : `Show the ${projectionName(name, variables)}`}
    </button>
  ));
  const groupOf = ({ title, open, rows, notes }: Group): VNode => (
    <Fold key={title} title={title} size={rows.length} open={folds[title] ?? open}>
      {rows.map((row, i) => rowOf(row, `${title} ${i}`))}
      {notes.length > 0 && (
        <div class="note">
          <Facts lines={notes} canCopy />
          {title === "Position" && projectionLinks}
        </div>
      )}
    </Fold>
  );

  return (
    <>
      {meetings && groupOf(meetingsGroup(meetings, variables))}
      {details(definition, { variables, approaches, diagnostics, projection }).map(groupOf)}
      {diagnostics.length > 0 && (
        <Fold title="Notes" size={diagnostics.length} open={folds.Notes ?? true}>
          {diagnostics.map(({ severity, message }, i) => (
            <p class={`note ${severity}`} key={i}>
              <Prose text={message} />
            </p>
          ))}
        </Fold>
      )}
      {(isCurve(definition) || definition.kind === "surface") && (
        <StepsFold entry={entry} context={{ variables, approaches, diagnostics }} known={steps} folds={folds} />
      )}
    </>
  );
}

export const Details = memo(({ entry, ...rest }: DetailsProps) => (
  <aside class="details">{entry && <Groups key={entry.id} entry={entry} {...rest} />}</aside>
));
