// Turns a scene into graphics on a page.

import { withGaps } from "./crossings";
import { sidesOf } from "./cut";
import type { Graphic, Polyline } from "./graphics";
import { clipped, type Path, simplified } from "./polyline";
import { type Quality, Relief } from "./relief";
import { type Feature, isWithin, type Mark, type Scene, type Stroke } from "./scene";
import { faint, mix, paletteColour, type Theme } from "./theme";
import { isFlat, type Viewport } from "./viewport";
import type { Point } from "./window";

export interface Style {
  theme: Theme;
  /** What is being pointed at. */
  focus?: Feature;
  /** Whether level curves are drawn; the one in focus always is. */
  levels: boolean;
}

export type Pen = Pick<Polyline, "colour" | "width" | "dashed">;

/** How a stroke is drawn, if it is. */
export function penOf({ role, colour, feature }: Stroke, { theme, focus, levels }: Style): Pen | undefined {
  const own = paletteColour(theme, colour);
  const lit = isWithin(feature, focus);
  const { lineWidth } = theme;
  switch (role) {
    case "curve":
      return { colour: own, width: lineWidth * (lit ? 1.7 : 1) };
    case "excluded":
      return { colour: own, width: lineWidth * (lit ? 1.4 : 0.8), dashed: true };
    case "shadow":
      return { colour: faint(theme, "label"), width: lineWidth * 0.5 };
    case "sectionPlane":
      return { colour: faint(theme, "axis"), width: lineWidth * 0.35 };
    case "segment":
      return { colour: theme.ink, width: lineWidth * 0.5 };
    case "rim":
      return { colour: faint(theme, "label"), width: lineWidth * 0.55, dashed: true };
    case "tail":
      return { colour: mix(own, theme.background, 0.45), width: lineWidth, dashed: true };
    case "asymptote":
      return { colour: own, width: lineWidth * (lit ? 1 : 0.55), dashed: true };
    case "cut":
      return { colour: mix(own, theme.ink, 0.75), width: lineWidth * 1.3 };
    case "level":
    case "crowded":
      if (lit) return { colour: theme.ink, width: lineWidth * 1.6 };
      return levels && role === "level" ? { colour: mix(own, "#000000", 0.4), width: lineWidth * 0.35 } : undefined;
    case "singularCurve":
      return { colour: theme.singular, width: lineWidth * 0.9 };
    case "singularPoint":
      return { colour: theme.singular, width: lineWidth * 2.5 };
  }
}

/** Strokes that show through whatever is in front of them. */
export function isOnTop({ role, feature }: Stroke, { focus }: Style): boolean {
  return (role === "level" || role === "crowded") && isWithin(feature, focus);
}

/** The grid shows through a region, and so does another region. */
export const SHADING_OPACITY = 0.24;

/** In pixels: how far a path may move when its needless points are dropped. */
export const USUAL_SLACK = 0.04;

/** The regions, the surfaces and the curves, with what is hidden left out. */
export function bodyGraphics(
  scene: Scene,
  viewport: Viewport,
  style: Style,
  quality: Quality,
  slack = USUAL_SLACK,
): Graphic[] {
  const { theme } = style;
  const { ball } = scene;
  const { kept, cutAway } = sidesOf(scene.cut);
  const opaque = scene.meshes.filter(({ translucent }) => !translucent);
  const solid = opaque.length > 0 ? new Relief(opaque, viewport, quality, { ball, ...kept }) : undefined;
  const veils = scene.meshes
    .filter(({ translucent }) => translucent)
    .map((mesh) => new Relief([mesh], viewport, quality, { ball, ...sidesOf().kept }));
  if (solid && cutAway) veils.push(new Relief(opaque, viewport, quality, { ball, ...cutAway }));

  const strokes = scene.strokes.filter((stroke) => penOf(stroke, style));
  const paths = strokes.map(({ path }) => [path.map(viewport.project)]);
  if (!isFlat(viewport.window)) {
    const curves = [...strokes.keys()].filter((i) => strokes[i].role === "curve");
    const strands = curves.map((i) => ({ path: paths[i][0], group: strokes[i].feature.subject }));
    for (const [k, gapped] of withGaps(strands, theme.lineWidth * 2.6).entries()) paths[curves[k]] = gapped;
  }
  const lines = strokes.flatMap((stroke, i) => {
    const visible = solid && !isOnTop(stroke, style) ? paths[i].flatMap((path) => solid.visible(path)) : paths[i];
    return visible.map(
      (path) => ({ kind: "line", path: simplified(path, slack), ...penOf(stroke, style) }) as Polyline,
    );
  });
  const shadings = scene.shadings.map(({ rings, colour }): Graphic => {
    const onPage = rings.map((ring) => simplified(ring.map(viewport.project), slack));
    return { kind: "area", rings: onPage, fill: paletteColour(theme, colour), opacity: SHADING_OPACITY };
  });
  return [
    ...shadings,
    ...(solid?.areas(theme, false) ?? []),
    ...veils.flatMap((veil) => veil.areas(theme, true)),
    ...lines,
  ];
}

