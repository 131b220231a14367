// The built preview in Chromium, with the real language server behind a small host.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { viewportOf } from "../../common/figure/viewport";
import { locator } from "../../common/figure/window";
import {
  type Camera,
  type FromPreview,
  METHODS,
  type ProbeAction,
  type ProbeReading,
  type Real,
  type Report,
  type Snapshot,
  type ToPreview,
} from "../../common/protocol";
import { findChromium } from "../../scripts/editor/find.mjs";
import { DIST, scratchFolder } from "../support/bundles";
import { Client } from "../support/client";

export const launch = (): Promise<Browser> =>
  chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
  });

/** For a `before` hook. Without Chromium the suite is skipped, which in CI is a failure. */
export function needChromium(context: Mocha.Context): void {
  if (findChromium()) return;
  const message = "Chromium is not installed (set CURVESCOPE_CHROMIUM if it is elsewhere)";
  if (process.env.CI === "true") throw new Error(message);
  console.log(`    Skipped: ${message}.`);
  context.skip();
}

export interface PageOptions {
  webgl?: boolean;
  theme?: "light" | "dark" | "high-contrast";
  width?: number;
  height?: number;
  touch?: boolean;
}

/** Opens a page, and gathers in `faults` its exceptions, its console errors and whatever it tries to load. */
export async function openPage(
  browser: Browser,
  html: string,
  { webgl = true, theme = "light", width = 620, height = 780, touch = false }: PageOptions = {},
  prepare?: (page: Page) => Promise<unknown>,
) {
  const file = join(scratchFolder(), "page.html");
  writeFileSync(file, html);
  const address = pathToFileURL(file).href;
  const colorScheme = theme === "light" ? "light" : "dark";
  const page = await browser.newPage({
    viewport: { width, height },
    colorScheme,
    reducedMotion: "reduce",
    hasTouch: touch,
    isMobile: touch,
  });
  page.setDefaultTimeout(120_000);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => request.url() === address || request.url().startsWith("data:") || faults.push(request.url()),
  );
  if (!webgl) {
    await page.addInitScript(`{
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind) { return kind === "2d" ? getContext.call(this, kind) : null; };
    }`);
  }
  await prepare?.(page);
  await page.goto(address);
  return { page, faults };
}

const EDITOR_API = `window.acquireVsCodeApi = () => ({
  postMessage: (message) => toHost(JSON.stringify(message)),
  getState: () => JSON.parse(sessionStorage.state ?? "null") ?? undefined,
  setState: (state) => { sessionStorage.state = JSON.stringify(state); },
})`;

function editorPage(theme = "light"): string {
  const [probe, script, style] = ["probe.js", "webview.js", "webview.css"].map((file) =>
    readFileSync(join(DIST, file), "utf8"),
  );
  const policy = "default-src 'none'; script-src 'nonce-n'; style-src 'nonce-n'; font-src data:; img-src data:";
  return `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <style nonce="n">${style}</style><body class="vscode-${theme}"><script nonce="n">${probe}</script><script nonce="n">${script}</script>`;
}

let documents = 0;

export class Hosted {
  page!: Page;
  faults: string[] = [];
  /** Everything the preview has said. */
  readonly heard: FromPreview[] = [];
  readonly uri = `untitled:preview-${++documents}.curve`;
  /** Rejects with the page's first exception, after which it may never answer. */
  private crash!: Promise<never>;
  private version = 0;
  private drawings: string[] = [];
  private slider?: { name: string; value: string };
  private readonly readers: ((reading: ProbeReading) => void)[] = [];

  private constructor(private readonly server: Client) {}

  static async open(browser: Browser, server: Client, text: string, options: PageOptions = {}): Promise<Hosted> {
    const hosted = new Hosted(server);
    const opened = await openPage(browser, editorPage(options.theme), options, async (page) => {
      await page.exposeFunction("toHost", (message: string) => void hosted.hear(JSON.parse(message)));
      await page.addInitScript(EDITOR_API);
    });
    Object.assign(hosted, opened);
    hosted.crash = new Promise((_, reject) => opened.page.once("pageerror", reject));
    hosted.crash.catch(() => {});
    await hosted.type(text);
    return hosted;
  }

  said<Type extends FromPreview["type"]>(type: Type) {
    return this.heard.filter((message): message is Extract<FromPreview, { type: Type }> => message.type === type);
  }

  async post(message: ToPreview): Promise<void> {
    await this.page.evaluate((text) => postMessage(JSON.parse(text), "*"), JSON.stringify(message));
  }

