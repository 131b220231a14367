import { type Curve, hasBranch } from "../../protocol";
import { approachFacts, asymptoteFormula, branchFacts, namedNumbers } from "../asymptotes";
import { joined, type Line } from "../line";
import { count } from "../words";
import { type Paper, type StepContext, witnessesOf } from "./paper";

function branchLines(curve: Curve, real: boolean, { variables, approaches }: StepContext): Line[] {
  return (curve.asymptotes ?? []).flatMap((asymptote, branch) => {
    if (asymptote.real !== real || !hasBranch(curve, branch)) return [];
    const head: Line = [
      real ? "" : `${count(asymptote.count, "conjugate branch", "conjugate branches")} with `,
      "asymptote ",
      { math: asymptoteFormula(asymptote) },
    ];
    const facts = [
      ...namedNumbers(asymptote),
      ...branchFacts(asymptote, variables),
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
    { title: "Real infinity branches", lines: branchLines(curve, true, context) },
    { title: "Non-real infinity branches", lines: branchLines(curve, false, context) },
    { lines: curve.perfect === undefined ? [] : [[perfection(curve.perfect)]] },
  ],
};
