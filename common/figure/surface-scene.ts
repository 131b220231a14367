// The meshes, level curves and singular set of a surface.

import { AXES, levelAxis, type Surface, type Window } from "../protocol";
import { singularSetOf } from "../summary";
import { levelCurve, spacedLevels } from "./level";
import { axisMaps, drawingOf } from "./mesh";
import type { Path } from "./polyline";
import type { Feature } from "./scene";
import { SceneBuilder } from "./scene-builder";
import { axisLocator, type Point } from "./window";

/** Far less than a pixel, but enough to give a stroke a direction. */
const DOT = 1e-4;

export class SurfaceScene extends SceneBuilder {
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
}
