import { SUBSCRIPTS, SUPERSCRIPTS } from "../notation";
import { type Bounds, DASH, FONT_SIZE, type Graphic, type Paint, short } from "./graphics";
import type { Path } from "./polyline";

const SERIF = "KaTeX_Main, 'Latin Modern Roman', 'Times New Roman', serif";

/** Also drops the control characters that XML forbids. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`).replace(/\p{Cc}/gu, " ");
}

/** Uses attributes alone, which a strict content security policy allows. */
export function svgOf(
  graphics: readonly Graphic[],
  { left = 0, top = 0, width, height }: Bounds,
  title?: string,
  decimals?: number,
): string {
  const size = `width="${short(width)}" height="${short(height)}" viewBox="${left} ${top} ${short(width)} ${short(height)}"`;
  const defaults = `fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${defaults} font-family="${SERIF}">`,
    ...(title === undefined ? [] : [`<title>${escapeMarkup(title)}</title>`]),
    ...graphics.map((graphic) => element(graphic, decimals)),
    "</svg>\n",
  ].join("\n");
}

function element(graphic: Graphic, decimals?: number): string {
  const trace = (path: Path): string =>
    `M${path.map(([x, y]) => `${short(x, decimals)},${short(y, decimals)}`).join(" ")}`;
  switch (graphic.kind) {
    case "line": {
      const dash = graphic.dashed ? ` stroke-dasharray="${DASH.on} ${DASH.off}"` : "";
      return `<path d="${trace(graphic.path)}" stroke="${graphic.colour}" stroke-width="${short(graphic.width)}"${dash}/>`;
    }
    case "area":
      return `<path d="${graphic.rings.map((ring) => `${trace(ring)}Z`).join("")}"${paint(graphic)}/>`;
    case "disc":
      return `<circle cx="${short(graphic.at[0], decimals)}" cy="${short(graphic.at[1], decimals)}" r="${short(graphic.radius)}"${paint(graphic)}/>`;
    case "text": {
      const size = graphic.title ? FONT_SIZE.title : FONT_SIZE.number;
      const place = `x="${short(graphic.at[0])}" y="${short(graphic.at[1] + size / 3)}" text-anchor="${graphic.align}"`;
      const [name, ...rest] = graphic.label.text.split(" ").map(escapeMarkup);
      const words = [graphic.title ? `<tspan font-style="italic">${name}</tspan>` : name, ...rest].join(" ");
      return `<text ${place} font-size="${size}" fill="${graphic.colour}">${withScripts(words, size)}</text>`;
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

function paint({ fill, opacity, outline }: Paint): string {
  return [
    fill ? ` fill="${fill}"` : "",
    opacity === undefined ? "" : ` fill-opacity="${opacity.toFixed(3)}"`,
    outline ? ` stroke="${outline.colour}" stroke-width="${short(outline.width)}"` : "",
  ].join("");
}
