import type { ReportNews } from "../../../common/protocol";
import { recall, saved } from "../../../webview/src/state/saved";
import { cameraOf, picturedOf, shownOf } from "../../../webview/src/state/selectors";
import { follow, overlay, receive } from "../../../webview/src/state/session";
import { initialState } from "../../../webview/src/state/state";
import { statusOf } from "../../../webview/src/state/status";
import { Store } from "../../../webview/src/state/store";
import { drawnReport } from "../../common/figure/support";

/** The preview's state, without a page. */
export class Driven extends Store {
  constructor(stored?: unknown) {
    super({ ...initialState(recall(stored)), size: { width: 600, height: 500 } });
  }

  static on(text: string, line = 0) {
    const driven = new Driven().type(text);
    driven.update((state) => follow(state, line));
    return driven;
  }

  type(text: string, more: Partial<ReportNews> = {}) {
    const news = { uri: "file", state: "current", report: drawnReport(text), revisions: [], running: [] } as const;
    this.update((state) => receive(state, { ...news, ...more }));
    return this;
  }

  overlay(name: string, isOn = true) {
    this.update((state) => overlay(state, state.document.entries.find((entry) => entry.name === name).id, isOn));
  }

  reloaded() {
    return new Driven(JSON.parse(JSON.stringify(saved(this.state))));
  }

  get names() {
    return picturedOf(this.state).map(({ name }) => name);
  }

  get ids() {
    return shownOf(this.state).map(({ id }) => id);
  }

  get camera() {
    return cameraOf(this.state);
  }

  get status() {
    return statusOf(this.state).kind;
  }
}
