// The one place that knows whether the preview is in VS Code or in an exported page.

import { EMBEDDED_ID } from "../../../common/figure/page";
import type { EmbeddedPreview, FromPreview, SavedPreview, ToPreview } from "../../../common/protocol";
import { latest } from "../state/catalogue";
import type { Entry } from "../state/state";

export interface Host {
  /** Present in an exported page, which has no source to go back to and answers no query. */
  readonly embedded?: EmbeddedPreview;
  send(message: FromPreview): void;
  listen(receive: (message: ToPreview) => void): void;
  load(): unknown;
  save(state: SavedPreview): void;
}

declare function acquireVsCodeApi(): {
  postMessage(message: unknown): void;
  getState(): unknown;
  setState(state: unknown): void;
};

export function connect(): Host {
  const data = document.getElementById(EMBEDDED_ID)?.textContent;
  return data ? pageHost(JSON.parse(data)) : editorHost();
}

function editorHost(): Host {
  const api = acquireVsCodeApi();
  return {
    send: (message) => api.postMessage(message),
    listen: (receive) => addEventListener("message", ({ data }) => receive(data)),
    load: () => api.getState(),
    save(state) {
      api.setState(state);
      api.postMessage({ type: "saved", state } satisfies FromPreview);
    },
  };
}

function pageHost(embedded: EmbeddedPreview): Host {
  return {
    embedded,
    send(message) {
      if (message.type !== "png") return;
      const link = document.createElement("a");
      link.href = `data:image/png;base64,${message.base64}`;
      link.download = `${message.name}.png`;
      link.click();
    },
    listen() {},
    load: () => undefined,
    save() {},
  };
}

export function revealSource(host: Host, entry: Entry | undefined): void {
  if (entry) host.send({ type: "reveal", range: (entry.current ?? latest(entry)).range });
}
