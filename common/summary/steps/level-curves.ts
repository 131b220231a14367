import { type Notation, named, relation, rounded } from "../../notation";
import type { Surface } from "../../protocol";
import { chainsByComponent } from "../chains";
import { levelValues } from "../levels";
import { joined } from "../line";
import { fullValue } from "../values";
import { type Paper, witnessesOf } from "./paper";

const boxSides = ({ box = [] }: Surface, variables: readonly string[]): Notation[] =>
  box.map(([low, high], i) => relation([rounded(low), named(variables[i]), rounded(high)], ["<=", "<="]));

export const LEVEL_CURVES: Paper = {
  title: "Alcázar and Sendra",
  citation: "Applications of level curves to some problems on algebraic surfaces",
  surface(surface, context) {
    const { variables } = context;
    const { levels = [], chains, components = 0, box } = surface;
    const sides = boxSides(surface, variables).map((math) => ({ math, label: true as const }));
    return [
      { title: "General position", lines: witnessesOf(context, "not-in-general-position") },
      {
        title: "Critical levels",
        lines: levelValues(levels).map(({ at, exact }) => fullValue(variables[2], exact, rounded(at, 15))),
      },
      { title: "Plotting box", lines: box ? [joined(sides, ", ")] : [] },
      {
        title: "Connected chains",
        lines: (chains ? chainsByComponent(chains, components) : []).map((chain, i) => [
          `Component ${i + 1}: ${chain}`,
        ]),
      },
    ];
  },
};
