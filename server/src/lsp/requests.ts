// What a preview asks of a workspace, whether through the protocol or within an exported page.

import { NothingToDraw } from "../../../common/figure/export";
import type { ExportParams, ExportResult, Queries, QueryParams } from "../../../common/protocol";
import { Analysis } from "../runtime/analysis";
import { drawingsFor, gatherExport } from "../runtime/export";
import type { BundleReader } from "../runtime/platform/platform";
import { analysisFor } from "./state";
import type { Workspace } from "./workspace";

/** Null when the version is no longer current. Throws `Unanswered`. */
export async function answerQuery(
  workspace: Workspace,
  { uri, version, query }: QueryParams,
  signal?: AbortSignal,
): Promise<Queries[keyof Queries]["answer"] | null> {
  const state = await workspace.stateOf(uri);
  if (state?.text.version !== version) return null;
  const answer = await analysisFor(state, query).answer(query, signal);
  return workspace.documents.get(uri)?.text.version === version ? (answer ?? null) : null;
}

/** Throws `NothingToDraw`. */
export async function exportDocument(
  workspace: Workspace,
  { uri, format, choice }: ExportParams,
  readBundle: BundleReader,
  signal: AbortSignal,
): Promise<ExportResult> {
  const state = await workspace.stateOf(uri);
  if (!state) throw new NothingToDraw("The document is not open.");
  // An analysis of its own holds the results, whatever is typed meanwhile.
  const drawings = drawingsFor(state.reading.file, format, choice);
  const analysis = new Analysis(workspace.results, state.reading, { ...workspace.settings, drawings });
  try {
    const material = await gatherExport(analysis, { format, choice, text: state.text.getText(), readBundle, signal });
    return await workspace.background.render(material, signal);
  } finally {
    analysis.dispose();
  }
}
