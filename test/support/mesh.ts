// What can be read from a mesh's triangles alone. Vertices are joined by their numbers, never by their positions.

import assert from "node:assert/strict";

export const triples = (flat) => Array.from({ length: flat.length / 3 }, (_, i) => flat.slice(3 * i, 3 * i + 3));

const minus = (p, q) => [p[0] - q[0], p[1] - q[1], p[2] - q[2]];
const dot = (p, q) => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
const cross = (p, q) => [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];

/** Several meshes as one. */
export function united(meshes) {
  let [positions, triangles] = [[], []];
  for (const mesh of meshes) {
    triangles = triangles.concat(mesh.triangles.map((vertex) => vertex + positions.length / 3));
    positions = positions.concat(mesh.positions);
  }
  return { positions, triangles };
}

/** The area, and the volume enclosed with the sign of the winding. */
export function measure({ positions, triangles }) {
  const points = triples(positions);
  let [area, volume] = [0, 0];
  for (const [a, b, c] of triples(triangles).map((corners) => corners.map((i) => points[i]))) {
    const normal = cross(minus(b, a), minus(c, a));
    area += Math.hypot(...normal) / 2;
    volume += dot(normal, minus(a, points[0])) / 6;
  }
  return { area, volume };
}

/** Each edge, with its triangles and how many more of them run along it upwards than downwards. */
function edgesOf({ positions, triangles }) {
  const edges = new Map();
  for (const [place, from] of triangles.entries()) {
    const to = triangles[place % 3 === 2 ? place - 2 : place + 1];
    const ends = from < to ? [from, to] : [to, from];
    const key = ends[0] * positions.length + ends[1];
    if (!edges.has(key)) edges.set(key, { ends, faces: [], balance: 0 });
    edges.get(key).faces.push(Math.floor(place / 3));
    edges.get(key).balance += from < to ? 1 : -1;
  }
  return [...edges.values()];
}

function classesOf(count, pairs) {
  const parent = Array.from({ length: count }, (_, i) => i);
  const find = (i) => {
    while (parent[i] !== i) i = parent[i] = parent[parent[i]];
    return i;
  };
  for (const [a, b] of pairs) parent[find(a)] = find(b);
  return parent.map((_, i) => find(i));
}

/** Modulo 2. A cycle takes whole sheets, where a sheet is joined across the edges that have just two triangles. */
export function bettiOf(mesh) {
  const edges = edgesOf(mesh);
  const [vertices, faces] = [mesh.positions.length / 3, mesh.triangles.length / 3];
  const b0 = new Set(
    classesOf(
      vertices,
      edges.map(({ ends }) => ends),
    ),
  ).size;
  const sheetOf = classesOf(
    faces,
    edges.filter((edge) => edge.faces.length === 2).map((edge) => edge.faces),
  );
  const sheets = [...new Set(sheetOf)];
  const basis = [];
  for (const edge of edges.filter((each) => each.faces.length !== 2)) {
    const row = edge.faces.reduce((bits, face) => bits ^ (1n << BigInt(sheets.indexOf(sheetOf[face]))), 0n);
    const reduced = basis.reduce((rest, known) => (rest & known & -known ? rest ^ known : rest), row);
    if (reduced > 0n) basis.push(reduced);
  }
  const b2 = sheets.length - basis.length;
  return [b0, b0 + b2 - (vertices - edges.length + faces), b2];
}

/** The ends of the edges that bound an odd number of triangles. */
export function borderOf(mesh) {
  const points = triples(mesh.positions);
  return edgesOf(mesh).flatMap(({ ends, faces }) => (faces.length % 2 === 1 ? [ends.map((i) => points[i])] : []));
}

/** A window in its own coordinates. */
export const CUBE = [0, 1, 2].map(() => [-1, 1]);

/** The part of the border that does not lie in a face of the box. */
export const cracksOf = (mesh, box) =>
  borderOf(mesh).filter(([a, b]) => !box.some((side, axis) => side.includes(a[axis]) && a[axis] === b[axis]));

/** 0 when rounding the points could change the sign. */
function orientation(a, b, c, d) {
  const [u, v, w] = [minus(b, a), minus(c, a), minus(d, a)];
  const [lu, lv, lw] = [u, v, w].map((side) => Math.sqrt(dot(side, side)));
  const volume = dot(u, cross(v, w));
  const rounding = 1e-14 * Math.max(1, Math.sqrt(dot(a, a))) * (lu * lv + lv * lw + lw * lu);
  return Math.abs(volume) > rounding ? Math.sign(volume) : 0;
}

function passesThrough(p, q, [a, b, c]) {
  if (orientation(a, b, c, p) * orientation(a, b, c, q) >= 0) return false;
  return Math.abs(orientation(p, q, a, b) + orientation(p, q, b, c) + orientation(p, q, c, a)) === 3;
}

/** A point near which an edge passes through a triangle, even one that it shares a neighbour with. Sweeps along z. */
export function crossingOf(mesh) {
  const points = triples(mesh.positions);
  const boxed = (numbers) => {
    const corners = numbers.map((i) => points[i]);
    const [low, high] = [Math.min, Math.max].map((pick) => [0, 1, 2].map((k) => pick(...corners.map((p) => p[k]))));
    return { numbers, corners, low, high };
  };
  const items = [...edgesOf(mesh).map(({ ends }) => ends), ...triples(mesh.triangles)].map(boxed);
  const open = { 2: [], 3: [] };
  for (const item of items.sort((a, b) => a.low[2] - b.low[2])) {
    const others = open[5 - item.numbers.length];
    let kept = 0;
    for (const other of others) {
      if (other.high[2] <= item.low[2]) continue;
      others[kept++] = other;
      if (
        other.low[0] > item.high[0] ||
        item.low[0] > other.high[0] ||
        other.low[1] > item.high[1] ||
        item.low[1] > other.high[1]
      )
        continue;
      const [edge, triangle] = item.numbers.length === 2 ? [item, other] : [other, item];
      if (edge.numbers.some((i) => triangle.numbers.includes(i))) continue;
      if (passesThrough(edge.corners[0], edge.corners[1], triangle.corners)) return edge.corners[0];
    }
    others.length = kept;
    open[item.numbers.length].push(item);
  }
  return undefined;
}

/** A simplicial complex, consistently wound, that does not cross itself. */
export function assertEmbedded(mesh) {
  assert(mesh.positions.every(Number.isFinite));
  const faces = triples(mesh.triangles);
  assert(
    faces.every((corners) => new Set(corners).size === 3),
    "a triangle repeats a vertex",
  );
  assert.equal(
    new Set(faces.map((corners) => `${corners.toSorted()}`)).size,
    faces.length,
    "a triangle is there twice",
  );
  assert(
    edgesOf(mesh).every((edge) => edge.faces.length !== 2 || edge.balance === 0),
    "neighbours are wound oppositely",
  );
  assert.equal(crossingOf(mesh), undefined, "the mesh crosses itself");
}
