// The editor tells of a renaming, but of Save As only as a new document and the end of the old one.

import * as vscode from "vscode";
import { findDocument, isCurveDocument } from "../documents";

/** Saving may format the text. */
const withoutSpaces = (document: vscode.TextDocument): string => document.getText().replace(/\s/g, "");

function isSavedFrom(saved: vscode.TextDocument, source: vscode.TextDocument): boolean {
  if (saved === source || !isCurveDocument(saved)) return false;
  // While a document is saved under another name, its own editor is still the active one.
  const isInHand = source.isUntitled || vscode.window.activeTextEditor?.document === source;
  return isInHand && withoutSpaces(saved) === withoutSpaces(source);
}

/** Calls `moved` when the document at the address that `current` gives goes on under another. */
export function onDidMove(current: () => string | undefined, moved: (uri: string) => void): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.onDidSaveTextDocument((saved) => {
      const source = findDocument(current() ?? "");
      if (source && isSavedFrom(saved, source)) moved(saved.uri.toString());
    }),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      const uri = current();
      const rename = files.find(({ oldUri }) => `${uri}/`.startsWith(`${oldUri}/`));
      if (uri && rename) moved(`${rename.newUri}${uri.slice(`${rename.oldUri}`.length)}`);
    }),
  );
}
