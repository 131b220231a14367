import { named, power, tuple } from "../../notation";
import { type BranchSteps, type Curve, hasBranch, type InfinitySteps } from "../../protocol";
import { approachFacts, asymptoteFormula, branchFacts, namedNumbers } from "../asymptotes";
import { joined, type Line, type Section } from "../line";
import { count } from "../words";
import { type Paper, type StepContext, witnessesOf } from "./paper";
import { applied, defined, putting, symbol, type Variables } from "./symbols";

function preparation(curve: Curve, steps: InfinitySteps, variables: Variables): Section {
  const { parametrisation, substitution, projection, lifts = [] } = steps;
  if (parametrisation) {
    const name = applied(symbol("P"), curve.parameter ?? "t");
    return { lines: [[...defined(name, tuple(parametrisation)), curve.proper ? "" : ", once made proper"]] };
  }
  const [x, y, z] = variables;
  const lift = applied(symbol("h"), x, y);
  const lines: Line[] = [
    ...(substitution
      ? [["Putting ", ...putting(substitution, variables), ` makes ${z} a valid projection direction.`]]
      : []),
    ...(projection ? [defined(applied(power(named("f"), named("p")), x, y), projection)] : []),
    ...lifts.map(({ factor, value }) => [
      ...defined(lift, value),
      ...(lifts.length > 1 ? [" on ", { math: factor }, " = 0"] : []),
    ]),
  ];
  return { title: "Steps 1 and 2: the projected curve, and the lift function", lines };
}

function expansionOf(branch: BranchSteps, index: number, { variable }: InfinitySteps, variables: Variables): Line {
  const { real, axis, ramification, projectedPoint, series, truncations, asymptote, parameter, where } = branch;
  const z = variables[axis];
  const others = [...series.keys()].filter((k) => k !== axis);
  const notes = [
    real ? "real" : `one of ${branch.count} conjugates`,
    count(ramification, "leaf", "leaves"),
    ...(axis > 0 ? [`in ${z}, since ${variables[0]} is bounded on it (Remark 3)`] : []),
  ];
  const root = parameter
    ? [
        [
          ...defined(applied(symbol("ℓ"), variable), parameter.series),
          { quiet: ", a root of " },
          { math: parameter.equation },
        ],
      ]
    : [];
  return joined(
    [
      [{ math: symbol("B", index + 1) }, { quiet: `: ${notes.join(", ")}` }],
      ...root,
      ...(projectedPoint ? [[{ quiet: "its projection runs to " }, { math: tuple(projectedPoint, ":") }]] : []),
      ...others.map((k) => defined(applied(symbol("r", k + 1), z), series[k])),
      ...others.map((k) => defined(applied(symbol("r̃", k + 1), z), truncations[k])),
      defined(applied(symbol("Q̃"), variable), tuple(asymptote)),
      ...where.map((math) => [{ quiet: "where " }, { math }]),
    ],
    "\n",
  );
}

function algorithm(curve: Curve, steps: InfinitySteps, variables: Variables): Section[] {
  const { branches, omitted, projection } = steps;
  const lines = branches.map((branch, i) => expansionOf(branch, i, steps, variables));
  const lifting: Line = [
    { math: symbol("r", 2) },
    " is a branch of the projected curve, and the lift function gives ",
    { math: symbol("r", 3) },
    " (Theorem 2).",
  ];
  const rest = `${count(omitted, "branch", "branches")} with very long coefficients: see the decimal series below.`;
  return [
    preparation(curve, steps, variables),
    projection
      ? {
          title: "Steps 3 and 4: the branches, and their asymptotes (Theorem 3)",
          lines: [lifting, ...lines, ...(omitted > 0 ? [[rest]] : [])],
        }
      : { title: "Steps 1 and 2: the Puiseux solutions, the branches, and their asymptotes (Remark 9)", lines },
  ];
}

/** Whether the paper's algorithm has given every branch's series, in the user's coordinates. */
const givesAllSeries = (steps?: InfinitySteps): boolean => steps?.omitted === 0 && !steps.substitution;

function branchLines(
  curve: Curve,
  real: boolean,
  { variables, approaches, facts: { infinity } = {} }: StepContext,
): Line[] {
  return (curve.asymptotes ?? []).flatMap((asymptote, branch) => {
    if (asymptote.real !== real || !hasBranch(curve, branch)) return [];
    const head: Line = [
      real ? "" : `${count(asymptote.count, "conjugate branch", "conjugate branches")} with `,
      "asymptote ",
      { math: asymptoteFormula(asymptote) },
    ];
    const [direction, series] = branchFacts(asymptote, variables);
    const facts = [
      ...namedNumbers(asymptote),
      direction,
      ...(givesAllSeries(infinity) ? [] : [series]),
      ...approachFacts(approaches?.[branch] ?? []),
    ];
    return [joined([head, ...facts], "\n")];
  });
}

const perfection = (perfect: boolean): string =>
  perfect
    ? "The curve is perfect: none of lower degree approaches it."
    : "The curve is not perfect: one of lower degree approaches it.";

export const BLASCO_PEREZ_DIAZ: Paper = {
  title: "Blasco and Pérez-Díaz",
  citation: "Asymptotes of space curves",
  curve: (curve, context) => [
    {
      lines:
        curve.proper === undefined
          ? []
          : [
              [`The parametrisation is ${curve.proper ? "proper" : "not proper"}.`],
              ...witnessesOf(context, "not-birational"),
            ],
    },
    ...(context.facts?.infinity ? algorithm(curve, context.facts.infinity, context.variables) : []),
    { title: "Real infinity branches", lines: branchLines(curve, true, context) },
    { title: "Non-real infinity branches", lines: branchLines(curve, false, context) },
    { lines: curve.perfect === undefined ? [] : [[perfection(curve.perfect)]] },
  ],
};
