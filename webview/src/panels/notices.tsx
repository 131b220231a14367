// What the preview says on the picture: what is going on, what stands in for the curve, and what cannot be seen.

import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { hasHiddenFeatures, isBlank } from "../../../common/figure/legibility";
import { fitsDisc, isEmpty, isRedrawn } from "../../../common/figure/subject";
import type { Diagnostic, HostCommand } from "../../../common/protocol";
import { isCurve } from "../../../common/protocol";
import { listed, projectionName } from "../../../common/summary";
import { useServices } from "../services/context";
import { revealSource } from "../services/host";
import { fit } from "../state/camera";
import { isSketched } from "../state/catalogue";
import { latestSubjects, layersOf, lookOf, picturedOf, type Shot, shotOf, shownOf, viewOf } from "../state/selectors";
import { toggleDisc, toggleSchematic, withLook } from "../state/session";
import type { Entry, Look, State } from "../state/state";
import { isStale, type Status, statusOf } from "../state/status";
import { Prose } from "../widgets/text";

/** A server that has not even read the text after so many seconds is probably stuck. */
const SILENT_SECONDS = 4;

interface Action {
  label: string;
  run(): void;
}

interface NoticeProps {
  kind?: "busy" | "trouble";
  action?: Action;
  dismiss?(): void;
  children: ComponentChildren;
}

function Notice({ kind, action, dismiss, children }: NoticeProps): VNode {
  return (
    <div class={`notice ${kind ?? ""}`}>
      <span>{children}</span>
      {action && (
        <button type="button" class="link" onClick={action.run}>
          {action.label}
        </button>
      )}
      {dismiss && (
        <button type="button" class="link quiet" aria-label="Dismiss" title="Dismiss" onClick={dismiss}>
          ✕
        </button>
      )}
    </div>
  );
}

/** The whole seconds since the component appeared. */
function useSeconds(): number {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return seconds;
}

function useCommand(label: string, command: HostCommand, entries: readonly Entry[] = []): Action | undefined {
  const { host } = useServices();
  const definitions = entries.flatMap(({ index }) => index ?? []);
  return host.embedded ? undefined : { label, run: () => host.send({ type: "command", command, definitions }) };
}

function Working({ entries }: { entries: Entry[] }): VNode {
  const seconds = useSeconds();
  const verb = entries.every(({ current }) => current?.status === "certified") ? "Drawing" : "Analysing";
  return (
    <Notice kind="busy" action={useCommand("Stop", "stop", entries)}>
      {verb} {listed(entries.map(({ name }) => name))}…{seconds > 0 && ` ${seconds} s`}
    </Notice>
  );
}

function Unread(): VNode {
  const [seconds, restart] = [useSeconds(), useCommand("Restart it", "restart")];
  if (seconds < SILENT_SECONDS) return <Notice kind="busy">Reading the text…</Notice>;
  return (
    <Notice kind="busy" action={restart}>
      The language server has not answered for {seconds} s.
    </Notice>
  );
}

function Unfinished({ entries, problem }: { entries: Entry[]; problem?: Diagnostic }): VNode {
  return (
    <Notice kind="trouble" action={useCommand("Retry with more time", "retry", entries)}>
      <Prose text={problem?.message ?? ""} />
    </Notice>
  );
}

function Closed(): VNode {
  const { store, host } = useServices();
  const reopen = { label: "Open it", run: () => revealSource(host, shownOf(store.state)[0]) };
  return (
    <Notice kind="trouble" action={store.state.document.uri.startsWith("untitled:") ? undefined : reopen}>
      This document is closed.
    </Notice>
  );
}

function Progress({ status, drag }: { status: Status; drag: State["drag"] }): VNode | null {
  switch (status.kind) {
    case "working":
      return (
        <Working
          key={[drag?.value, ...status.entries.map(({ id, textHash }) => [id, textHash])].join()}
          entries={status.entries}
        />
      );
    case "unread":
      return <Unread />;
    case "unfinished":
      return <Unfinished {...status} />;
    case "closed":
      return <Closed />;
    case "broken": {
      const { problem } = status;
      return (
        <Notice kind="trouble">
          <Prose text={problem ? `Line ${problem.range.start.line + 1}: ${problem.message}` : "There is no picture."} />
        </Notice>
      );
    }
    case "none":
      return <Notice>Type an equation, such as y^2 = x^3 - x.</Notice>;
    case "certified":
      return null;
  }
}

