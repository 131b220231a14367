import type { Curve, Report } from "../protocol";
import { asymptoteSection } from "./asymptotes";
import { countsOf, planeFacts } from "./components";
import { embeddingLines } from "./embedding";
import { closureLines, infinitySection, isSmoothAtInfinity, notableGenus } from "./invariants";
import type { Line, Section } from "./line";
import { pointSections } from "./points";
import { dotted, listed } from "./words";

function overview(curve: Curve, variables: readonly string[]): Line[] {
  const { topology, graph, components = [], linking = [], proper, reduced } = curve;
  if (!topology) return [];
  const smooth = topology.components > 0 && graph?.vertices.every(({ kind }) => kind !== "singular");
  const traits = dotted(
    countsOf(topology),
    smooth && isSmoothAtInfinity(curve) && "smooth",
    !curve.projective?.homogeneous && notableGenus(curve),
    reduced === false && "not reduced",
    proper === false && "traced more than once",
  );
  const lines: Line[] = curve.projective?.homogeneous
    ? [
        ...closureLines(curve),
        [`In the chart ${variables[2]} = 1: ${traits.replace("No ", "no ")}`],
        ...embeddingLines(curve),
      ]
    : [[traits], ...embeddingLines(curve), ...closureLines(curve)];
  for (const [i, component] of components.entries()) {
    const subject = components.length > 1 ? `Component ${i + 1} ` : "It ";
    lines.push(...planeFacts(component, variables).map((line) => [subject, ...line]));
  }
  const linked = linking.filter(({ number }) => number !== 0);
  for (const { components: pair, number } of linked) {
    lines.push([`Components ${listed(pair.map((i) => i + 1))} have linking number ${number}`]);
  }
  if (linked.length < linking.length) {
    lines.push([`${linked.length > 0 ? "Other closed" : "The closed"} smooth components have linking number 0`]);
  }
  return lines;
}

export function curveSections(curve: Curve, index: number, report: Report): Section[] {
  const { variables } = report;
  const { parameter = "t" } = curve;
  return [
    { lines: overview(curve, variables) },
    ...pointSections(curve, { variables, parameter }),
    infinitySection(curve),
    asymptoteSection(curve, index, report),
  ];
}
