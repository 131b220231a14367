import { equation, type Notation, named, tuple } from "../notation";
import { type Asymptote, approachingNames, type Curve, type Report, realBranches } from "../protocol";
import { joined, type Line, type Section } from "./line";
import { count, listed } from "./words";

const SERIES_ROOM = 400;

export const asymptoteFormula = ({ equation, exact }: Asymptote): Notation => equation ?? tuple(exact);

export const namedNumbers = ({ where = [] }: Asymptote): Line[] => where.map((math) => [{ quiet: "where " }, { math }]);

/** What is known of a branch at infinity besides its asymptote's formula. */
export function branchFacts(asymptote: Asymptote, variables: readonly string[]): Line[] {
  const { exact, degree, point, ramification, series } = asymptote;
  const expansions = series.flatMap((terms, i) =>
    terms.op === "name" && terms.name === variables[i]
      ? []
      : { math: equation(named(variables[i]), terms), room: SERIES_ROOM },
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

export function nonRealBranches({ asymptotes = [] }: Curve): { branches: number[]; words?: string } {
  const branches = [...asymptotes.keys()].filter((branch) => !asymptotes[branch].real);
  const total = branches.reduce((sum, branch) => sum + asymptotes[branch].count, 0);
  return { branches, words: total > 0 ? count(total, "non-real branch", "non-real branches") : undefined };
}

export function asymptoteSection(curve: Curve, index: number, report: Report): Section {
  const { asymptotes = [] } = curve;
  const approaching = (branches: number[]): Line[] => approachFacts(approachingNames(report, index, branches));
  const lines = realBranches(curve).map((branch) => {
    const asymptote = asymptotes[branch];
    const facts = [...namedNumbers(asymptote), ...branchFacts(asymptote, report.variables), ...approaching([branch])];
    return joined([{ math: asymptoteFormula(asymptote) }, ...facts], "\n");
  });
  const { branches, words } = nonRealBranches(curve);
  const shared = approaching(branches);
  if (words && lines.length + shared.length > 0) lines.push(joined([words, ...shared], "; "));
  return { title: "Asymptotes", lines };
}