/** The cutting plane's outline and the marked points, which nothing hides. */
export function overlayGraphics(scene: Scene, viewport: Viewport, style: Style): Graphic[] {
  const { theme, focus } = style;
  const marks = visibleMarks(scene, style).flatMap((mark) => {
    const lit = (focus?.vertex ?? focus?.node ?? focus?.meeting) !== undefined && isWithin(mark.feature, focus);
    if (mark.role === "singularPoint" && !lit) return [];
    const at = viewport.project(mark.at);
    const halo: Graphic = { kind: "disc", at, radius: 11, fill: paletteColour(theme, mark.colour), opacity: 0.3 };
    return [...(lit ? [halo] : []), markGraphic(mark.role, at, paletteColour(theme, mark.colour), theme)];
  });
  const stubs = stubsAtNodes(scene, viewport, style);
  const { cut } = scene;
  if (!cut || Math.abs(cut.height) > 1.001) return [...stubs, ...marks];
  const corners = SQUARE.map((corner) => viewport.project(corner.toSpliced(cut.axis, 0, cut.height)));
  const outline = { colour: faint(theme, "axis"), width: 1 };
  return [{ kind: "area", rings: [corners], fill: theme.ink, opacity: 0.05, outline }, ...stubs, ...marks];
}

/** In space, the curve beside each singular point once more: a gap there would cut a branch off from its node. */
function stubsAtNodes({ strokes, marks, meshes }: Scene, viewport: Viewport, style: Style): Graphic[] {
  if (isFlat(viewport.window) || meshes.some(({ translucent }) => !translucent)) return [];
  return marks
    .filter(({ role }) => role === "singular")
    .flatMap(({ at, feature: { subject, component } }) => {
      const [x, y] = viewport.project(at);
      const own = strokes.filter(({ role, feature }) => role === "curve" && isWithin(feature, { subject, component }));
      return own.flatMap((stroke) => {
        const path = stroke.path.map(viewport.project).map((point) => [(point[0] - x) / STUB, (point[1] - y) / STUB]);
        const near = clipped(path).map((piece) => piece.map(([u, v]) => [x + u * STUB, y + v * STUB]));
        return near.map((piece) => ({ kind: "line", path: piece, ...penOf(stroke, style) }) as Polyline);
      });
    });
}

/** In pixels. */
const STUB = 22;

const PAINTING_ORDER: Mark["role"][] = ["plain", "critical", "parameter", "boundary", "endpoint", "meeting"];

/** The most notable come last, on top. */
export function visibleMarks({ marks }: Scene, { focus }: Style): Mark[] {
  const rank = ({ role }: Mark): number => PAINTING_ORDER.indexOf(role) + 1 || PAINTING_ORDER.length + 1;
  const ringed = marks.filter(({ role }) => role === "small");
  const isInRing = ({ feature }: Mark): boolean => ringed.some((ring) => isWithin(feature, ring.feature));
  return marks
    .filter((mark) =>
      mark.role === "level" ? isWithin(mark.feature, focus) : mark.role === "small" || !isInRing(mark),
    )
    .sort((a, b) => rank(a) - rank(b));
}

const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const DIAMOND = SQUARE.map(([x, y]) => [(x - y) / 2, (x + y) / 2]);
const TRIANGLE = [
  [0, -1],
  [0.92, 0.62],
  [-0.92, 0.62],
];

/** Only a point that the curve lacks, or only tends to, is hollow. */
export function markGraphic(role: Mark["role"], at: Point, colour: string, theme: Theme): Graphic {
  const { background, ink } = theme;
  const unit = (theme.lineWidth + 2.5) / 5;
  const solid = (fill: string) => ({ fill, outline: { colour: background, width: 1.2 } });
  const hollow = (edge: string) => ({ fill: background, outline: { colour: edge, width: 1.5 * unit } });
  const polygon = (corners: Path, size: number): { kind: "area"; rings: Path[] } => ({
    kind: "area",
    rings: [corners.map(([x, y]) => [at[0] + x * size * unit, at[1] + y * size * unit])],
  });
  const disc = (radius: number) => ({ kind: "disc" as const, at, radius: radius * unit });
  switch (role) {
    case "singular":
      return { ...polygon(DIAMOND, 6.5), ...solid(ink) };
    case "singularPoint":
      return { ...disc(4.5), ...solid(theme.singular) };
    case "corner":
      return { ...polygon(DIAMOND, 6), ...solid(colour) };
    case "isolated":
    case "boundary":
    case "endpoint":
      return { ...disc(5), ...solid(colour) };
    case "hole":
      return { ...disc(4.4), fill: background, outline: { colour, width: 2 * unit } };
    case "critical":
      return { ...polygon(SQUARE, 3.6), ...solid(colour) };
    case "parameter":
      return { ...polygon(TRIANGLE, 5), ...hollow(colour) };
    case "sectionPoint":
      return { ...disc(3), ...solid(ink) };
    case "sectionCritical":
      return { ...polygon(SQUARE, 3.6), ...solid(ink) };
    case "plain":
      return { ...disc(3.2), ...solid(colour) };
    case "small":
      return { ...disc(9), fill: colour, opacity: 0.14, outline: { colour, width: 1.2 } };
    case "meeting":
    case "level":
    case "cut":
    case "A":
      return { ...disc(4.5), ...solid(ink) };
    case "B":
      return { ...polygon(SQUARE, 4.6), ...solid(ink) };
  }
}
