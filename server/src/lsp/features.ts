// The protocol's side of the features that need only a compiled file, and no analysis.

import {
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
} from "vscode-languageserver";
import { LEGEND } from "../language/features/semantic-tokens";
import { flatSymbols, withoutSnippet } from "./fallbacks";
import type { Workspace } from "./workspace";

export const languageCapabilities = ({ textDocument }: ClientCapabilities): ServerCapabilities => ({
  completionProvider: {},
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  semanticTokensProvider: { legend: LEGEND, full: true },
});

export function registerLanguageFeatures(
  connection: Connection,
  { documents }: Workspace,
  client: () => ClientCapabilities,
): void {
  connection.onCompletion(async ({ textDocument: { uri }, position }) => {
    const items = await documents.get(uri)?.ask("complete", position);
    return client().textDocument?.completion?.completionItem?.snippetSupport ? items : items?.map(withoutSnippet);
  });
  connection.onDefinition(async ({ textDocument: { uri }, position }) => {
    const range = await documents.get(uri)?.ask("findDefinition", position);
    return range && { uri, range };
  });
  connection.onReferences(async ({ textDocument: { uri }, position, context }) => {
    const ranges = await documents.get(uri)?.ask("findReferences", position, context.includeDeclaration);
    return ranges?.map((range) => ({ uri, range }));
  });
  connection.onDocumentHighlight(async ({ textDocument: { uri }, position }) => {
    const ranges = await documents.get(uri)?.ask("findReferences", position, true);
    return ranges?.map((range) => ({ range }));
  });
  connection.onDocumentSymbol(async ({ textDocument: { uri } }) => {
    const symbols = await documents.get(uri)?.ask("outline");
    const nested = client().textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return !symbols || nested ? symbols : flatSymbols(symbols, uri);
  });
  connection.onDocumentFormatting(({ textDocument: { uri }, options }) =>
    documents.get(uri)?.ask("format", options.insertSpaces ? " ".repeat(options.tabSize) : "\t"),
  );
  connection.onPrepareRename(({ textDocument: { uri }, position }) =>
    documents.get(uri)?.ask("prepareRename", position),
  );
  connection.onRenameRequest(async ({ textDocument: { uri }, position, newName }) => {
    const renaming = await documents.get(uri)?.ask("rename", position, newName.trim());
    if (renaming && "refusal" in renaming) throw new ResponseError(LSPErrorCodes.RequestFailed, renaming.refusal);
    return renaming && { changes: { [uri]: renaming.edits } };
  });
  connection.languages.semanticTokens.on(
    async ({ textDocument: { uri } }) => (await documents.get(uri)?.ask("semanticTokens")) ?? { data: [] },
  );
}
