import { type Hover, MarkupKind } from "vscode-languageserver";
import { DEFAULT_SETTINGS, type Position, type Range } from "../../../common/protocol";
import { markdown, plainText, shorten, summarize } from "../../../common/summary";
import { overlap } from "../runtime/ranges";
import { commandAddress, copyCommand, moreTimeCommand, previewCommand, vertexCommand } from "./commands";
import type { OpenDocument } from "./document";
import type { DocumentState } from "./state";

export interface HoverStyle {
  markdown: boolean;
  /** The client has a preview, and follows links to commands. */
  preview: boolean;
}

/** A quick analysis is waited for; a slow one shows what it has. */
const PATIENCE_MS = 500;
const ITEMS_PER_LIST = 24;

function summaryOf({ analysis, text: { uri } }: DocumentState, index: number, style: HoverStyle): string {
  const allDigits = analysis.options.digits !== DEFAULT_SETTINGS.digits;
  const summary = shorten(summarize(analysis.report, index, { allDigits }), ITEMS_PER_LIST);
  if (!style.markdown) return plainText(summary);
  if (!style.preview) return markdown(summary);
  const commands = [previewCommand(uri, index), moreTimeCommand(analysis, uri, index) ?? []].flat();
  return markdown(summary, {
    actions: commands.map((command) => ({ title: command.title, address: commandAddress(command) })),
    vertexAddress: (vertex) => commandAddress(vertexCommand(uri, index, vertex)),
    copyAddress: (text) => commandAddress(copyCommand(text)),
  });
}

/** A name shows what it stands for. A definition's own name adds the analysis, which the rest of it shows alone. */
export async function hover(document: OpenDocument, position: Position, style: HoverStyle): Promise<Hover | null> {
  const { version } = document.text;
  const [state, found] = await Promise.all([document.current(), document.ask("nameHover", position)]);
  if (state?.text.version !== version) return null;
  const { analysis, text } = state;
  const isIn = (range: Range) => overlap(range, { start: position, end: position });
  const index = analysis.file.definitions.findIndex(({ range, problem }) => problem && isIn(range));
  const definition = analysis.file.definitions[index];
  const onOwnName = definition && isIn(definition.nameRange) && !isIn(definition.bodyRange);
  // Most of an equation is x, y and z, which need no explaining.
  const name = definition && found && analysis.file.variables.includes(text.getText(found.range)) ? undefined : found;

  const parts = name ? [style.markdown ? name.markdown : name.markdown.replace(/^```.*\n?|`/gm, "")] : [];
  if (definition && (onOwnName || !name)) {
    await analysis.until(() => !analysis.isSolving(index), AbortSignal.timeout(PATIENCE_MS));
    if (document.text.version !== version || document.closed) return null;
    parts.unshift(summaryOf(document.state ?? state, index, style));
  }
  if (parts.length === 0) return null;
  const contents = style.markdown
    ? { kind: MarkupKind.Markdown, value: parts.join("\n\n---\n\n") }
    : { kind: MarkupKind.PlainText, value: parts.join("\n\n") };
  return { contents, ...(name && { range: name.range }) };
}
