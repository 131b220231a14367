import type { CodeLens, Command } from "vscode-languageserver";
import { headline, STATUS_WORDS } from "../../../common/summary";
import { moreTimeCommand, previewCommand, stopCommand } from "./commands";
import type { DocumentState } from "./state";

/** `preview` says whether the client has one. */
export function codeLenses({ analysis, text: { uri } }: DocumentState, preview: boolean): CodeLens[] {
  return analysis.report.definitions.flatMap((definition, i) => {
    const solving = definition.status === "running";
    const state = definition.status === "certified" ? [] : [solving ? "analysing…" : STATUS_WORDS[definition.status]];
    const title = [...headline(definition), ...state].join(" · ");
    const commands: (Command | false | undefined)[] = [
      // First, so that it stays in its place while the summary changes.
      preview && previewCommand(uri, i),
      { title, command: "" },
      solving ? stopCommand(uri, i) : moreTimeCommand(analysis, uri, i),
    ];
    const { start } = definition.range;
    return commands.flatMap((command) => (command ? { range: { start, end: start }, command } : []));
  });
}
