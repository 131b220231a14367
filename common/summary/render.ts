// A summary as plain text or as Markdown. Whatever came from the file stays text.

import { abbreviated, toText } from "../notation";
import type { Line, Section, Span } from "./line";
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

function plainSpan(span: Span): string {
  if (typeof span === "string") return span;
  return "quiet" in span ? span.quiet : toText(abbreviated(span.math, span.room));
}

const plainLine = (line: Line): string => printable(line.map(plainSpan).join(""));

function plainBody(section: Section): string[] {
  if (!("rows" in section))
    return section.lines.flatMap((line) => plainLine(line).replaceAll("\n", "\n  ").split("\n"));
  const cells = section.rows.map((row) => row.map(plainLine));
  const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  return cells.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i] + 2))
      .join("")
      .trimEnd(),
  );
}

export function plainText({ name, kind, status, sections }: Summary): string {
  const body = sections.flatMap((section) =>
    section.title ? [section.title, ...plainBody(section).map((line) => `  ${line}`)] : plainBody(section),
  );
  return [`${printable(name)}: ${kind}, ${status}`, ...body.map((line) => `  ${line}`)].join("\n");
}

const escapeMarkdown = (text: string): string =>
  printable(text).replace(/[\\`*_[\]<>&|~#!$@]|:(?=\/)|(?<=www)\./gi, "\\$&");

export interface Links {
  actions: { title: string; address: string }[];
  vertexAddress(vertex: number): string;
}

export function markdown(summary: Summary, links?: Links): string {
  function span(part: Span): string {
    if (typeof part === "string" || "quiet" in part) return escapeMarkdown(plainSpan(part)).replaceAll("\n", "  \n  ");
    const code = `\`${printable(plainSpan(part)).replace(/[`|\n]/g, " ")}\``;
    return links && part.vertex !== undefined ? `[${code}](${links.vertexAddress(part.vertex)})` : code;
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
