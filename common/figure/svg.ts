import type { Path } from "./polyline";
import { DASH, FONT_SIZE, type Frame, type Paint, type Shape, short } from "./shapes";
import { SUBSCRIPTS, SUPERSCRIPTS } from "./ticks";

const SERIF = "KaTeX_Main, 'Latin Modern Roman', 'Times New Roman', serif";

/** Also drops the control characters that XML forbids. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`).replace(/\p{Cc}/gu, " ");
}

/** Uses attributes alone, which a strict content security policy allows. */
export function svgOf(shapes: readonly Shape[], { left = 0, top = 0, width, height }: Frame, title?: string): string {
  const size = `width="${short(width)}" height="${short(height)}" viewBox="${left} ${top} ${short(width)} ${short(height)}"`;
  const defaults = `fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${defaults} font-family="${SERIF}">`,
    ...(title === undefined ? [] : [`<title>${escapeMarkup(title)}</title>`]),
    ...shapes.map(element),
    "</svg>\n",
  ].join("\n");
}

function element(shape: Shape): string {
  switch (shape.kind) {
    case "line": {
      const dash = shape.dashed ? ` stroke-dasharray="${DASH.on} ${DASH.off}"` : "";
      return `<path d="${trace(shape.path)}" stroke="${shape.colour}" stroke-width="${short(shape.width)}"${dash}/>`;
    }
    case "area":
      return `<path d="${shape.rings.map((ring) => `${trace(ring)}Z`).join("")}"${paint(shape)}/>`;
    case "disc":
      return `<circle cx="${short(shape.at[0])}" cy="${short(shape.at[1])}" r="${short(shape.radius)}"${paint(shape)}/>`;
    case "text": {
      const size = shape.title ? FONT_SIZE.title : FONT_SIZE.number;
      const place = `x="${short(shape.at[0])}" y="${short(shape.at[1] + size / 3)}" text-anchor="${shape.align}"`;
      const [name, ...rest] = shape.label.text.split(" ").map(escapeMarkup);
      const words = [shape.title ? `<tspan font-style="italic">${name}</tspan>` : name, ...rest].join(" ");
      return `<text ${place} font-size="${size}" fill="${shape.colour}">${withScripts(words, size)}</text>`;
    }
  }
}

/** Few fonts have Unicode's raised and lowered digits, and fewer make them legible. */
function withScripts(markup: string, size: number): string {
  return markup.replace(new RegExp(`[${SUPERSCRIPTS}]+|[${SUBSCRIPTS}]+`, "g"), (run) => {
    const shift = short(size * (SUBSCRIPTS.includes(run[0]) ? 0.2 : -0.38));
    const digits = `<tspan dy="${shift}" font-size="${short(size * 0.78)}" font-style="normal">${run.normalize("NFKC")}</tspan>`;
    // The invisible character takes the line back to its base.
    return `${digits}<tspan dy="${-shift}">&#8203;</tspan>`;
  });
}

function trace(path: Path): string {
  return `M${path.map(([x, y]) => `${short(x)},${short(y)}`).join(" ")}`;
}

function paint({ fill, opacity, outline }: Paint): string {
  return [
    fill ? ` fill="${fill}"` : "",
    opacity === undefined ? "" : ` fill-opacity="${opacity.toFixed(3)}"`,
    outline ? ` stroke="${outline.colour}" stroke-width="${short(outline.width)}"` : "",
  ].join("");
}
