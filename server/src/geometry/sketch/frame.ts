// The box in which a sketch opens.

import type { Box } from "./doubles";
import type { Sketcher } from "./sketch";

/** The fineness of the sketches that are only measured. */
const GLANCE = 0.5;
/** A set is looked for in these multiples of its guessed cube. */
const SEARCH = [1.2, 3, 8];
/** A figure that comes this near the edge of its box probably goes on beyond it. */
const EDGE = 0.97;
/** Room for what lies between the points of the first glance, and of the second. */
const ROOM = { coarse: 1.5, fine: 1.15 };
/** The least side of a frame, as a part of its longest. */
const THINNEST = 0.4;

const scaled = ({ center, half }: Box, factor: number): Box => ({ center, half: half.map((side) => side * factor) });

/** The bounds of the figure in a box; undefined if there is none, or it leaves the box. */
function boundsIn(box: Box, { draw }: Sketcher): Box | undefined {
  const { segments, surface } = draw(box, GLANCE);
  const points = surface ? surface.corners.map(([first]) => surface.points[first]) : segments.flat();
  const lows = box.half.map((_, axis) => points.reduce((low, point) => Math.min(low, point[axis]), 1));
  const highs = box.half.map((_, axis) => points.reduce((high, point) => Math.max(high, point[axis]), -1));
  const half = box.half.map((side, axis) => (side * (highs[axis] - lows[axis])) / 2);
  const longest = Math.max(...half);
  if (longest <= 0 || [...lows, ...highs].some((end) => Math.abs(end) > EDGE)) return undefined;
  return {
    center: box.center.map((middle, axis) => middle + box.half[axis] * lows[axis] + half[axis]),
    half: half.map((side) => Math.max(side, THINNEST * longest)),
  };
}

/** Round the set if it seems bounded, and otherwise its guessed cube. */
export function frameOf(sketcher: Sketcher): Box {
  for (const factor of SEARCH) {
    const coarse = boundsIn(scaled(sketcher.cube, factor), sketcher);
    const fine = coarse && boundsIn(scaled(coarse, ROOM.coarse), sketcher);
    if (fine) return scaled(fine, ROOM.fine);
  }
  return sketcher.cube;
}
