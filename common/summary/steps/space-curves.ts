// Alcázar and Sendra on the topology of curves: Theorem 1, and then the steps of their algorithm.

import { indexed, type Notation, numeral } from "../../notation";
import type { Curve, LiftedPoint, LinePoint, ProjectionSteps, Resultant, SpaceCurveSteps } from "../../protocol";
import { joined, type Line, type Section } from "../line";
import { projectionName } from "../projections";
import { axisName } from "../words";
import { type Paper, witnessesOf } from "./paper";
import { checkLine, decimal, defined, enumerated, putting, resultantSymbol, symbol, type Variables } from "./symbols";

export const checkLines = ({ position }: Curve, ...conditions: string[]): Line[] =>
  (position?.checks ?? []).filter(({ condition }) => conditions.includes(condition)).map(checkLine);

const resultantOf = ({ axis }: Resultant, variables: Variables): Notation =>
  resultantSymbol(axisName(axis, variables), "f", "g");

const squareFreeness = ({ degree, squareFree }: Resultant): string =>
  `of degree ${degree}, and ${squareFree ? "" : "not "}square-free`;

function reducedness({ resultants }: SpaceCurveSteps, variables: Variables): Section {
  const lines = resultants.map((resultant): Line => {
    const { substitution, value } = resultant;
    const change = substitution
      ? ["\nafter putting ", ...putting(substitution, variables), ", for a finite and birational projection"]
      : [];
    return [
      ...defined(resultantOf(resultant, variables), value),
      ...change,
      "\n",
      { quiet: squareFreeness(resultant) },
    ];
  });
  const verdict = resultants.every(({ squareFree }) => squareFree)
    ? "All three are square-free, so the curve is reduced."
    : "Not all three are square-free, so the curve is non-reduced.";
  return { title: "Theorem 1: is the curve reduced?", lines: [...lines, [verdict]] };
}

function leaderLine({ resultant, leadingCoefficients }: ProjectionSteps, variables: Variables): Line {
  const [f, g] = leadingCoefficients.map((math) => ({ math }));
  return [`The leading coefficients in ${axisName(resultant.axis, variables)} are `, f, " and ", g, "."];
}

/** `shown` is the resultant that Theorem 1 has given already. */
function birationality({ resultant, gcds }: ProjectionSteps, shown: Resultant, variables: Variables): Line[] {
  const name = resultantOf(resultant, variables);
  const along = axisName(resultant.axis, variables);
  const verdict = resultant.squareFree
    ? "It is square-free, so the projection is birational (Theorem 2)."
    : "It is not square-free, so Theorem 2 does not decide.";
  const head: Line = shown.substitution
    ? [...defined(name, resultant.value), "\n", { quiet: squareFreeness(resultant) }]
    : [{ math: name }, ` is as above. ${verdict}`];
  const components = gcds.map(({ factor, gcd, degree, birational }, i): Line => {
    const m = symbol("m", i + 1);
    const roots = birational ? "with one root: birational" : "with several roots: not birational";
    return joined(
      [
        gcds.length === 1 && !shown.substitution && resultant.squareFree
          ? [{ math: m }, " is the whole resultant"]
          : defined(m, factor),
        defined(indexed(symbol("G"), m), gcd),
        { quiet: `of degree ${degree} in ${along}, ${roots} (Proposition 1)` },
      ],
      "\n",
    );
  });
  return [head, ...components];
}

const isCritical = ({ kind }: LinePoint): boolean => kind !== "regular";

function fibreCell({ fibre }: LinePoint): Line {
  if (!fibre) return ["a whole line"];
  const heights = [
    ...fibre.real.map((z) => decimal(z)),
    ...fibre.conjugate.map((math) => ({ math, label: true as const })),
  ];
  return heights.length > 0 ? joined(heights, ", ") : ["empty"];
}

function typeOf({ fibre }: LinePoint): "A" | "B" | undefined {
  const size = fibre ? fibre.real.length + 2 * fibre.conjugate.length : Infinity;
  return size === 0 ? undefined : size === 1 ? "A" : "B";
}

/** `along` is the variable of the fibres, for a projection. */
function criticalTable(title: string, lines: readonly LinePoint[][], [x, y]: Variables, along?: string): Section {
  const rows = lines
    .flat()
    .filter(isCritical)
    .map((point): Line[] => [
      [{ math: point.name }],
      ...point.at.map((value) => [decimal(value)]),
      [point.kind],
      [point.branches.join(" | ")],
      ...(along ? [[typeOf(point) ?? ""], fibreCell(point)] : []),
    ]);
  const header = ["Point", x, y, "Kind", "Left | right", ...(along ? ["Type", `Fibre, in ${along}`] : [])];
  return rows.length > 0
    ? { title, rows: [header.map((cell) => [cell]), ...rows] }
    : { title, lines: [["There are none."]] };
}

