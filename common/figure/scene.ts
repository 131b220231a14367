// What a picture holds, in the coordinates of its window and clipped to it.

import {
  AXES,
  type Curve,
  type Edge,
  levelAxis,
  type Outline,
  outlineOf,
  type Points,
  type Projection,
  type Real,
  type Region,
  type Sketch,
  type Surface,
  type Window,
} from "../protocol";
import { singularSetOf, type VertexRole, vertexRoles } from "../summary";
import { asymptoteDirection, asymptotePaths } from "./asymptote";
import { clippedToBall, isInBall } from "./ball";
import type { CuttingPlane } from "./cut";
import { inDisc, RIM } from "./disc";
import { levelCurve, spacedLevels } from "./level";
import { meetingsOf, placeIn } from "./meetings";
import { axisMaps, drawingOf, type PlacedMesh } from "./mesh";
import { clipped, clippedRing, dot, isInside, joined, outside, type Path } from "./polyline";
import { sectionFigure } from "./sections";
import {
  applicable,
  colourCount,
  colourOf,
  drawnSubjects,
  hasSurfaces,
  isFor,
  isRedrawn,
  type Layers,
  projectionOf,
  type Samples,
  type Subject,
} from "./subject";
import { PENCIL } from "./theme";
import { axisLocator, doublesResolve, locator, type Point, placement } from "./window";

/** What a thing in the picture belongs to. `subject` is an index into the picture's subjects. */
export interface Feature {
  subject: number;
  component?: number;
  vertex?: number;
  asymptote?: number;
  /** Of a surface's chains. */
  node?: number;
  /** Of the points at which the subjects meet. */
  meeting?: number;
  /** Of the points at infinity of a curve's projective closure. */
  atInfinity?: number;
}

export interface Stroke {
  /**
   * A `tail` shows that a curve goes on where its known path ends. A `shadow` is a whole projection.
   * A `crowded` level curve is drawn only when it is pointed at. A `singularPoint` of a surface is a stroke of no
   * length, so that the sheets in front hide it. An `excluded` arc bounds a region and is not part of it.
   */
  role:
    | "curve"
    | "excluded"
    | "tail"
    | "shadow"
    | "rim"
    | "asymptote"
    | "level"
    | "crowded"
    | "cut"
    | "sectionPlane"
    | "segment"
    | "singularCurve"
    | "singularPoint";
  path: Path;
  colour: number;
  feature: Feature;
}

export interface Mark {
  /**
   * `small` rings a component that is too small to see; `level` and `cut` are points of level curves.
   * A `singularPoint` is drawn by its stroke until it is pointed at.
   */
  role:
    | VertexRole
    | "plain"
    | "meeting"
    | "small"
    | "level"
    | "cut"
    | "singularPoint"
    | "A"
    | "B"
    | "sectionPoint"
    | "sectionCritical";
  at: Point;
  colour: number;
  feature: Feature;
}

export interface SceneMesh extends PlacedMesh {
  colour: number;
  translucent: boolean;
  feature: Feature;
}

/** The inside of a region, by the even-odd rule. */
export interface Shading {
  rings: Path[];
  colour: number;
}

export interface Scene {
  shadings: Shading[];
  strokes: Stroke[];
  marks: Mark[];
  meshes: SceneMesh[];
  cut?: CuttingPlane;
  /** Whether all is cut to the ball in the window. */
  ball?: boolean;
  /** The unit of length of the disc in which all is drawn. */
  disc?: number;
}

/** A component narrower than this part of the window is ringed. */
const SMALL = 0.012;
const TAIL = 0.14;
/** Far less than a pixel, but enough to give a stroke a direction. */
const DOT = 1e-4;

export function sceneOf(subjects: readonly Subject[], asked: Layers, window: Window): Scene {
  const scene: Scene = { shadings: [], strokes: [], marks: [], meshes: [] };
  const layers = applicable(subjects, asked);
  const projection = projectionOf(subjects, layers);
  // While a change of unit is under way, the axes keep that of the samples on show.
  if (layers.disc) scene.disc = subjects[0].samples?.disc ?? layers.unit;
  for (const [index, subject] of drawnSubjects(subjects, layers).entries()) {
    const builder = new SceneBuilder(scene, subject, index, layers, window);
    const { definition } = subject;
    if (subject.sketch) builder.addSketch(subject.sketch);
    else if (definition.kind === "surface") builder.addSurface(definition);
    else if (definition.kind === "region") builder.addRegion(definition);
    else if (definition.kind === "points") builder.addPoints(definition);
    else if (projection) builder.addProjection(definition, projection);
    else if (isRedrawn(layers)) builder.addRedrawn(definition);
    else builder.addCurve(definition);
  }
  for (const [meeting, point] of (meetingsOf(subjects, layers)?.points ?? []).entries()) {
    const at = scene.disc ? locator(window)(inDisc(point.at, scene.disc)) : placeIn(window, point);
    if (at && isInside(at)) scene.marks.push({ role: "meeting", at, colour: PENCIL, feature: { subject: 0, meeting } });
  }
  if (!layers.ball || !drawnSubjects(subjects, layers).some(({ definition }) => definition.kind === "surface"))
    return scene;
  const strokes = scene.strokes.flatMap((stroke) => clippedToBall(stroke.path).map((path) => ({ ...stroke, path })));
  return { ...scene, strokes, marks: scene.marks.filter(({ at }) => isInBall(at)), ball: true };
}

