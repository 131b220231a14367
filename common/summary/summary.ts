// What a definition's results say, for people.

import type { Report } from "../protocol";
import { curveSections } from "./curve";
import { pointsSections, regionSections } from "./figures";
import { isFilled, type Section, type Span } from "./line";
import { surfaceSections } from "./surface";

export interface Summary {
  name: string;
  /** "plane curve", "space curve", "surface", "region" or "points". */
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

function sectionsOf(report: Report, index: number): Section[] {
  const definition = report.definitions[index];
  if (definition.kind === "region") return regionSections(definition);
  if (definition.kind === "points") return pointsSections(definition);
  if (definition.kind === "surface") return surfaceSections(definition, report.variables);
  return curveSections(definition, index, report);
}

/** Points have about six digits, unless the reader has asked for a number of them. */
export function summarize(report: Report, index: number, { allDigits = false } = {}): Summary {
  const definition = report.definitions[index];
  const sections = sectionsOf(report, index);
  return {
    name: definition.name,
    kind: definition.kind.replace("-", " "),
    status: STATUS_WORDS[definition.status],
    sections: (allDigits ? sections.map(withAllDigits) : sections).filter(isFilled),
  };
}
