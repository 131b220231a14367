// The last step of an export. It is pure and may take seconds, so a server runs it on another thread.

import { exportFigure, exportPage, type Sampling } from "../../../common/figure/export";
import type { PageAssets } from "../../../common/figure/page";
import type { ExportFormat, FigureChoice, Report } from "../../../common/protocol";
import { reportAsJson } from "./report";

interface Picture {
  report: Report;
  choice: FigureChoice;
  sampling: Sampling;
}

export type Material =
  | { format: "json"; report: Report }
  | ({ format: "html"; assets: PageAssets } & Picture)
  | ({ format: Exclude<ExportFormat, "json" | "html"> } & Picture);

/** Throws `NothingToDraw`. */
export function render(material: Material): string {
  if (material.format === "json") return reportAsJson(material.report);
  const { report, choice, sampling } = material;
  return material.format === "html"
    ? exportPage(report, choice, material.assets, sampling)
    : exportFigure(material.format, report, choice, sampling);
}
