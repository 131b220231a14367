// A summary as plain text or as Markdown. Whatever came from the file stays text.

import { abbreviated, toInput, toText } from "../notation";
import type { PlainSteps } from "../protocol";
import type { Line, Section, Span } from "./line";
import type { Steps } from "./steps";
import type { Summary } from "./summary";

/** Removes the characters that would drive a terminal or reorder a line. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, "\uFFFD");

/** At most `most` items of each list and twice as many rows of each table. */
export function shorten(summary: Summary, most: number): Summary {
  const cut = <T>(items: T[], keep: number, rest: (words: string) => T): T[] =>
    items.length <= keep + 1 ? items : [...items.slice(0, keep), rest(`… and ${items.length - keep} more`)];
  const sections = summary.sections.map((section) =>
    "rows" in section
      ? { ...section, rows: cut(section.rows, 2 * most, (words) => section.rows[0].map((_, i) => (i ? [] : [words]))) }
      : { ...section, lines: cut(section.lines, most, (words) => [words]) },
  );
  return { ...summary, sections };
}

function plainSpan(span: Span, isInFull = false): string {
  if (typeof span === "string") return span;
  if ("quiet" in span) return span.quiet.replaceAll("\u00a0", " ");
  return toText(isInFull || span.whole ? span.math : abbreviated(span.math));
}

function plainBody(section: Section, isInFull: boolean): string[] {
  const plain = (line: Line): string => printable(line.map((span) => plainSpan(span, isInFull)).join(""));
  if (!("rows" in section)) return section.lines.flatMap((line) => plain(line).replaceAll("\n", "\n  ").split("\n"));
  const cells = section.rows.map((row) => row.map(plain));
  const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  return cells.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i] + 2))
      .join("")
      .trimEnd(),
  );
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const plainSections = (sections: readonly Section[], isInFull: boolean): string[] =>
  sections.flatMap((section) =>
    section.title ? [section.title, ...indented(plainBody(section, isInFull))] : plainBody(section, isInFull),
  );

/** The summary, and under it any steps, in which nothing is abbreviated. */
export function plainText({ name, kind, status, sections }: Summary, steps: readonly Steps[] = []): string {
  const papers = steps.flatMap(({ title, citation, sections }) => [
    "",
    ...indented([citation ? `${title}: ${citation}` : title, ...indented(plainSections(sections, true))]),
  ]);
  return [`${printable(name)}: ${kind}, ${status}`, ...indented(plainSections(sections, false)), ...papers].join("\n");
}

/** The steps as a report holds them. */
export const plainSteps = (steps: readonly Steps[]): PlainSteps[] =>
  steps.map(({ sections, ...heading }) => ({
    ...heading,
    sections: sections.map((section) => ({
      ...(section.title && { title: section.title }),
      lines: plainBody(section, true),
    })),
  }));

const escapeMarkdown = (text: string): string =>
  printable(text).replace(/[\\`*_[\]<>&|~#!$@]|:(?=\/)|(?<=www)\./gi, "\\$&");

/** A link holds its text, and a hover is cut off past 100,000 characters. Longer values are copied from the details. */
const LONGEST_COPY = 400;

export interface Links {
  actions: { title: string; address: string }[];
  vertexAddress(vertex: number): string;
  copyAddress(text: string): string;
}

export function markdown(summary: Summary, links?: Links): string {
  function span(part: Span): string {
    if (typeof part === "string" || "quiet" in part) return escapeMarkdown(plainSpan(part)).replaceAll("\n", "  \n  ");
    const code = `\`${printable(plainSpan(part)).replace(/[`|\n]/g, " ")}\``;
    if (!links) return code;
    const shown = part.vertex === undefined ? code : `[${code}](${links.vertexAddress(part.vertex)})`;
    const input = part.exact && toInput(part.exact);
    return input && input.length <= LONGEST_COPY ? `${shown} ([copy exact](${links.copyAddress(input)}))` : shown;
  }
  const line = (spans: Line): string => spans.map(span).join("");
  function body(section: Section): string {
    if ("rows" in section) {
      const [header, ...rows] = section.rows.map((row) => `| ${row.map(line).join(" | ")} |`);
      return [header, `|${" :-- |".repeat(section.rows[0].length)}`, ...rows].join("\n");
    }
    const lines = section.lines.map(line);
    return section.title ? lines.map((item) => `- ${item}`).join("\n") : lines.join("  \n");
  }
  const sections = summary.sections.map((section) => (section.title ? `**${section.title}**\n\n` : "") + body(section));
  const actions = links?.actions.map(({ title, address }) => `[${title}](${address})`) ?? [];
  const heading = [`**${escapeMarkdown(summary.name)}**`, summary.kind, summary.status, ...actions].join(" · ");
  return [heading, ...sections].join("\n\n");
}
