import { equation, type Notation, named, relation, subtrees, tuple } from "../notation";
import { type Asymptote, approachingNames, asymptoticBranches, type Curve, type Report } from "../protocol";
import { joined, type Line, type Section } from "./line";
import { isShort } from "./values";
import { listed } from "./words";

export const asymptoteFormula = ({ equation, exact }: Asymptote): Notation => equation ?? tuple(exact);

const whereLine = (math: Notation): Line => [{ quiet: "where " }, { math }];

export const namedNumbers = ({ where = [] }: Asymptote): Line[] => where.map(whereLine);

/** Only the numbers that the formula needs; of `a = exact ≈ decimal`, only the decimal where the rest is long. */
export function briefNamedNumbers(asymptote: Asymptote): Line[] {
  const namesIn = (tree: Notation): string[] => subtrees(tree).flatMap((part) => (part.op === "name" ? part.name : []));
  const needed = new Set(namesIn(asymptoteFormula(asymptote)));
  const lines: Line[] = [];
  // A definition uses only the names before it.
  for (const definition of (asymptote.where ?? []).toReversed()) {
    if (definition.op !== "relation") continue;
    const [name, exact, decimal] = definition.sides;
    if (!needed.has(namesIn(name)[0])) continue;
    const kept = isShort(exact) || !decimal ? definition : relation([name, decimal], ["≈"]);
    for (const other of namesIn(kept)) needed.add(other);
    lines.unshift(whereLine(kept));
  }
  return lines;
}

/** What is known of a branch at infinity besides its asymptote's formula. */
export function branchFacts(asymptote: Asymptote, variables: readonly string[]): Line[] {
  const { exact, degree, point, ramification, series } = asymptote;
  const expansions = series.flatMap((terms, i) =>
    terms.op === "name" && terms.name === variables[i] ? [] : { math: equation(named(variables[i]), terms) },
  );
  return [
    [
      ...(asymptote.equation ? [{ quiet: "traced by " }, { math: tuple(exact) }, ", "] : []),
      `degree ${degree}, towards `,
      { math: tuple(point, ":") },
      ramification > 1 ? `, ramification ${ramification}` : "",
    ],
    [{ quiet: "branch " }, ...joined(expansions, ", ")],
  ];
}

export const approachFacts = (names: readonly string[]): Line[] =>
  names.length > 0 ? [[`approaches ${listed(names)} there`]] : [];

export function asymptoteSection(curve: Curve, index: number, report: Report): Section {
  const { asymptotes = [] } = curve;
  const lines = asymptoticBranches(curve).map((branch) => {
    const asymptote = asymptotes[branch];
    const facts = [...briefNamedNumbers(asymptote), ...approachFacts(approachingNames(report, index, [branch]))];
    return joined([{ math: asymptoteFormula(asymptote) }, ...facts], ", ");
  });
  return { title: "Asymptotes", lines };
}
