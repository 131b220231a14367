import type { ExportFormat, FromPreview } from "../../common/protocol";
import type { Viewport } from "./picture/viewport";
import type { Session } from "./session";

const PNG_SCALE = 2;

/** Asks the host to save what is on show, as it is seen. */
export async function exportMessage(
  format: ExportFormat | "png",
  { drawn, layers }: Session,
  { stage, navigator }: Viewport,
): Promise<FromPreview> {
  if (format === "png") {
    const base64 = (await stage.capture(PNG_SCALE)).toDataURL("image/png").split(",")[1];
    return { type: "png", name: drawn.map(({ name }) => name).join("-") || "preview", base64 };
  }
  const { lens } = stage;
  const { azimuth, elevation } = navigator.camera ?? {};
  const camera = lens && { azimuth, elevation, window: lens.window, aspect: lens.width / lens.height };
  const definitions = drawn.flatMap(({ index }) => index ?? []);
  return { type: "export", format, choice: { ...layers, definitions, camera } };
}
