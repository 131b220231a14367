// What the preview needs of its surroundings, and how VS Code and a fixed page provide it.

import { fromBase64 } from "../../../common/base64";
import { EMBEDDED_ID } from "../../../common/figure/page";
import { unpack } from "../../../common/packed";
import type { EmbeddedPreview, FromPreview, SavedPreview, SaveFormat, ToPreview } from "../../../common/protocol";
import { latest } from "../state/catalogue";
import type { Entry } from "../state/state";

export interface Host {
  /** Present in a fixed page, which has no source to go back to and answers no query. */
  readonly embedded?: EmbeddedPreview;
  /** What it can save, where that is not everything. */
  readonly formats?: readonly SaveFormat[];
  send(message: FromPreview): void;
  listen(receive: (message: ToPreview) => void): void;
  load(): unknown;
  save(state: SavedPreview): void;
}

/** A browser has long since begun to save a file after this time. */
const DOWNLOAD_MS = 60_000;

declare function acquireVsCodeApi(): {
  postMessage(message: unknown): void;
  getState(): unknown;
  setState(state: unknown): void;
};

export function connect(): Host {
  const data = document.getElementById(EMBEDDED_ID)?.textContent;
  return data ? fixedHost(unpack(JSON.parse(data))) : editorHost();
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

/** Hands the reader a file. */
export function download(name: string, content: string, encoding?: "base64"): void {
  const bytes = encoding ? fromBase64(content) : content;
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

function fixedHost(embedded: EmbeddedPreview): Host {
  return {
    embedded,
    formats: ["png", "png-white"],
    send(message) {
      if (message.type === "png") download(`${message.name}.png`, message.base64, "base64");
    },
    listen() {},
    load: () => undefined,
    save() {},
  };
}

export function revealSource(host: Host, entry: Entry | undefined): void {
  if (entry) host.send({ type: "reveal", range: (entry.current ?? latest(entry)).range });
}
