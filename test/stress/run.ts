// npm run stress -- [--seed N] [--runs N] [FAMILY…]: degenerate inputs against their own images and reorderings.

import { parseArgs } from "node:util";
import fc from "fast-check";
import { angleProperty, rootProperty } from "./carved";
import { automorphismProperty, axesProperty, orderProperty, planeProperty, spaceProperty } from "./curves";
import { irrationalImageProperty, normProperty, rationalImageProperty } from "./irrational";
import { meshProperty } from "./meshes";
import { parametricProperty } from "./parametric";
import { evenProperty, evenSurface, sparseProperty } from "./sparse";
import { cutSurface, surfaceProperty } from "./surfaces";

/** Each family with its share of the runs; the full reports cost several times more. */
const FAMILIES = {
  plane: [planeProperty(true), 0.1],
  "plane-full": [planeProperty(false), 0.1],
  space: [spaceProperty(true), 0.1],
  "space-full": [spaceProperty(false), 0.05],
  axes: [axesProperty(), 0.05],
  order: [orderProperty(), 0.1],
  automorphisms: [automorphismProperty(), 0.05],
  even: [evenProperty(), 0.05],
  sparse: [sparseProperty(), 0.03],
  roots: [rootProperty(), 0.05],
  angles: [angleProperty(), 0.05],
  parametric: [parametricProperty(), 0.05],
  "irrational-plane": [irrationalImageProperty(2), 0.03],
  "irrational-space": [irrationalImageProperty(3), 0.02],
  "irrational-images": [rationalImageProperty(), 0.02],
  norms: [normProperty(), 0.03],
  surface: [surfaceProperty(true), 0.1],
  "surface-full": [surfaceProperty(false), 0.05],
  "surface-cut": [surfaceProperty(false, cutSurface), 0.05],
  "surface-even": [surfaceProperty(false, evenSurface), 0.03],
  meshes: [meshProperty(), 0.1],
  "meshes-cut": [meshProperty(cutSurface), 0.05],
};

const options = { seed: { type: "string", default: "1" }, runs: { type: "string", default: "2000" } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });

for (const name of positionals.length > 0 ? positionals : Object.keys(FAMILIES)) {
  if (!(name in FAMILIES)) throw new Error(`${name} is not one of ${Object.keys(FAMILIES).join(", ")}`);
  const [property, share] = FAMILIES[name];
  const started = performance.now();
  const details = fc.check(property, { seed: Number(values.seed), numRuns: Math.ceil(share * Number(values.runs)) });
  const seconds = ((performance.now() - started) / 1000).toFixed(0);
  console.log(`${name}: ${details.numRuns} pairs in ${seconds} s, ${details.failed ? "one disagrees" : "all agree"}`);
  if (details.failed) {
    console.log(fc.defaultReportMessage(details), details.errorInstance);
    process.exitCode = 1;
  }
}
