// The messages that a preview uses beyond standard LSP.

import { type CancellationToken, type Connection, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { NothingToDraw } from "../../../common/figure/export";
import { METHODS, type Requests } from "../../../common/protocol";
import { Unanswered } from "../runtime/analysis";
import type { BundleReader } from "../runtime/platform/platform";
import { answerQuery, exportDocument } from "./requests";
import { snapshotOf } from "./state";
import { NOTIFICATIONS, REQUESTS, validated } from "./validation";
import type { Workspace } from "./workspace";

type Handler<M extends keyof Requests> = (
  params: Requests[M]["params"],
  signal: AbortSignal,
) => Requests[M]["result"] | Promise<Requests[M]["result"]>;

export function registerPreviewMessages(connection: Connection, workspace: Workspace, readBundle: BundleReader): void {
  function onRequest<M extends keyof Requests>(method: M, handler: Handler<M>): void {
    connection.onRequest<unknown, void>(method, async (params: unknown, token: CancellationToken) => {
      const controller = new AbortController();
      if (token.isCancellationRequested) controller.abort();
      token.onCancellationRequested(() => controller.abort());
      try {
        return await handler(validated(REQUESTS[method], params), controller.signal);
      } catch (error) {
        if (controller.signal.aborted) return new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
        if (!(error instanceof Unanswered || error instanceof NothingToDraw)) throw error;
        return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
      }
    });
  }

  // A malformed notification has no answer. The connection logs its error.
  connection.onNotification(METHODS.watch, (params: unknown) =>
    workspace.watch(validated(NOTIFICATIONS[METHODS.watch], params).documents),
  );

  onRequest(METHODS.snapshot, async ({ uri }) => {
    const state = await workspace.stateOf(uri);
    return state ? snapshotOf(state) : null;
  });

  onRequest(METHODS.query, (params, signal) => answerQuery(workspace, params, signal));

  onRequest(METHODS.export, (params, signal) => exportDocument(workspace, params, readBundle, signal));
}
