import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { TextDocument } from "vscode-languageserver-textdocument";
import { printed } from "../../common/notation";
import { CLIENT_COMMANDS, type Curve, METHODS, type Snapshot, type Surface } from "../../common/protocol";
import { Client } from "../support/client";

const uri = "file:///a.curve";
const FILE = `let a = 1 in [0, 2]
curve folium: x^3 + y^3 = 3axy
surface ball: x^2 + y^2 + z^2 = 4
surface tube: (x - 1)^2 + y^2 = 1
curve viviani: ball, tube
curve cubic: y^2 = x^3 - x^2 + a - 1
`;

const curveOf = ({ report }: Snapshot, index: number) => report.definitions.at(index) as Curve;

describe("the language server", () => {
  let client: Client;
  let version: number;
  before(async () => {
    client = await Client.start();
  });
  beforeEach(async () => {
    client.watch();
    version = client.write(uri, FILE);
    await client.snapshot(uri);
  });
  after(() => client.stop());

  it("puts a summary and a preview link over each definition, unless told not to", async () => {
    const [preview, summary] = await client.lenses(uri);
    assert.deepEqual([preview.command, preview.arguments], [CLIENT_COMMANDS.showDefinition, [{ uri, definition: 0 }]]);
    assert.equal(summary.title, "1 component · 1 node · 1 asymptote");
    await client.message("workspace/codeLens/refresh");
    await client.configure({ codeLens: false });
    while ((await client.lenses(uri)).length > 0);
    await client.configure({});
  });

  it("links each point of a hover to its vertex", async () => {
    const hover = (await client.hover(uri, 4, 8)) ?? "";
    const [, query] =
      /\[`\(2, 0, 0\)`\]\(command:curvescope\.showVertex\?([^)]+)\): node/.exec(hover) ?? assert.fail(hover);
    const [target] = JSON.parse(decodeURIComponent(query));
    assert.deepEqual(
      curveOf(await client.snapshot(uri), target.definition).graph?.vertices[target.vertex].at,
      [2, 0, 0],
    );
    assert.match(hover, /\*\*Critical points\*\*/);
  });

  it("shows a name's polynomial, and a surface's levels", async () => {
    assert.match((await client.hover(uri, 4, 22)) ?? "", /x\^2 \+ y\^2 - 2x/);
    assert.match((await client.hover(uri, 2, 9)) ?? "", /genus 0.*\| `-2 < z < 2` \| 1 \|/s);
    assert.equal(await client.hover(uri, 6, 0), undefined);
  });

  it("draws only the surfaces that are asked for", async () => {
    client.watch({ uri, drawings: ["tube"] });
    const drawn = (snapshot: Snapshot) => snapshot.report.definitions.filter((each) => (each as Surface).drawing);
    const pushed = await client.message(METHODS.didAnalyze, (snapshot) => drawn(snapshot).length > 0);
    assert.deepEqual(
      drawn(pushed).map(({ name }) => name),
      ["tube"],
    );
  });

  it("tries a slider's value without moving any range or diagnostic", async () => {
    const before = await client.snapshot(uri);
    client.watch({ uri, drawings: [], slider: { name: "a", value: "1.0625" } });
    const during = await client.snapshot(uri);
    assert.deepEqual([curveOf(before, -1).topology?.isolatedPoints, curveOf(during, -1).topology?.cycles], [1, 1]);
    assert.deepEqual(during.report.sliders, [{ ...before.report.sliders?.[0], value: 1.0625 }]);
    assert.match((await client.lenses(uri)).at(-1)?.title ?? "", /isolated point/);
  });

  it("answers a preview's queries, for the current version only", async () => {
    const ask = (name: string, definition: number, question: object, at = version) =>
      client.request(METHODS.query, { uri, version: at, query: { name, definition, question } });
    const window = { center: ["0", "0"], halfWidths: ["1e-30", "1e-30"] };
    assert.ok((await ask("samples", 0, { window })).paths.length >= 2);
    assert.equal(await ask("samples", 0, { window }, version - 1), null);
    assert.equal(await ask("samples", 99, { window }), null);
    assert.equal((await ask("surfaces", 3, { box: [0, 1, 2].map(() => [-3, 3]) })).length, 2);
    const marks = await ask("sliderMarks", 4, { slider: "a" });
    assert.deepEqual(
      marks.map(({ exact }) => printed(exact)),
      ["1", "31/27"],
    );
  });

  it("does not send the report again because of a query", async () => {
    client.watch({ uri, drawings: [] });
    await client.message(METHODS.didAnalyze, (sent) => sent.version === version && sent.report.convergent);
    await setTimeout(100);
    const from = client.received.length;
    const question = { window: { center: ["1", "1"], halfWidths: ["2", "2"] } };
    await client.request(METHODS.query, { uri, version, query: { name: "samples", definition: 0, question } });
    await setTimeout(100);
    assert.ok(client.received.slice(from).every(({ method }) => method !== METHODS.didAnalyze));
  });

  it("exports, and says why when it cannot", async () => {
    const exported = (format: string, definitions: number[]) =>
      client.request(METHODS.export, { uri, format, choice: { definitions } });
    assert.match((await exported("svg", [0])).text, /<svg.*folium/s);
    assert.match((await exported("obj", [1])).text, /^f \d/m);
    await assert.rejects(exported("svg", [0, 1]), /cannot share a figure/);
  });

  it("follows the digits setting", async () => {
    await client.configure({ digits: 25 });
    await client.snapshot(uri, (snapshot) =>
      JSON.stringify(curveOf(snapshot, 0)).includes('"1.587401051968199474751706"'),
    );
    await client.configure({});
  });

  for (const [code, text] of [
    ["not-in-general-position", "curve c: x y = 1"],
    ["not-in-general-position", "(x^2 + y^2 - 1)(x^2 + (y - 3)^2 - 1) = 0"],
    ["not-in-general-position", "curve c: x y - 1, x z - y"],
    ["not-in-general-position", "vars u, v\ncurve c: u v = 1 where u >= 0, v <= 3"],
    ["not-birational", "curve c: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1"],
    ["not-birational", "curve c:\n  x^2 + y^2 + z^2 = 4 # a sphere\n  x^2 + y^2 = 1\n  where z >= 0"],
    ["not-birational", "curve c(s): s^4 - 1, s^6 - s^2"],
    ["not-in-general-position", "surface s: x y z = 1"],
    ["non-reduced", "curve c: (x^2 + y^2 - 1)^2 (y - x) = 0"],
    ["not-in-general-position", "curve c: y = 1/x, z = y/(x + y) where x <= 3"],
    ["not-birational", "curve c: y/x = z^2, x^2 + y^2 = 2x"],
    ["non-reduced", "curve c: (y/x - z)^2 = 0, x^2 + y^2 = 2x"],
    ["non-reduced", "surface s: (x^2 + y^2 + z^2 - 1)^2"],
  ]) {
    it(`fixes ${code} in ${JSON.stringify(text)}, and keeps the topology`, async () => {
      const shape = (snapshot: Snapshot) => {
        const last = snapshot.report.definitions.at(-1) ?? assert.fail();
        assert.equal(last.status, "certified");
        return last.kind === "surface" ? [last.dimension, last.components, last.euler] : last.topology;
      };
      client.write(uri, text);
      const before = await client.snapshot(uri);
      const { range } = before.report.diagnostics.find((found) => found.code === code) ?? assert.fail(`no ${code}`);
      const actions = await client.codeActions(uri, range);
      const edits = actions.find(({ diagnostics }) => diagnostics?.some((found) => found.code === code))?.edit?.changes;
      assert.ok(edits, "no fix is offered");

      client.write(uri, TextDocument.applyEdits(TextDocument.create(uri, "curve", 0, text), edits[uri]));
      const after = await client.snapshot(uri);
      const left = after.report.diagnostics.filter(({ definition }) => definition === curveOf(after, -1).name);
      assert.ok(!left.some((found) => found.code === code), JSON.stringify(left));
      assert.deepEqual(shape(after), shape(before));
    });
  }
});

describe("the language server in a plain editor", () => {
  it("sends only standard messages, plain text and commands that it runs itself", async () => {
    const client = await Client.start({ minimal: true });
    try {
      client.notify("workspace/didChangeConfiguration", { settings: { curvescope: { digits: 3, jobs: "many" } } });
      client.write(uri, FILE);
      await client.snapshot(uri);
      const hover = (await client.hover(uri, 1, 8)) ?? "";
      assert.match(hover, /^folium: plane curve, certified\n.*\(1\.59, 1\.26\)/s);
      assert.doesNotMatch(hover, /command:|\*\*|`/);
      assert.deepEqual(new Set((await client.lenses(uri)).map(({ command }) => command)), new Set([""]));
      assert.deepEqual(
        new Set(client.received.map(({ method }) => method)),
        new Set(["textDocument/publishDiagnostics"]),
      );
    } finally {
      await client.stop();
    }
  });
});
