import type { VNode } from "preact";
import type { Graphic } from "../../../common/figure/graphics";
import { clipped, isInside, type Path, simplified } from "../../../common/figure/polyline";
import type { Point } from "../../../common/figure/window";
import type { Surface } from "../../../common/protocol";
import { Miniature } from "./icons";

export interface ThumbnailPart {
  paths: Path[];
  colour: string;
}

/** In pixels. */
const MARGIN = 3;

/** Maps the smallest square round all of a surface's level curves to [−1, 1]², so that its thumbnails have one scale. */
function commonView({ drawing, box = [] }: Surface): (point: Point) => Point {
  const points = drawing?.nodes.flatMap(({ paths }) => paths.flat()) ?? [];
  const ranges = [0, 1].map((axis) => [
    points.reduce((low, point) => Math.min(low, point[axis]), Infinity),
    points.reduce((high, point) => Math.max(high, point[axis]), -Infinity),
  ]);
  const [x, y] = ranges.some(([low, high]) => low < high) ? ranges : box.map((side) => side.map(Number));
  const half = Math.max(x[1] - x[0], y[1] - y[0]) / 2;
  return (point) => [x, y].map(([low, high], axis) => (point[axis] - (low + high) / 2) / half);
}

/** A level curve seen from above. `isEmpty` says that the level has no point, in the box or beyond it. */
export function Thumbnail(props: {
  surface: Surface;
  parts: readonly ThumbnailPart[];
  isEmpty: boolean;
  size: number;
}): VNode {
  const { surface, parts, isEmpty, size } = props;
  const symbol = (text: string, title: string): VNode => (
    <span class="thumbnail empty" style={{ width: `${size}px`, height: `${size}px` }} title={title}>
      {text}
    </span>
  );
  if (isEmpty) return symbol("∅", "This level is empty");
  const locate = commonView(surface);
  const reach = size / 2 - MARGIN;
  const graphics = parts.flatMap(({ paths, colour }) => {
    // A curve between two drawn levels may be a little wider than they are.
    const located = paths.map((path) =>
      path.map((point) => locate(point).map((value) => (value * reach) / (size / 2))),
    );
    const pieces = located.flatMap((path) => (path.length > 1 ? clipped(path) : [path].filter(([at]) => isInside(at))));
    return pieces.map((path): Graphic => {
      const points = path.map(([x, y]) => [((1 + x) * size) / 2, ((1 - y) * size) / 2]);
      const isDot = points.every(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1]) < 2);
      if (isDot) return { kind: "disc", at: points[0], radius: 1.7, fill: colour };
      return { kind: "line", path: simplified(points, 0.1), colour, width: 1.2 };
    });
  });
  if (graphics.length === 0) return symbol("⤢", "This level curve lies outside the box");
  return <Miniature class="thumbnail" graphics={graphics} size={{ width: size, height: size }} />;
}
