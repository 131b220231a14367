// What of a curve is worth seeing, as exact windows.

import type { Outline, Real, Vertex, Window } from "../protocol";
import { vertexRoles } from "../summary";
import { asymptotePaths, asymptoteZeros } from "./asymptote";
import { decimal, isLess, times } from "./decimal";
import { between, clipped, dot, type Path } from "./polyline";
import { doublesResolve, hull, locator, pointWindow, widest } from "./window";

/** Coordinates that were rounded to doubles, and agree to this relative precision, are taken to be equal. */
const ROUNDING = 1e-13;
/** A part this much smaller than the whole, in every direction, is a speck. */
const SPECK = 1 / 625;
/** An extent less than this many times a speck's size is due to that speck. */
const SPECK_REACH = 25;
/** Tokens that spread less than this along an axis, against the widest extent, count as level. */
const TOKEN_SPREAD = 1 / 3;
/** The view takes in the intercepts only if that makes it at most this many times larger. */
const INTERCEPT_REACH = 4;
/** A nearer origin is in the plain view of a point, and a farther one would hide the figure's shape. */
const ORIGIN_DISTANCE = { least: 2, most: 12 };
/** The same for meeting points, which matter more. */
const MEETING_REACH = 16;

interface Part {
  window: Window;
  /** It is a point given in doubles. */
  isRounded?: boolean;
  /** It should be in view, but is no reason to stretch an axis. */
  isToken?: boolean;
}

const roundedPoint = (at: readonly Real[]): Part => ({ window: pointWindow(at), isRounded: true });

/** A vertex's window places it where doubles cannot, but no more finely than is needed to tell it from the others. */
function vertexPart({ at, window }: Vertex): Part {
  return window && !doublesResolve(window) ? { window: pointWindow(window.center) } : roundedPoint(at);
}

function nearestToOrigin(paths: readonly Real[][][]): Real[] {
  const feet = paths.flatMap((path) =>
    path.slice(1).map((next, i) => {
      const [a, b] = [path[i], next].map((point) => point.map(Number));
      const step = b.map((value, k) => value - a[k]);
      const foot = between(a, b, -dot(a, step) / dot(step, step));
      return foot.every(Number.isFinite) ? foot : next;
    }),
  );
  const norm = (at: Real[]): number => Math.hypot(...at.map(Number));
  return feet.reduce((best, at) => (norm(at) < norm(best) ? at : best));
}

/** The bounded components whole; of the others their marked points, or else their point nearest the origin. */
function partsOf(curve: Outline, only?: number): Part[] {
  const { vertices = [], edges = [] } = curve.graph ?? {};
  const marked = [...vertexRoles(curve).keys()].map((index) => vertices[index]);
  const components = only === undefined ? [...new Set(vertices.map(({ component }) => component))] : [only];
  return components.flatMap((component): Part[] => {
    const own = edges.filter(({ from }) => vertices[from].component === component);
    const facts = curve.components?.[component];
    if (facts?.bounded && (own.length > 0 || only !== undefined)) {
      const isFlatAlong = (i: number) => own.length > 0 && facts.planes?.some(({ axis }) => axis === "xyz"[i]);
      const halfWidths = facts.window.halfWidths.map((half, i) => (isFlatAlong(i) ? "0" : half));
      return [{ window: { center: facts.window.center, halfWidths } }];
    }
    const marks = marked.filter((vertex) => vertex.component === component);
    if (marks.length > 0) return marks.map(vertexPart);
    if (components.length === 1 && only === undefined && curve.landmarks?.length)
      return curve.landmarks.map(roundedPoint);
    const paths = own.map(({ from, to, path }) => path ?? [vertices[from].at, vertices[to].at]);
    return [{ ...roundedPoint(nearestToOrigin(paths)), isToken: true }];
  });
}

/** Leaves out an extent that is due to rounding, to tokens or to a speck, since stretching that axis would show nothing. */
function hullOf(parts: readonly Part[], dimension: number): Window {
  if (parts.length === 0) return pointWindow(Array(dimension).fill(0));
  const whole = hull(parts.map(({ window }) => window));
  const sizes = parts.map(({ window }) => widest(window));
  const specks = sizes.filter((size) => isLess(size, times(widest(whole), SPECK)));
  const firmParts = parts.filter(({ isToken }) => !isToken);
  const firm = firmParts.length === parts.length ? whole : firmParts.length > 0 && hullOf(firmParts, dimension);
  const isRounded = parts.every((part) => part.isRounded);
  const halfWidths = whole.halfWidths.map((text, i) => {
    const half = decimal(text);
    const isNoise = isRounded && isLess(half, times(decimal(whole.center[i].replace(/^-/, "")), ROUNDING));
    const isDueToTokens = (!firm || firm.halfWidths[i] === "0") && isLess(half, times(widest(whole), TOKEN_SPREAD));
    return isNoise || isDueToTokens || specks.some((size) => isLess(half, times(size, SPECK_REACH))) ? "0" : text;
  });
  return { ...whole, halfWidths };
}

