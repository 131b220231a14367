// Asserts that a report agrees with a case's known answers, and with itself.

import assert from "node:assert/strict";
import type {
  Asymptote,
  Curve,
  Graph,
  Level,
  LevelValue,
  Points,
  Real,
  Region,
  Report,
  Surface,
} from "../../common/protocol";
import type { Case, Expectation } from "./cases";
import { distanceToCurve } from "./distance";
import { enclosureOf, type Interval, mayBeNonNegative, mayVanish, neighbourhood } from "./enclosure";
import { connectedParts, drawnLinkingNumbers, topologyOf, valences } from "./graph";

const json = JSON.stringify;

export const coincide = (p: readonly Real[], q: readonly Real[]) =>
  p.length === q.length && q.every((c, i) => Math.abs(+p[i] - +c) <= 1e-8 * Math.max(1, Math.abs(+c)));

function assertKnown(what: string, actual: unknown, known: unknown) {
  if (known !== undefined) assert.deepEqual(actual, known, `${what} is ${json(actual)}, not ${json(known)}`);
}

function assertMatching<A, K>(what: string, actual: A[], known: K[], match: (a: A, k: K) => boolean) {
  const rest = new Set(actual);
  for (const item of known) {
    const partner = [...rest].find((candidate) => match(candidate, item));
    assert.ok(partner !== undefined, `missing ${what}: ${json(item).slice(0, 200)}`);
    rest.delete(partner);
  }
  assert.equal(rest.size, 0, `unexpected ${what}: ${json([...rest]).slice(0, 200)}`);
}

function verifyPaths({ vertices, edges }: Graph, { id, equations = [], nonNegative = [] }: Case) {
  for (const { from, to, path = [] } of edges) {
    const joins =
      path.length > 1 && coincide(path[0], vertices[from].at) && coincide(path[path.length - 1], vertices[to].at);
    assert.ok(joins, `the path from vertex ${from} to vertex ${to} does not join them`);
  }
  const points = [...vertices.map(({ at }) => at), ...edges.flatMap(({ path = [] }) => path)] as number[][];
  if (edges.length > 0 && !id.startsWith("tiny")) {
    assert.ok(
      points.some((point) => `${point}` !== `${points[0]}`),
      "the curve is drawn as a single point",
    );
  }
  const [zeros, bounds] = [equations.map(enclosureOf), nonNegative.map(enclosureOf)];
  for (const point of points) {
    if (!point.every(Number.isFinite)) assert.fail(`${point} is not a finite point`);
    const box = neighbourhood(point);
    if (!zeros.every((formula) => mayVanish(formula, box))) assert.fail(`${point} is off the curve`);
    if (!bounds.every((formula) => mayBeNonNegative(formula, box))) assert.fail(`${point} is outside the region`);
  }
}

function follows({ degree, coefficients = [] }: Asymptote, branch: { degree: number; farPoints: string[][] }) {
  const written = Math.max(...coefficients.map((polynomial) => polynomial.findLastIndex((c) => Number(c) !== 0)));
  if (degree !== branch.degree || written !== degree) return false;
  return branch.farPoints.every((point) => distanceToCurve(coefficients, point) < 0.01);
}

/** A pair of brackets for each item, round those just inside it. */
export const nestingOf = (items: readonly { inside?: number }[], outer?: number): string =>
  items
    .flatMap(({ inside }, i) => (inside === outer ? `(${nestingOf(items, i)})` : []))
    .sort()
    .join("");

function verifyInvariants({ genus, components = [], projective, graph, holes = [] }: Curve, expect: Expectation) {
  assertKnown("the genus", genus, expect.genus);
  assertKnown("the nesting", nestingOf(components), expect.nesting);
  const closure = { components: projective?.components, nesting: nestingOf(projective?.ovals ?? []) };
  assertKnown("the projective closure", closure, expect.projective);
  for (const { at, type } of expect.types ?? []) {
    const vertex = graph?.vertices.find((each) => coincide(each.at, at));
    assertKnown(`the type at ${at}`, vertex?.singularity?.type, type);
  }
  if (expect.holes) assertMatching("hole", holes, expect.holes, ({ at }, known) => coincide(at, known));
  if (!expect.knots) return;
  const knots = components.flatMap(({ knot }) => knot ?? []);
  assertMatching("knot", knots, expect.knots, (a, b) => a.name === b.name && json(a.alexander) === json(b.alexander));
}

