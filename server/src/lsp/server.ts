import {
  type ClientCapabilities,
  CodeActionKind,
  DidChangeConfigurationNotification,
  ErrorCodes,
  LSPErrorCodes,
  MarkupKind,
  ResponseError,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type InitializationOptions, SERVER_COMMANDS } from "../../../common/protocol";
import { version } from "../../../package.json";
import type { BundleReader, Platform } from "../runtime/platform/platform";
import { codeActions } from "./diagnostics";
import { APPLY_EDIT, asCommands } from "./fallbacks";
import { languageCapabilities, registerLanguageFeatures } from "./features";
import { hover } from "./hover";
import { codeLenses } from "./lenses";
import { type Connect, connectUntilShutdown } from "./lifecycle";
import { registerPreviewMessages } from "./preview";
import { Publisher } from "./publisher";
import { readSettings } from "./settings";
import { LABELLED_EDIT, validated, WORK_TARGET } from "./validation";
import { Workspace } from "./workspace";

const SECTION = "curvescope";

export function startServer(connect: Connect, platform: Platform, readBundle: BundleReader): void {
  const connection = connectUntilShutdown(connect);
  const workspace: Workspace = new Workspace(
    platform,
    (uri) => publisher.documentChanged(uri),
    (message) => new ResponseError(LSPErrorCodes.ContentModified, message),
  );
  const publisher = new Publisher(connection, workspace);
  const { documents } = workspace;
  let client: ClientCapabilities = {};
  let preview = false;
  const takesActions = () => client.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client = capabilities ?? {};
    preview = (initializationOptions as InitializationOptions | undefined)?.preview === true;
    publisher.refreshesLenses = client.workspace?.codeLens?.refreshSupport ?? false;
    return {
      serverInfo: { name: "curvescope", version },
      capabilities: {
        ...languageCapabilities(client),
        textDocumentSync: TextDocumentSyncKind.Incremental,
        hoverProvider: true,
        codeLensProvider: {},
        codeActionProvider: takesActions() ? { codeActionKinds: [CodeActionKind.QuickFix] } : true,
        executeCommandProvider: {
          commands: [...Object.values(SERVER_COMMANDS), ...(takesActions() ? [] : [APPLY_EDIT])],
        },
      },
    };
  });

  /** A client that cannot be asked for its settings sends them along. */
  async function configure(sent?: Record<string, unknown>): Promise<void> {
    const asked = client.workspace?.configuration && connection.workspace.getConfiguration(SECTION).catch(() => {});
    workspace.configure(readSettings((await asked) || sent?.[SECTION]));
  }

  connection.onInitialized(() => {
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(() => {});
    }
    if (client.workspace?.configuration) void configure();
  });
  connection.onDidChangeConfiguration(({ settings }) => configure(settings));
  connection.onShutdown(() => workspace.dispose());

  const texts = new TextDocuments(TextDocument);
  texts.onDidChangeContent(({ document }) => workspace.update(document));
  texts.onDidClose(({ document }) => workspace.close(document.uri));
  texts.listen(connection);

  connection.onHover(({ textDocument, position }) => {
    const document = documents.get(textDocument.uri);
    const markdown = client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
    return document ? hover(document, position, { markdown, preview }) : null;
  });
  connection.onCodeLens(async ({ textDocument }) => {
    const state = await workspace.stateOf(textDocument.uri);
    return state && workspace.settings.codeLens ? codeLenses(state, preview) : [];
  });
  connection.onCodeAction(async ({ textDocument, range, context }) => {
    const isWanted = context?.only?.some((kind) => kind === CodeActionKind.Empty || kind === CodeActionKind.QuickFix);
    const state = isWanted === false ? undefined : await workspace.stateOf(textDocument.uri);
    if (!state) return [];
    const actions = await codeActions(state, range, client.workspace?.workspaceEdit?.documentChanges ?? false);
    return takesActions() ? actions : asCommands(actions, client.workspace?.applyEdit ?? false);
  });
  connection.onExecuteCommand(async ({ command, arguments: args = [] }) => {
    if (command === APPLY_EDIT) {
      await connection.workspace.applyEdit(validated(LABELLED_EDIT, args[0]));
      return;
    }
    if (command !== SERVER_COMMANDS.cancel && command !== SERVER_COMMANDS.moreTime) {
      throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
    }
    const { uri, definition } = validated(WORK_TARGET, args[0]);
    const analysis = (await workspace.stateOf(uri))?.analysis;
    if (command === SERVER_COMMANDS.cancel) analysis?.cancel(definition);
    else analysis?.moreTime(definition);
  });

  registerLanguageFeatures(connection, workspace, () => client);
  registerPreviewMessages(connection, workspace, readBundle);
  connection.listen();
}
