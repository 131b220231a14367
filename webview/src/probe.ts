// Lets tests in a real editor drive the preview and read what it has drawn.

import { dot } from "../../common/figure/polyline";
import { channels, type Theme } from "../../common/figure/theme";
import type { ProbeAction, ProbeReading } from "../../common/protocol";
import type { Sliders } from "./panels/sliders";
import type { Viewport } from "./picture/viewport";
import type { Inquirer } from "./queries";
import type { Session } from "./session";

interface Probed {
  session: Session;
  viewport: Viewport;
  sliders: Sliders;
  inquirer: Inquirer;
  theme: Theme;
}

/** Greys, and backgrounds with a tint, are less colourful than this. */
const LEAST_CHROMA = 24;

export async function probe(action: ProbeAction | undefined, probed: Probed): Promise<ProbeReading> {
  const { session, viewport, sliders, inquirer, theme } = probed;
  const { stage, navigator } = viewport;
  if (action?.do === "camera" && navigator.camera) navigator.move({ ...navigator.camera, ...action.camera });
  if (action?.do === "slide") sliders.drag(action.slider, action.values);
  if (action?.do === "click") clickControl(action.label);
  await until(() => inquirer.isIdle && stage.isStill);
  return {
    renderer: stage.renderer,
    shown: session.drawn.map(({ name }) => name),
    stale: session.isStale,
    camera: navigator.camera,
    frames: stage.frames,
    // biome-ignore lint/performance/useDomNodeTextContent: closed menus and hidden panels must not count.
    text: document.body.innerText,
    pixels: countPixels(await stage.capture(1), theme.palette),
  };
}

/** For each colour of the palette, the pixels nearest to it in hue, which neither shading nor blending changes. */
function countPixels(canvas: HTMLCanvasElement, palette: readonly string[]): number[] {
  const chroma = ([r, g, b]: Iterable<number>): number[] => [r, g, b].map((value) => value - (r + g + b) / 3);
  const hues = palette.map((colour) => {
    const vector = chroma(channels(colour));
    return vector.map((value) => value / Math.hypot(...vector));
  });
  const counts = palette.map(() => 0);
  const data = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
  for (let i = 0; i < data.length; i += 4) {
    if (data[i] === data[i + 1] && data[i] === data[i + 2]) continue;
    const vector = chroma([data[i], data[i + 1], data[i + 2]]);
    const likeness = hues.map((hue) => dot(hue, vector));
    const best = Math.max(...likeness);
    if (best > LEAST_CHROMA) counts[likeness.indexOf(best)]++;
  }
  return counts;
}

function clickControl(label: string): void {
  const controls = [...document.querySelectorAll<HTMLElement>("button, summary, input")];
  controls.find((control) => (control.ariaLabel ?? control.textContent?.trim()) === label)?.click();
}

/** Resolves once the test holds, or after a few seconds. */
async function until(test: () => boolean): Promise<void> {
  const deadline = performance.now() + 5000;
  do await new Promise((resolve) => setTimeout(resolve, 20));
  while (!test() && performance.now() < deadline);
}
