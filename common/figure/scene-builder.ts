// Adds one subject to a scene, in its colours and clipped to the window.

import type { Real, Sketch, Window } from "../protocol";
import { clipped, isInside, type Path } from "./polyline";
import type { Feature, Mark, Scene, Stroke } from "./scene";
import { colourOf, isFor, type Layers, type Samples, type Subject } from "./subject";
import { PENCIL } from "./theme";
import { locator, type Point, placement } from "./window";

export class SceneBuilder {
  protected readonly locate: (at: readonly Real[]) => Point;
  protected readonly samples?: Samples;
  /** The samples' window, in the coordinates of this one. */
  protected readonly sampled?: { center: Point; half: Point };

  constructor(
    protected readonly scene: Scene,
    protected readonly subject: Subject,
    protected readonly index: number,
    protected readonly layers: Layers,
    protected readonly window: Window,
  ) {
    const locate = locator(window);
    this.locate = (at) => locate(this.projected(at));
    const { samples } = subject;
    this.samples = samples && !layers.graph && isFor(samples, layers) ? samples : undefined;
    this.sampled = this.samples && placement(this.samples.window, window);
  }

  /** Of a space curve's three coordinates, those that a projection keeps. */
  protected projected<T>(coordinates: readonly T[]): readonly T[] {
    const { projection } = this.layers;
    return projection && coordinates.length === 3 ? coordinates.toSpliced(projection === "xy" ? 2 : 1, 1) : coordinates;
  }

  /** In grey, since a colour would stand for a component. */
  addSketch({ window, paths, mesh }: Sketch): void {
    const [box, own] = [placement(window, this.window), { colour: PENCIL, feature: { subject: this.index } }];
    if (mesh) this.scene.meshes.push({ mesh, window, translucent: this.layers.seeThrough ?? false, ...own });
    for (const path of paths.flatMap((points) => clipped(points.map((point) => fromBox(point, box)))))
      this.scene.strokes.push({ role: "curve", path, ...own });
  }

  /** In the disc, components that join at infinity share a colour. */
  private colourOf(component = 0): number {
    return colourOf(this.subject, this.samples?.joined?.[component] ?? component);
  }

  protected stroke(
    role: Stroke["role"],
    paths: Path[],
    own: Omit<Feature, "subject">,
    component = own.component,
  ): void {
    const [colour, feature] = [this.colourOf(component), { subject: this.index, ...own }];
    for (const path of paths.flatMap(clipped)) this.scene.strokes.push({ role, path, colour, feature });
  }

  protected mark(role: Mark["role"], at: Point, own: Omit<Feature, "subject">): void {
    const colour = this.colourOf(own.component);
    if (isInside(at)) this.scene.marks.push({ role, at, colour, feature: { subject: this.index, ...own } });
  }
}

export function fromBox(point: Point, box: { center: Point; half: Point } | undefined): Point {
  return box ? point.map((value, i) => box.center[i] + value * box.half[i]) : point;
}
