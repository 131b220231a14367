// The sections of a curve by the planes x = c, and the segments that join them (Gatellier, Labrouzy, Mourrain and Técourt).

import type { SweepSteps, Window } from "../protocol";
import type { Path } from "./polyline";
import { locator, type Point } from "./window";

/** In a window's coordinates, and not yet clipped to it. */
export interface SectionFigure {
  /** The outlines of the planes at the values Σ; for a plane curve, lines. */
  planes: Path[];
  segments: Path[];
  points: { at: Point; critical: boolean }[];
}

/** The corners of a window's face across x, in its other coordinates. */
const FACES: Record<number, Path> = {
  2: [[-1], [1]],
  3: [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ],
};

export function sectionFigure({ sections, normal }: SweepSteps, window: Window): SectionFigure {
  const locate = locator(window);
  const [center, half] = [window.center.map(Number), window.halfWidths.map(Number)];
  const outline = (value: number): Path =>
    FACES[normal.length].map((corner) => {
      const lean = corner.reduce((sum, at, i) => sum + normal[i + 1] * (center[i + 1] + half[i + 1] * at), 0);
      return [(value - lean - center[0]) / half[0], ...corner];
    });
  const places = sections.map(({ points }) => points.map(({ place }) => locate(place)));
  return {
    planes: sections.filter(({ critical, singular }) => critical || singular).map(({ x }) => outline(Number(x))),
    segments: sections.flatMap(({ segments }, i) => segments.map(([from, to]) => [places[i][from], places[i + 1][to]])),
    points: sections.flatMap(({ points }, i) => points.map(({ critical }, k) => ({ at: places[i][k], critical }))),
  };
}
