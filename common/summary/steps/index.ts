// The steps: what the papers define on the way to the answer, and all that the summary leaves out.

import { type Analysed, approachingNames, type Diagnostic, isCurve, type Report, type StepFacts } from "../../protocol";
import { isFilled, type Section } from "../line";
import { IN_FULL } from "./in-full";
import { BLASCO_PEREZ_DIAZ } from "./infinity";
import { LEVEL_CURVES } from "./level-curves";
import type { Paper, StepContext } from "./paper";
import { ALCAZAR_SENDRA } from "./space-curves";
import { JIN_CHENG } from "./strong-position";
import { GATELLIER } from "./sweep";

export type { StepContext };

const PAPERS: readonly Paper[] = [ALCAZAR_SENDRA, JIN_CHENG, GATELLIER, BLASCO_PEREZ_DIAZ, LEVEL_CURVES, IN_FULL];

export interface Steps extends Pick<Paper, "title" | "citation"> {
  sections: Section[];
}

/** One entry for each paper that has something to say about the definition. */
export function stepsOf(definition: Analysed, context: StepContext): Steps[] {
  if (definition.kind === "region" || definition.kind === "points") return [];
  return PAPERS.flatMap(({ curve, surface, ...heading }) => {
    const all = definition.kind === "surface" ? surface?.(definition, context) : curve?.(definition, context);
    const sections = all?.filter(isFilled) ?? [];
    return sections.length > 0 ? { ...heading, sections } : [];
  });
}

/** The steps of one of a report's definitions. */
export function stepsAt(report: Report, index: number, facts?: StepFacts): Steps[] {
  const definition = report.definitions[index];
  const asymptotes = (isCurve(definition) && definition.asymptotes) || [];
  const { start, end } = definition.range;
  const isOwn = ({
    definition: name,
    range: {
      start: { line },
    },
  }: Diagnostic): boolean => name === definition.name && start.line <= line && line <= end.line;
  return stepsOf(definition, {
    variables: report.variables,
    approaches: asymptotes.map((_, branch) => approachingNames(report, index, [branch])),
    diagnostics: report.diagnostics.filter(isOwn),
    facts,
  });
}
