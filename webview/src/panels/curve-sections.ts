import { componentCamera, vertexCamera } from "../../../common/figure/fit";
import { vertexRoles } from "../../../common/figure/subject";
import { type Curve, count, realBranches } from "../../../common/protocol";
import { button, type Child, element } from "../dom";
import { formula } from "../formula";
import type { ProjectionName } from "../memory";
import { briefPoint, projectionName, vertexName } from "../words";
import {
  asymptoteFacts,
  asymptoteFormula,
  componentPhrase,
  line,
  projectionFacts,
  projectionVertexName,
  vertexFacts,
} from "./facts";
import { aside, type DetailFacts, type Lists, swatch } from "./lists";

const ROLE_ORDER = ["singular", "isolated", "boundary", "parameter", "critical"];

export function curveSections(lists: Lists, curve: Curve, facts: DetailFacts): Child[] {
  const { variables, projection } = facts;
  const { graph, linking = [] } = curve;
  const vertices = graph?.vertices ?? [];
  const roles = [...vertexRoles(curve)].sort((a, b) => ROLE_ORDER.indexOf(a[1]) - ROLE_ORDER.indexOf(b[1]));
  const projected = projection && curve.position?.projections?.[projection];
  if (projected) {
    const typed = [...projected.vertices.entries()].filter(([, { type }]) => type);
    const rows = (): Child[] => [
      ...typed.map(([vertex, point]) => {
        const head = [swatch(facts, 0, point.type ?? "A"), projectionVertexName(point), aside(briefPoint(point.at))];
        const camera = vertexCamera(point);
        return lists.row(
          { vertex },
          head,
          () => lists.actions.goTo(camera),
          () => projectionFacts(point),
        );
      }),
      element("p", "note", formula(projected.equation, variables)),
    ];
    return [
      lists.section("Vertices of the projection", typed.length, true, rows),
      positionSection(lists, curve, facts),
    ];
  }
  const pointRows = (own: typeof roles): Child[] =>
    own.map(([vertex, role]) => {
      const point = vertices[vertex];
      const head = [
        swatch(facts, point.component, role),
        vertexName(point, role, variables),
        aside(briefPoint(point.at, point.window)),
      ];
      const act = (): void => lists.actions.goTo(vertexCamera(point));
      return lists.row({ vertex }, head, act, () => vertexFacts(point, variables));
    });
  const [special, critical] = [false, true].map((is) => roles.filter(([, role]) => (role === "critical") === is));
  return [
    lists.componentRows(
      facts,
      (component) => componentPhrase(curve, component, variables),
      (component) => lists.actions.goTo(componentCamera(curve, component)),
    ),
    lists.section("Points", special.length, true, () => pointRows(special)),
    asymptoteSection(lists, curve, facts),
    lists.section("Linking numbers", linking.length, true, () =>
      linking.map(({ components: [a, b], number }) =>
        element(
          "div",
          "row",
          swatch(facts, a, "curve"),
          swatch(facts, b, "curve"),
          `${a + 1} and ${b + 1}`,
          aside(`${number}`),
        ),
      ),
    ),
    lists.section("Critical points", critical.length, true, () => pointRows(critical)),
    positionSection(lists, curve, facts),
  ];
}

function asymptoteSection(lists: Lists, curve: Curve, facts: DetailFacts): Child {
  const { asymptotes = [], graph, perfect } = curve;
  const real = realBranches(curve);
  const others = asymptotes.reduce((sum, branch) => sum + (branch.real ? 0 : branch.count), 0);
  return lists.section("Asymptotes", real.length, true, () => [
    ...real.map((asymptote) => {
      const branch = asymptotes[asymptote];
      const component = graph?.vertices.find((vertex) => vertex.branch === asymptote)?.component ?? 0;
      const head = [
        swatch(facts, component, "asymptote"),
        asymptoteFormula(branch, facts.variables),
        aside("zoom out"),
      ];
      return lists.row({ asymptote }, head, lists.actions.zoomOut, () => [
        ...asymptoteFacts(branch, facts.variables),
        ...facts.approaches[asymptote].map((name) => line(`${name} approaches this branch`)),
      ]);
    }),
    others > 0 && element("p", "note quiet", `and ${count(others, "branch that is", "branches that are")} not real`),
    perfect && element("p", "note quiet", "The curve is perfect: none of lower degree approaches it."),
  ]);
}

function positionSection(lists: Lists, { position }: Curve, { variables, projection }: DetailFacts): Child {
  const { checks = [], coordinates, projections = {} } = position ?? {};
  const names = Object.keys(projections) as ProjectionName[];
  return lists.section("Position", Math.sign(checks.length), false, () => [
    ...checks.map(({ condition, holds, witness }) =>
      element(
        "div",
        "check",
        element("span", holds ? "verdict holds" : "verdict fails", holds ? "holds" : "fails"),
        element("div", "", condition, element("div", "quiet", witness)),
      ),
    ),
    coordinates && element("p", "note", "Coordinates used: ", formula(`(${coordinates.join(", ")})`, variables)),
    element(
      "p",
      "note",
      ...names.map((name) => {
        const shown = name === projection;
        return button(
          "link",
          () => lists.actions.project(shown ? undefined : name),
          shown ? "Show the curve" : `Show the ${projectionName(name, variables)}`,
        );
      }),
    ),
  ]);
}
