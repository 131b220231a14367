// Meshes of degenerate surfaces in windows that cut them at awkward places, held against the cells' own topology.

import assert from "node:assert/strict";
import fc from "fast-check";
import { boxWindow } from "../../common/figure/window";
import { compile } from "../../server/src/language/compile";
import { meshSurface } from "../../server/src/solve/surface/queries";
import { assertEmbedded, bettiOf, CUBE, cracksOf, united } from "../support/mesh";
import { surface, surfaceOf } from "./surfaces";

const triple = (...values) => fc.array(fc.constantFrom(...values), { minLength: 3, maxLength: 3 });

export const window = fc.oneof(
  fc.record({ center: triple("0", "0", "1", "-0.5", "0.37"), halfWidths: triple("1", "2", "2.9") }),
  fc.record({
    center: triple("0", "0", "1"),
    halfWidths: fc.constantFrom("0.001", "0.2", "15", "1000").map((half) => [half, half, half]),
  }),
);

export function assertMeshesHold(equation, cut) {
  const { dimension, compact, box, betti } = surfaceOf(equation);
  if (dimension !== 2) return;
  const { problem } = compile(`surface: ${equation}`).definitions[0];
  for (const window of compact ? [cut, boxWindow(box)] : [cut]) {
    const { meshes, curves, points, unproved } = meshSurface(problem, { window, sag: 0.01 });
    assert.equal(unproved, undefined, "the mesh is not proved");
    const mesh = united(meshes);
    assertEmbedded(mesh);
    if (!/where|abs|sqrt|min/.test(equation)) assert.equal(cracksOf(mesh, CUBE)[0], undefined, "the mesh has a crack");
    if (window !== cut && curves.length + points.length === 0) assert.deepEqual(bettiOf(mesh), betti);
  }
}

export const meshProperty = (surfaces = surface) => fc.property(surfaces, window, assertMeshesHold);
