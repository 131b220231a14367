// The commands that lenses, hovers and quick fixes offer.

import type { Command } from "vscode-languageserver";
import { CLIENT_COMMANDS, type DefinitionTarget, SERVER_COMMANDS, type VertexTarget } from "../../../common/protocol";
import type { Analysis } from "../runtime/analysis";

const command = (title: string, id: string, target: DefinitionTarget | VertexTarget | string): Command => ({
  title,
  command: id,
  arguments: [target],
});

export const previewCommand = (uri: string, definition: number): Command =>
  command("Preview", CLIENT_COMMANDS.showDefinition, { uri, definition });

export const vertexCommand = (uri: string, definition: number, vertex: number): Command =>
  command("Show in the preview", CLIENT_COMMANDS.showVertex, { uri, definition, vertex });

export const copyCommand = (text: string): Command => command("Copy", CLIENT_COMMANDS.copy, text);

export const stopCommand = (uri: string, definition: number): Command =>
  command("Stop", SERVER_COMMANDS.cancel, { uri, definition });

/** Undefined unless the definition's work fell short. */
export function moreTimeCommand(analysis: Analysis, uri: string, definition: number): Command | undefined {
  const seconds = analysis.nextBudget(definition);
  if (seconds === undefined) return undefined;
  const budget = seconds < 120 ? `${Number(seconds.toPrecision(3))} s` : `${Math.round(seconds / 60)} min`;
  return command(`Try again with ${budget}`, SERVER_COMMANDS.moreTime, { uri, definition });
}

/** A bracket would end a Markdown link early. */
export function commandAddress({ command, arguments: args }: Command): string {
  const query = encodeURIComponent(JSON.stringify(args)).replaceAll("(", "%28").replaceAll(")", "%29");
  return `command:${command}?${query}`;
}