/** Whether a feature is the one in focus or belongs to it. */
export function isWithin(feature: Feature, focus: Feature | undefined): boolean {
  if (focus === undefined || (feature.node !== undefined && focus.node === undefined)) return false;
  return Object.entries(focus).every(([key, value]) => feature[key as keyof Feature] === value);
}

class SceneBuilder {
  private readonly locate: (at: readonly Real[]) => Point;
  private readonly samples?: Samples;
  /** The samples' window, in the coordinates of this one. */
  private readonly sampled?: { center: Point; half: Point };

  constructor(
    private readonly scene: Scene,
    private readonly subject: Subject,
    private readonly index: number,
    private readonly layers: Layers,
    private readonly window: Window,
  ) {
    const locate = locator(window);
    this.locate = (at) => locate(this.projected(at));
    const { samples } = subject;
    this.samples = samples && !layers.graph && isFor(samples, layers) ? samples : undefined;
    this.sampled = this.samples && placement(this.samples.window, window);
  }

  /** Of a space curve's three coordinates, those that a projection keeps. */
  private projected<T>(coordinates: readonly T[]): readonly T[] {
    const { projection } = this.layers;
    return projection && coordinates.length === 3 ? coordinates.toSpliced(projection === "xy" ? 2 : 1, 1) : coordinates;
  }

  addCurve(curve: Outline): void {
    this.addOwnSurfaces();
    if (this.layers.asymptotes !== false && !this.layers.graph) this.addAsymptotes(curve);
    this.addArcs(curve);
    if (this.layers.sections) this.addSections();
    this.addVertices(curve);
    curve.components?.forEach(({ bounded, window }, component) => {
      const hasEdges = curve.graph?.edges.some(({ from }) => curve.graph?.vertices[from].component === component);
      const { center, half } = placement(window, this.window);
      if (bounded && hasEdges && Math.max(...half) < SMALL) this.mark("small", center, { component });
    });
  }

  /** Those that meet in a curve or in points take the colours after the definition's own. */
  private addOwnSurfaces(): void {
    const { subject } = this;
    for (const mesh of (hasSurfaces(subject) && subject.surfaces?.meshes) || []) {
      const colour = subject.colour + colourCount(subject.definition) + mesh.component;
      this.scene.meshes.push({ mesh, colour, translucent: true, feature: { subject: this.index } });
    }
  }

  /** In grey, since a colour would stand for a component. */
  addSketch({ window, paths, mesh }: Sketch): void {
    const [box, own] = [placement(window, this.window), { colour: PENCIL, feature: { subject: this.index } }];
    if (mesh) this.scene.meshes.push({ mesh, window, translucent: this.layers.seeThrough ?? false, ...own });
    for (const path of paths.flatMap((points) => clipped(points.map((point) => fromBox(point, box)))))
      this.scene.strokes.push({ role: "curve", path, ...own });
  }

  private addSections(): void {
    const sweep = this.subject.sections?.sweep;
    if (!sweep || !doublesResolve(this.window)) return;
    const { planes, segments, points } = sectionFigure(sweep, this.window);
    this.stroke("sectionPlane", planes, {});
    this.stroke("segment", segments, {});
    for (const { at, critical } of points) this.mark(critical ? "sectionCritical" : "sectionPoint", at, {});
  }

  addRegion(region: Region): void {
    const rings = (this.samples?.shading ?? [])
      .map((ring) => clippedRing(clippedRing(ring).map((point) => fromBox(point, this.sampled))))
      .filter((ring) => ring.length > 2);
    if (rings.length > 0) this.scene.shadings.push({ rings, colour: this.subject.colour });
    this.addCurve(outlineOf(region));
  }

  addPoints(points: Points): void {
    this.addOwnSurfaces();
    this.stroke("shadow", joined(this.samples?.shadow?.flatMap((path) => this.sampledPaths(path)) ?? []), {});
    this.addVertices(outlineOf(points));
  }

