// What a 3D file holds: meshes, polylines and points in the user's coordinates.

import { type Outline, outlineOf, type SurfaceMesh, type Window } from "../protocol";
import { drawingOf, scaledNormals } from "./mesh";
import { strandsOfGraph, strandsOfSamples } from "./strands";
import { colourOf, type Layers, type Subject } from "./subject";
import { inUserCoordinates, type Point, proportions } from "./window";

/** One component of a definition. */
export interface ModelPart {
  component: number;
  /** Its place in the palette. */
  colour: number;
  mesh?: SurfaceMesh;
  /** Polylines and points, by their numbers among the object's `vertices`. */
  lines: number[][];
  points: number[];
}

export interface ModelObject {
  name: string;
  vertices: Point[];
  parts: ModelPart[];
}

function meshInUserCoordinates(mesh: SurfaceMesh, window: Window | undefined): SurfaceMesh {
  if (!window) return mesh;
  const factors = proportions(window).map((side) => 1 / side);
  const turned = (normals: number[]): number[] =>
    Array.from(scaledNormals(normals, factors), (x) => Math.round(1000 * x) / 1000);
  const creases = [...(mesh.creases ?? [])];
  for (let i = 1; i < creases.length; i += 4) creases.splice(i, 3, ...turned(creases.slice(i, i + 3)));
  return { ...mesh, positions: mesh.positions.map(inUserCoordinates(window)), normals: turned(mesh.normals), creases };
}

class ObjectBuilder {
  readonly vertices: Point[] = [];
  private readonly byComponent: ModelPart[] = [];

  constructor(private readonly subject: Subject) {}

  get parts(): ModelPart[] {
    return this.byComponent.filter(Boolean);
  }

  addSurface(): void {
    const { meshes = [], curves = [], points = [], window } = drawingOf(this.subject) ?? {};
    const vertex = (at: Point): number => this.vertex(at.map(inUserCoordinates(window)));
    for (const mesh of meshes) this.part(mesh.component).mesh = meshInUserCoordinates(mesh, window);
    for (const { component, path } of curves) this.part(component).lines.push(path.map(vertex));
    for (const { component, at } of points) this.part(component).points.push(vertex(at));
  }

  addCurve({ graph }: Outline, layers: Layers): void {
    if (!graph) return;
    const { samples } = this.subject;
    const numbers = new Map<Point, number>();
    const numberOf = (at: Point): number => numbers.get(at) ?? (numbers.set(at, this.vertex(at)).get(at) as number);
    const strands = samples ? strandsOfSamples(graph, samples) : strandsOfGraph(graph, layers.graph);
    for (const { component, path } of strands.toSorted((a, b) => a.component - b.component)) {
      if (path.length > 1) this.part(component).lines.push(path.map(numberOf));
      else this.part(component).points.push(numberOf(path[0]));
    }
  }

  private vertex([x, y, z = 0]: Point): number {
    return this.vertices.push([x, y, z]) - 1;
  }

  private part(component: number): ModelPart {
    this.byComponent[component] ??= { component, colour: colourOf(this.subject, component), lines: [], points: [] };
    return this.byComponent[component];
  }
}

export function modelOf(subjects: readonly Subject[], layers: Layers): ModelObject[] {
  return subjects.map((subject) => {
    const [{ definition }, builder] = [subject, new ObjectBuilder(subject)];
    if (definition.kind === "surface") builder.addSurface();
    else builder.addCurve(outlineOf(definition), layers);
    return { name: definition.name.replace(/[^\p{L}\p{N}_]/gu, "_"), vertices: builder.vertices, parts: builder.parts };
  });
}

/** Single precision keeps a model's shape only if the model is not much farther from the origin than it is wide. */
const FARTHEST = 16;

function boundsOf(model: readonly ModelObject[]): [low: Point, high: Point] {
  const [low, high] = [Infinity, -Infinity].map((start) => [start, start, start]);
  const lists = model.flatMap(({ vertices, parts }) => [
    vertices.flat(),
    ...parts.map(({ mesh }) => mesh?.positions ?? []),
  ]);
  for (const list of lists) {
    for (const [i, value] of list.entries())
      [low[i % 3], high[i % 3]] = [Math.min(low[i % 3], value), Math.max(high[i % 3], value)];
  }
  return [low, high];
}

/** The largest size of a coordinate. */
export const reachOf = (model: readonly ModelObject[]): number =>
  Math.max(0, ...boundsOf(model).flat().filter(Number.isFinite).map(Math.abs));

/** The origin, or the middle of a model that is too far from it for single precision. */
export function originOf(model: readonly ModelObject[]): Point {
  const [low, high] = boundsOf(model);
  const width = Math.max(...high.map((value, axis) => value - low[axis]));
  const middle = low.map((value, axis) => (value + high[axis]) / 2);
  return middle.map((value) => (Math.abs(value) > FARTHEST * width ? value : 0));
}
