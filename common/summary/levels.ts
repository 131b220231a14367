// The level curves of a surface.

import { equation, isFraction, type Notation, named, relation, rounded, toText } from "../notation";
import type { Chains, Level, LevelValue } from "../protocol";
import { chainsByLevel } from "./chains";
import { featuresOf } from "./components";
import { joined, type Line } from "./line";
import { isPlain, roughly } from "./values";

export const levelValues = (levels: readonly Level[]): LevelValue[] => levels.filter((level) => "at" in level);

/** Enough digits to tell the critical values apart, as far as doubles do. */
function digitsOf(levels: readonly Level[]): number {
  const values = levelValues(levels);
  const tellsApart = (digits: number) =>
    new Set(values.map(({ at }) => toText(rounded(at, digits)))).size === values.length;
  return [6, 10].find(tellsApart) ?? 17;
}

/** In characters. An interval is named by two bounds, whose exact values stand in the rows above and below it. */
const LONGEST_BOUND = 12;

/** For each level, where it is: `z < 0`, `z = 0`, `0 < z < 0.347296`, `z ≈ 0.347296`. */
export function levelNames(levels: readonly Level[], z: string): (Notation | undefined)[] {
  const digits = digitsOf(levels);
  const bound = (level?: Level): Notation | undefined => {
    if (!level || !("at" in level)) return undefined;
    return isPlain(level.exact) && toText(level.exact).length <= LONGEST_BOUND
      ? level.exact
      : rounded(level.at, digits);
  };
  return levels.map((level, i) => {
    if ("at" in level) return isPlain(level.exact) ? equation(named(z), level.exact) : roughly(z, level.at, digits);
    const [from, to] = [bound(levels[i - 1]), bound(levels[i + 1])];
    if (from) return to ? relation([from, named(z), to], ["<", "<"]) : relation([named(z), from], [">"]);
    return to && relation([named(z), to], ["<"]);
  });
}

/** "z ≈ -1.14412, -1, 0.5". */
export function levelList(levels: readonly Level[], z: string): Line {
  const digits = digitsOf(levels);
  const values = levelValues(levels).map(({ at }): Line => [{ math: rounded(at, digits), label: true }]);
  return [{ math: named(z) }, " ≈ ", ...joined(values, ", ")];
}

export const NO_CHANGE = "nothing changes";

export function levelRows(levels: readonly Level[], chains: Chains | undefined, z: string): Line[][] {
  const [names, digits] = [levelNames(levels, z), digitsOf(levels)];
  const notesOf = ({ at, exact, changes }: LevelValue): Line[] => [
    ...(isPlain(exact) && !isFraction(exact) ? [[`≈ ${toText(rounded(at, digits))}`]] : []),
    ...(changes === false ? [[NO_CHANGE]] : []),
  ];
  const pieces = chains ? chainsByLevel(chains) : [];
  const rows = levels.map((level, i): Line[] => [
    [
      names[i]
        ? { math: names[i], exact: "at" in level && !isPlain(level.exact) ? level.exact : undefined }
        : `any ${z}`,
    ],
    [`${level.components}`],
    [level.plane ? "the whole plane" : level.area ? "a part of the plane" : featuresOf(level.topology).join(", ")],
    [pieces[i] ?? ""],
    "at" in level ? joined(notesOf(level), "; ") : [],
  ]);
  const table = [[["Level"], ["Components"], ["Graph"], ["Chains, below → above"], ["Note"]], ...rows];
  return rows.some((row) => row[4].length > 0) ? table : table.map((row) => row.slice(0, -1));
}