function verifyCurve(curve: Curve, testCase: Case, topologyOnly: boolean) {
  const { expect } = testCase;
  const { graph } = curve;
  assert.ok(graph, "there is no graph");
  const topology = topologyOf(graph);
  for (const [name, count] of Object.entries(topology)) {
    assertKnown(`the graph's ${name}`, count, expect[name as keyof Expectation]);
  }
  assert.deepEqual(curve.topology, topology, "the counts disagree with the graph");
  if (expect.singularPoints) {
    const valence = valences(graph);
    const singular = graph.vertices.flatMap(({ kind, at }, i) => (kind === "singular" ? { at, arcs: valence[i] } : []));
    assertMatching("singular point", singular, expect.singularPoints, (found, { at, halfBranches }) => {
      return found.arcs === halfBranches && coincide(found.at, at);
    });
  }
  if (topologyOnly) return;

  verifyPaths(graph, testCase);
  verifyInvariants(curve, expect);
  if (expect.xCritical) {
    const critical = graph.vertices.filter((vertex) => vertex.critical?.includes("x"));
    assertMatching("x-critical point", critical, expect.xCritical, ({ at }, known) => coincide(at, known));
  }
  if (expect.linking) {
    assertKnown("the linking of the paths", drawnLinkingNumbers(graph), expect.linking);
    const reported = (curve.linking ?? []).map(({ number }) => number).sort((a, b) => a - b);
    assertKnown("the reported linking", reported, expect.linking);
  }
  assertKnown("P2 for xy", curve.position?.birational.xy, expect.birationalXY);
  assertKnown("proper", curve.proper, expect.proper);
  if (expect.branches) {
    assert.ok(curve.asymptotes, "there are no asymptotes");
    const real = curve.asymptotes.filter((asymptote) => asymptote.real);
    assertMatching("real asymptote", real, expect.branches, follows);
  }
}

/** The interval or value that holds the rational z. */
export function levelHolding(levels: Level[], z: string): Level {
  const fraction = (text: string) => `${text}/1`.split("/").map(BigInt);
  const [num, den] = fraction(z);
  for (const [i, level] of levels.entries()) {
    if (!("at" in level)) continue;
    let excess = Number(level.at) - Number(num) / Number(den);
    if (/^-?\d+(\/\d+)?$/.test(level.exact)) {
      const [p, q] = fraction(level.exact);
      excess = Number(p * den - num * q);
    }
    if (excess >= 0) return levels[excess === 0 ? i : i - 1];
  }
  return levels[levels.length - 1];
}

function verifySingularSet({ singular }: Surface, { points, ...counts }: NonNullable<Expectation["singular"]>) {
  assert.ok(singular, "there is no singular set");
  const { graph, topology } = singular;
  assert.deepEqual(topology, topologyOf(graph));
  assert.deepEqual(topology, { ...topology, ...counts });
  const valence = valences(graph);
  const isolated = graph.vertices.filter((_, i) => valence[i] === 0);
  assertMatching(
    "isolated singular point",
    isolated,
    points,
    ({ at, singularity }, { at: wanted, type, milnor }) =>
      coincide(at, wanted) && (!type || (singularity?.type === type && singularity.milnor === milnor)),
  );
}

