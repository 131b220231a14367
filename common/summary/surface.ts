import {
  axisName,
  count,
  isRational,
  type Level,
  listed,
  partFacts,
  type Surface,
  type SurfaceComponent,
} from "../protocol";
import { featuresOf } from "./curve";
import { abbreviateExact, decimal, describePoint, formula, isPlain, joined, type Line, type Section } from "./text";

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
  const traits = [
    ["Finitely many real points", "The real points form a curve", "Real"][dimension],
    count(components, "component"),
    compact ? "compact" : compact === false && `unbounded${axes.length > 0 ? ` along ${listed(axes)}` : ""}`,
    euler !== undefined && `Euler characteristic ${euler}`,
    genus !== undefined && `genus ${genus}`,
    reduced === false && "not reduced",
  ];
  const lines: Line[] = [[traits.filter(Boolean).join(" · ")]];
  if (box)
    lines.push([
      "Box ",
      formula(box.map((side) => `[${side.map((end) => decimal(end)).join(", ")}]`).join(" × "), 200),
    ]);
  return lines;
}

function levelRows(levels: readonly Level[], z: string): Line[][] {
  const values = levels.flatMap((level) => ("at" in level ? level : []));
  const tellsApart = (digits: number) => new Set(values.map(({ at }) => decimal(at, digits))).size === values.length;
  const digits = [6, 10].find(tellsApart) ?? 17;
  const bound = (level?: Level) =>
    level && "at" in level ? (isPlain(level.exact) ? level.exact : decimal(level.at, digits)) : undefined;

  const rows = levels.map((level, i): Line[] => {
    const facts = [[`${level.components}`], [level.plane ? "the whole plane" : featuresOf(level.topology).join(", ")]];
    if (!("at" in level)) {
      const [from, to] = [bound(levels[i - 1]), bound(levels[i + 1])];
      const interval =
        from && to ? `${from} < ${z} < ${to}` : to ? `${z} < ${to}` : from ? `${z} > ${from}` : `any ${z}`;
      return [[{ formula: interval }], ...facts, []];
    }
    const [exact, rounded] = [abbreviateExact(level.exact), decimal(level.at, digits)];
    const plain = isPlain(level.exact);
    const notes = [
      plain ? (isRational(exact) ? [] : [`≈ ${rounded}`]) : [{ formula: exact }],
      level.changes === false ? ["nothing changes"] : [],
    ].flat();
    return [[{ formula: plain ? `${z} = ${exact}` : `${z} ≈ ${rounded}` }], ...facts, joined(notes, "; ")];
  });
  const table = [[["Level"], ["Components"], ["Graph"], ["Note"]], ...rows];
  return rows.some((row) => row[3].length > 0) ? table : table.map((row) => row.slice(0, 3));
}

export function surfaceSections(surface: Surface, variables: readonly string[]): Section[] {
  const { parts = [], points = [], levels, dimension = -1 } = surface;
  const pointLines = points
    .map((point) => describePoint(point, variables))
    .map(({ point, exactly }) => [...point, ...exactly]);
  return [
    { lines: overview(surface, variables) },
    { title: "Components", lines: parts.length > 1 && dimension > 0 ? partLines(parts) : [] },
    { title: "Real points", lines: pointLines },
    ...(levels && dimension > 0 ? [{ title: "Level curves", rows: levelRows(levels, variables[2]) }] : []),
  ];
}
