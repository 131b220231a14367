// The last step of an export. It is pure and may take seconds, so a server runs it on another thread.

import { exportFigure, exportModel, exportPage, exportTable, type Sampling } from "../../../common/figure/export";
import { glbOf } from "../../../common/figure/gltf";
import { objOf } from "../../../common/figure/obj";
import type { PageAssets } from "../../../common/figure/page";
import { stlOf } from "../../../common/figure/stl";
import type { ExportFormat, FigureChoice, Report } from "../../../common/protocol";
import { type Carried, pageFor } from "./page";
import { reportAsJson } from "./report";

interface Picture {
  report: Report;
  choice: FigureChoice;
  sampling: Sampling;
}

export type Material =
  | { format: "json"; report: Report }
  | ({ format: "html"; assets: PageAssets; carried?: Carried } & Picture)
  | ({ format: Exclude<ExportFormat, "json" | "html"> } & Picture);

const MODEL_WRITERS = { obj: objOf, stl: stlOf, glb: glbOf };

/** Text, or the bytes of a binary format. Throws `NothingToDraw`. */
export async function render(material: Material): Promise<string | Uint8Array> {
  if (material.format === "json") return reportAsJson(material.report);
  const { format, report, choice, sampling } = material;
  if (format === "html") {
    const { assets, carried } = material;
    return carried ? pageFor(carried, choice, assets, sampling, report) : exportPage(report, choice, assets, sampling);
  }
  if (format === "svg" || format === "tex") return exportFigure(format, report, choice, sampling);
  if (format === "csv") return exportTable(report, choice, sampling);
  return MODEL_WRITERS[format](exportModel(format, report, choice, sampling));
}

/** The names of the surfaces whose meshes are not proved to be isotopic to them. */
export function unprovedMeshes(material: Material): string[] {
  if (material.format === "json") return [];
  return [...material.sampling].flatMap(([index, { mesh }]) =>
    mesh?.unproved ? material.report.definitions[index].name : [],
  );
}
