// Cameras that show what matters.

import {
  type Analysed,
  type Camera,
  type Curve,
  type Outline,
  outlineOf,
  type Points,
  type Real,
  type Region,
  type Surface,
  type Window,
} from "../protocol";
import { decimal, isLess, print, rounded, times } from "./decimal";
import { componentExtent, extentOf, pathsWithin, pointsExtent } from "./extent";
import { meetingsOf } from "./meetings";
import { applicable, dimensionOf, hasSurfaces, isSchematic, type Layers, projectionOf, type Subject } from "./subject";
import { type Angles, broadside, clearestAngles } from "./viewpoint";
import { DEFAULT_ANGLES, hasEqualScales, isFlat } from "./viewport";
import {
  boxWindow,
  contains,
  doublesResolve,
  hull,
  locator,
  pointWindow,
  proportions,
  subwindow,
  widest,
  zoomed,
} from "./window";

/**
 * A figure thinner than this gets a scale for each axis. A closed curve has a shape to keep, and so is stretched
 * only when it would be a line on the page; a graph is stretched as soon as its turns are hard to see.
 */
const THINNEST_FIGURE = { closed: 1 / 25, open: 0.3 };
/** Thinner figures are given room on both sides. */
const NARROWEST_VIEW = { bounded: 0.4, unbounded: 0.8 };
/** The half-width round a figure whose features are all at one point. */
const PLAIN_HALF_WIDTH = "1.25";
const ROOM = {
  flat: { bounded: 1.15, unbounded: 2.3, stretched: 1.6 },
  space: { bounded: 1.02, unbounded: 1.6, stretched: 1.6 },
};
const ROOM_FOR_SURFACES = 1.35;
/** A curve that fills less than this of its window along an axis, but more than rounding does, is drawn wider. */
const SLIVER = { most: 1 / 16, least: 1e-9, room: 1.5 };

/** A schematic lies in the square [−1, 1]². Its top is kept clear of the preview's buttons. */
const SCHEMATIC_CAMERA = { window: { center: ["0", "0"], halfWidths: ["1.1", "1.3"] }, aspect: 1.15 };
const DISC_CAMERA = { window: { center: ["0", "0"], halfWidths: ["1.2", "1.2"] }, aspect: 1 };

interface Character {
  unbounded: boolean;
  hasCycle: boolean;
}

const BOUNDED: Character = { unbounded: false, hasCycle: true };

export function fitCamera(subjects: readonly Subject[], layers: Layers): Camera {
  const camera = fitFigure(subjects, layers);
  if (layers.ball && !isFlat(camera.window) && subjects.some(({ definition }) => definition.kind === "surface")) {
    return ballCamera(camera, subjects);
  }
  if (!subjects.some(hasSurfaces) || isFlat(camera.window) || !hasEqualScales(camera)) return camera;
  return { ...camera, window: zoomed(withEqualScales(camera).window, ROOM_FOR_SURFACES) };
}

/** The ball touches the window's faces, so the window is a cube. It grows until it holds what is bounded. */
function ballCamera(camera: Camera, subjects: readonly Subject[]): Camera {
  const { window } = hasEqualScales(camera) ? withEqualScales(camera) : camera;
  const radius = subjects.reduce((most, { definition }) => Math.max(most, boundedReach(definition, window)), 0);
  return { ...camera, window: zoomed(window, Math.max(1, ROOM.space.bounded * radius)) };
}

/** How far from the window's centre a surface's compact components reach, in its coordinates. */
function boundedReach(definition: Analysed, window: Window): number {
  if (definition.kind !== "surface") return 0;
  const { drawing, parts } = definition;
  const locate = locator(window);
  let reach = 0;
  for (const { component, positions } of drawing?.meshes ?? []) {
    for (let i = 0; parts?.[component].compact && i < positions.length; i += 3) {
      reach = Math.max(reach, Math.hypot(...locate(positions.slice(i, i + 3))));
    }
  }
  return reach;
}