/** Where a plane curve's unbounded components meet the line on which a coordinate is zero, approximately. */
function intercepts({ graph, components = [], asymptotes = [] }: Outline, axis: number): Real[][] {
  const { vertices = [], edges = [] } = graph ?? {};
  const paths = edges.flatMap(({ from, path }) =>
    path && !components[vertices[from].component]?.bounded ? [path] : [],
  );
  const onPaths = paths.flatMap((path) =>
    path.slice(1).flatMap((next, i) => {
      const [a, b] = [path[i], next].map((point) => point.map(Number));
      return a[axis] * b[axis] <= 0 && a[axis] !== b[axis] ? [between(a, b, a[axis] / (a[axis] - b[axis]))] : [];
    }),
  );
  // Beyond its paths a curve keeps near its asymptotes.
  const known = vertices.length > 0 ? hull(vertices.map(({ at }) => pointWindow(at))) : undefined;
  const followed = asymptotes.filter((_, branch) => vertices.some((end) => end.branch === branch));
  const beyond = followed
    .flatMap(({ coefficients }) => (coefficients ? asymptoteZeros(coefficients, axis) : []))
    .filter((at) => vertices.every(({ boundary, endpoint }) => !boundary && !endpoint) && known && !holds(known, at));
  return [...onPaths, ...beyond].filter((at) => at.every(Number.isFinite)).map((at) => at.with(axis, 0));
}

function holds({ center, halfWidths }: Window, at: number[]): boolean {
  return at.every((value, i) => Math.abs(value - Number(center[i])) <= Number(halfWidths[i]));
}

const isLine = (curve: Outline): boolean =>
  vertexRoles(curve).size === 0 &&
  curve.topology?.ends === 2 &&
  curve.asymptotes?.filter(({ real }) => real).length === 1;

/** The marked points and bounded components; and, if they are near, meeting points, landmarks and intercepts. */
export function extentOf(curves: readonly Outline[], dimension: number, meetings: readonly Real[][] = []): Window {
  const own = curves.flatMap((curve) => partsOf(curve));
  const parts = withIntercepts(own, curves, dimension);
  const shown = hullOf(parts, dimension);
  const reach = times(widest(shown), MEETING_REACH);
  // Common points have no curve of their own, and without the extremes of their members a circle would be stretched.
  const members = curves.flatMap(({ topology, landmarks = [] }) => (topology ? [] : landmarks));
  const near = [...meetings, ...members].filter(
    (at) => reach.digits === 0n || isLess(widest(hull([shown, pointWindow(at)])), reach),
  );
  const all = near.length === 0 ? parts : withIntercepts([...own, ...near.map(roundedPoint)], curves, dimension);
  const extent = hullOf(all, dimension);
  return dimension === 2 && curves.some(({ topology }) => topology?.ends) ? withOrigin(extent) : extent;
}

/** A single point sets no scale, so its distance from the origin may: y = x² + 5 is then seen to lie above the axis. */
function withOrigin(extent: Window): Window {
  const distance = Math.max(...extent.center.map((value) => Math.abs(Number(value))));
  const isNear = ORIGIN_DISTANCE.least <= distance && distance <= ORIGIN_DISTANCE.most;
  if (widest(extent).digits !== 0n || !isNear) return extent;
  const { center } = hull([extent, pointWindow([0, 0])]);
  return { center, halfWidths: center.map(() => String(distance / 2)) };
}

/** Adds those that are near of the landmarks, a graph's roots and a line's intercepts. */
function withIntercepts(parts: readonly Part[], curves: readonly Outline[], dimension: number): Part[] {
  const essential = hullOf(parts, dimension);
  const firm = parts.filter((part) => !part.isToken);
  // Only beside a single marked point do they set the scales. The tokens are then level with it, whatever its scale.
  const isToken = widest(hullOf(firm, dimension)).digits !== 0n;
  const hasNoHeight = firm.length > 0 && !isToken;
  const isNear = (at: Real[]): boolean => {
    const wider = hull([essential, pointWindow(at)]);
    return essential.halfWidths.every(
      (half, i) =>
        half === "0" ||
        (i > 0 && hasNoHeight) ||
        isLess(decimal(wider.halfWidths[i]), times(decimal(half), INTERCEPT_REACH)),
    );
  };
  const interceptsOf = (curve: Outline): Real[][] =>
    dimension === 2 ? [...intercepts(curve, 1), ...(isLine(curve) ? intercepts(curve, 0) : [])] : [];
  const extras = curves.flatMap((curve) => curve.landmarks ?? interceptsOf(curve));
  return [...parts, ...extras.filter(isNear).map((at) => ({ ...roundedPoint(at), isToken }))];
}

export function componentExtent(curve: Outline, component: number, dimension: number): Window {
  return hullOf(partsOf(curve, component), dimension);
}

export function pointsExtent(points: readonly (readonly Real[])[], dimension: number): Window {
  return hullOf(points.map(roundedPoint), dimension);
}

/** The curves' paths, landmarks and asymptotes inside a window, in its coordinates. */
export function pathsWithin(curves: readonly Outline[], window: Window): Path[] {
  const locate = locator(window);
  const paths = curves.flatMap(({ graph, asymptotes = [], landmarks = [] }) => [
    ...landmarks.map((at) => [at, at].map(locate)),
    ...(graph?.edges.map(({ path = [] }) => path.map(locate)) ?? []),
    ...asymptotes.flatMap(({ coefficients }, branch) =>
      coefficients && graph?.vertices.some((end) => end.branch === branch)
        ? ([1, -1] as const).flatMap((side) => asymptotePaths(coefficients, side, window))
        : [],
    ),
  ]);
  return paths.flatMap(clipped);
}
