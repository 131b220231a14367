// Reports in a stream. An edit changes few definitions, so the geometry of the others is not sent again.

import type { Analysed, Report } from "./report";

/** The fields of a definition that come from its text and its task. All the others are its geometry. */
const PLACEMENT = ["name", "range", "status", "milliseconds", "formulas", "written", "parameter"] as const;

export type Placement = (typeof PLACEMENT)[number];

export interface RevisedReport {
  report: Report;
  /** For each definition, a text that names its geometry: equal revisions, in any file or version, are equal in it. */
  revisions: string[];
}

export interface ReportUpdate extends RevisedReport {
  /** The indices of the definitions that come without their geometry, since the update before had that revision. */
  abridged: number[];
}

const fieldsOf = (definition: Analysed, ofPlacement: boolean): object =>
  Object.fromEntries(
    Object.entries(definition).filter(([key]) => PLACEMENT.includes(key as Placement) === ofPlacement),
  );

export class UpdateWriter {
  private sent = new Set<string>();

  /** Every update that it returns must reach one reader, in order. */
  write<T extends RevisedReport>(whole: T): T & ReportUpdate {
    const { report, revisions } = whole;
    const isKnown = (i: number): boolean => this.sent.has(revisions[i]);
    const abridged = [...revisions.keys()].filter(isKnown);
    const definitions = report.definitions.map((each, i) => (isKnown(i) ? (fieldsOf(each, true) as Analysed) : each));
    this.sent = new Set(revisions);
    return { ...whole, report: { ...report, definitions }, abridged };
  }
}

export class UpdateReader {
  private known = new Map<string, Analysed>();

  /** Undefined for an update that builds on one this reader never had. */
  read<T extends ReportUpdate>({ abridged, ...update }: T): Omit<T, "abridged"> | undefined {
    const { report, revisions } = update;
    const definitions = [...report.definitions];
    for (const i of abridged) {
      const earlier = this.known.get(revisions[i]);
      if (!earlier) return undefined;
      definitions[i] = { ...fieldsOf(earlier, false), ...definitions[i] };
    }
    this.known = new Map(revisions.map((revision, i) => [revision, definitions[i]]));
    return { ...update, report: { ...report, definitions } };
  }
}