/** The outside of a closed curve, and points with the curves through them, reach beyond their outlines. */
const needsRoom = (definition: Analysed): boolean =>
  definition.kind === "points" || (definition.kind === "region" && !definition.bounded);

function fitFigure(subjects: readonly Subject[], layers: Layers): Camera {
  if (isSchematic(subjects, layers)) return SCHEMATIC_CAMERA;
  if (applicable(subjects, layers).disc) return DISC_CAMERA;
  if (subjects.some(({ sketch }) => sketch)) return fitSketches(subjects, layers);
  const projection = projectionOf(subjects, layers);
  if (projection) {
    const notable = projection.vertices.filter(({ kind }) => kind === "singular" || kind === "critical");
    const points = (notable.length > 0 ? notable : projection.vertices).map(({ at }) => at);
    const unbounded = projection.vertices.some(({ kind }) => kind === "end");
    const paths = unbounded ? [] : projection.edges.flatMap(({ path = [] }) => path);
    return framing(pointsExtent([...points, ...paths], 2), { unbounded, hasCycle: true });
  }
  const definitions = subjects.map(({ definition }) => definition);
  const dimension = dimensionOf(definitions[0]);
  const curves = definitions.filter((d) => d.kind !== "surface").map(outlineOf);
  const vertices = curves.flatMap(({ graph }) => graph?.vertices.map(({ at }) => at) ?? []);
  const meetings = meetingsOf(subjects, layers)?.points.map(({ at }) => at);
  const extent = layers.graph ? pointsExtent(vertices, dimension) : extentOf(curves, dimension, meetings);
  const boxes = definitions.flatMap((d) =>
    d.kind === "surface" && d.box ? [boxWindow(d.drawing?.frame ?? d.box)] : [],
  );
  if (boxes.length > 0) return { window: hull(vertices.length > 0 ? [...boxes, extent] : boxes), ...DEFAULT_ANGLES };
  const unbounded = !layers.graph && (curves.some(({ topology }) => topology?.ends) || definitions.some(needsRoom));
  const camera = framing(extent, {
    unbounded,
    hasCycle: !unbounded || curves.some(({ topology }) => (topology ? topology.cycles : dimension === 3)),
  });
  return unbounded ? withoutSliver(camera, curves) : camera;
}

/** Round the sketches, and whatever else is there. */
function fitSketches(subjects: readonly Subject[], layers: Layers): Camera {
  const proved = subjects.filter(({ sketch }) => !sketch);
  const frames = subjects.flatMap(({ sketch }) => sketch?.frame ?? []);
  const window = hull(proved.length > 0 ? [...frames, fitFigure(proved, layers).window] : frames);
  const [width, height] = proportions(window);
  return isFlat(window) ? { window, aspect: width / height } : { window, ...DEFAULT_ANGLES };
}

/** Narrows the window along any axis on which the curves in it take up next to nothing, as y = 1000x does. */
function withoutSliver(camera: Camera, curves: readonly Outline[]): Camera {
  const { window } = camera;
  const points = doublesResolve(window) ? pathsWithin(curves, window).flat() : [];
  const sides = window.center.map((_, axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), 1);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -1);
    const half = (high - low) / 2;
    return half > SLIVER.least && half < SLIVER.most ? { center: low + half, half: half * SLIVER.room } : undefined;
  });
  if (sides.every((side) => !side) || sides.every((side) => side)) return camera;
  const narrowed = subwindow(
    window,
    sides.map((side) => side?.center ?? 0),
    sides.map((side) => side?.half ?? 1),
  );
  return isFlat(window) ? { window: narrowed, aspect: 1 } : { ...camera, window: narrowed };
}

/** Whether a camera still shows an edited figure well enough to be left alone. */
export function stillSuits(camera: Camera, fitted: Camera): boolean {
  const [least, most] = [isFlat(fitted.window) ? 0.85 : 0.9, 3];
  if (hasEqualScales(camera) !== hasEqualScales(fitted)) return false;
  return contains(camera.window, zoomed(fitted.window, least)) && contains(zoomed(fitted.window, most), camera.window);
}