function regularTable(title: string, lines: readonly LinePoint[][], [x, y]: Variables, along: string): Section {
  const rows = lines
    .flat()
    .filter((point) => !isCritical(point))
    .map((point): Line[] => [[{ math: point.name }], ...point.at.map((value) => [decimal(value)]), fibreCell(point)]);
  const header = ["Point", x, y, `Fibre, in ${along}`].map((cell) => [cell]);
  return rows.length > 0 ? { title, rows: [header, ...rows] } : { lines: [] };
}

const namesWhere = (lines: readonly LinePoint[][], test: (point: LinePoint) => boolean): Notation[] =>
  lines.flatMap((points) => points.filter(test).map(({ name }) => name));

/** The critical points of the first projection with several real points above them. */
export const crossingsOf = ({ xy }: SpaceCurveSteps): Notation[] =>
  namesWhere(xy.lines, (point) => isCritical(point) && (point.fibre?.real.length ?? Infinity) > 1);

function inheritanceLines({ xz }: SpaceCurveSteps): Line[] {
  const inherited = namesWhere(xz.lines, (point) => point.inherited === true);
  const others = namesWhere(xz.lines, (point) => isCritical(point) && !point.inherited);
  return [
    ...(inherited.length > 0 ? [["Critical in both projections (Theorem 5): ", ...enumerated(inherited), "."]] : []),
    ...(others.length > 0 ? [["Critical in this one alone: ", ...enumerated(others), "."]] : []),
  ];
}

function auxiliaryLines(steps: SpaceCurveSteps): Line[] {
  if (!steps.edges) return [];
  const crossings = crossingsOf(steps);
  if (crossings.length === 0) return [["None is needed, since no vertex has several real points above it."]];
  return [
    ["The vertical lines through ", ...enumerated(crossings), " join the second graph, which parts their fibres."],
  ];
}

/** An end with several real points in its fibre gets an index, which counts them from below. */
function edgeLines({ xy: { lines }, edges }: SpaceCurveSteps): Line[] {
  if (!edges) return [[{ quiet: "The paper would change coordinates first, as the checks above show." }]];
  const endOf = (line: number, end: LiftedPoint | null): Line => {
    if (!end) return ["∞"];
    const { name, fibre } = lines[line][end.point];
    return [{ math: fibre?.real.length === 1 ? name : indexed(name, numeral(end.height + 1)) }];
  };
  const strips = edges.map((strip, i) => strip.map(([from, to]) => [...endOf(i - 1, from), "–", ...endOf(i, to)]));
  const filled = strips.filter((strip) => strip.length > 0).map((strip) => joined(strip, ", "));
  return filled.length > 0 ? filled : [["The projection has no edge, so the curve has none (Corollary 2)."]];
}

function algorithm(curve: Curve, steps: SpaceCurveSteps, variables: Variables): Section[] {
  const { equations, resultants, xy, xz } = steps;
  const [x, y, z] = variables;
  const [first, second] = ["xy", "xz"].map((axes) => projectionName(axes, variables));
  const planar = ({ leadingCoefficient }: ProjectionSteps, axes: string, variable: string): Line[] => [
    [`The resultant's leading coefficient in ${variable} is `, { math: leadingCoefficient }, "."],
    ...checkLines(curve, `planar general position (${axes})`),
  ];
  return [
    {
      title: "The equations, without constant factors",
      lines: equations.map((value, i) => defined(symbol("fg"[i]), value)),
    },
    reducedness(steps, variables),
    {
      title: "(1) Property P1",
      lines: [leaderLine(xy, variables), leaderLine(xz, variables), ...checkLines(curve, "P1")],
    },
    { title: `(2) Is the ${first} birational?`, lines: birationality(xy, resultants[0], variables) },
    { title: `(3) Is the ${first} in general position?`, lines: planar(xy, "xy", y) },
    criticalTable("(4, 5) Its critical points, and their fibres", xy.lines, [x, y], z),
    regularTable("(4, 5) The other points on their vertical lines", xy.lines, [x, y], z),
    {
      title: `(6) Is the ${second} birational?`,
      lines: [...birationality(xz, resultants[1], variables), ...checkLines(curve, "P2")],
    },
    criticalTable("(7, 8) Its critical points, and their fibres", xz.lines, [x, z], y),
    { lines: inheritanceLines(steps) },
    { title: `(8) Is the ${second} in general position?`, lines: planar(xz, "xz", z) },
    { title: "(9) The auxiliary lines", lines: auxiliaryLines(steps) },
    { title: "(10) The lifted edges, from left to right (Theorem 4)", lines: edgeLines(steps) },
  ];
}

export const ALCAZAR_SENDRA: Paper = {
  title: "Alcázar and Sendra",
  citation: "Computation of the topology of real algebraic space curves",
  curve(curve, context) {
    const { facts, variables } = context;
    if (facts?.space) return algorithm(curve, facts.space, variables);
    const checks = checkLines(curve, "P1", "P2", "planar general position (xy)", "planar general position (xz)");
    return [
      { title: "General position", lines: curve.position ? checks : witnessesOf(context, "not-in-general-position") },
      ...(facts?.plane
        ? [criticalTable("(S-1, S-2) Critical points, and their half-branches", facts.plane.lines, variables)]
        : []),
    ];
  },
};
