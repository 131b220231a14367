// The strokes, marks and shading of a curve, a region or a set of points.

import {
  type Curve,
  type Edge,
  type Outline,
  outlineOf,
  type Points,
  type Projection,
  type Real,
  type Region,
} from "../protocol";
import { vertexRoles } from "../summary";
import { asymptoteDirection, asymptotePaths } from "./asymptote";
import { RIM } from "./disc";
import { clipped, clippedRing, dot, joined, outside, type Path } from "./polyline";
import type { Mark } from "./scene";
import { fromBox, SceneBuilder } from "./scene-builder";
import { sectionFigure } from "./sections";
import { colourCount, hasSurfaces, isRedrawn } from "./subject";
import { doublesResolve, placement } from "./window";

/** A component narrower than this part of the window is ringed. */
const SMALL = 0.012;
const TAIL = 0.14;

export class CurveScene extends SceneBuilder {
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
