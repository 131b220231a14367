import type { VNode } from "preact";
import type { Graphic } from "../../../common/figure/graphics";
import { clipped, isInside, type Path, simplified } from "../../../common/figure/polyline";
import { boxWindow, locator } from "../../../common/figure/window";
import type { Surface } from "../../../common/protocol";

import { Miniature } from "./icons";

export interface ThumbnailPart {
  paths: Path[];
  colour: string;
}

/** A small level curve is enlarged, but no more than this, so that sizes can still be compared. */
const MOST_ENLARGEMENT = 6;

/** A level curve seen from above. */
export function Thumbnail(props: { surface: Surface; parts: readonly ThumbnailPart[]; size: number }): VNode {
  const { surface, parts, size } = props;
  const locate = locator(
    boxWindow(
      surface.box?.slice(0, 2) ?? [
        [-1, 1],
        [-1, 1],
      ],
    ),
  );
  const located = parts.flatMap(({ paths, colour }) =>
    paths.flatMap((path) => {
      const points = path.map(locate);
      return (points.length > 1 ? clipped(points) : [points].filter(([at]) => isInside(at))).map((path) => ({
        path,
        colour,
      }));
    }),
  );
  const all = located.flatMap(({ path }) => path);
  const ranges = [0, 1].map((axis) => [
    all.reduce((low, point) => Math.min(low, point[axis]), 1),
    all.reduce((high, point) => Math.max(high, point[axis]), -1),
  ]);
  const half = Math.max(1 / MOST_ENLARGEMENT, ...ranges.map(([low, high]) => (high - low) / 2));
  const [x0, y0] = ranges.map(([low, high]) => (low + high) / 2);
  const scale = (size / 2 - 4) / half;
  const graphics = located.map(({ path, colour }): Graphic => {
    const points = path.map(([x, y]) => [size / 2 + (x - x0) * scale, size / 2 - (y - y0) * scale]);
    const isDot = points.every(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1]) < 1);
    if (isDot) return { kind: "disc", at: points[0], radius: 1.9, fill: colour };
    return { kind: "line", path: simplified(points, 0.1), colour, width: 1.4 };
  });
  return <Miniature class="thumbnail" graphics={graphics} size={{ width: size, height: size }} />;
}
