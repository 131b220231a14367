import { h, render } from "preact";
import type { EmbeddedPreview } from "../../common/protocol";
import { App } from "./panels/app";
import { Display } from "./picture/display";
import { type Services, STARTED } from "./services/context";
import { opened } from "./services/embedded";
import { exportWhenFinished } from "./services/export";
import type { Host } from "./services/host";
import { linkToHost } from "./services/host-link";
import { listenToKeys } from "./services/keys";
import { currentTheme, onThemeChange } from "./services/theme";
import { recall } from "./state/saved";
import { picturedOf, shotOf } from "./state/selectors";
import { initialState } from "./state/state";
import { isStale, isWorking } from "./state/status";
import { Store } from "./state/store";

/** An exported page opens on its `stored` results. */
export function startPreview(host: Host, parent: HTMLElement, stored?: EmbeddedPreview): void {
  const root = parent.appendChild(Object.assign(document.createElement("div"), { className: "preview" }));
  const store = new Store(initialState(recall(host.load()), currentTheme()));
  const display = new Display(describeBody);
  const services: Services = { store, host, display };

  function describeBody(): void {
    const { state } = store;
    const { body } = document;
    body.ariaBusy = String(isWorking(state) || state.unanswered > 0 || !display.isStill);
    body.dataset.shown = picturedOf(state)
      .map(({ name }) => name)
      .join(", ");
    body.toggleAttribute("data-stale", isStale(state));
  }

  if (stored) store.update((state) => opened(state, stored));
  if (!host.embedded) linkToHost(store, host);

  store.subscribe((state) => {
    render(h(App, { state, services }), root);
    display.show(shotOf(state), state.flies);
    describeBody();
  });
  exportWhenFinished(store, host, display);
  listenToKeys(services);
  onThemeChange(() => store.update((state) => ({ ...state, theme: currentTheme() })));
  dispatchEvent(new CustomEvent(STARTED, { detail: services }));
}
