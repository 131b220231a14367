import { type Bounds, DASH, type Graphic, type Paint, short } from "./graphics";
import { forPdflatex } from "./pdflatex";
import type { Path } from "./polyline";

/** TeX points to a pixel: a figure 480 pixels wide comes out at 10 cm. */
const UNIT = 0.6;
const ANCHORS = { start: "west", middle: "center", end: "east" };
const POINTS_PER_LINE = 7;

/** A `tikzpicture` to `\input`. It needs the package `tikz` and no library. */
export function tikzOf(
  graphics: readonly Graphic[],
  { left = 0, top = 0, width, height }: Bounds,
  title: string,
  decimals?: number,
): string {
  const trace = (path: Path): string => traced(path, decimals);
  const colours: string[] = [];
  const named = (colour: string): string => {
    if (!colours.includes(colour)) colours.push(colour);
    return `curvescope${colours.indexOf(colour)}`;
  };
  const paint = ({ fill, opacity, outline }: Paint): string =>
    [
      ...(fill ? [`fill=${named(fill)}`] : []),
      ...(opacity === undefined ? [] : [`fill opacity=${opacity.toFixed(3)}`]),
      ...(outline ? [`draw=${named(outline.colour)}`, `line width=${length(outline.width)}`] : []),
    ].join(", ");
  const command = (graphic: Graphic): string => {
    switch (graphic.kind) {
      case "line": {
        const dash = graphic.dashed ? `, dash pattern=on ${length(DASH.on)} off ${length(DASH.off)}` : "";
        return `\\draw[${named(graphic.colour)}, line width=${length(graphic.width)}${dash}] ${trace(graphic.path)};`;
      }
      case "area":
        return `\\path[${paint(graphic)}] ${graphic.rings.map((ring) => `${trace(ring)} -- cycle`).join("\n  ")};`;
      case "disc":
        return `\\path[${paint(graphic)}] ${trace([graphic.at])} circle[radius=${short(graphic.radius)}];`;
      case "text": {
        const font = graphic.title ? "\\small" : "\\scriptsize";
        const options = `text=${named(graphic.colour)}, anchor=${ANCHORS[graphic.align]}, font=${font}`;
        return `\\node[${options}] at ${trace([graphic.at])} {$${forPdflatex(graphic.label.tex)}$};`;
      }
    }
  };
  const body = graphics.map(command);
  return [
    `% ${title.replace(/[^\p{L}\p{N} ,_.-]/gu, "?")}, drawn by Curvescope. Needs \\usepackage{tikz}.`,
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, line cap=round, line join=round, even odd rule, inner sep=0pt]`,
    ...colours.map((colour) => `\\definecolor{${named(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    `\\clip (${left},${top}) rectangle (${left + width},${top + height});`,
    ...body,
    "\\end{tikzpicture}\n",
  ].join("\n");
}

function length(pixels: number): string {
  return `${short(pixels * UNIT)}pt`;
}

function traced(path: Path, decimals?: number): string {
  return path
    .map(
      ([x, y], i) =>
        `${i === 0 ? "" : i % POINTS_PER_LINE ? " -- " : "\n  -- "}(${short(x, decimals)},${short(y, decimals)})`,
    )
    .join("");
}
