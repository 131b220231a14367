// What a definition's results say, for people.

import type { Report } from "../protocol";
import { curveSections } from "./curve";
import { isFilled, type Section } from "./line";
import { surfaceSections } from "./surface";

export interface Summary {
  name: string;
  /** "plane curve", "space curve" or "surface". */
  kind: string;
  status: string;
  sections: Section[];
}

export const STATUS_WORDS = {
  certified: "certified",
  timeout: "not finished",
  error: "has an error",
  running: "still being analysed",
};

export function summarize(report: Report, index: number): Summary {
  const definition = report.definitions[index];
  const sections =
    definition.kind === "surface"
      ? surfaceSections(definition, report.variables)
      : curveSections(definition, index, report);
  return {
    name: definition.name,
    kind: definition.kind.replace("-", " "),
    status: STATUS_WORDS[definition.status],
    sections: sections.filter(isFilled),
  };
}