/** Whatever is drawn in place of the curve itself says so, with the way back. */
export function StandIns({ state }: { state: State }): VNode {
  const { store, host } = useServices();
  const layers = layersOf(state);
  const { graph, projection, schematic, disc } = layers;
  const definitions = latestSubjects(state).map(({ definition }) => definition);
  const isChart =
    !graph &&
    !isRedrawn(layers) &&
    fitsDisc(definitions) &&
    definitions.some((each) => isCurve(each) && each.projective?.homogeneous);
  const chip = (text: string, undone: Partial<Look>): VNode => (
    <button
      type="button"
      class="chip"
      aria-pressed
      aria-label={`Leave the ${text.split(",")[0]}`}
      title="Back to the curve"
      onClick={() => store.update((now) => withLook(now, undone))}
    >
      {text} ✕
    </button>
  );
  return (
    <div class="stand-ins">
      {picturedOf(state).some(isSketched) && <span class="chip sketch">numerical sketch, not yet proved</span>}
      {projection && chip(projectionName(projection, state.report.variables), { projection: undefined })}
      {schematic && chip("schematic, not to scale", { schematic: false })}
      {disc && chip("projective disc", { disc: false })}
      {isChart && !host.embedded && (
        <button type="button" class="chip" onClick={() => store.update(toggleDisc)}>
          chart {state.report.variables[2]} = 1: show the whole plane
        </button>
      )}
      {graph && chip("straight-edged graph", { graph: false })}
    </div>
  );
}

/** Said of a view that the reader has not placed, since that one claims to show everything. */
function Crowding({ state, shot }: { state: State; shot: Shot }): VNode | null {
  const { store, host } = useServices();
  const { layers, subjects } = shot.picture;
  const isExcused = viewOf(state)?.placed || lookOf(state).isWarned || isRedrawn(layers) || state.drag;
  if (isExcused || !hasHiddenFeatures(shot.scene, shot.viewport)) return null;
  const hasSchematic = !host.embedded && subjects[0].definition.kind === "plane-curve";
  const action = hasSchematic ? { label: "Show a schematic", run: () => store.update(toggleSchematic) } : undefined;
  return (
    <Notice action={action} dismiss={() => store.update((now) => withLook(now, { isWarned: true }))}>
      Some features are too small to see.{!hasSchematic && " Their rows in the details zoom to them."}
    </Notice>
  );
}

export function Notices({ state }: { state: State }): VNode {
  const { store } = useServices();
  const [shot, status] = [shotOf(state), statusOf(state)];
  const definitions = latestSubjects(state).map(({ definition }) => definition);
  // A sketch that shows nothing proves nothing.
  const isProved = !picturedOf(state).some(isSketched);
  const reachesInfinity = definitions.some((each) => isCurve(each) && each.projective?.components);
  const { projection, disc } = layersOf(state);
  const isVoid = shot && isProved && !projection && !(disc && reachesInfinity) && definitions.every(isEmpty);
  const isMissed = shot && !isVoid && !isStale(state) && state.unanswered === 0 && isBlank(shot.scene, shot.viewport);
  return (
    <>
      <div class="message">
        {definitions.length === 0 && <Progress status={status} drag={state.drag} />}
        {isVoid && <Notice>No real points{reachesInfinity && ", except at infinity"}</Notice>}
        {isMissed && !isProved && <Notice>The sketch shows nothing here. It can miss small or repeated parts.</Notice>}
        {isMissed && isProved && (
          <Notice action={{ label: "Fit the view", run: () => store.update(fit) }}>
            Nothing of {listed(definitions.map(({ name }) => name))} is in this view.
          </Notice>
        )}
      </div>
      <div class="notices">
        {definitions.length > 0 && <Progress status={status} drag={state.drag} />}
        {shot && status.kind === "certified" && <Crowding state={state} shot={shot} />}
      </div>
    </>
  );
}
