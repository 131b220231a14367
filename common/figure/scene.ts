// What a picture holds, in the coordinates of its window and clipped to it.

import type { Curve, Edge, Projection, Real, Surface, Window } from "../protocol";
import { type VertexRole, vertexRoles } from "../summary";
import { asymptoteDirection, asymptotePaths } from "./asymptote";
import { levelCurve } from "./level";
import { clipped, dot, isInside, joined, outside, type Path } from "./polyline";
import { hasSurfaces, type Layers, type Mesh, projectionOf, type Subject } from "./subject";
import { axisLocator, doublesResolve, locator, type Point, placement } from "./window";

/** What a thing in the picture belongs to. `subject` is an index into the picture's subjects. */
export interface Feature {
  subject: number;
  component?: number;
  vertex?: number;
  asymptote?: number;
  /** Of a surface's chains. */
  node?: number;
}

export interface Stroke {
  /** A `tail` shows that a curve goes on where its known path ends. */
  role: "curve" | "tail" | "asymptote" | "level" | "cut";
  path: Path;
  colour: number;
  feature: Feature;
}

export interface Mark {
  /** `small` rings a component that is too small to see; `level` and `cut` are points of level curves. */
  role: VertexRole | "plain" | "small" | "level" | "cut" | "A" | "B";
  at: Point;
  colour: number;
  feature: Feature;
}

/** A mesh stays in the user's coordinates, since it is large. */
export interface SceneMesh {
  mesh: Mesh;
  colour: number;
  translucent: boolean;
  feature: Feature;
}

export interface Scene {
  strokes: Stroke[];
  marks: Mark[];
  meshes: SceneMesh[];
  /** The height of the cutting plane. */
  cut?: number;
}

/** A component narrower than this part of the window is ringed. */
const SMALL = 0.012;
const TAIL = 0.14;

export function sceneOf(subjects: readonly Subject[], layers: Layers, window: Window): Scene {
  const scene: Scene = { strokes: [], marks: [], meshes: [] };
  const projection = projectionOf(subjects, layers);
  for (const [index, subject] of (projection ? subjects.slice(0, 1) : subjects).entries()) {
    const builder = new SceneBuilder(scene, subject, index, layers, window);
    if (projection) builder.addProjection(projection);
    else if (subject.definition.kind === "surface") builder.addSurface(subject.definition);
    else builder.addCurve(subject.definition);
  }
  return scene;
}

/** Whether a feature is the one in focus or belongs to it. */
export function isWithin(feature: Feature, focus: Feature | undefined): boolean {
  if (focus === undefined || (feature.node !== undefined && focus.node === undefined)) return false;
  return Object.entries(focus).every(([key, value]) => feature[key as keyof Feature] === value);
}

class SceneBuilder {
  private readonly locate: (at: readonly Real[]) => Point;

  constructor(
    private readonly scene: Scene,
    private readonly subject: Subject,
    private readonly index: number,
    private readonly layers: Layers,
    private readonly window: Window,
  ) {
    this.locate = locator(window);
  }

  addCurve(curve: Curve): void {
    const surfaces = (hasSurfaces(this.subject) && this.subject.surfaces?.meshes) || [];
    const count = curve.topology?.components ?? 0;
    for (const mesh of surfaces) {
      const colour = this.subject.colour + count + mesh.component;
      this.scene.meshes.push({ mesh, colour, translucent: true, feature: { subject: this.index } });
    }
    if (this.layers.asymptotes !== false && !this.layers.graph) this.addAsymptotes(curve);
    for (const [component, paths] of this.curvePaths(curve)) this.stroke("curve", joined(paths), { component });
    this.addVertices(curve);
    curve.components?.forEach(({ bounded, window }, component) => {
      const hasEdges = curve.graph?.edges.some(({ from }) => curve.graph?.vertices[from].component === component);
      const { center, half } = placement(window, this.window);
      if (bounded && hasEdges && Math.max(...half) < SMALL) this.mark("small", center, { component });
    });
  }

  /** The samples where there are any, and the report's own paths beyond them. */
  private curvePaths({ graph }: Curve): Map<number, Path[]> {
    const paths = new Map<number, Path[]>();
    const add = (component: number, more: Path[]): void => {
      paths.set(component, (paths.get(component) ?? []).concat(more));
    };
    const samples = this.layers.graph ? undefined : this.subject.samples;
    const sampled = samples && placement(samples.window, this.window);
    for (const { component, points } of samples?.paths ?? []) {
      const inWindow = clipped(points).map((path) => path.map((point) => fromBox(point, sampled)));
      add(component, inWindow);
    }
    const covered = sampled?.center.every((center, i) => Math.abs(center) + 1 <= sampled.half[i] * (1 + 1e-6));
    if (!graph || covered || !(this.layers.graph || doublesResolve(this.window))) return paths;
    for (const edge of graph.edges) {
      const path = this.edgePath(edge, graph.vertices);
      const { component } = graph.vertices[edge.from];
      const unsampled = (whole: Path): Path[] => (sampled ? outside(whole, sampled) : [whole]);
      add(component, unsampled(path));
      this.stroke("tail", tailsOf(edge, path, graph.vertices).flatMap(unsampled), { component });
    }
    return paths;
  }

