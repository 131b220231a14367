// How a curve's components lie: nested in the plane, or knotted in space.

import { numeral, polynomialIn, tuple, withIndexLowered } from "../notation";
import type { Component, Curve, Knot } from "../protocol";
import type { Line } from "./line";
import { count, listed } from "./words";

const componentsCalled = (indices: readonly number[]): string =>
  `component${indices.length > 1 ? "s" : ""} ${listed(indices.map((i) => i + 1))}`;

const justInside = (components: readonly Component[], outer: number): number[] =>
  components.flatMap(({ inside }, i) => (inside === outer ? i : []));

const depthOf = (items: readonly { inside?: number }[], index?: number): number =>
  index === undefined ? 0 : 1 + depthOf(items, items[index].inside);

/** 1 if none lies inside another. */
export const nestingDepth = (items: readonly { inside?: number }[] = []): number =>
  Math.max(0, ...items.map((_, i) => depthOf(items, i)));

const KNOT_NAMES: Record<string, string> = {
  "3_1": "trefoil",
  "4_1": "figure-eight",
  "5_1": "cinquefoil",
  "5_2": "three-twist",
  "6_1": "stevedore",
};

const isUnknot = ({ name }: Knot): boolean => name === "0_1";

/** "trefoil knot 3₁", "knot 8₁₉", "composite knot 3₁ # 4₁". Undefined if it is not known to be knotted or not. */
function knotName(knot: Knot): string | undefined {
  const { name, summands, alexander } = knot;
  if (isUnknot(knot)) return "unknot";
  if (name) return `${KNOT_NAMES[name] ?? ""} knot ${withIndexLowered(name)}`.trim();
  if (summands) return `composite knot ${summands.map(withIndexLowered).join(" # ")}`;
  return alexander.length > 1 ? "knot" : undefined;
}

const alexanderLine = ({ alexander }: Knot): Line => [
  "Alexander polynomial ",
  { math: polynomialIn("t", alexander.map(numeral)), copy: true },
];

/** What a component is among the others, in a few words: "inside 2", "trefoil knot 3₁". */
export const embeddingOf = ({ inside, knot }: Component): string | undefined =>
  knot ? knotName(knot) : inside === undefined ? undefined : `inside ${inside + 1}`;

export function embeddingFacts(components: readonly Component[], index: number): Line[] {
  const [{ knot }, inner] = [components[index], justInside(components, index)];
  if (!knot || isUnknot(knot)) return inner.length > 0 ? [[`surrounds ${componentsCalled(inner)}`]] : [];
  return [
    alexanderLine(knot),
    ["PD code ", { math: tuple(knot.pd.map((row) => tuple(row.map(numeral)))), copy: true }],
  ];
}

/** The nesting tree and the knots, a line for each component that surrounds others or may be knotted. */
export function embeddingLines({ components = [] }: Curve): Line[] {
  return components.flatMap(({ knot }, i): Line[] => {
    const [subject, inner] = [components.length > 1 ? `Component ${i + 1}` : "It", justInside(components, i)];
    if (inner.length > 0) return [[`${subject} surrounds ${componentsCalled(inner)}`]];
    if (!knot || isUnknot(knot)) return [];
    const name = knotName(knot);
    const article = knot.name ? "the" : "a";
    return [[name ? `${subject} is ${article} ${name}, with ` : `${subject} has `, ...alexanderLine(knot)]];
  });
}

/** "trefoil knot 3₁", "knotted" or "2 knots". */
export function knotHeadline(components: readonly Component[]): string[] {
  const names = components.flatMap(({ knot }) => (knot && !isUnknot(knot) && knotName(knot)) || []);
  return names.length > 1 ? [count(names.length, "knot")] : names.map((name) => (name === "knot" ? "knotted" : name));
}
