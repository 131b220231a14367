// The inputs with known answers in test/cases.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Topology } from "../../common/protocol";

export interface Expectation {
  components?: number;
  boundedComponents?: number;
  ends?: number;
  isolatedPoints?: number;
  cycles?: number;
  singularPoints?: { at: number[]; halfBranches: number }[];
  xCritical?: number[][];
  linking?: number[];
  birationalXY?: boolean;
  proper?: boolean;
  /** Each real branch at infinity: its asymptote's degree, and points far along it as long decimals. */
  branches?: { degree: number; farPoints: string[][] }[];
  reduced?: boolean;
  dimension?: number;
  compact?: boolean;
  euler?: number;
  changesAt?: number[];
  betti?: number[];
  singular?: Partial<Topology> & { points: { at: number[]; type?: string; milnor?: number }[] };
  bounded?: boolean;
  area?: number;
  points?: { at: number[]; multiplicity?: number }[];
  holes?: number[][];
  types?: { at: number[]; type: string }[];
  genus?: number;
  /** A pair of brackets for each component, round those just inside it. */
  nesting?: string;
  projective?: { components: number; nesting: string };
  knots?: { alexander: number[]; name?: string }[];
  boxHolds?: number[][];
  levels?: { z: string; components: number }[];
  /** Diagnostics that must (true) or must not (false) appear. */
  codes?: Record<string, boolean>;
  error?: boolean;
}

export interface Case {
  id: string;
  /** Absent when the text has no definition to judge. */
  kind?: "plane-curve" | "space-curve" | "surface" | "region" | "points";
  source?: string;
  equations?: string[];
  parametric?: string[];
  nonNegative?: string[];
  expect: Expectation;
}

const FOLDER = join(__dirname, "../cases");

export const CASE_FILES = readdirSync(FOLDER).map((name) => name.replace(/\.json$/, ""));

/** `file` is "curves", "surfaces", … */
export const loadCases = (file: string): Case[] => JSON.parse(readFileSync(join(FOLDER, `${file}.json`), "utf8"));

export function sourceOf({ source, kind, equations = [], parametric }: Case): string {
  const header = parametric ? "curve c(t)" : kind === "surface" ? "surface c" : "curve c";
  return source ?? `${header}: ${(parametric ?? equations).join(", ")}\n`;
}
