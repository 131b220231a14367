import {
  type Connection,
  type ConnectionOptions,
  ErrorCodes,
  ExitNotification,
  Message,
  type MessageStrategy,
  ResponseError,
  ShutdownRequest,
} from "vscode-languageserver";

export type Connect = (options: ConnectionOptions) => Connection;

/** The library answers only through a handler, so a request that is refused is renamed to this one's method. */
const REFUSED = "curvescope/afterShutdown";

/** A connection that, after `shutdown`, fails every request and ignores every notification but `exit`. */
export function connectUntilShutdown(connect: Connect): Connection {
  let isShutDown = false;
  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      if (Message.isRequest(message)) {
        const request = isShutDown ? { ...message, method: REFUSED } : message;
        isShutDown ||= message.method === ShutdownRequest.method;
        return next(request);
      }
      const isIgnored = isShutDown && Message.isNotification(message) && message.method !== ExitNotification.method;
      return isIgnored ? undefined : next(message);
    },
  };
  const connection = connect({ messageStrategy });
  connection.onRequest(REFUSED, () => new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down."));
  return connection;
}