  /** The samples where there are any, and the report's own paths beyond them. */
  private curvePaths({ graph }: Outline, role: "curve" | "excluded"): Map<number, Path[]> {
    const paths = new Map<number, Path[]>();
    const add = (component: number, more: Path[]): void => {
      paths.set(component, (paths.get(component) ?? []).concat(more));
    };
    const hasRole = ({ excluded }: Pick<Edge, "excluded">): boolean => (excluded ? "excluded" : "curve") === role;
    for (const { component, points } of this.samples?.paths.filter(hasRole) ?? [])
      add(component, this.sampledPaths(points));
    for (const edge of this.needsReport ? (graph?.edges.filter(hasRole) ?? []) : []) {
      const vertices = graph?.vertices ?? [];
      const [path, { component }] = [this.edgePath(edge, vertices), vertices[edge.from]];
      add(component, this.unsampled(path));
      const tails = tailsOf(edge, path, vertices).flatMap((tail) => this.unsampled(tail));
      this.stroke("tail", tails, { component });
    }
    return paths;
  }

  /** Whether the report's own paths are wanted and fine enough where the samples leave off. */
  private get needsReport(): boolean {
    const { sampled, layers } = this;
    const isCovered = sampled?.center.every((center, i) => Math.abs(center) + 1 <= sampled.half[i] * (1 + 1e-6));
    return !isCovered && !isRedrawn(layers) && (layers.graph || doublesResolve(this.window));
  }

  private sampledPaths(points: Path): Path[] {
    return clipped(points).map((path) => path.map((point) => fromBox(point, this.sampled)));
  }

  private unsampled(path: Path): Path[] {
    return this.sampled ? outside(path, this.sampled) : [path];
  }

  private edgePath({ from, to, path }: Edge, vertices: { at: Real[] }[]): Path {
    return (path && !this.layers.graph ? path : [vertices[from].at, vertices[to].at]).map(this.locate);
  }

  private addVertices(curve: Outline): void {
    const roles = vertexRoles(curve);
    const { samples, sampled } = this;
    const resolved = this.layers.graph || doublesResolve(this.window);
    curve.graph?.vertices.forEach(({ at, component }, vertex) => {
      const reason = roles.get(vertex) ?? (this.layers.graph ? "plain" : undefined);
      // A region's corner is no singular point.
      const role = reason === "singular" && this.subject.definition.kind === "region" ? "boundary" : reason;
      if (!role || !this.isMarked(role)) return;
      const sample = samples?.vertices.find((candidate) => candidate.vertex === vertex);
      const point = resolved ? this.locate(at) : sample && fromBox(sample.at, sampled);
      if (point) this.mark(role, point, { component, vertex });
    });
  }

  /** Each half takes the colour of the end that runs its way, since the two may be in different components. */
  private addAsymptotes({ asymptotes = [], graph }: Outline): void {
    asymptotes.forEach(({ coefficients, trivial }, asymptote) => {
      const ends = graph?.vertices.filter(({ branch }) => branch === asymptote) ?? [];
      if (!coefficients || trivial || ends.length === 0) return;
      for (const side of [1, -1] as const) {
        const direction = asymptoteDirection(coefficients, side);
        const progress = ends.map(({ at }) => dot(at.map(Number), direction));
        const { component } = ends[Math.max(0, progress.indexOf(Math.max(...progress)))];
        this.stroke(
          "asymptote",
          asymptotePaths(this.projected(coefficients), side, this.window),
          { asymptote },
          component,
        );
      }
    });
  }

  /** The plane curve, and on it the space curve's components in their own colours. */
  addProjection(curve: Curve, { vertices, edges }: Projection): void {
    const { graph, asymptotes } = this.layers;
    const reported = this.needsReport ? edges.map((edge) => this.edgePath(edge, vertices)) : [];
    const sampled = this.samples?.shadow?.flatMap((points) => this.sampledPaths(points)) ?? [];
    this.stroke(
      graph ? "curve" : "shadow",
      joined([...sampled, ...reported.flatMap((path) => this.unsampled(path))]),
      {},
    );
    if (graph)
      this.stroke(
        "tail",
        reported.flatMap((path, i) => tailsOf(edges[i], path, vertices)),
        {},
      );
    else {
      if (asymptotes !== false) this.addAsymptotes(curve);
      this.addArcs(curve);
    }
    vertices.forEach(({ at, type }, vertex) => {
      if (type ?? graph) this.mark(type ?? "plain", this.locate(at), { vertex });
    });
  }

