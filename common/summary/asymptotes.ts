import { equation, type Notation, named, relation, subtrees, tuple } from "../notation";
import { type Asymptote, approachingNames, asymptoticBranches, type Curve, type Report } from "../protocol";
import { joined, type Line, type Section } from "./line";
import { isShort } from "./values";
import { listed } from "./words";

export const asymptoteFormula = ({ equation, exact }: Asymptote): Notation => equation ?? tuple(exact);

export const namedNumbers = ({ where = [] }: Asymptote): Line[] => where.map((math) => [{ quiet: "where " }, { math }]);

const namesIn = (tree: Notation): string[] => subtrees(tree).flatMap((part) => (part.op === "name" ? part.name : []));

/** The numbers that the formula names. Of `a = exact ≈ decimal`, the exact value stays if it is short and stands alone. */
export function briefNamedNumbers(asymptote: Asymptote): Line[] {
  const needed = namesIn(asymptoteFormula(asymptote));
  const definitions = (asymptote.where ?? []).flatMap((definition) => {
    if (definition.op !== "relation") return [];
    const [name, exact, decimal] = definition.sides;
    if (!needed.includes(namesIn(name)[0])) return [];
    const isKept = !decimal || (isShort(exact) && namesIn(exact).length === 0);
    return { math: isKept ? definition : relation([name, decimal], ["≈"]) };
  });
  return definitions.length > 0 ? [[{ quiet: "where " }, ...joined(definitions, ", ")]] : [];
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
  names.length > 0 ? [[`shared with the ${names.length > 1 ? "curves" : "curve"} ${listed(names)}`]] : [];

export function asymptoteSection(curve: Curve, index: number, report: Report): Section {
  const { asymptotes = [] } = curve;
  const lines = asymptoticBranches(curve).map((branch) => {
    const asymptote = asymptotes[branch];
    const facts = [...briefNamedNumbers(asymptote), ...approachFacts(approachingNames(report, index, [branch]))];
    return joined([{ math: asymptoteFormula(asymptote) }, ...facts], ", ");
  });
  return { title: "Asymptotes", lines };
}
