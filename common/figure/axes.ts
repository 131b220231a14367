import { decimal, ZERO } from "./decimal";
import { circle, discTicks, inDisc } from "./disc";
import { type Caption, type Graphic, type Polyline, textWidth } from "./graphics";
import { clipped, meetsBox, type Path } from "./polyline";
import type { Scene } from "./scene";
import { faint, type Theme } from "./theme";
import { axisTitle, type Label, numberLabel, type Ticks, ticksOf } from "./ticks";
import { isFlat, type Viewport } from "./viewport";
import { locator, type Point } from "./window";

/** The least room for a tick, on the page. */
const TICK_SPACING = { flat: 56, space: 26 };
const MOST_BOX_TICKS = 6;

/** Half the room that a number needs beyond its own width, and above and below its middle. */
const CLEARANCE = { across: 3, upward: 8 };
/** The radius of a marked point. */
const MARK = 5;

export function axesGraphics(scene: Scene, viewport: Viewport, names: readonly string[], theme: Theme): Graphic[] {
  if (scene.disc) return discAxes(scene, scene.disc, viewport, names, theme);
  return isFlat(viewport.window) ? flatAxes(scene, viewport, names, theme) : boxAxes(viewport, names, theme);
}

/** As many ticks as fit along a length; fewer when their labels stand side by side and are long. */
function ticksAlong({ window }: Viewport, axis: number, length: number, spacing: number, sideBySide: boolean): Ticks {
  const within = (room: number): Ticks =>
    ticksOf(window.center[axis], window.halfWidths[axis], Math.max(3, length / room));
  const first = within(spacing);
  const needed = Math.max(0, ...first.ticks.map(({ label }) => textWidth(label))) + 16;
  return sideBySide && needed > spacing ? within(needed) : first;
}

function line(from: Point, to: Point, colour: string): Polyline {
  return { kind: "line", path: [from, to], colour, width: 1 };
}

/** The first of a label's places that is on the page and that nothing runs through; a number with none is left out. */
function clearPlace(places: Caption[], obstacles: readonly Path[], { width, height }: Viewport): Caption[] {
  const clear = places.find(({ at, align, label }) => {
    const half = [textWidth(label) / 2 + CLEARANCE.across, CLEARANCE.upward];
    const center = [at[0] + (half[0] - CLEARANCE.across) * { start: 1, middle: 0, end: -1 }[align], at[1]];
    const isOnPage = [width, height].every((side, i) => Math.min(center[i], side - center[i]) >= half[i] - 1);
    return isOnPage && !obstacles.some((path) => meetsBox(path, { center, half }));
  });
  return clear ? [clear] : [];
}

function obstaclesOf({ strokes, marks }: Scene, { project }: Viewport): Path[] {
  const crosses = marks.flatMap(({ at }) => {
    const [x, y] = project(at);
    return [1, -1].map((slope) => [-MARK, MARK].map((step) => [x + step, y + slope * step]));
  });
  return [...strokes.map(({ path }) => path.map((point) => project(point).slice(0, 2))), ...crosses];
}

