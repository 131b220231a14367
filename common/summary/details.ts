// All that is known of a definition, as rows that light up and zoom to their parts of the picture.

import { rounded, withIndexLowered } from "../notation";
import {
  type Analysed,
  asymptoticBranches,
  type Curve,
  isCurve,
  levelAxis,
  type Projection,
  type Surface,
} from "../protocol";
import { approachFacts, asymptoteFormula, branchFacts, briefNamedNumbers, namedNumbers } from "./asymptotes";
import { bettiFacts, componentFacts, partFacts, planeFacts } from "./components";
import { embeddingFacts } from "./embedding";
import { describeFigurePart, figureGroups } from "./figure-details";
import { invariantFacts, pointAtInfinityLine } from "./invariants";
import { levelNames, NO_CHANGE } from "./levels";
import type { Line } from "./line";
import { type Names, pointGroups, vertexFacts, vertexName } from "./points";
import { projectionFacts, projectionVertexName } from "./projections";
import { vertexRoles } from "./roles";
import { type Group, group, type Row, type Target } from "./rows";
import { describeSingularPoint, singularGroups } from "./singular-set";
import type { StepContext } from "./steps";
import { frameLines } from "./steps/strong-position";
import { briefPoint, coordinateLines, fullValue } from "./values";
import { count, dotted } from "./words";

export interface DetailContext extends StepContext {
  projection?: "xy" | "xz";
}

const namesOf = ({ parameter = "t" }: Curve, variables: readonly string[]): Names => ({ variables, parameter });

/** Words take no formula, so an index is lowered by hand. */
const inWords = ({ variables, parameter }: Names): Names => ({
  variables: variables.map(withIndexLowered),
  parameter: withIndexLowered(parameter),
});

const componentRow = (component: number, aside: string, facts: Line[] = []): Row => ({
  target: { component },
  swatches: [{ component, role: "curve" }],
  head: [`Component ${component + 1}`],
  aside: [aside],
  facts: () => facts,
});

function projectionGroup({ vertices, equation }: Projection): Group {
  const rows = [...vertices.entries()].flatMap(([vertex, point]): Row[] =>
    point.type
      ? [
          {
            target: { vertex },
            swatches: [{ component: 0, role: point.type }],
            head: [projectionVertexName(point)],
            aside: [briefPoint(point)],
            facts: () => projectionFacts(point),
          },
        ]
      : [],
  );
  return group("Vertices of the projection", rows, [[{ math: equation, copy: true }]]);
}

function asymptoteFacts(curve: Curve, branch: number, { variables, approaches }: DetailContext): Line[] {
  const asymptote = curve.asymptotes?.[branch];
  if (!asymptote) return [];
  return [
    ...namedNumbers(asymptote),
    ...branchFacts(asymptote, variables),
    ...approachFacts(approaches?.[branch] ?? []),
  ];
}

function asymptoteGroup(curve: Curve, context: DetailContext): Group {
  const { asymptotes = [], graph } = curve;
  const rows = asymptoticBranches(curve).map(
    (branch): Row => ({
      target: { asymptote: branch },
      swatches: [
        { component: graph?.vertices.find((end) => end.branch === branch)?.component ?? 0, role: "asymptote" },
      ],
      head: [{ math: asymptoteFormula(asymptotes[branch]) }],
      aside: ["zoom out"],
      facts: () => asymptoteFacts(curve, branch, context),
    }),
  );
  return group("Asymptotes", rows);
}

function curveGroups(curve: Curve, context: DetailContext): Group[] {
  const { variables, projection } = context;
  const { components = [], linking = [], position } = curve;
  const names = namesOf(curve, variables);
  const frame = group("Position", [], frameLines(curve, variables), false);
  const projected = projection && position?.projections?.[projection];
  if (projected) return [projectionGroup(projected), frame];

  const points = pointGroups(curve).map(({ title, members }) =>
    group(
      title,
      members.map(({ index, vertex, role }) => ({
        target: { vertex: index },
        swatches: [{ component: vertex.component, role }],
        head: [vertexName(vertex, role, inWords(names))],
        aside: [briefPoint(vertex)],
        facts: () => vertexFacts(vertex, role, names),
      })),
    ),
  );
  const links = linking.map(
    ({ components: pair, number }): Row => ({
      swatches: pair.map((component) => ({ component, role: "curve" })),
      head: [`${pair[0] + 1} and ${pair[1] + 1}`],
      aside: [`${number}`],
      facts: () => [],
    }),
  );
  return [
    group(
      "Components",
      components.map((each, i) =>
        componentRow(i, componentFacts(each), [...planeFacts(each, variables), ...embeddingFacts(components, i)]),
      ),
    ),
    ...points.slice(0, -1),
    asymptoteGroup(curve, context),
    group("Linking numbers", links),
    group("Invariants", [], invariantFacts(curve), !!curve.projective?.homogeneous),
    ...points.slice(-1),
    frame,
  ];
}