  private edgePath({ from, to, path }: Edge, vertices: { at: Real[] }[]): Path {
    return (path && !this.layers.graph ? path : [vertices[from].at, vertices[to].at]).map(this.locate);
  }

  private addVertices(curve: Curve): void {
    const roles = vertexRoles(curve);
    const { samples } = this.subject;
    const resolved = this.layers.graph || doublesResolve(this.window);
    const sampled = samples && placement(samples.window, this.window);
    curve.graph?.vertices.forEach(({ at, component }, vertex) => {
      const role = roles.get(vertex) ?? (this.layers.graph ? "plain" : undefined);
      if (!role || (this.layers.points === false && role !== "isolated")) return;
      const sample = samples?.vertices.find((candidate) => candidate.vertex === vertex);
      const point = resolved ? this.locate(at) : sample && fromBox(sample.at, sampled);
      if (point) this.mark(role, point, { component, vertex });
    });
  }

  /** Each half takes the colour of the end that runs its way, since the two may be in different components. */
  private addAsymptotes({ asymptotes = [], graph }: Curve): void {
    asymptotes.forEach(({ coefficients, trivial }, asymptote) => {
      const ends = graph?.vertices.filter(({ branch }) => branch === asymptote) ?? [];
      if (!coefficients || trivial || ends.length === 0) return;
      for (const side of [1, -1] as const) {
        const direction = asymptoteDirection(coefficients, side);
        const progress = ends.map(({ at }) => dot(at.map(Number), direction));
        const { component } = ends[Math.max(0, progress.indexOf(Math.max(...progress)))];
        this.stroke("asymptote", asymptotePaths(coefficients, side, this.window), { asymptote }, component);
      }
    });
  }

  addProjection({ vertices, edges }: Projection): void {
    const paths = edges.map((edge) => this.edgePath(edge, vertices));
    this.stroke("curve", joined(paths), {});
    this.stroke(
      "tail",
      edges.flatMap((edge, i) => tailsOf(edge, paths[i], vertices)),
      {},
    );
    vertices.forEach(({ at, type }, vertex) => {
      if (type ?? this.layers.graph) this.mark(type ?? "plain", this.locate(at), { vertex });
    });
  }

  addSurface(surface: Surface): void {
    const { meshes = [], curves = [], points = [], nodes = [] } = surface.drawing ?? {};
    for (const mesh of meshes) {
      const { component } = mesh;
      const [colour, translucent] = [this.subject.colour + component, this.layers.seeThrough ?? false];
      this.scene.meshes.push({ mesh, colour, translucent, feature: { subject: this.index, component } });
    }
    for (const { component, path } of curves) this.stroke("curve", [path.map(this.locate)], { component });
    for (const { component, at } of points) this.mark("isolated", this.locate(at), { component });
    nodes.forEach(({ paths }, node) => {
      this.addLevel("level", paths, { component: surface.chains?.nodes[node].component, node });
    });
    const { cut } = this.layers;
    if (cut === undefined || this.index > 0) return;
    this.scene.cut = axisLocator(this.window.center[2], this.window.halfWidths[2])(cut);
    for (const { component, paths } of levelCurve(surface, cut)) this.addLevel("cut", paths, { component });
  }

  private addLevel(role: "level" | "cut", paths: Path[], feature: Omit<Feature, "subject">): void {
    for (const path of paths) {
      if (path.length === 1) this.mark(role, this.locate(path[0]), feature);
      else this.stroke(role, [path.map(this.locate)], feature);
    }
  }

  private stroke(role: Stroke["role"], paths: Path[], own: Omit<Feature, "subject">, component = own.component): void {
    const [colour, feature] = [this.subject.colour + (component ?? 0), { subject: this.index, ...own }];
    for (const path of paths.flatMap(clipped)) this.scene.strokes.push({ role, path, colour, feature });
  }

  private mark(role: Mark["role"], at: Point, own: Omit<Feature, "subject">): void {
    const colour = this.subject.colour + (own.component ?? 0);
    if (isInside(at)) this.scene.marks.push({ role, at, colour, feature: { subject: this.index, ...own } });
  }
}

function tailsOf({ from, to }: Edge, path: Path, vertices: { kind: string }[]): Path[] {
  const ends = [vertices[from].kind === "end" && path, vertices[to].kind === "end" && path.toReversed()];
  return ends.flatMap((inwards) => {
    if (!inwards) return [];
    const step = inwards[0].map((value, i) => value - inwards[1][i]);
    const length = Math.hypot(...step);
    return length > 0 ? [[inwards[0], inwards[0].map((value, i) => value + (TAIL * step[i]) / length)]] : [];
  });
}

function fromBox(point: Point, box: { center: Point; half: Point } | undefined): Point {
  return box ? point.map((value, i) => box.center[i] + value * box.half[i]) : point;
}
