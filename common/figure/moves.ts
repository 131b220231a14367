// The ways a camera moves.

import type { Camera } from "../protocol";
import { decimal, isLess, ratio } from "./decimal";
import { DEFAULT_ANGLES, isFlat, unproject, type Viewport } from "./viewport";
import { locator, type Point, subwindow, zoomed } from "./window";

const DEGREES_PER_PIXEL = 0.45;
const MOST_MAGNIFICATION = 1.8;

export const AXIS_VIEWS = {
  xy: { azimuth: -90, elevation: 90 },
  xz: { azimuth: -90, elevation: 0 },
  yz: { azimuth: 0, elevation: 0 },
};

/** Drags the picture by so many pixels. */
export function panned(camera: Camera, viewport: Viewport, dx: number, dy: number): Camera {
  const { center } = subwindow(viewport.window, unproject(viewport, -dx, -dy), [1, 1, 1]);
  return { ...camera, window: { ...camera.window, center } };
}

/**
 * A factor below 1 moves in, keeping still a point given in the coordinates of the viewport's window. A box first grows
 * to fill the page, and only then begins to cut away what is outside it.
 */
export function magnified(camera: Camera, viewport: Viewport, factor: number, fixed: Point): Camera {
  if (isFlat(camera.window)) {
    return {
      ...camera,
      window: { ...zoomed(camera.window, factor), center: zoomed(viewport.window, factor, fixed).center },
    };
  }
  const before = camera.magnification ?? 1;
  const magnification = Math.max(1, Math.min(MOST_MAGNIFICATION, before / factor));
  const rest = (factor * magnification) / before;
  const { center } = zoomed(camera.window, factor, fixed);
  const window = { ...(Math.abs(rest - 1) < 1e-9 ? camera.window : zoomed(camera.window, rest)), center };
  return { ...camera, magnification, window };
}

/** Scales the axes of a flat picture apart. */
export function stretched(camera: Camera, across: number, upward: number): Camera {
  return { ...camera, window: subwindow(camera.window, [], [across, upward]) };
}

export function turned(camera: Camera, dx: number, dy: number): Camera {
  const { azimuth = DEFAULT_ANGLES.azimuth, elevation = DEFAULT_ANGLES.elevation } = camera;
  return {
    ...camera,
    azimuth: shortTurn(azimuth - dx * DEGREES_PER_PIXEL),
    elevation: Math.max(-90, Math.min(90, elevation + dy * DEGREES_PER_PIXEL)),
  };
}

function shortTurn(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

/** The camera part of the way through a flight. It zooms at a steady rate, and keeps the smaller window in view. */
export function partWay(from: Camera, to: Camera, t: number): Camera {
  const blend = (a = 0, b = 0): number => a + (b - a) * t;
  const axes = to.window.center.map((_, i) => {
    const along = ({ window }: Camera) => ({ center: [window.center[i]], halfWidths: [window.halfWidths[i]] });
    const movesIn = isLess(decimal(to.window.halfWidths[i]), decimal(from.window.halfWidths[i]));
    const [small, large, s] = movesIn ? [along(to), along(from), 1 - t] : [along(from), along(to), t];
    const scale = ratio(decimal(large.halfWidths[0]), decimal(small.halfWidths[0]));
    const share = scale > 1.001 ? (scale ** s - 1) / (scale - 1) : s;
    const offset = locator(small)(large.center)[0];
    return subwindow(small, [offset * share], [scale ** s]);
  });
  return {
    window: { center: axes.flatMap(({ center }) => center), halfWidths: axes.flatMap(({ halfWidths }) => halfWidths) },
    aspect: (from.aspect ?? 1) ** (1 - t) * (to.aspect ?? 1) ** t,
    azimuth: (from.azimuth ?? 0) + shortTurn((to.azimuth ?? 0) - (from.azimuth ?? 0)) * t,
    magnification: blend(from.magnification ?? 1, to.magnification ?? 1),
    elevation: blend(from.elevation, to.elevation),
  };
}