  /** Critical points belong to the axes, which neither a schematic nor the disc keeps. */
  addRedrawn(curve: Curve): void {
    if (this.layers.disc) this.addRim(curve);
    this.addArcs(curve);
    const roles = vertexRoles(curve);
    for (const { vertex, at } of this.samples?.vertices ?? []) {
      const [role, component] = [roles.get(vertex), curve.graph?.vertices[vertex]?.component];
      if (role && role !== "critical" && this.isMarked(role))
        this.mark(role, fromBox(at, this.sampled), { component, vertex });
    }
  }

  private addRim({ projective }: Curve): void {
    if (this.index === 0) this.stroke("rim", [RIM.map(this.locate)], {});
    for (const { point, component, at } of this.samples?.rim ?? []) {
      const { singular, ends } = projective?.atInfinity[point] ?? {};
      const role = ends === 0 && !projective?.hasLine ? "isolated" : singular ? "singular" : "plain";
      if (this.isMarked(role)) this.mark(role, fromBox(at, this.sampled), { component, atInfinity: point });
    }
  }

  private addArcs(curve: Outline): void {
    for (const role of ["curve", "excluded"] as const)
      for (const [component, paths] of this.curvePaths(curve, role)) this.stroke(role, joined(paths), { component });
  }

  /** Without its isolated points and its holes, the picture would be of another set. */
  private isMarked(role: Mark["role"]): boolean {
    if (role === "critical" && this.subject.definition.kind === "region") return false;
    return this.layers.points !== false || role === "isolated" || role === "hole";
  }

  addSurface(surface: Surface): void {
    const drawing = drawingOf(this.subject);
    if (!drawing) return;
    const { meshes, curves, singularCurves = [], points, nodes, window } = drawing;
    const axes = axisMaps(window, this.window);
    const locate = (at: Point): Point => axes.map((map, i) => map(at[i]));
    const addLevel = (role: "level" | "crowded" | "cut", paths: Path[], feature: Omit<Feature, "subject">): void => {
      for (const path of paths) {
        if (path.length === 1) this.mark(role === "cut" ? role : "level", locate(path[0]), feature);
        else this.stroke(role, [path.map(locate)], feature);
      }
    };
    for (const mesh of meshes) {
      const { component } = mesh;
      const [colour, translucent] = [this.subject.colour + component, this.layers.seeThrough ?? false];
      this.scene.meshes.push({ mesh, window, colour, translucent, feature: { subject: this.index, component } });
    }
    for (const { component, path } of curves) this.stroke("curve", [path.map(locate)], { component });
    for (const { component, at } of points) this.mark("isolated", locate(at), { component });
    const [{ chains }, axis] = [surface, levelAxis(surface)];
    const spaced =
      chains &&
      spacedLevels(
        chains,
        nodes.map(({ height, paths }) => (paths.length > 0 ? axes[axis](height) : undefined)),
      );
    for (const [node, { level, component }] of (chains?.nodes ?? []).entries()) {
      addLevel(spaced?.has(level) ? "level" : "crowded", nodes[node]?.paths ?? [], { component, node });
    }
    if (this.layers.points !== false) {
      for (const { component, path } of singularCurves) this.stroke("singularCurve", [path.map(locate)], { component });
      this.addSingularPoints(surface);
    }

    const { cut, along = "z" } = this.layers;
    // The sweep along another axis stays in the picture until the one that is asked for comes.
    if (cut === undefined || this.index > 0 || along !== AXES[axis]) return;
    const heightIn = ({ center, halfWidths }: Window): number => axisLocator(center[axis], halfWidths[axis])(cut);
    this.scene.cut = { axis, height: heightIn(this.window) };
    for (const { component, paths } of levelCurve(surface, cut, drawing, window && heightIn(window))) {
      addLevel("cut", paths, { component });
    }
  }

  private addSingularPoints(surface: Surface): void {
    const { points = [], junctions = [] } = singularSetOf(surface) ?? {};
    for (const { vertex, at: place } of [...points, ...junctions]) {
      const at = this.locate(place);
      this.mark("singularPoint", at, { vertex });
      this.stroke("singularPoint", [[at, at.map((value) => value + DOT)]], { vertex });
    }
  }

  /** In the disc, components that join at infinity share a colour. */
  private colourOf(component = 0): number {
    return colourOf(this.subject, this.samples?.joined?.[component] ?? component);
  }

  private stroke(role: Stroke["role"], paths: Path[], own: Omit<Feature, "subject">, component = own.component): void {
    const [colour, feature] = [this.colourOf(component), { subject: this.index, ...own }];
    for (const path of paths.flatMap(clipped)) this.scene.strokes.push({ role, path, colour, feature });
  }

  private mark(role: Mark["role"], at: Point, own: Omit<Feature, "subject">): void {
    const colour = this.colourOf(own.component);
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
