// Gatellier, Labrouzy, Mourrain and Técourt: generic position, the values Σ, the sections, and their connections.

import type { Notation } from "../../notation";
import type { CurveSection, SweepSteps } from "../../protocol";
import { joined, type Line, type Section } from "../line";
import type { Paper } from "./paper";
import { checkLine, decimal, decimalPoint, defined, putting, symbol, type Variables } from "./symbols";

/** Enough to read a section's points side by side. */
const POINT_DIGITS = 6;

/** δ₀ < σ₁ < μ₁ < σ₂ < … < δ₁. */
function abscissaName(section: number, total: number): Notation {
  if (section === 0) return symbol("δ", 0);
  if (section === total - 1) return symbol("δ", 1);
  return section % 2 === 1 ? symbol("σ", (section + 1) / 2) : symbol("μ", section / 2);
}

const abscissa = ({ x, exact }: CurveSection): Line => [exact ? { math: exact } : decimal(x)];

function positionLines({ check, substitution }: SweepSteps, variables: Variables): Line[] {
  const unchanged = "The paper would now change coordinates. Following each arc to its limit makes that unnecessary.";
  return [
    checkLine(check),
    ...(substitution ? [["What follows is after putting ", ...putting(substitution, variables), "."]] : []),
    ...(!check.holds && !substitution ? [[{ quiet: unchanged }]] : []),
  ];
}

function sigmaLines({ sections, projections }: SweepSteps, [x]: Variables): Line[] {
  const set = (name: Notation, belongs: (section: CurveSection) => boolean, meaning: string): Line => [
    { math: name },
    " = {",
    ...joined(sections.filter(belongs).map(abscissa), ", "),
    "}",
    "\n",
    { quiet: meaning },
  ];
  return [
    set(symbol("Σ", 0), ({ critical }) => critical, `the ${x}-critical values`),
    set(
      symbol("Σ", 1),
      ({ singular }) => singular,
      `the ${x} of the singular points${projections.length > 0 ? " of both projections" : ""}`,
    ),
    [{ math: symbol("Σ") }, " is their union. Between two of its values no arcs cross (Proposition 3.6)."],
  ];
}

function sectionTable({ sections }: SweepSteps, variables: Variables): Section {
  const [x, ...others] = variables.slice(0, sections.find(({ points }) => points[0])?.points[0].at.length ?? 2);
  const rows = sections.map((section, i): Line[] => {
    const points = section.points.map(
      ({ at, critical }): Line => [
        at.length > 2 ? decimalPoint(at.slice(1), POINT_DIGITS) : decimal(at[1], POINT_DIGITS),
        critical ? "*" : "",
      ],
    );
    return [
      [{ math: symbol("L", i) }],
      [{ math: abscissaName(i, sections.length) }, " = ", ...abscissa(section)],
      joined(points, ", "),
      joined(
        section.segments.map(([from, to]) => `${from + 1}–${to + 1}`),
        ", ",
      ),
    ];
  });
  const header = ["Section", x, `Points in ${others.join(", ")}; * is ${x}-critical`, "Segments to the next"];
  return { title: "The sections, and how they connect (Theorem 3.8)", rows: [header.map((cell) => [cell]), ...rows] };
}

export const GATELLIER: Paper = {
  title: "Gatellier, Labrouzy, Mourrain and Técourt",
  citation: "Computing the topology of three-dimensional algebraic curves",
  curve: (_, { variables, facts: { sweep } = {} }) =>
    sweep
      ? [
          { title: "Definition 3.2", lines: positionLines(sweep, variables) },
          {
            title: "The projected curves",
            lines: sweep.projections.map((value, i) => defined(symbol("gh"[i]), value)),
          },
          { title: "The critical values", lines: sigmaLines(sweep, variables) },
          sectionTable(sweep, variables),
        ]
      : [],
};