function verifySurface(surface: Surface, { equations = [], expect }: Case, topologyOnly: boolean) {
  for (const name of ["dimension", "compact", "components", "euler"] as const) {
    assertKnown(name, surface[name], expect[name]);
  }
  const { chains, levels } = surface;
  assert.ok(chains && levels, "there are no chains or no levels");
  const { nodes, links } = chains;
  for (const [i, { components }] of chains.levels.entries()) {
    assertKnown(`the number of nodes on level ${i}`, nodes.filter(({ level }) => level === i).length, components);
  }
  for (const [a, b] of links) assert.equal(Math.abs(nodes[a].level - nodes[b].level), 1, "a link skips a level");
  assertKnown("the number of chains", connectedParts(nodes.length, links).length, surface.components);

  const changes = levels.filter((level): level is LevelValue => "at" in level && level.changes !== false);
  for (const z of expect.changesAt ?? []) {
    const found = changes.some(({ at }) => Math.abs(Number(at) - z) <= 1e-15 + 1e-9 * Math.abs(z));
    assert.ok(found, `no critical level at z = ${z}`);
  }
  for (const { z, components } of expect.levels ?? []) {
    assertKnown(`the number of components at z = ${z}`, levelHolding(levels, z).components, components);
  }
  if (topologyOnly || surface.components === 0) return;

  assertKnown("the Betti numbers", surface.betti, expect.betti);
  if (expect.singular) verifySingularSet(surface, expect.singular);
  assert.ok(surface.box, "there is no box");
  const box = surface.box.map(([low, high]): Interval => [Number(low), Number(high)]);
  for (const z of expect.changesAt ?? []) assert.ok(box[2][0] < z && z < box[2][1], `z = ${z} is outside the box`);
  for (const point of [...(expect.boxHolds ?? []), ...(expect.singular?.points ?? []).map(({ at }) => at)]) {
    assert.ok(
      point.every((x, i) => box[i][0] < x && x < box[i][1]),
      `${json(point)} is outside the box`,
    );
  }
  assert.ok(mayVanish(enclosureOf(equations[0]), box), "the box does not meet the surface");
}

function verifyRegion(region: Region, { expect }: Case) {
  for (const name of ["dimension", "bounded", "betti"] as const) assertKnown(name, region[name], expect[name]);
  if (expect.area === undefined) return;
  assert.ok(Math.abs(Number(region.area) - expect.area) <= 1e-10 * expect.area, `the area is ${region.area}`);
}

function verifyPoints({ points }: Points, { expect }: Case) {
  assert.ok(points, "there are no points");
  assertMatching("point", points, expect.points ?? [], (found, { at, multiplicity }) => {
    return coincide(found.at, at) && found.multiplicity === multiplicity;
  });
}

/** The diagnostics that the answers imply, besides those the case names. */
function verifyCodes({ diagnostics, definitions }: Report, { kind, expect }: Case) {
  const assertCode = (code: string, wanted: boolean) =>
    assertKnown(
      `the presence of ${code}`,
      diagnostics.some((diagnostic) => diagnostic.code === code),
      wanted,
    );
  const { codes = {}, reduced, proper, dimension, components, isolatedPoints } = expect;
  const birational = (definitions.at(-1) as Curve | undefined)?.position?.birational;
  for (const [code, wanted] of Object.entries(codes)) assertCode(code, wanted);
  if (reduced !== undefined) assertCode("non-reduced", !reduced);
  if (birational) assertCode("not-birational", !birational.xy || !birational.xz);
  else if (proper !== undefined) assertCode("not-birational", !proper);
  if (kind === "surface" && dimension !== undefined) assertCode("surface-not-real", dimension < 2);
  if (kind !== "surface" && reduced !== undefined && isolatedPoints !== undefined) {
    assertCode("curve-not-real", components === isolatedPoints);
  }
}

/** The case is about the report's last definition. */
export function verify(report: Report, testCase: Case, topologyOnly = false) {
  const { kind, expect } = testCase;
  const said = report.diagnostics.map(({ message }) => message).join("; ");
  const hasError = report.diagnostics.some(({ severity }) => severity === "error");
  assert.equal(hasError, expect.error ?? false, said || "there is no error");
  if (kind) {
    const definition = report.definitions.at(-1);
    assert.ok(definition?.status === "certified", `the status is ${definition?.status}: ${said}`);
    assert.equal(definition.kind, kind);
    assertKnown("reduced", definition.reduced, expect.reduced);
    if (definition.kind === "surface") verifySurface(definition, testCase, topologyOnly);
    else if (definition.kind === "region") verifyRegion(definition, testCase);
    else if (definition.kind === "points") verifyPoints(definition, testCase);
    else verifyCurve(definition, testCase, topologyOnly);
  }
  if (!topologyOnly) verifyCodes(report, testCase);
}
