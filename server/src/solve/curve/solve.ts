import type { Vertex } from "../../../../common/protocol";
import { markedShape } from "../../geometry/curve/marks";
import { shapeOf } from "../../geometry/curve/shape";
import { sourceOf } from "../../geometry/curve/source";
import { bareGraph, drawnGraph } from "../../geometry/drawing/graph";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import { describeInfinity } from "../infinity/describe";
import type { CurveFacts, Finding, SolveOptions, Stage } from "../solver";
import { improper, nonReduced, notACurve, notReal } from "./findings";
import { planeFix, spaceFix } from "./general-position";
import { componentsOf, graphFacts, linkingOf } from "./graph";
import { exactFacts, markFacts, parameterFacts, planeFacts } from "./points";
import { planePosition, spacePosition } from "./position";
import { projectionAlong } from "./projections";
import { remember } from "./samples";

const merged = <T>(items: readonly T[], more: readonly Partial<T>[]): T[] =>
  items.map((item, i) => ({ ...item, ...more[i] }));

function withVertexFacts(facts: CurveFacts, more: readonly Partial<Vertex>[]): CurveFacts {
  return facts.graph ? { ...facts, graph: { ...facts.graph, vertices: merged(facts.graph.vertices, more) } } : facts;
}

/** The graph, then its critical points, the position, the asymptotes, the exact values, projections and fixes. */
export function* solveCurve(problem: ImplicitCurve | ParametricCurve, options: SolveOptions): Generator<Stage> {
  const dimension = problem.kind === "implicit" ? problem.dimension : problem.coordinates.length;
  const kind = dimension === 2 ? "plane-curve" : "space-curve";
  const { variables } = options;
  const source = sourceOf(problem);
  if (!("inSuitableFrame" in source)) return yield { facts: { kind }, findings: [notACurve(source, options)] };

  const first = source.inSuitableFrame((scene) => ({ scene, shape: shapeOf(scene) }));
  const repeats = nonReduced(problem, source, first.scene, options);
  const intrinsic = [...repeats, ...notReal(first.shape), ...improper(problem, source, options)];
  let findings: Finding[] = intrinsic;
  const isProper = source.kind === "parametric" && source.proper.index === 1;
  let facts: CurveFacts = {
    kind,
    reduced: repeats.length === 0,
    ...(source.kind === "parametric" && { proper: isProper }),
  };
  if (options.topologyOnly)
    return yield { facts: { ...facts, ...graphFacts(first.shape, bareGraph(first.shape)) }, findings };

  const sketch = options.unwatched ? bareGraph(first.shape) : drawnGraph(first.shape);
  facts = {
    ...facts,
    ...graphFacts(first.shape, sketch),
    components: componentsOf(first.shape, sketch),
    ...linkingOf(first.shape),
  };
  yield { facts, findings };

  const marked = source.inSuitableFrame(markedShape);
  const { shape, scene } = marked;
  remember(problem, shape);
  const graph = drawnGraph(shape);
  const components = merged(componentsOf(shape, graph), planeFacts(marked, variables));
  facts = withVertexFacts(
    { ...facts, ...graphFacts(shape, graph), components, ...linkingOf(shape) },
    markFacts(marked, graph),
  );
  yield { facts, findings };

  const pair =
    source.kind === "space" && problem.kind === "implicit" && problem.equations.length === 2
      ? source.system.pair
      : undefined;
  const checked = pair && spacePosition(pair, scene.intersection?.ambient ?? scene.model, variables);
  const misplaced = source.kind === "plane" ? planePosition(source.h, variables) : (checked?.findings ?? []);
  if (checked) facts = { ...facts, position: checked.position };
  findings = [...intrinsic, ...misplaced];
  yield { facts, findings };

  const parametrisation = source.kind === "parametric" ? source.proper.coordinates : undefined;
  const { ends, ...infinity } = describeInfinity({ model: scene.model, parametrisation }, options);
  const branches = graph.vertices.map(({ end }) =>
    end ? { branch: ends[end.from ? "right" : "left"][end.level] } : {},
  );
  facts = withVertexFacts({ ...facts, ...infinity }, branches);
  yield { facts, findings };

  const details = graph.vertices.map((vertex) => ({
    ...exactFacts(source, marked, vertex, options),
    ...(problem.kind === "parametric" && parameterFacts(problem, isProper, marked, vertex, options)),
  }));
  facts = withVertexFacts(facts, details);
  yield { facts, findings };

  if (pair && facts.position) {
    const projections = { xy: projectionAlong(pair, 2, variables), xz: projectionAlong(pair, 1, variables) };
    facts = { ...facts, position: { ...facts.position, projections } };
    yield { facts, findings };
  }

  if (misplaced.length === 0 || problem.kind !== "implicit") return;
  const fix =
    source.kind === "plane" ? planeFix(source.h, problem, variables) : pair && spaceFix(pair, problem, variables);
  yield { facts, findings: [...intrinsic, ...misplaced.map((finding) => ({ ...finding, fix }))] };
}
