import type { Chains, Level, Surface, SurfaceComponent } from "../protocol";
import { bettiFacts, partFacts } from "./components";
import { levelList, levelRows, levelValues } from "./levels";
import type { Line, Section } from "./line";
import { singularCounts, singularSections, singularSetOf } from "./singular-set";
import { describePoint } from "./values";
import { axisName, count, dotted, listed } from "./words";

/** Components that are alike share a line. */
function partLines(parts: readonly SurfaceComponent[]): Line[] {
  const groups = new Map<string, number[]>();
  for (const [i, facts] of parts.map(partFacts).entries()) groups.set(facts, [...(groups.get(facts) ?? []), i + 1]);
  return [...groups].map(([facts, members]) => [
    members.length === parts.length ? `Each: ${facts}` : `${members.join(", ")}: ${facts}`,
  ]);
}

function overview(surface: Surface, variables: readonly string[]): Line[] {
  const { dimension, components, compact, unbounded = [], euler, parts = [], reduced } = surface;
  if (dimension === undefined || components === undefined) return [];
  if (dimension < 0) return [["No real points"]];
  const axes = unbounded.map((axis) => axisName(axis, variables));
  const genus = parts.length === 1 ? parts[0].genus : undefined;
  const singular = singularSetOf(surface);
  const singularities = singular ? singularCounts(singular) : [];
  const traits = dotted(
    ["Finitely many real points", "The real points form a curve", "Real"][dimension],
    count(components, "component"),
    compact ? "compact" : compact === false && `unbounded${axes.length > 0 ? ` along ${listed(axes)}` : ""}`,
    euler !== undefined && `Euler characteristic ${euler}`,
    genus !== undefined && `genus ${genus}`,
    ...singularities,
    singular && singularities.length === 0 && "smooth",
    reduced === false && "not reduced",
  );
  return [[traits], ...bettiFacts(surface)];
}

/** With more critical levels than this, their table is left to the steps. */
const MOST_TABULATED = 8;

function levelSection(levels: readonly Level[], chains: Chains | undefined, z: string): Section {
  if (levelValues(levels).length <= MOST_TABULATED)
    return { title: "Level curves", rows: levelRows(levels, chains, z) };
  return {
    title: "Critical levels",
    lines: [levelList(levels, z), [{ quiet: "The steps have their curves and chains." }]],
  };
}

export function surfaceSections(surface: Surface, variables: readonly string[]): Section[] {
  const { parts = [], points = [], levels, chains, dimension = -1 } = surface;
  const singular = singularSetOf(surface);
  return [
    { lines: overview(surface, variables) },
    { title: "Components", lines: parts.length > 1 && dimension > 0 ? partLines(parts) : [] },
    ...(singular ? singularSections(singular) : []),
    { title: "Real points", lines: points.map((point) => describePoint(point)) },
    ...(levels && dimension > 0 ? [levelSection(levels, chains, variables[2])] : []),
  ];
}
