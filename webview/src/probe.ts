// Lets tests drive the preview and read what it has drawn. It is a script of its own, which no exported page has.

import { dot } from "../../common/figure/polyline";
import { channels } from "../../common/figure/theme";
import type { ProbeAction, ProbeReading } from "../../common/protocol";
import { capture } from "./picture/capture";
import { type Services, STARTED } from "./services/context";
import { move } from "./state/camera";
import { saved } from "./state/saved";
import { cameraOf, picturedOf } from "./state/selectors";
import { isStale, statusOf } from "./state/status";

/** Greys, and backgrounds with a tint, are less colourful than this. */
const LEAST_CHROMA = 24;

addEventListener(STARTED, (event) => {
  const services = (event as CustomEvent<Services>).detail;
  services.host.listen(async (message) => {
    if (message.type !== "probe") return;
    if (message.action) perform(message.action, services);
    services.host.send({ type: "probed", id: message.id, reading: await read(services) });
  });
});

function perform(action: ProbeAction, { store }: Services): void {
  const camera = cameraOf(store.state);
  if (action.do === "camera" && camera) store.update((state) => move(state, { ...camera, ...action.camera }));
  if (action.do === "click") control(action.label)?.click();
  if (action.do !== "slide") return;
  const input = control(`Slider ${action.slider}`) as HTMLInputElement;
  for (const value of action.values) {
    input.valueAsNumber = value;
    input.dispatchEvent(new Event("input"));
  }
  input.dispatchEvent(new Event("change"));
}

async function read({ store, display, host }: Services): Promise<ProbeReading> {
  const isAtRest = await until(() => store.state.unanswered === 0 && display.isStill);
  const [{ state }, { shot, frames }] = [store, display];
  host.save(saved(state));
  return {
    renderer: !shot ? "none" : display.canvas.hidden ? "svg" : "webgl",
    shown: picturedOf(state).map(({ name }) => name),
    stale: isStale(state),
    status: statusOf(state).kind,
    camera: cameraOf(state),
    frames,
    isAtRest,
    // biome-ignore lint/performance/useDomNodeTextContent: closed menus and hidden panels must not count.
    text: document.body.innerText,
    pixels: shot ? countPixels(await capture(display, shot, 1), state.theme.palette) : [],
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

function control(label: string): HTMLElement | undefined {
  const controls = [...document.querySelectorAll<HTMLElement>("button, summary, input")];
  return controls.find((each) => (each.ariaLabel ?? each.textContent?.trim()) === label);
}

/** Whether the test comes to hold within a few seconds. */
async function until(test: () => boolean): Promise<boolean> {
  const deadline = performance.now() + 5000;
  do await new Promise((resolve) => setTimeout(resolve, 20));
  while (!test() && performance.now() < deadline);
  return test();
}
