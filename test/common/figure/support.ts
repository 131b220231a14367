import { exportRequests, type Sampling } from "../../../common/figure/export";
import type { ExportFormat, FigureChoice, Report } from "../../../common/protocol";
import { compile } from "../../../server/src/language/compile";
import { handlers, solve } from "../../../server/src/solve/tasks/handlers";
import { structuredReportOf } from "../../support/solve";

export const HOPF = `curve a: x^2 + y^2 = 1, z = 0
curve b: (x - 1)^2 + z^2 = 1, y = 0`;
export const VIVIANI = "curve viviani: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1";
export const TREFOIL = `let w = x^2 + y^2 - 4
curve trefoil: 2w^2 - 2z^2 = x^3 - 3xy^2, 4w z = 3x^2 y - y^3`;
export const UMBRELLA = "surface umbrella: x^2 = y^2 z";

const reports = new Map<string, Report>();

export function drawnReport(text: string): Report {
  if (!reports.has(text)) reports.set(text, structuredReportOf(text, solve, { drawing: true }));
  return structuredClone(reports.get(text) as Report);
}

export function samplingOf(text: string, choice: FigureChoice, format: ExportFormat): Sampling {
  const { definitions } = compile(text);
  const sampling = new Map();
  for (const { query, drawingOf } of exportRequests(drawnReport(text), choice, format)) {
    const { name, definition, question } = query;
    const [answer] = handlers[name]({ problem: definitions[definition].problem, ...question });
    sampling.set(definition, { ...sampling.get(definition), ...drawingOf(answer) });
  }
  return sampling;
}

/** The polylines of an SVG figure that have a given stroke colour. */
export function strokesOf(svg: string, colour: string, dashed = false): number[][][] {
  return [...svg.matchAll(/<path d="M([^"Z]+)" stroke="(#\w+)"([^>]*)>/g)]
    .filter(([, , stroke, rest]) => stroke === colour && rest.includes("dasharray") === dashed)
    .map(([, points]) => points.split(" ").map((point) => point.split(",").map(Number)));
}
