// Runs this folder's mocha suite inside a real VS Code, against the packaged extension.
// CURVESCOPE_TEST_EDITOR picks the editor: "code-server" or "vscode". An argument keeps only the tests that match it.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format } from "node:util";
import { downloadAndUnzipVSCode, runTests } from "@vscode/test-electron";
import { build } from "esbuild";
import { browserEditorLacks, withBrowserEditor } from "../../scripts/editor/browser.mjs";
import { QUIET_SETTINGS, writeSettings } from "../../scripts/editor/code-server.mjs";
import { packageExtension, ROOT, unpackExtension } from "../../scripts/vsix.mjs";
import { checkByHand } from "./by-hand.mjs";
import { checkRestrictedMode } from "./restricted.mjs";
import { checkWebHost } from "./web.mjs";

const DEADLINE_MINUTES = 30;

/** The oldest version that the extension claims. Recent ones also lack the `MacOS/Electron` that test-electron runs. */
const DESKTOP_VERSION = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).engines.vscode.replace("^", "");

/** On Windows test-electron hands its arguments to a shell as they are. */
const quoted = (path) => (process.platform === "win32" ? `"${path}"` : path);

async function inCodeServer({ state, workspace, vsix, extension, suite, env }) {
  if (!env.CURVESCOPE_TEST_GREP) {
    await checkRestrictedMode(join(state, "restricted"), vsix);
    await checkWebHost(join(state, "web"), vsix);
    await checkByHand(join(state, "by-hand"), vsix);
  }
  return withBrowserEditor({ state, env }, async (page, server) => {
    let finish;
    const finished = new Promise((resolve, reject) => {
      finish = resolve;
      page.on("crash", () => reject(new Error("The browser crashed.")));
    });
    await page.exposeFunction("codeAutomationLog", (level, args) => {
      const text = format(...args);
      if (level === "error" || text.startsWith("│")) console.log(text);
    });
    await page.exposeFunction("codeAutomationExit", finish);
    const payload = [
      ["extensionDevelopmentPath", server.remote(extension)],
      ["extensionTestsPath", server.remote(suite)],
      ["skipWelcome", "true"],
    ];
    await page.goto(server.address(workspace, payload));
    return finished;
  });
}

function inDesktop(vscodeExecutablePath, { state, workspace, extension, suite, env }) {
  writeSettings(join(state, "user"), QUIET_SETTINGS);
  return runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: quoted(extension),
    extensionTestsPath: quoted(suite),
    extensionTestsEnv: env,
    launchArgs: [
      quoted(workspace),
      `--user-data-dir=${quoted(join(state, "user"))}`,
      `--extensions-dir=${quoted(join(state, "extensions"))}`,
      "--enable-unsafe-swiftshader",
    ],
  });
}

/** A function that runs the suite, or the reasons why there is none. */
async function chooseEditor(wanted) {
  const reasons = [];
  if (wanted !== "vscode") {
    const lack = browserEditorLacks();
    if (!lack) return { run: inCodeServer };
    reasons.push(lack);
  }
  if (wanted === "code-server") return { reasons };
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { reasons: [...reasons, "desktop VS Code needs a display (try xvfb-run)"] };
  }
  try {
    const executable = await downloadAndUnzipVSCode(DESKTOP_VERSION);
    return { run: (setup) => inDesktop(executable, setup) };
  } catch (error) {
    return { reasons: [...reasons, `VS Code could not be downloaded (${error.message})`] };
  }
}

/** The suite lies inside the extension, so that both get the same `vscode` module. */
async function prepare(state) {
  const vsix = await packageExtension(state);
  const extension = unpackExtension(vsix, state);
  const folder = join(ROOT, "test", "editor");
  const loaders = readdirSync(folder)
    .filter((file) => file.endsWith(".test.ts"))
    .map((file) => `require("./${file}");`);
  const suite = join(extension, "suite.js");
  await build({
    stdin: {
      contents: `exports.run = () => require("./run").run(() => { ${loaders.join(" ")} });`,
      resolveDir: folder,
    },
    outfile: suite,
    bundle: true,
    platform: "node",
    external: ["vscode"],
    logLevel: "error",
  });
  const workspace = join(state, "workspace");
  mkdirSync(workspace);
  const env = { CURVESCOPE_TEST_RESULT: join(state, "result.json"), CURVESCOPE_TEST_GREP: process.argv[2] ?? "" };
  return { state, workspace, vsix, extension, suite, env };
}

/** An extension host that dies also exits with 0, so only the suite's own record counts as a pass. */
async function passes(run) {
  const state = mkdtempSync(join(tmpdir(), "curvescope-"));
  try {
    const setup = await prepare(state);
    const code = await run(setup);
    const record = setup.env.CURVESCOPE_TEST_RESULT;
    if (!existsSync(record)) throw new Error("The editor ended before its tests did.");
    const { passes, failures } = JSON.parse(readFileSync(record, "utf8"));
    console.log(`editor: ${passes} passed, ${failures} failed`);
    return code === 0 && failures === 0 && passes > 0;
  } finally {
    rmSync(state, { recursive: true, force: true, maxRetries: 5 });
  }
}

const wanted = process.env.CURVESCOPE_TEST_EDITOR || undefined;
if (![undefined, "code-server", "vscode"].includes(wanted)) {
  console.error(`CURVESCOPE_TEST_EDITOR is "${wanted}", but must be "code-server" or "vscode".`);
  process.exit(2);
}

setTimeout(() => {
  console.error(`The editor tests did not end within ${DEADLINE_MINUTES} minutes.`);
  process.exit(1);
}, DEADLINE_MINUTES * 60_000).unref();

const { run, reasons } = await chooseEditor(wanted);
if (run) {
  process.exitCode = (await passes(run)) ? 0 : 1;
} else {
  console.error(`The editor tests did NOT run: ${reasons.join(", and ")}. See docs/editor.md.`);
  process.exitCode = process.env.CI === "true" ? 1 : 0;
}
