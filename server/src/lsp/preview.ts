// The messages that a preview uses beyond standard LSP.

import { type CancellationToken, type Connection, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { METHODS, type Requests, type WatchParams } from "../../../common/protocol";
import { Analysis, Unanswered } from "../runtime/analysis";
import { drawingsFor, NothingToDraw, renderExport } from "../runtime/export";
import type { Workspace } from "./workspace";

type Handler<M extends keyof Requests> = (
  params: Requests[M]["params"],
  signal: AbortSignal,
) => Requests[M]["result"] | Promise<Requests[M]["result"]>;

export function registerPreviewMessages(connection: Connection, workspace: Workspace): void {
  function onRequest<M extends keyof Requests>(method: M, handler: Handler<M>): void {
    connection.onRequest<unknown, void>(method, async (params: Requests[M]["params"], token: CancellationToken) => {
      const controller = new AbortController();
      token.onCancellationRequested(() => controller.abort());
      try {
        return await handler(params, controller.signal);
      } catch (error) {
        if (controller.signal.aborted) return new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
        if (!(error instanceof Unanswered || error instanceof NothingToDraw)) throw error;
        return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
      }
    });
  }

  connection.onNotification(METHODS.watch, ({ documents }: WatchParams) => workspace.watch(documents));

  onRequest(METHODS.snapshot, ({ uri }) => workspace.documents.get(uri)?.snapshot ?? null);

  onRequest(METHODS.query, async ({ uri, version, query }, signal) => {
    const document = workspace.documents.get(uri);
    if (document?.text.version !== version) return null;
    const answer = await document.analysisFor(query).answer(query, signal);
    return document.text.version === version ? (answer ?? null) : null;
  });

  onRequest(METHODS.export, async ({ uri, format, choice }, signal) => {
    const file = workspace.documents.get(uri)?.analysis.file;
    if (!file) throw new NothingToDraw("The document is not open.");
    // An analysis of its own holds the results, whatever is typed meanwhile.
    const drawings = drawingsFor(file, format, choice);
    const analysis = new Analysis(workspace.results, file, { ...workspace.settings, drawings });
    try {
      return { text: await renderExport(analysis, format, choice, signal) };
    } finally {
      analysis.dispose();
    }
  });
}
