import { axisName, type Curve, type CurvePosition, count, listed, type Report, type Topology } from "../protocol";
import { asymptoteSection } from "./asymptotes";
import { pointSections } from "./points";
import { abbreviate, formula, joined, type Line, type Section, tuple } from "./text";

export function featuresOf({ ends = 0, cycles = 0, isolatedPoints = 0 }: Partial<Topology> = {}): string[] {
  const features = Object.entries({ end: ends, cycle: cycles, "isolated point": isolatedPoints });
  return features.flatMap(([noun, n]) => (n > 0 ? count(n, noun) : []));
}

function countsOf(topology: Topology): string {
  const { components, boundedComponents } = topology;
  if (components === 0) return "No real points";
  const unbounded = components - boundedComponents;
  const extent =
    boundedComponents > 0 && unbounded > 0
      ? ` (${boundedComponents} bounded, ${unbounded} unbounded)`
      : `, ${components > 2 ? "all " : components > 1 ? "both " : ""}${unbounded > 0 ? "unbounded" : "bounded"}`;
  return [count(components, "component") + extent, ...featuresOf(topology)].join(" · ");
}

function overview(curve: Curve, variables: readonly string[]): Line[] {
  const { topology, graph, components = [], linking = [], proper, perfect, reduced } = curve;
  if (!topology) return [];
  const smooth = topology.components > 0 && graph?.vertices.every(({ kind }) => kind !== "singular");
  const traits = [
    countsOf(topology),
    smooth && "smooth",
    reduced === false && "not reduced",
    proper !== undefined && `${proper ? "proper" : "improper"} parametrisation`,
    perfect && topology.ends > 0 && "perfect",
  ];
  const lines: Line[] = [[traits.filter(Boolean).join(" · ")]];
  for (const [i, { planes = [], arcsInPlanes = [] }] of components.entries()) {
    const subject = components.length > 1 ? `Component ${i + 1}` : "It";
    for (const [verb, list] of Object.entries({ lies: planes, "has arcs": arcsInPlanes })) {
      const equations = list.map(({ axis, exact }) => formula(`${axisName(axis, variables)} = ${exact}`));
      if (list.length > 0) lines.push([`${subject} ${verb} in `, ...joined(equations, ", ")]);
    }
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

function positionSection({ checks = [], coordinates }: CurvePosition, variables: readonly string[]): Section {
  const lines = checks.map(
    ({ condition, holds, witness }): Line => [
      `${condition} ${holds ? "holds" : "fails"}${witness ? `: ${abbreviate(witness, 200)}` : ""}`,
    ],
  );
  if (coordinates?.every((form, i) => form === variables[i])) lines.push(["Analysed in the coordinates as typed"]);
  else if (coordinates) lines.push(["Analysed in the coordinates ", formula(tuple(coordinates))]);
  return { title: "Position", lines };
}

export function curveSections(curve: Curve, index: number, report: Report): Section[] {
  const { variables } = report;
  const { parameter = "t" } = curve;
  return [
    { lines: overview(curve, variables) },
    ...pointSections(curve.graph?.vertices ?? [], { variables, parameter }),
    asymptoteSection(curve, index, report),
    ...(curve.position ? [positionSection(curve.position, variables)] : []),
  ];
}
