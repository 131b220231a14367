/** Every colour is "#rrggbb". */
export interface Theme {
  background: string;
  ink: string;
  /** How strongly the grid, the walls of a box, the axes and their labels stand out from the background, from 0 to 1. */
  contrast: { grid: number; wall: number; axis: number; label: number };
  /** One for each component in turn. The first five follow Okabe and Ito, whose hues colour-blind readers tell apart. */
  palette: string[];
  /** Of a surface's singular points and curves. It stands out from every colour of a surface. */
  singular: string;
  lineWidth: number;
}

const DEEP = ["#0f6fc0", "#d55e00", "#009668", "#c4508f", "#b08900", "#6f4fd0", "#0b93a6", "#64861b"];
const BRIGHT = ["#56aef5", "#ff9147", "#35cf9d", "#f08cc0", "#ecd24a", "#a995ff", "#5fdde8", "#a6cf55"];
const GOLD = ["#ffc93c", "#c9700a"];
const SLATE = ["#a3bdd1", "#4c6b84"];
/** For each colour of the palettes, the bright and the deep one of a surface's other side. A warm front gets a cool back. */
const BACKS = [GOLD, SLATE, GOLD, GOLD, SLATE, GOLD, GOLD, SLATE];
const [CRIMSON, CORAL] = ["#c4122f", "#ff4d5e"];
const CALM = { grid: 0.08, wall: 0.17, axis: 0.42, label: 0.72 };
const STRONG = { grid: 0.22, wall: 0.5, axis: 0.9, label: 1 };

export const THEMES = {
  light: { background: "#ffffff", ink: "#1f2328", contrast: CALM, palette: DEEP, singular: CRIMSON, lineWidth: 2.5 },
  dark: { background: "#1f1f1f", ink: "#e6e6e6", contrast: CALM, palette: BRIGHT, singular: CORAL, lineWidth: 2.5 },
  contrastLight: {
    background: "#ffffff",
    ink: "#000000",
    contrast: STRONG,
    palette: DEEP.map((colour) => mix(colour, "#000000", 0.2)),
    singular: CRIMSON,
    lineWidth: 3.5,
  },
  contrastDark: {
    background: "#000000",
    ink: "#ffffff",
    contrast: STRONG,
    palette: BRIGHT,
    singular: CORAL,
    lineWidth: 3.5,
  },
  paper: {
    background: "#ffffff",
    ink: "#000000",
    contrast: { grid: 0.07, wall: 0.2, axis: 0.55, label: 0.9 },
    palette: DEEP,
    singular: CRIMSON,
    lineWidth: 2,
  },
} satisfies Record<string, Theme>;

/** In place of an index into the palette: the grey of a sketch. */
export const PENCIL = -1;
const GRAPHITE = "#8a8d93";
const PENCIL_SIDES = [
  ["#d0d2d6", "#74777d"],
  ["#9a9da3", "#55585e"],
];

export function paletteColour(theme: Theme, index: number): string {
  return index === PENCIL ? GRAPHITE : theme.palette[index % theme.palette.length];
}

export function faint(theme: Theme, role: keyof Theme["contrast"]): string {
  return mix(theme.background, theme.ink, theme.contrast[role]);
}

const sideOf = (index: number, isBack: boolean): string[] =>
  isBack ? BACKS[index % BACKS.length] : [BRIGHT, DEEP].map((list) => list[index % list.length]);

/** One side of a surface in full light and in shadow. It is paler than the curves on it. */
export function surfaceColours(theme: Theme, index: number, isBack = false): { lit: string; shadow: string } {
  const [bright, deep] = index === PENCIL ? PENCIL_SIDES[Number(isBack)] : sideOf(index, isBack);
  const [whiter, blacker] = theme.palette === BRIGHT ? [0.12, 0.5] : [0.2, 0.3];
  return { lit: mix(bright, "#ffffff", whiter), shadow: mix(deep, "#000000", blacker) };
}

export function channels(colour: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
}

export function fromChannels(values: number[]): string {
  return `#${values.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

export function mix(from: string, to: string, amount: number): string {
  const target = channels(to);
  return fromChannels(channels(from).map((value, i) => value + (target[i] - value) * amount));
}