  /** Replaces the text, and waits for its picture. */
  async type(text: string): Promise<ProbeReading> {
    this.version = this.server.write(this.uri, text);
    return this.refresh();
  }

  async cursor(line: number): Promise<ProbeReading> {
    await this.post({ type: "cursor", line });
    await this.probe();
    return this.refresh();
  }

  /** Sends the finished report; and again, if that makes the preview ask for other drawings. */
  async refresh(): Promise<ProbeReading> {
    const { uri, drawings, slider } = this;
    const seen = this.server.received.length;
    this.server.watch({ uri, drawings, slider });
    const isFinal = (snapshot: Snapshot) =>
      snapshot.uri === uri && snapshot.version === this.version && snapshot.running.length === 0;
    const { report, revisions } = await this.server.message(METHODS.didAnalyze, isFinal, seen);
    await this.post({ type: "report", uri, report, state: "current", revisions, running: [], abridged: [] });
    const reading = await this.probe();
    return drawings.join() === this.drawings.join() ? reading : this.refresh();
  }

  /** Reads the preview once it has all its answers and is at rest, however long that takes. */
  async probe(action?: ProbeAction): Promise<ProbeReading> {
    const id = this.readers.length;
    const answer = new Promise<ProbeReading>((resolve) => this.readers.push(resolve));
    await this.post({ type: "probe", id, action });
    const reading = await Promise.race([answer, this.crash]);
    return reading.isAtRest ? reading : this.probe();
  }

  click(label: string): Promise<ProbeReading> {
    return this.probe({ do: "click", label });
  }

  /** The text of the last export that the preview asked for. */
  async exported(): Promise<string> {
    const { format, choice } = this.said("export").at(-1);
    return (await this.server.request(METHODS.export, { uri: this.uri, format, choice })).text;
  }

  async report(): Promise<Report> {
    return (await this.server.snapshot(this.uri)).report;
  }

  /** Replaces the text, and sends the report that there is while its first definition has no result. */
  async typeUnfinished(text: string, status: "running" | "timeout"): Promise<void> {
    this.version = this.server.write(this.uri, text);
    const report = await this.report();
    const [{ name, kind, range, written, parameter }] = report.definitions;
    const stop = { code: "timeout", severity: "warning", message: "The analysis was stopped.", range } as const;
    await this.post({
      type: "report",
      uri: this.uri,
      state: "current",
      report: {
        ...report,
        definitions: [{ name, kind, range, written, parameter, status, milliseconds: 0 }],
        diagnostics: status === "timeout" ? [{ ...stop, definition: name }] : [],
      },
      running: status === "running" ? [0] : [],
      revisions: [`${text} unfinished`],
      abridged: [],
    });
  }

  /** Where a point of the user's coordinates is on the page. */
  async pixelOf(at: Real[]): Promise<[number, number]> {
    const { camera } = await this.probe();
    const box = await this.page.locator(".stage").boundingBox();
    const viewport = viewportOf(camera as Camera, box);
    const [x, y] = viewport.project(locator(viewport.window)(at));
    return [box.x + x, box.y + y];
  }

  async close(): Promise<void> {
    this.server.close(this.uri);
    await this.page.close();
  }

  private async hear(message: FromPreview): Promise<void> {
    this.heard.push(message);
    if (message.type === "probed") this.readers[message.id](message.reading);
    if (message.type === "drawings") this.drawings = message.names;
    if (message.type === "slide") this.slider = { name: message.slider, value: message.value };
    if (message.type !== "query") return;
    const params = { uri: this.uri, version: this.version, query: message.query };
    const answer = await this.server.request(METHODS.query, params).catch((error) => void this.faults.push(`${error}`));
    if (!this.page.isClosed()) await this.post({ type: "answer", id: message.id, answer });
  }
}

/** For a `describe`. Gives a function that opens a preview, which is closed after the test and must have had no fault. */
export function hostedPreviews() {
  let [browser, server]: [Browser?, Client?] = [];
  const opened: Hosted[] = [];
  before(async function () {
    needChromium(this);
    [browser, server] = await Promise.all([launch(), Client.start()]);
  });
  afterEach(async () => {
    for (const preview of opened.splice(0)) {
      await preview.close();
      assert.deepEqual(preview.faults, []);
    }
  });
  after(() => Promise.all([browser?.close(), server?.stop()]));
  return async (text: string, options?: PageOptions) => {
    opened.push(await Hosted.open(browser, server, text, options));
    return opened[opened.length - 1];
  };
}
