// Cameras that show what matters.

import type { Camera, Curve, Real, Surface, Window } from "../protocol";
import { vertexRoles } from "../summary";
import { decimal, isLess, print, rounded, times } from "./decimal";
import { dimensionOf, hasSurfaces, type Layers, projectionOf, type Subject } from "./subject";
import { broadside, clearestAngles } from "./viewpoint";
import { DEFAULT_ANGLES, hasEqualScales, isFlat } from "./viewport";
import { boxWindow, contains, hull, pointWindow, proportions, subwindow, widest, zoomed } from "./window";

/** A figure thinner than this would be a line on the page, so its axes get scales of their own. */
const THINNEST_FIGURE = 1 / 25;
/** Thinner figures are given room on both sides. */
const NARROWEST_VIEW = { bounded: 0.4, unbounded: 0.8 };
/** The half-width round a figure whose features are all at one point. */
const PLAIN_HALF_WIDTH = "1.25";
const ROOM = { flat: { bounded: 1.15, unbounded: 2.3 }, space: { bounded: 1.02, unbounded: 1.6 } };
const ROOM_FOR_SURFACES = 1.35;

export function fitCamera(subjects: readonly Subject[], layers: Layers): Camera {
  const camera = fitFigure(subjects, layers);
  if (!subjects.some(hasSurfaces) || isFlat(camera.window) || !hasEqualScales(camera)) return camera;
  return { ...camera, window: zoomed(withEqualScales(camera).window, ROOM_FOR_SURFACES) };
}

function fitFigure(subjects: readonly Subject[], layers: Layers): Camera {
  const projection = projectionOf(subjects, layers);
  if (projection) {
    const notable = projection.vertices.filter(({ kind }) => kind === "singular" || kind === "critical");
    const windows = (notable.length > 0 ? notable : projection.vertices).map(({ at }) => pointWindow(at));
    const unbounded = projection.vertices.some(({ kind }) => kind === "end");
    const paths = unbounded ? [] : projection.edges.flatMap(({ path = [] }) => path.map(pointWindow));
    return framing(hullOrOrigin([...windows, ...paths], 2), unbounded);
  }
  const definitions = subjects.map(({ definition }) => definition);
  const boxes = definitions.flatMap((d) => (d.kind === "surface" && d.box ? [boxWindow(d.box)] : []));
  const curves = definitions.filter((d) => d.kind !== "surface");
  const features = curves.flatMap((curve) => (layers.graph ? graphWindows(curve) : featureWindows(curve)));
  if (boxes.length > 0) return { window: hull([...boxes, ...features]), ...DEFAULT_ANGLES };
  const unbounded = !layers.graph && curves.some((curve) => curve.topology?.ends);
  return framing(ignoringSpecks(hullOrOrigin(features, dimensionOf(definitions[0])), features), unbounded);
}

/** Whether a camera still shows an edited figure well enough to be left alone. */
export function stillSuits(camera: Camera, fitted: Camera, subjects: readonly Subject[]): boolean {
  // A surface ends at its box, so the view has to be just that.
  const hasBox = subjects.some(({ definition }) => definition.kind === "surface");
  const [least, most] = hasBox ? [1, 1] : [isFlat(fitted.window) ? 0.85 : 0.9, 3];
  return contains(camera.window, zoomed(fitted.window, least)) && contains(zoomed(fitted.window, most), camera.window);
}

/** Fitted, and in space turned to where the curves read best. */
export function openingCamera(subjects: readonly Subject[], layers: Layers): Camera {
  const camera = fitCamera(subjects, layers);
  const curves = subjects.flatMap(({ definition }) => (definition.kind === "space-curve" ? [definition] : []));
  if (isFlat(camera.window)) return camera;
  return { ...camera, ...(curves.length > 0 ? clearestAngles(curves, camera.window) : broadside(camera.window)) };
}

export function componentCamera(curve: Curve, component: number): Camera {
  const features = featureWindows(curve, component);
  return framing(hullOrOrigin(features, dimensionOf(curve)), curve.components?.[component].bounded === false);
}

export function vertexCamera({ at, window }: { at: Real[]; window?: Window }): Camera {
  return framing(window ?? pointWindow(at), false);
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
  return framing(boxWindow(box), false);
}

function hullOrOrigin(windows: Window[], dimension: number): Window {
  return windows.length > 0 ? hull(windows) : pointWindow(Array(dimension).fill(0));
}

/** Drops an extent that is due to a part tiny in every direction: stretching that axis would draw the part as a line. */
function ignoringSpecks(whole: Window, parts: readonly Window[]): Window {
  const specks = parts.map(widest).filter((size) => isLess(size, times(widest(whole), THINNEST_FIGURE ** 2)));
  const isDueToSpeck = (half: string): boolean =>
    specks.some((size) => isLess(times(decimal(half), THINNEST_FIGURE), size));
  return { ...whole, halfWidths: whole.halfWidths.map((half) => (isDueToSpeck(half) ? "0" : half)) };
}

function graphWindows({ graph }: Curve): Window[] {
  return graph?.vertices.map(({ at }) => pointWindow(at)) ?? [];
}

/** The bounded components whole; of the others their marked points, or else their point nearest the origin. */
function featureWindows(curve: Curve, only?: number): Window[] {
  const { vertices = [], edges = [] } = curve.graph ?? {};
  const marked = [...vertexRoles(curve).keys()].map((index) => vertices[index]);
  const components = only === undefined ? [...new Set(vertices.map(({ component }) => component))] : [only];
  return components.flatMap((component) => {
    const own = edges.filter(({ from }) => vertices[from].component === component);
    const facts = curve.components?.[component];
    if (facts?.bounded && (own.length > 0 || only !== undefined)) {
      const halfWidths = facts.window.halfWidths.map((half, i) =>
        own.length > 0 && facts.planes?.some(({ axis }) => axis === "xyz"[i]) ? "0" : half,
      );
      return [{ center: facts.window.center, halfWidths }];
    }
    const marks = marked.filter((vertex) => vertex.component === component);
    if (marks.length > 0) return marks.map(({ at, window }) => pointWindow(window?.center ?? at));
    const points = own.flatMap(({ from, to, path }) => path ?? [vertices[from].at, vertices[to].at]);
    const norm = (at: Real[]): number => Math.hypot(...at.map(Number));
    return [pointWindow(points.reduce((best, at) => (norm(at) < norm(best) ? at : best)))];
  });
}

/** A camera with room round the content, and one scale on all axes unless that would hide its shape. */
function framing(content: Window, unbounded: boolean): Camera {
  const largest = widest(content);
  const isPoint = largest.digits === 0n;
  const shape = isPoint ? content.center.map(() => 1) : proportions(content);
  const isZero = content.halfWidths.map((half) => decimal(half).digits === 0n);
  const thinnest = unbounded ? THINNEST_FIGURE ** 2 : THINNEST_FIGURE;
  const stretched = !isPoint && shape.some((side, i) => side < thinnest && !isZero[i]);
  const extent = unbounded ? "unbounded" : "bounded";
  const least = times(largest, NARROWEST_VIEW[extent]);
  const halfWidths = content.halfWidths.map((half, i) => {
    if (isPoint) return PLAIN_HALF_WIDTH;
    return isLess(decimal(half), least) && (isZero[i] || !stretched) ? print(rounded(least, 9)) : half;
  });
  const room = ROOM[isFlat(content) ? "flat" : "space"][extent];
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
