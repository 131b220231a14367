import * as lsp from "vscode-languageserver";
import type { Diagnostic, Range } from "../../../common/protocol";
import { overlap } from "../runtime/ranges";
import { moreTimeCommand } from "./commands";
import type { DocumentState } from "./state";

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  information: lsp.DiagnosticSeverity.Information,
};

export const toLspDiagnostic = ({ code, severity, message, range }: Diagnostic): lsp.Diagnostic => ({
  source: "curvescope",
  code,
  severity: SEVERITIES[severity],
  message,
  range,
});

/** With `versioned`, the editor refuses a fix once the text has changed under it. */
export async function codeActions(
  { analysis, text }: DocumentState,
  range: Range,
  versioned: boolean,
): Promise<lsp.CodeAction[]> {
  const { uri, version } = text;
  const near = await analysis.diagnosticsWithFixes((diagnostic) => overlap(diagnostic.range, range));
  const fixes = near.flatMap((diagnostic) =>
    (diagnostic.fixes ?? []).map(({ title, edits }) => ({
      title,
      diagnostics: [toLspDiagnostic(diagnostic)],
      edit: versioned
        ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
        : { changes: { [uri]: edits } },
    })),
  );
  const retries = analysis.file.definitions.flatMap(({ name, range: whole }, i) => {
    const command = overlap(whole, range) && moreTimeCommand(analysis, uri, i);
    const timeouts = near.filter(({ code, definition }) => code === "timeout" && definition === name);
    return command ? { title: command.title, diagnostics: timeouts.map(toLspDiagnostic), command } : [];
  });
  // Two diagnostics may offer the same fix.
  const distinct = new Map(fixes.map((fix) => [JSON.stringify([fix.title, fix.edit]), fix]));
  return [...distinct.values(), ...retries].map((action) => ({ ...action, kind: lsp.CodeActionKind.QuickFix }));
}