function surfaceGroups(surface: Surface, { variables }: DetailContext): Group[] {
  const { components = 0, parts, points = [], levels = [] } = surface;
  const z = variables[levelAxis(surface)];
  const names = levelNames(levels, z);
  const levelRows = levels.flatMap((level, i): Row[] =>
    "at" in level && names[i]
      ? [
          {
            target: { height: Number(level.at) },
            swatches: [],
            head: [{ math: names[i] }],
            aside: [dotted(count(level.components, "component"), level.changes === false && NO_CHANGE)],
            facts: () => [fullValue(z, level.exact, rounded(level.at, 15))],
          },
        ]
      : [],
  );
  const pointRows = points.map(
    (point, component): Row => ({
      target: { at: point.at },
      swatches: [{ component, role: "isolated" }],
      head: ["isolated point"],
      aside: [briefPoint(point)],
      facts: () => coordinateLines(point, variables),
    }),
  );
  return [
    group(
      "Components",
      Array.from({ length: components }, (_, i) => componentRow(i, parts ? partFacts(parts[i]) : "")),
      bettiFacts(surface),
    ),
    ...singularGroups(surface, variables),
    group("Real points", pointRows),
    group("Critical levels", levelRows.reverse()),
  ];
}

function groupsOf(definition: Analysed, context: DetailContext): Group[] {
  if (definition.kind === "surface") return surfaceGroups(definition, context);
  return isCurve(definition) ? curveGroups(definition, context) : figureGroups(definition, context.variables);
}

export function details(definition: Analysed, context: DetailContext): Group[] {
  return groupsOf(definition, context).filter(({ rows, notes }) => rows.length + notes.length > 0);
}

/** A heading and lines for the tooltip of a part of the picture. `node` is one of a surface's level curves. */
export function describePart(
  definition: Analysed,
  {
    vertex = -1,
    asymptote = -1,
    component,
    node = -1,
    atInfinity = -1,
  }: Target & { node?: number; atInfinity?: number },
  variables: readonly string[],
  projection?: DetailContext["projection"],
): { title: string; lines: Line[] } {
  const title = dotted(definition.name, component !== undefined && `component ${component + 1}`);
  if (definition.kind === "surface") {
    const levelName = levelNames(definition.levels ?? [], variables[levelAxis(definition)])[
      definition.chains?.nodes[node]?.level ?? -1
    ];
    if (node >= 0)
      return { title, lines: [levelName ? ["level curve, ", { math: levelName, label: true }] : ["level curve"]] };
    const point = describeSingularPoint(definition, vertex, variables);
    if (point) return { title: dotted(definition.name, point.name), lines: point.lines };
    const part = definition.parts?.[component ?? -1];
    return { title, lines: part ? [[partFacts(part)]] : [] };
  }
  if (!isCurve(definition)) return describeFigurePart(definition, vertex, variables);
  const projected = projection && definition.position?.projections?.[projection];
  if (projected) {
    const point = projected.vertices[vertex];
    if (!point) return { title: `${definition.name}, projected`, lines: [] };
    return { title: projectionVertexName(point), lines: [[briefPoint(point)], ...projectionFacts(point)] };
  }
  const point = definition.graph?.vertices[vertex];
  if (point) {
    const [role, names] = [vertexRoles(definition).get(vertex), namesOf(definition, variables)];
    return { title: vertexName(point, role, inWords(names)), lines: vertexFacts(point, role, names) };
  }
  const onRim = definition.projective?.atInfinity[atInfinity];
  if (onRim) return { title: "point at infinity", lines: [pointAtInfinityLine(onRim)] };
  const branch = definition.asymptotes?.[asymptote];
  if (branch)
    return { title: "asymptote", lines: [[{ math: asymptoteFormula(branch) }], ...briefNamedNumbers(branch)] };
  const own = definition.components?.[component ?? -1];
  return { title, lines: own ? [[componentFacts(own)], ...planeFacts(own, variables)] : [] };
}
