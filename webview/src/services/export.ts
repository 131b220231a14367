// Saves what is on show, as it is seen, once it is finished.

import { THEMES } from "../../../common/figure/theme";
import type { FromPreview, SaveFormat } from "../../../common/protocol";
import { capture } from "../picture/capture";
import type { Display } from "../picture/display";
import { entryAt, isSketched } from "../state/catalogue";
import { cameraOf, currentViewport, diagnosticsOf, layersOf, picturedOf, type Shot, shotOf } from "../state/selectors";
import type { State } from "../state/state";
import { isStale, isWorking, statusOf } from "../state/status";
import type { Store } from "../state/store";
import type { Host } from "./host";

const PNG_SCALE = 2;

/** Why the picture is not of what the reader means to export, if it is not. */
function obstacleTo(state: State): string | undefined {
  const status = statusOf(state);
  const pointedAt =
    state.pinned || state.cursor === undefined ? undefined : entryAt(state.document.entries, state.cursor);
  const isPassedOver = pointedAt?.current?.status === "error" && !pointedAt.drawable;
  const own = isPassedOver ? diagnosticsOf(state, pointedAt).find(({ severity }) => severity === "error") : undefined;
  if (!own && picturedOf(state).length > 0 && !isStale(state) && !picturedOf(state).some(isSketched)) return undefined;
  const problem = own ?? ("problem" in status ? status.problem : undefined);
  if (status.kind === "closed") return "The document is closed.";
  if (!problem) return "There is no curve or surface to draw.";
  const isInText = own !== undefined || status.kind === "broken";
  return isInText ? `Line ${problem.range.start.line + 1} has an error. ${problem.message}` : problem.message;
}

async function exportMessage(format: SaveFormat, state: State, display: Display): Promise<FromPreview> {
  const obstacle = format === "json" ? undefined : obstacleTo(state);
  if (obstacle) return { type: "refusal", message: `Nothing was exported. ${obstacle}` };
  const pictured = picturedOf(state);
  if (format === "png" || format === "png-white") {
    const shot = shotOf({ ...state, lit: undefined, theme: format === "png" ? state.theme : THEMES.light }) as Shot;
    const bitmap = await capture(display, shot, PNG_SCALE);
    const name = pictured.map((entry) => entry.name).join("-");
    return { type: "png", name, base64: bitmap.toDataURL("image/png").split(",")[1] };
  }
  const viewport = currentViewport(state);
  const camera = viewport && { ...cameraOf(state), window: viewport.window, aspect: viewport.width / viewport.height };
  const definitions = pictured.flatMap(({ index }) => index ?? []);
  const choice = { ...layersOf(state), definitions, camera };
  if (format === "html-fixed") return { type: "export", format: "html", choice: { ...choice, page: "fixed" } };
  return { type: "export", format, choice };
}

export function exportWhenFinished(store: Store, host: Host, display: Display): void {
  store.subscribe(() => {
    const { state } = store;
    const isUnmeasured = picturedOf(state).length > 0 && !state.size;
    if (!state.exporting || isWorking(state) || state.unanswered > 0 || isUnmeasured) return;
    store.update((now) => ({ ...now, exporting: undefined }));
    void exportMessage(state.exporting, state, display).then((message) => host.send(message));
  });
}
