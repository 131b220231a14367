// Alcázar and Sendra on level curves: Theorem 2, and its four applications.

import { type Notation, named, negated, relation, rounded } from "../../notation";
import type { Chains, CriticalSetSteps, LevelSteps, Surface } from "../../protocol";
import { chainsByComponent } from "../chains";
import { levelNames, levelRows, levelValues } from "../levels";
import { joined, type Line, type Section } from "../line";
import { fullValue } from "../values";
import { axisName, count, listed } from "../words";
import { type Paper, witnessesOf } from "./paper";
import { applied, defined, equated, putting, symbol, type Variables } from "./symbols";

const DIGITS = 15;

function theoremLines(set: CriticalSetSteps, z: string, variables: Variables): Line[] {
  const [x, y] = variables.filter((name) => name !== z);
  const [M, R, D] = [applied(symbol("M"), x, z), applied(symbol("R"), z), applied(symbol("D", x), "F")];
  const reason = { 1: "R is not zero", 2: "R and M are zero", 3: "R is zero and M is not" }[set.case];
  const values = set.values.map(
    ({ at, exact, changes }): Line => [
      ...fullValue(z, exact, rounded(at, DIGITS)),
      ...(changes ? [] : [{ quiet: ", where nothing changes" }]),
    ],
  );
  if (set.case === 2 && !set.discriminant)
    return [joined([["The surface is made of level planes, which the theorem excludes:"], ...values], "\n")];
  return [
    ...(set.planes ? [["The factor ", { math: set.planes }, " is set aside, and its roots are added below."]] : []),
    ...(set.substitution
      ? [
          [
            "Putting ",
            ...putting(set.substitution, variables),
            ` frees the leading coefficient in ${y} of ${x}, as the paper's rotation does.`,
          ],
        ]
      : []),
    defined(M, set.M),
    defined(R, set.R),
    ...(set.discriminant ? [defined(D, set.discriminant)] : []),
    joined(
      [
        [
          `Case ${set.case}: ${reason}, so the real roots of `,
          { math: [R, D, applied(symbol("M"), z)][set.case - 1] },
          " are a critical level set ",
          { math: symbol("A", z) },
          values.length > 0 ? ":" : ". It is empty, so all level curves are alike (Remark 1).",
        ],
        ...values,
      ],
      "\n",
    ),
  ];
}

function realityLines({ levels = [], dimension }: Surface, z: string): Line[] {
  if (dimension === undefined) return [];
  const real = levels.findIndex((level) => "from" in level && (level.graph?.edges.length ?? 0) > 0);
  if (dimension < 2) {
    const rest = ["are none", "are finitely many", "form a curve"][dimension + 1];
    return [
      [`No level curve between critical values is real, so the surface is not. Its real points ${rest} (Remark 2).`],
    ];
  }
  if (real < 0)
    return [["No level curve between critical values is real, but a level plane holds a sheet of the surface."]];
  const name = levelNames(levels, z)[real];
  return [["The level curves ", ...(name ? ["for ", { math: name }, " "] : []), "are real, so the surface is."]];
}

function compactnessLines({ unbounded }: Surface, variables: Variables): Line[] {
  if (!unbounded) return [];
  if (unbounded.length === 0)
    return [["Beyond the critical levels of each axis the level curves are empty, so the surface is compact."]];
  const axes = listed(unbounded.map((axis) => axisName(axis, variables)));
  return [[`Level curves go on beyond the critical levels of ${axes}, so the surface is not compact.`]];
}

function boxLines({ box }: Surface, along: readonly LevelSteps[], variables: Variables): Line[] {
  const sides = (ranges: Notation[][]): Line =>
    joined(
      ranges.map(([low, high], i) => ({ math: relation([low, named(variables[i]), high], ["<=", "<="]) })),
      ", ",
    );
  const sets = along.toReversed().flatMap(({ criticalSet }) => criticalSet ?? []);
  const bounds = sets.map(({ bound }, i) => equated(symbol("k", variables[i]), bound));
  const suitable: Line[] = [
    ["The critical level sets are bounded by ", ...joined(bounds, ", "), "."],
    ["The paper's box: ", ...sides(sets.map(({ halfWidth }) => [negated(halfWidth), halfWidth]))],
  ];
  return [
    ...(sets.length === 3 ? suitable : []),
    ...(box ? [["The box that is drawn: ", ...sides(box.map((side) => side.map((bound) => rounded(bound))))]] : []),
  ];
}

function chainSections(chains: Chains, components: number, z: string): Section[] {
  const lines = chainsByComponent(chains, components).map((chain, i) => [`Chain ${i + 1}: ${chain}`]);
  return [
    { title: `Level curves along ${z}`, rows: levelRows(chains.levels, chains, z) },
    { title: `${count(components, "connected chain")} along ${z}`, lines },
  ];
}

export const LEVEL_CURVES: Paper = {
  title: "Alcázar and Sendra",
  citation: "Applications of level curves to some problems on algebraic surfaces",
  surface(surface, context) {
    const { variables, facts } = context;
    const { chains, components = 0 } = surface;
    const along = facts?.levels ?? (chains ? [{ axis: "z" as const, chains }] : []);
    const theorem = ({ axis, criticalSet, chains }: LevelSteps): Section => {
      const z = axisName(axis, variables);
      if (criticalSet) return { title: `Theorem 2 along ${z}`, lines: theoremLines(criticalSet, z, variables) };
      const lines = levelValues(chains.levels).map(({ at, exact }) => fullValue(z, exact, rounded(at, DIGITS)));
      return { title: `Critical levels along ${z}`, lines };
    };
    return [
      { title: "General position", lines: witnessesOf(context, "not-in-general-position") },
      ...along.map(theorem),
      { title: "Reality (Theorem 5)", lines: realityLines(surface, variables[2]) },
      { title: "Compactness", lines: compactnessLines(surface, variables) },
      { title: "Plotting box (Definition 6)", lines: boxLines(surface, along, variables) },
      ...along.flatMap(({ axis, chains }) => chainSections(chains, components, axisName(axis, variables))),
    ];
  },
};
