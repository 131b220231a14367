// The names, formulas and headlines of the definitions on show, with the menus.

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { PENCIL } from "../../../common/figure/theme";
import type { Report } from "../../../common/protocol";
import { dotted, formulaLines, headline } from "../../../common/summary";
import { useServices } from "../services/context";
import { revealSource } from "../services/host";
import { isSketched, isSuperseded, latest } from "../state/catalogue";
import { latestSubjects, picturedOf, shownOf } from "../state/selectors";
import { select, toggle, togglePin } from "../state/session";
import type { Entry, State } from "../state/state";
import { isMeshUnproved, isStale, statusOf } from "../state/status";
import { Tool } from "../widgets/controls";
import { Swatch } from "../widgets/swatch";
import { Words } from "../widgets/text";
import { DefinitionMenu, ExportMenu, ShowMenu } from "./menus";

function Formulas({ entry, report }: { entry: Entry | undefined; report: Report }): VNode {
  const [isWhole, setWhole] = useState(false);
  const definition = entry && (entry.current?.formulas ? entry.current : latest(entry));
  return (
    <button type="button" class={isWhole ? "formulas whole" : "formulas"} onClick={() => setWhole(!isWhole)}>
      {(definition ? formulaLines(definition, report.variables) : []).map((line, i) => (
        <span class="formula" key={i}>
          <Words line={line} />
        </span>
      ))}
    </button>
  );
}

function Headline({ entry }: { entry: Entry | undefined }): VNode {
  const text = entry && dotted(...headline(latest(entry)));
  return (
    <div class={entry && isSuperseded(entry) ? "summary superseded" : "summary"} title={text}>
      {text}
    </div>
  );
}

/** One line for each definition of an overlay, in the file's order. */
function Legend({ state }: { state: State }): VNode {
  const { store } = useServices();
  const shown = shownOf(state);
  const member = (entry: Entry): VNode => {
    const subject = latestSubjects(state)[picturedOf(state).indexOf(entry)];
    return (
      <div class="member" key={entry.id}>
        <button
          type="button"
          class="member-name"
          aria-pressed={entry === shown[0]}
          title="Show its details"
          onClick={() => store.update((now) => select(now, entry.id))}
        >
          {subject && <Swatch kind="curve" colour={subject.sketch ? PENCIL : subject.colour} theme={state.theme} />}
          {entry.name}
        </button>
        <Formulas entry={entry} report={state.report} />
        <Headline entry={entry} />
      </div>
    );
  };
  return <div class="legend">{state.document.entries.filter((entry) => shown.includes(entry)).map(member)}</div>;
}

const BADGES: Partial<Record<string, { text: string; title: string }>> = {
  certified: { text: "certified", title: "The topology is proved. Only the drawing is approximate." },
  unproved: { text: "picture unproved", title: "The facts are proved, but this mesh is not proved to match them." },
  sketch: { text: "not yet proved", title: "The grey picture is a numerical sketch. It may lack parts, or join them." },
  working: { text: "working…", title: "More results are on their way." },
  unfinished: { text: "unfinished", title: "What is shown is proved; the rest is missing." },
  stale: { text: "stale", title: "This is the last good picture. It is not of the present text." },
};

function Badge({ state }: { state: State }): VNode {
  const status = isStale(state) ? "stale" : statusOf(state).kind;
  const isSketch = ["working", "unfinished"].includes(status) && picturedOf(state).some(isSketched);
  const kind = isSketch ? "sketch" : status === "certified" && isMeshUnproved(state) ? "unproved" : status;
  return (
    <span class={`status ${kind}`} role="status" title={BADGES[kind]?.title}>
      {BADGES[kind]?.text}
    </span>
  );
}

export function Header({ state }: { state: State }): VNode {
  const { store, host } = useServices();
  const shown = shownOf(state);
  return (
    <header>
      <div class="bar">
        <DefinitionMenu entries={state.document.entries} shown={shown} />
        <Badge state={state} />
        {!host.embedded && (
          <>
            <Tool label="Pin" shortcut="P" icon="pin" pressed={state.pinned} onClick={() => store.update(togglePin)} />
            <Tool label="Go to source" shortcut="S" icon="source" onClick={() => revealSource(host, shown[0])} />
          </>
        )}
        <ShowMenu state={state} />
        <ExportMenu />
        <Tool
          label="Details"
          shortcut="D"
          icon="list"
          pressed={state.toggles.details}
          onClick={() => store.update((now) => toggle(now, "details"))}
        />
      </div>
      {shown.length > 1 ? (
        <Legend state={state} />
      ) : (
        <>
          <Formulas entry={shown[0]} report={state.report} />
          <Headline entry={shown[0]} />
        </>
      )}
    </header>
  );
}
