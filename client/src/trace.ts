import * as vscode from "vscode";

/** The language client traces whenever its channel's level is Trace, even with the setting "off". */
export function obeyingTraceSetting(channel: vscode.LogOutputChannel): vscode.LogOutputChannel {
  const trace = (message: string) => {
    if (vscode.workspace.getConfiguration("curvescope").get("trace.server") !== "off") channel.trace(message);
  };
  return Object.create(channel, { trace: { value: trace } });
}
