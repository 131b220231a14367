// From the subjects of a picture to its scene.

import type { Window } from "../protocol";
import { clippedToBall, isInBall } from "./ball";
import { CurveScene } from "./curve-scene";
import { inDisc } from "./disc";
import { meetingsOf, placeIn } from "./meetings";
import { isInside } from "./polyline";
import type { Scene } from "./scene";
import { applicable, drawnSubjects, isRedrawn, type Layers, projectionOf, type Subject } from "./subject";
import { SurfaceScene } from "./surface-scene";
import { PENCIL } from "./theme";
import { locator } from "./window";

export function sceneOf(subjects: readonly Subject[], asked: Layers, window: Window): Scene {
  const scene: Scene = { shadings: [], strokes: [], marks: [], meshes: [] };
  const layers = applicable(subjects, asked);
  const projection = projectionOf(subjects, layers);
  // While a change of unit is under way, the axes keep that of the samples on show.
  if (layers.disc) scene.disc = subjects[0].samples?.disc ?? layers.unit;
  for (const [index, subject] of drawnSubjects(subjects, layers).entries()) {
    const setting = [scene, subject, index, layers, window] as const;
    const builder = new CurveScene(...setting);
    const { definition } = subject;
    if (subject.sketch) builder.addSketch(subject.sketch);
    else if (definition.kind === "surface") new SurfaceScene(...setting).addSurface(definition);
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
