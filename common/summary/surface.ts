import { type Notation, named, relation, rounded } from "../notation";
import type { Surface, SurfaceComponent } from "../protocol";
import { partFacts } from "./components";
import { levelRows } from "./levels";
import { joined, type Line, type Section } from "./line";
import { describePoint } from "./values";
import { axisName, count, dotted, listed } from "./words";

export const boxSides = ({ box = [] }: Surface, variables: readonly string[]): Notation[] =>
  box.map(([low, high], i) => relation([rounded(low), named(variables[i]), rounded(high)], ["<=", "<="]));

/** Components that are alike share a line. */
function partLines(parts: readonly SurfaceComponent[]): Line[] {
  const groups = new Map<string, number[]>();
  for (const [i, facts] of parts.map(partFacts).entries()) groups.set(facts, [...(groups.get(facts) ?? []), i + 1]);
  return [...groups].map(([facts, members]) => [
    members.length === parts.length ? `Each: ${facts}` : `${members.join(", ")}: ${facts}`,
  ]);
}

function overview(surface: Surface, variables: readonly string[]): Line[] {
  const { dimension, components, compact, unbounded = [], euler, parts = [], reduced, box } = surface;
  if (dimension === undefined || components === undefined) return [];
  if (dimension < 0) return [["No real points"]];
  const axes = unbounded.map((axis) => axisName(axis, variables));
  const genus = parts.length === 1 ? parts[0].genus : undefined;
  const traits = dotted(
    ["Finitely many real points", "The real points form a curve", "Real"][dimension],
    count(components, "component"),
    compact ? "compact" : compact === false && `unbounded${axes.length > 0 ? ` along ${listed(axes)}` : ""}`,
    euler !== undefined && `Euler characteristic ${euler}`,
    genus !== undefined && `genus ${genus}`,
    reduced === false && "not reduced",
  );
  const sides = boxSides(surface, variables).map((math) => ({ math }));
  return [[traits], ...(box ? [["Box ", ...joined(sides, ", ")]] : [])];
}

export function surfaceSections(surface: Surface, variables: readonly string[]): Section[] {
  const { parts = [], points = [], levels, dimension = -1 } = surface;
  const pointLines = points
    .map((point) => describePoint(point, variables))
    .map(({ place, exactly }) => [...place, ...exactly]);
  return [
    { lines: overview(surface, variables) },
    { title: "Components", lines: parts.length > 1 && dimension > 0 ? partLines(parts) : [] },
    { title: "Real points", lines: pointLines },
    ...(levels && dimension > 0 ? [{ title: "Level curves", rows: levelRows(levels, variables[2]) }] : []),
  ];
}
