import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  DidChangeConfigurationNotification,
  MarkupKind,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type InitializationOptions, SERVER_COMMANDS, type WorkTarget } from "../../../common/protocol";
import { version } from "../../../package.json";
import { codeActions } from "./diagnostics";
import { languageCapabilities, registerLanguageFeatures } from "./features/index";
import { hover } from "./hover";
import { codeLenses } from "./lenses";
import { registerPreviewMessages } from "./preview";
import { Publisher } from "./publisher";
import { readSettings } from "./settings";
import { Workspace } from "./workspace";

const SECTION = "curvescope";

export function startServer(connection: Connection): void {
  const workspace: Workspace = new Workspace((uri) => publisher.documentChanged(uri));
  const publisher = new Publisher(connection, workspace);
  const { documents } = workspace;
  let client: ClientCapabilities = {};
  let preview = false;

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client = capabilities;
    preview = (initializationOptions as InitializationOptions | undefined)?.preview === true;
    publisher.refreshesLenses = client.workspace?.codeLens?.refreshSupport ?? false;
    return {
      serverInfo: { name: "curvescope", version },
      capabilities: {
        ...languageCapabilities,
        textDocumentSync: TextDocumentSyncKind.Incremental,
        hoverProvider: true,
        codeLensProvider: {},
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
        executeCommandProvider: { commands: Object.values(SERVER_COMMANDS) },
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
  connection.onCodeLens(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    return document && workspace.settings.codeLens ? codeLenses(document, preview) : [];
  });
  connection.onCodeAction(({ textDocument, range }) => {
    const document = documents.get(textDocument.uri);
    return document ? codeActions(document, range, client.workspace?.workspaceEdit?.documentChanges ?? false) : [];
  });
  connection.onExecuteCommand(({ command, arguments: args }) => {
    const target: WorkTarget | undefined = args?.[0];
    const analysis = documents.get(target?.uri ?? "")?.analysis;
    if (command === SERVER_COMMANDS.cancel) analysis?.cancel(target?.definition);
    if (command === SERVER_COMMANDS.moreTime) analysis?.moreTime(target?.definition);
  });

  registerLanguageFeatures(connection, (uri) => documents.get(uri)?.analysis.file);
  registerPreviewMessages(connection, workspace);
  connection.listen();
}
