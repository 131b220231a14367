import { type Asymptote, approachingNames, type Curve, count, listed, type Report, realBranches } from "../protocol";
import { abbreviate, abbreviateExact, formula, joined, type Line, type Section, tuple } from "./text";

/** The decimal of "a = root 2 of … ≈ 0.5" survives abbreviation. */
function namedNumber(definition: string): Line {
  const [exact, ...rounded] = definition.split(" ≈ ");
  return ["\nwhere ", { formula: [abbreviateExact(exact), ...rounded].join(" ≈ ") }];
}

function asymptoteLine(asymptote: Asymptote, variables: readonly string[]): Line {
  const { equation, exact, degree, point, ramification, series, where = [] } = asymptote;
  const expansions = series.flatMap((terms, i) =>
    terms === variables[i] ? [] : { formula: `${variables[i]} = ${abbreviate(terms, 400)}` },
  );
  return [
    ...(equation ? [formula(equation), ", that is "] : []),
    { formula: tuple(exact.map((coordinate) => abbreviate(coordinate))) },
    `: degree ${degree}, towards `,
    { formula: `(${point.map((coordinate) => abbreviate(coordinate, 40)).join(" : ")})` },
    ramification > 1 ? `, ramification ${ramification}` : "",
    "\nbranch ",
    ...joined(expansions, ", "),
    ...where.flatMap(namedNumber),
  ];
}

export function asymptoteSection(curve: Curve, index: number, report: Report): Section {
  const { asymptotes = [] } = curve;
  function approaching(branches: number[], gap: string): Line {
    const names = approachingNames(report, index, branches);
    return names.length > 0 ? [`${gap}approaches ${listed(names)} there`] : [];
  }

  const lines = realBranches(curve).map((branch) => [
    ...asymptoteLine(asymptotes[branch], report.variables),
    ...approaching([branch], "\n"),
  ]);
  const others = [...asymptotes.keys()].filter((branch) => !asymptotes[branch].real);
  const [total, shared] = [
    others.reduce((sum, branch) => sum + asymptotes[branch].count, 0),
    approaching(others, "; "),
  ];
  if (total > 0 && lines.length + shared.length > 0) {
    lines.push([count(total, "non-real branch", "non-real branches"), ...shared]);
  }
  return { title: "Asymptotes", lines };
}