/** The same for a sketch, whose frame is a guess, and soon gives way to the proved picture's. */
export function roughlySuits({ window }: Camera, fitted: Camera): boolean {
  return contains(zoomed(window, 2), fitted.window) && contains(zoomed(fitted.window, 3), window);
}

/** Fitted, and in space turned to where the curves read best. An earlier direction is kept unless it is much worse. */
export function openingCamera(subjects: readonly Subject[], layers: Layers, earlier?: Angles): Camera {
  const camera = fitCamera(subjects, layers);
  const curves = subjects.flatMap(({ definition, sketch }) =>
    definition.kind === "space-curve" && !sketch ? [definition] : [],
  );
  if (isFlat(camera.window)) return camera;
  return {
    ...camera,
    ...(curves.length > 0 ? clearestAngles(curves, camera.window, earlier) : (earlier ?? broadside(camera.window))),
  };
}

export function componentCamera(definition: Curve | Region | Points, component: number): Camera {
  const curve = outlineOf(definition);
  const unbounded = curve.components?.[component].bounded === false;
  return framing(componentExtent(curve, component, dimensionOf(definition)), { unbounded, hasCycle: !unbounded });
}

export function vertexCamera({ at, window }: { at: Real[]; window?: Window }): Camera {
  return framing(window ?? pointWindow(at), BOUNDED);
}

/** Round what is drawn of one component of a surface. */
export function surfacePartCamera({ drawing }: Surface, component: number): Camera | undefined {
  const own = <T extends { component: number }>(items: T[] = []): T[] =>
    items.filter((item) => item.component === component);
  const coordinates = [
    ...own(drawing?.meshes).flatMap(({ positions }) => positions),
    ...own(drawing?.curves).flatMap(({ path }) => path.flat()),
    ...own(drawing?.points).flatMap(({ at }) => at),
  ];
  if (coordinates.length === 0) return undefined;
  const box = [0, 1, 2].map((axis) => {
    const values = coordinates.filter((_, i) => i % 3 === axis);
    return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  });
  return framing(boxWindow(box), BOUNDED);
}

/** A camera with room round the content, and one scale on all axes unless that would hide its shape. */
function framing(content: Window, { unbounded, hasCycle }: Character): Camera {
  const largest = widest(content);
  const isPoint = largest.digits === 0n;
  const shape = isPoint ? content.center.map(() => 1) : proportions(content);
  const isZero = content.halfWidths.map((half) => decimal(half).digits === 0n);
  const thinnest = THINNEST_FIGURE[hasCycle ? "closed" : "open"];
  const stretched = !isPoint && shape.some((side, i) => side < thinnest && !isZero[i]);
  const extent = unbounded ? "unbounded" : "bounded";
  const least = times(largest, NARROWEST_VIEW[extent]);
  const halfWidths = content.halfWidths.map((half, i) => {
    if (isPoint) return PLAIN_HALF_WIDTH;
    return isLess(decimal(half), least) && (isZero[i] || !stretched) ? print(rounded(least, 9)) : half;
  });
  const room = ROOM[isFlat(content) ? "flat" : "space"][stretched && unbounded ? "stretched" : extent];
  const window = zoomed({ center: content.center, halfWidths }, room);
  if (!isFlat(window)) return { window, ...DEFAULT_ANGLES };
  const [width, height] = proportions(window);
  return { window, aspect: stretched ? 1 : width / height };
}

/** The same centre, with a unit as long on the page along every axis. */
export function withEqualScales(camera: Camera): Camera {
  const window = { ...camera.window, halfWidths: camera.window.center.map(() => print(widest(camera.window))) };
  return { ...camera, window: isFlat(window) ? subwindow(window, [], [camera.aspect ?? 1, 1]) : window };
}