/** Axes through the origin; one that is out of view leaves its labels at the bottom or the left. */
function flatAxes(scene: Scene, viewport: Viewport, names: readonly string[], theme: Theme): Graphic[] {
  const { width, height } = viewport;
  const [across, upward] = [width, height].map((length, i) =>
    ticksAlong(viewport, i, length, TICK_SPACING.flat, i === 0),
  );
  const [x0, y0] = viewport.project(locator(viewport.window)([0, 0]).map((value) => Math.max(-2, Math.min(2, value))));
  const crisp = (value: number): number => Math.floor(value) + 0.5;
  const vertical = (x: number, colour: string): Polyline => line([crisp(x), 0], [crisp(x), height], colour);
  const horizontal = (y: number, colour: string): Polyline => line([0, crisp(y)], [width, crisp(y)], colour);
  const text = (at: Point, label: Label, align: Caption["align"]): Caption => {
    return { kind: "text", at, label, align, colour: faint(theme, "label") };
  };
  const xs = across.ticks.map(({ at, label }) => ({ x: viewport.project([at, 0])[0], label }));
  const ys = upward.ticks.map(({ at, label }) => ({ y: viewport.project([0, at])[1], label }));
  const widest = Math.max(0, ...ys.map(({ label }) => textWidth(label)));
  const [hasYAxis, hasXAxis] = [x0 >= 0 && x0 <= width, y0 >= 0 && y0 <= height];
  const row = Math.min(height - 10, hasXAxis ? y0 + 12 : height);
  const column = Math.max(widest + 4, hasYAxis ? x0 - 6 : 0);
  const [titleOnLeft, titleBelow] = [column > width / 1.5, row < 40];
  const obstacles = obstaclesOf(scene, viewport);
  const titlePlaces = (titleBelow ? [20, 36] : [-25, -41, 16]).map((shift) =>
    text([width - 8, row + shift], axisTitle(names[0], across.offset), "end"),
  );
  const placesAcross = (x: number, label: Label): Caption[] =>
    (hasXAxis ? [row, y0 - 11] : [row]).flatMap((y) => [
      ...(Math.abs(x - x0) < 1 ? [] : [text([x, y], label, "middle")]),
      text([x - 9, y], label, "end"),
      text([x + 9, y], label, "start"),
    ]);
  const placesUpward = (y: number, label: Label): Caption[] =>
    [0, -11, 11].flatMap((shift) => [
      text([column - (shift && hasYAxis ? 3 : 0), y + shift], label, "end"),
      ...(hasYAxis ? [text([x0 + 9, y + shift], label, "start")] : []),
    ]);
  return [
    ...xs.map(({ x }) => vertical(x, faint(theme, "grid"))),
    ...ys.map(({ y }) => horizontal(y, faint(theme, "grid"))),
    ...(hasYAxis ? [vertical(x0, faint(theme, "axis"))] : []),
    ...(hasXAxis ? [horizontal(y0, faint(theme, "axis"))] : []),
    ...xs.flatMap(({ x, label }) => clearPlace(placesAcross(x, label), obstacles, viewport)),
    ...ys
      .filter(({ y }) => Math.abs(y - row) > 13)
      .flatMap(({ y, label }) => clearPlace(placesUpward(y, label), obstacles, viewport)),
    { ...(clearPlace(titlePlaces, obstacles, viewport)[0] ?? titlePlaces[0]), title: true },
    {
      ...text(
        [titleOnLeft ? column - widest - 10 : column + 15, titleBelow ? 30 : 13],
        axisTitle(names[1], upward.offset),
        titleOnLeft ? "end" : "start",
      ),
      title: true,
    },
  ];
}

/** Two diameters, and the circles at a few round distances from the origin. */
function discAxes(scene: Scene, unit: number, viewport: Viewport, names: readonly string[], theme: Theme): Graphic[] {
  const locate = locator(viewport.window);
  const onPage = (at: Point): Point => viewport.project(locate(at)).slice(0, 2);
  const lines = (path: Path, role: "grid" | "axis"): Polyline[] =>
    clipped(path.map(locate)).map((piece) => ({
      kind: "line",
      path: piece.map(viewport.project),
      colour: faint(theme, role),
      width: 1,
    }));
  const text = (at: Point, [dx, dy]: Point, label: Label, align: Caption["align"]): Caption => {
    const [x, y] = onPage(at);
    return { kind: "text", at: [x + dx, y + dy], label, align, colour: faint(theme, "label") };
  };
  const obstacles = obstaclesOf(scene, viewport);
  const ticks = discTicks(unit).map((length) => ({ length, radius: inDisc([length], unit)[0] }));
  const numbers = ticks.flatMap(({ length, radius }) => {
    const label = numberLabel(decimal(length));
    return [
      [12, -11].map((dy) => text([radius, 0], [0, dy], label, "middle")),
      [text([0, radius], [-6, 0], label, "end"), text([0, radius], [6, 0], label, "start")],
    ];
  });
  const titles = [
    [0, -16].map((dy) => text([1, 0], [10, dy], axisTitle(names[0], ZERO), "start")),
    [
      text([0, 1], [0, -15], axisTitle(names[1], ZERO), "middle"),
      text([0, 1], [12, -15], axisTitle(names[1], ZERO), "start"),
    ],
  ];
  return [
    ...ticks.flatMap(({ radius }) => lines(circle(radius, 360), "grid")),
    ...[0, 1].flatMap((axis) =>
      lines(
        [-1, 1].map((end) => [0, 0].with(axis, end)),
        "axis",
      ),
    ),
    ...numbers.flatMap((places) => clearPlace(places, obstacles, viewport)),
    ...titles.flatMap((places) => clearPlace(places, obstacles, viewport)).map((title) => ({ ...title, title: true })),
  ];
}

