// Turns the host's messages into changes of state, and tells the host what it has to know of the state.

import { type ToPreview, UpdateReader } from "../../../common/protocol";
import { isSuperseded } from "../state/catalogue";
import { recall, saved } from "../state/saved";
import { shownOf } from "../state/selectors";
import { follow, receive, show, withoutSuperseded } from "../state/session";
import type { Lasting, State } from "../state/state";
import type { Store } from "../state/store";
import type { Host } from "./host";
import { Inquirer } from "./inquirer";

const SAVE_DELAY_MS = 100;
/** The picture of an earlier text, which may be a half-typed one, bridges no longer wait than this. */
const BRIDGE_MS = 2000;

/** Calls `act` at first, and whenever one of the values that `select` picks is another. */
function onChange(store: Store, select: (state: State) => unknown[], act: (state: State) => void): void {
  let last: unknown[] | undefined;
  store.subscribe((state) => {
    const values = select(state);
    if (last?.length === values.length && values.every((value, i) => value === last?.[i])) return;
    last = values;
    act(state);
  });
}

const surfaceNames = (state: State): string[] =>
  shownOf(state).flatMap(({ current }) => (current?.kind === "surface" ? current.name : []));

const lastingParts = ({ document, pinned, toggles, folds }: Lasting): unknown[] => [document, pinned, toggles, folds];

export function linkToHost(store: Store, host: Host): void {
  const [inquirer, updates] = [new Inquirer(store, host), new UpdateReader()];
  let hasReport = false;
  host.listen((message: ToPreview) => {
    switch (message.type) {
      case "report": {
        // An update meant for the page before this one is followed by a whole report.
        const news = updates.read(message);
        hasReport = true;
        return news && store.update((state) => receive(state, news));
      }
      case "restore":
        return store.update((state) => ({ ...state, ...recall(message.state) }));
      case "outdated":
        return store.update((state) => ({ ...state, reportState: message.state }));
      case "cursor":
        return store.update((state) => follow(state, message.line));
      case "show":
        return store.update((state) => show(state, message.definition, message.vertex));
      case "answer":
        return inquirer.answer(message.id, message.answer);
      case "requestExport":
        return store.update((state) => ({ ...state, exporting: message.format }));
    }
  });

  onChange(
    store,
    (state) => [state.document.uri, ...surfaceNames(state)],
    (state) => host.send({ type: "drawings", names: surfaceNames(state) }),
  );
  onChange(
    store,
    ({ pinned }) => [pinned],
    ({ pinned }) => host.send({ type: "pinned", pinned }),
  );
  let bridging: ReturnType<typeof setTimeout> | undefined;
  onChange(
    store,
    (state) => shownOf(state).flatMap((entry) => (isSuperseded(entry) ? entry.textHash : [])),
    (state) => {
      clearTimeout(bridging);
      if (shownOf(state).some(isSuperseded)) bridging = setTimeout(() => store.update(withoutSuperseded), BRIDGE_MS);
    },
  );
  let isSaving = false;
  onChange(store, lastingParts, () => {
    // Before the first report the state is only what was recalled, and a newer one may be on its way.
    if (isSaving || !hasReport) return;
    isSaving = true;
    setTimeout(() => {
      isSaving = false;
      host.save(saved(store.state));
    }, SAVE_DELAY_MS);
  });
  host.send({ type: "ready" });
}
