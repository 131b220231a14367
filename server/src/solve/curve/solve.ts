import type { Vertex } from "../../../../common/protocol";
import { markedSelection } from "../../geometry/curve/marks";
import { select } from "../../geometry/curve/selection";
import { bareGraph, drawnGraph } from "../../geometry/drawing/graph";
import { landmarksOfGraph } from "../../geometry/sketch/landmarks";
import { sourceOf } from "../../geometry/source";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import type { CurveFacts, Finding, SolveOptions, Stage } from "../solver";
import { endFacts } from "./ends";
import { denominatorsOn, nonReduced, notACurve, notReal } from "./findings";
import { planeFix, spaceFix } from "./general-position";
import { componentsOf, graphFacts, linkingOf } from "./graph";
import { withInvariants } from "./invariants";
import { parametricFacts } from "./parameters";
import { exactFacts, holesAmong, markFacts, planeFacts } from "./points";
import { planePosition, spacePosition } from "./position";
import { projectionAlong, viewsOf } from "./projections";
import { remember } from "./samples";
import { improper, notReached } from "./tracing";

const merged = <T>(items: readonly T[], more: readonly Partial<T>[]): T[] =>
  items.map((item, i) => ({ ...item, ...more[i] }));

function withVertexFacts(facts: CurveFacts, more: readonly Partial<Vertex>[]): CurveFacts {
  return facts.graph ? { ...facts, graph: { ...facts.graph, vertices: merged(facts.graph.vertices, more) } } : facts;
}

/** The graph, then its critical points, position, asymptotes, exact values, projections, fixes and invariants. */
export function* solveCurve(problem: ImplicitCurve | ParametricCurve, options: SolveOptions): Generator<Stage> {
  const dimension = problem.kind === "implicit" ? problem.dimension : problem.coordinates.length;
  const kind = dimension === 2 ? "plane-curve" : "space-curve";
  const { variables, parameter } = options;
  const source = sourceOf(problem);
  if (!("inSuitableFrame" in source)) return yield { facts: { kind }, findings: [notACurve(source, options)] };

  const first = source.inSuitableFrame((framed) => {
    const selection = select(framed);
    // Equations from which roots were eliminated are not the user's, so their factors and position are not reported.
    const isEliminated = problem.kind === "implicit" && framed.isCarved;
    return {
      selection,
      isEliminated,
      repeats: isEliminated ? [] : nonReduced(problem, source, framed, selection, options),
    };
  });
  const { isEliminated, repeats } = first;
  const isProjective = problem.kind === "implicit" && problem.homogeneousDegree !== undefined;
  const parametric = problem.kind === "parametric" && source.kind === "parametric" ? { problem, source } : undefined;
  const intrinsic = [
    ...repeats,
    ...notReal(source, first.selection, isProjective ? `${variables[2]} = 1` : undefined),
    ...(parametric ? improper(parametric.problem, parametric.source, parameter) : []),
  ];
  let findings: Finding[] = [...intrinsic];
  let facts: CurveFacts = {
    kind,
    ...(!isEliminated && { reduced: repeats.length === 0 }),
    ...(parametric && { proper: parametric.source.proper.index === 1 }),
  };
  if (options.topologyOnly)
    return yield { facts: { ...facts, ...graphFacts(first.selection, bareGraph(first.selection)) }, findings };

  const sketch = options.unwatched || options.tolerance ? bareGraph(first.selection) : drawnGraph(first.selection);
  const landmarks = problem.kind === "implicit" && landmarksOfGraph(problem);
  facts = {
    ...facts,
    ...(landmarks && { landmarks }),
    ...graphFacts(first.selection, sketch),
    components: componentsOf(first.selection, sketch),
    ...linkingOf(first.selection),
  };
  yield { facts, findings };

  const { framed, marked } = source.inSuitableFrame((framed) => ({ framed, marked: markedSelection(framed) }));
  const { selection } = marked;
  intrinsic.push(...notReached(framed, selection, parameter));
  remember(problem, selection);
  const graph = drawnGraph(selection, options.tolerance);
  const components = merged(componentsOf(selection, graph), planeFacts(marked, variables));
  facts = withVertexFacts(
    { ...facts, ...graphFacts(selection, graph), components, ...linkingOf(selection) },
    markFacts(marked, graph),
  );
  yield { facts, findings };

  const views = viewsOf(problem, source, framed);
  const checked = views && spacePosition(views, framed.intersection?.model ?? framed.model, variables);
  const misplaced =
    source.kind === "plane" && !isEliminated && !isProjective
      ? planePosition(source.h, variables)
      : (checked?.findings ?? []);
  if (checked) facts = { ...facts, position: checked.position };
  findings = [...intrinsic, ...misplaced];
  yield { facts, findings };

  const ends = endFacts(source, framed, graph, options);
  facts = withVertexFacts({ ...facts, ...ends.curve }, ends.vertices);
  yield { facts, findings };

  const details = graph.vertices.map((vertex) =>
    parametric
      ? parametricFacts(parametric.problem, parametric.source, framed, marked, vertex, options)
      : exactFacts(source, marked, vertex, options),
  );
  facts = withVertexFacts(facts, details);
  facts = { ...facts, holes: holesAmong(facts.graph?.vertices ?? []) };

  if (views && facts.position) {
    yield { facts, findings };
    const projections = { xy: projectionAlong(views.xy, 2, options), xz: projectionAlong(views.xz, 1, options) };
    facts = { ...facts, position: { ...facts.position, projections } };
  }

  if (misplaced.length > 0 && problem.kind === "implicit") {
    yield { facts, findings };
    const fix =
      source.kind === "plane"
        ? planeFix(source.h, { ...problem, denominators: denominatorsOn(problem, selection) }, variables)
        : views && spaceFix(views.xy.pair, problem, variables);
    findings = [...intrinsic, ...misplaced.map((finding) => ({ ...finding, fix }))];
  }
  yield { facts, findings, isComplete: true };

  for (const more of withInvariants(facts, problem, selection)) yield { facts: more, findings, isComplete: true };
}