/** The three far walls of the box, ruled, with ticks along its outer edges. */
function boxAxes(viewport: Viewport, names: readonly string[], theme: Theme): Graphic[] {
  const far = viewport.basis[2].map((towards) => (towards >= -1e-9 ? -1 : 1));
  const [rules, edges, labels]: Graphic[][] = [[], [], []];
  const middle = viewport.project([0, 0, 0]);
  for (const axis of [0, 1, 2]) {
    const [u, v] = [0, 1, 2].filter((other) => other !== axis);
    const at = (along: number, [p, q]: number[]): Point => {
      const point = [0, 0, 0];
      [point[axis], point[u], point[v]] = [along, p, q];
      return viewport.project(point);
    };
    const corner = [far[u], far[v]];
    const rims = [
      [-far[u], far[v]],
      [far[u], -far[v]],
    ];
    for (const edge of [corner, ...rims]) edges.push(line(at(-1, edge), at(1, edge), faint(theme, "wall")));

    const [dx, dy] = [0, 1].map((i) => at(1, corner)[i] - at(-1, corner)[i]);
    const length = Math.hypot(dx, dy);
    const { ticks, offset } = ticksAlong(
      viewport,
      axis,
      length,
      Math.max(TICK_SPACING.space, length / MOST_BOX_TICKS),
      Math.abs(dx) > 3 * Math.abs(dy),
    );
    for (const tick of ticks) {
      for (const rim of rims) rules.push(line(at(tick.at, corner), at(tick.at, rim), faint(theme, "grid")));
    }
    if (length < 1.5 * TICK_SPACING.space) continue;

    const isUpright = Math.abs(dx) < 1e-3 * length;
    const preference = (edge: number[]): number => (isUpright ? -at(0, edge)[0] : at(0, edge)[1]);
    const rim = preference(rims[0]) >= preference(rims[1]) ? rims[0] : rims[1];
    const side = Math.sign((at(0, rim)[0] - middle[0]) * dy - (at(0, rim)[1] - middle[1]) * dx);
    const out = [(side * dy) / length, (-side * dx) / length];
    const beside = (along: number, distance: number): Point => out.map((o, i) => at(along, rim)[i] + o * distance);
    const text = (along: number, distance: number, label: Label): Caption => {
      const half = textWidth(label) / 2;
      const [x, y] = beside(along, distance + Math.abs(out[0]) * (half - 4));
      const isNear = x > -half && x < viewport.width + half;
      const inView = [isNear ? Math.max(half + 2, Math.min(viewport.width - half - 2, x)) : x, y];
      return { kind: "text", at: inView, label, align: "middle", colour: faint(theme, "label") };
    };
    edges.push(line(at(-1, rim), at(1, rim), faint(theme, "axis")));
    for (const tick of ticks) {
      edges.push(line(beside(tick.at, 0), beside(tick.at, 4), faint(theme, "axis")));
      if ((1 - Math.abs(tick.at)) * length > (isUpright ? 6 : 16)) labels.push(text(tick.at, 13, tick.label));
    }
    const title = axisTitle(names[axis], offset);
    const widest = Math.max(0, ...ticks.map(({ label }) => textWidth(label)));
    const place = isUpright
      ? { at: [at(0, rim)[0] - 4, at(0, rim)[1] - length / 2 - 18], align: title.text.length > 2 ? "start" : "middle" }
      : { at: text(0, 31 + Math.abs(out[0]) * Math.max(0, widest - 10), title).at, align: "middle" };
    labels.push({ ...text(0, 0, title), ...(place as Pick<Caption, "at" | "align">), title: true });
  }
  return [...rules, ...edges, ...labels];
}
