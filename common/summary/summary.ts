// What a definition's results say, for people.

import type { Report } from "../protocol";
import { curveSections } from "./curve";
import { isFilled, type Section, type Span } from "./line";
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

function withAllDigits(section: Section): Section {
  if ("rows" in section) return section;
  const precisely = (span: Span): Span =>
    typeof span === "object" && "math" in span && span.precise ? { ...span, math: span.precise } : span;
  return { ...section, lines: section.lines.map((line) => line.map(precisely)) };
}

/** Points have about six digits, unless the reader has asked for a number of them. */
export function summarize(report: Report, index: number, { allDigits = false } = {}): Summary {
  const definition = report.definitions[index];
  const sections =
    definition.kind === "surface"
      ? surfaceSections(definition, report.variables)
      : curveSections(definition, index, report);
  return {
    name: definition.name,
    kind: definition.kind.replace("-", " "),
    status: STATUS_WORDS[definition.status],
    sections: (allDigits ? sections.map(withAllDigits) : sections).filter(isFilled),
  };
}
