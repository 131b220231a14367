// A surface as the preview meets it: the time from a move of the view or of a slider to the mesh for that view.

import { DRAWING_KINDS } from "../common/figure/drawings";
import { fitCamera } from "../common/figure/fit";
import { subwindow } from "../common/figure/window";
import { METHODS, type Slider, type Snapshot, type Window, type WindowMesh } from "../common/protocol";
import { compile } from "../server/src/language/compile";
import type { Client } from "../test/support/client";
import { examples } from "./inputs";
import { watchingClient } from "./latency";
import { type Options, printTable, quantile } from "./measure";

const URI = "untitled:meshes";
/** Each view's offset and size, as parts of the first one: zooms in and out, and pans. */
const VIEWS = [
  [0, 0.55],
  [0.2, 0.3],
  [0, 1.8],
  [0, 3.2],
  [0.3, 1],
  [-0.4, 0.9],
];
const SLIDER_STEPS = 11;

class Viewer {
  private constructor(
    private readonly client: Client,
    private readonly version: number,
    private readonly definition: number,
    private readonly drawings: string[],
  ) {}

  static open(client: Client, text: string, definition: number, name: string): Viewer {
    client.watch({ uri: URI, drawings: [name] });
    return new Viewer(client, client.write(URI, text), definition, [name]);
  }

  async meshFor(view: Window): Promise<WindowMesh> {
    const { query } = DRAWING_KINDS.mesh.request(this.definition, {}, view);
    const mesh = await this.client.request(METHODS.query, { uri: URI, version: this.version, query });
    if (!mesh) throw new Error(`${this.drawings} got no mesh`);
    return mesh;
  }

  /** The preview asks for a mesh once the report has something to draw. */
  async slide(name: string, value: string, view: Window): Promise<void> {
    const { client, drawings, definition } = this;
    client.received.length = 0;
    client.watch({ uri: URI, drawings, slider: { name, value } });
    await client.message(METHODS.didAnalyze, ({ report, running }: Snapshot) => {
      const isMoved = report.sliders.some((slider) => slider.name === name && slider.value === Number(value));
      return isMoved && ("drawing" in report.definitions[definition] || !running.includes(definition));
    });
    await this.meshFor(view);
  }
}

async function timesOf<T>(items: T[], action: (item: T) => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  for (const item of items) {
    const started = performance.now();
    await action(item);
    times.push(performance.now() - started);
  }
  return times;
}

const stepsOf = ({ name, from, to }: Slider) =>
  Array.from({ length: SLIDER_STEPS }, (_, i) => ({
    name,
    value: (from + ((to - from) * (i + 0.3)) / SLIDER_STEPS).toFixed(2),
  }));

const spread = (times: number[]): string =>
  times.length === 0 ? "–" : [0.5, 1].map((share) => Math.round(quantile(times, share))).join(" / ");

export async function meshes({ cases, seconds }: Options): Promise<void> {
  const client = await watchingClient(seconds);
  const rows: (string | number)[][] = [];
  const seen = new Set<string>();
  for (const { file, text } of examples()) {
    for (const [index, { kind, name, formulas }] of compile(text).definitions.entries()) {
      if (kind !== "surface" || !cases.test(name) || seen.has(`${formulas}`)) continue;
      seen.add(`${formulas}`);
      const viewer = Viewer.open(client, text, index, name);
      const { report } = await client.snapshot(URI);
      const { window } = fitCamera([{ definition: report.definitions[index], colour: 0 }], {});
      const first = await viewer.meshFor(window);
      if (first.meshes.length === 0) continue;
      const views = VIEWS.map(([offset, size]) => subwindow(window, [offset, -offset, offset], [size, size, size]));
      const steps = report.sliders.filter(({ definitions }) => definitions.includes(index)).flatMap(stepsOf);
      rows.push([
        `${file}: ${name}`,
        first.meshes.reduce((count, { triangles }) => count + triangles.length / 3, 0),
        spread(await timesOf(views, (view) => viewer.meshFor(view))),
        spread(await timesOf(steps, (step) => viewer.slide(step.name, step.value, window))),
      ]);
    }
  }
  await client.stop();
  printTable(
    "From a move to its mesh, in ms: median / worst",
    ["Surface", "Triangles", "New window", "Slider step"],
    rows,
  );
}
