import type * as vscode from "vscode";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";

/** What differs between an extension host that runs on Node and one that runs in a Web Worker. */
export interface Environment {
  createClient(id: string, name: string, options: LanguageClientOptions): BaseLanguageClient;
  /** The machine's own disk, which `file:` addresses name. A browser has none. */
  readonly disk?: {
    readonly home: vscode.Uri;
    writeWhole(path: string, content: Uint8Array): Promise<void>;
  };
}
