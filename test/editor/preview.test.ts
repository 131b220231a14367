import assert from "node:assert/strict";
import * as vscode from "vscode";
import {
  closeEverything,
  eventually,
  hoverText,
  moveCursor,
  openFile,
  openPreview,
  pictureOf,
  probe,
  replace,
  run,
} from "./support";

const TWO_CURVES = "curve ring: x^2 + y^2 = 1\n\ncurve pair: xy = 1\n";
const VIVIANI = "curve viviani: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1\n";
const LABS = `let a = root(7x^3 + 7x + 1, 1)
let q = x^2 + y^2
let P = x^7 - 21x^5 y^2 + 35x^3 y^4 - 7x y^6 + 7z(q^3 - 8z^2 q^2 + 16z^4 q) - 64z^7
let C = (z + 1)q - (12/7 a^2 + 384/49 a + 8/7)z^3 - (32/7 a^2 - 24/49 a + 4)z^2 - (4a^2 - 24/49 a + 4)z
surface labs: P = (z + 49a^2 - 7a + 50)(C - 8/7 a^2 + 8/49 a - 8/7)^2
`;

describe("the preview", () => {
  afterEach(closeEverything);

  it("draws the three components of Alcázar and Sendra's curve with WebGL, from the gallery", async () => {
    await run("curvescope.newFromExample", "papers/alcazar-sendra-4-4");
    const { renderer, text } = await pictureOf("detailed", 3);
    assert.equal(renderer, "webgl");
    assert.match(text, /3 components/);
    assert.ok(vscode.window.activeTextEditor.document.isUntitled);
  });

  it("draws a surface", async () => {
    await openFile("surface ball: x^2 + y^2 + z^2 = 1\n");
    await run("curvescope.openPreview");
    assert.match((await pictureOf("ball")).text, /compact/i);
  });

  it("opens beside the text and leaves the focus there", async () => {
    const editor = await openPreview(TWO_CURVES, "ring");
    assert.equal(vscode.window.activeTextEditor, editor);
    assert.equal(vscode.window.tabGroups.activeTabGroup.viewColumn, 1);
    assert.match(vscode.window.tabGroups.all[1].activeTab.label, /^Preview case-\d+\.curve$/);
  });

  it("follows the cursor from definition to definition and file to file, until pinned", async () => {
    const editor = await openPreview(TWO_CURVES, "ring");
    moveCursor(editor, "pair");
    await pictureOf("pair", 2);
    await openFile(VIVIANI);
    await pictureOf("viviani");
    await probe({ do: "click", label: "Pin" });
    const { document } = await openFile(TWO_CURVES);
    await eventually(async () => assert.match(await hoverText(document, "pair"), /2 components/));
    await pictureOf("viviani");
  });

  it("redraws after an edit, and keeps the last picture, marked stale, while the text is broken", async () => {
    const { document } = await openPreview(TWO_CURVES, "ring");
    await replace(document, "x^2 + y^2", "x^2 - y^2");
    await pictureOf("ring", 2);
    await replace(document, "y^2 =", "y^ =");
    await eventually(async () => {
      const { shown, stale, pixels } = await probe();
      assert.deepEqual([shown, stale], [["ring"], true]);
      assert.ok(pixels[0] > 0);
    });
  });

  it("keeps a pinned picture current after its tab is closed", async () => {
    const { document } = await openPreview(TWO_CURVES, "ring");
    await probe({ do: "click", label: "Pin" });
    await vscode.window.tabGroups.close(vscode.window.tabGroups.all[0].activeTab);
    await eventually(() => assert.ok(document.isClosed));
    await pictureOf("ring");
  });

  it("leads back to the source", async () => {
    const { document } = await openPreview(TWO_CURVES, "pair", 2);
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: "plaintext" }), 1);
    await probe({ do: "click", label: "Go to source" });
    await eventually(() => {
      const editor = vscode.window.activeTextEditor;
      assert.deepEqual([editor?.document.uri.path, editor?.selection.active.line], [document.uri.path, 2]);
    });
  });

  it("opens from a definition's lens", async () => {
    const { document } = await openFile(TWO_CURVES);
    const { command } = await eventually(async () => {
      const lenses = await run<vscode.CodeLens[]>("vscode.executeCodeLensProvider", document.uri, 10);
      const own = lenses.filter(({ range }) => range.start.line === 2);
      assert.match(own.map(({ command }) => command.title).join(), /2 components/);
      return own.find(({ command }) => /Preview/.test(command.title));
    });
    await run(command.command, ...command.arguments);
    await pictureOf("pair", 2);
  });

  it("centres on a point whose link in the hover is clicked", async () => {
    const { document } = await openFile("curve loop: (y - 5)^2 = (x - 3)^3 + (x - 3)^2\n");
    const [, command, query] = await eventually(async () => {
      const link = (await hoverText(document, "loop")).match(/\[[^\]]*3, 5[^\]]*\]\(command:([\w.]+)\?([^\s)]+)/);
      assert.ok(link);
      return link;
    });
    await run(command, ...[JSON.parse(decodeURIComponent(query))].flat());
    await eventually(async () => assert.deepEqual((await probe()).camera.window.center.map(Number), [3, 5]));
  });

  it("keeps its camera across an edit and a tab switch", async () => {
    const { document } = await openPreview(VIVIANI, "viviani");
    // A view that was never zoomed or panned goes on fitting its curve.
    await probe({ do: "click", label: "Zoom out" });
    const { camera } = await probe({ do: "camera", camera: { azimuth: 111, elevation: 42 } });
    assert.deepEqual([camera.azimuth, camera.elevation], [111, 42]);

    await replace(document, "(x - 1)", "(x - 1/2)");
    assert.deepEqual((await pictureOf("viviani", 2)).camera, camera);

    // Covering the preview destroys its page.
    const cover = await vscode.workspace.openTextDocument({ language: "plaintext" });
    await vscode.window.showTextDocument(cover, 2);
    await eventually(() => assert.ok(vscode.window.tabGroups.all[1].activeTab.input instanceof vscode.TabInputText));
    await vscode.window.showTextDocument(document, 1);
    await run("curvescope.openPreview");
    assert.deepEqual((await pictureOf("viviani", 2)).camera, camera);
  });

  it("writes a slider's drag back as one edit, which one undo takes back", async () => {
    const text = "let c = 1/2 in [-2, 2] # a comment\ncurve conic: x^2 + c y^2 = 1\n";
    const { document } = await openPreview(text, "conic");
    const { version } = document;
    await probe({ do: "slide", slider: "c", values: [0.25, -0.125, -0.5, -1] });
    await eventually(() => assert.equal(document.getText(), text.replace("1/2", "-1")));
    await pictureOf("conic", 2);
    assert.equal(document.version, version + 1);

    await run("workbench.action.focusFirstEditorGroup");
    await run("undo");
    await eventually(() => assert.equal(document.getText(), text));
    await pictureOf("conic", 1);
  });

  it("goes with a pinned file that is renamed", async () => {
    const { document } = await openPreview(TWO_CURVES, "pair", 2);
    await probe({ do: "click", label: "Pin" });
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(document.uri, vscode.Uri.joinPath(document.uri, "..", "renamed.curve"));
    await vscode.workspace.applyEdit(edit);
    await eventually(() => assert.equal(vscode.window.tabGroups.all[1].activeTab.label, "Preview renamed.curve"));
    await openFile(VIVIANI);
    await pictureOf("pair", 2);
  });

  it("sketches during long work, stops it, and takes it up again", async () => {
    await openFile("curve slow: (x + y + 1)^60 + (x - 2y)^59 + (3x + y - 1)^58 = x y\n");
    await run("curvescope.openPreview");
    const becomes = (status: string) => eventually(async () => assert.equal((await probe()).status, status));
    await becomes("working");
    await eventually(async () => assert.match((await probe()).text, /numerical sketch, not yet proved/));
    await probe({ do: "click", label: "Stop" });
    await becomes("unfinished");
    await probe({ do: "click", label: "Retry with more time" });
    await becomes("working");
  });

  it("sketches Labs's septic, and counts nothing from that", async () => {
    await openFile(LABS);
    await run("curvescope.openPreview");
    await eventually(async () => {
      const { shown, renderer, text } = await probe();
      assert.deepEqual([shown, renderer], [["labs"], "webgl"]);
      assert.match(text, /numerical sketch, not yet proved/);
      assert.doesNotMatch(text, /certified|component|shows nothing/);
    });
  });

  it("keeps a projection and the straight-edged graph to their own file", async () => {
    const { document } = await openPreview(VIVIANI, "viviani");
    const standIns = async () => (await probe()).text.match(/(xy projection|straight-edged graph) ✕/g) ?? [];
    await eventually(async () => assert.match((await probe({ do: "click", label: "xy projection" })).text, /✕/));
    await probe({ do: "click", label: "Straight-edged graph" });
    await openFile(VIVIANI.replace("viviani", "other"));
    await pictureOf("other");
    assert.deepEqual(await standIns(), []);
    await vscode.window.showTextDocument(document, 1);
    await eventually(async () => assert.equal((await standIns()).length, 2));
  });

  it("goes on after the server is restarted", async () => {
    const { document } = await openPreview(TWO_CURVES, "ring");
    await run("curvescope.restartServer");
    await replace(document, "x^2 + y^2", "x^2 - y^2");
    await pictureOf("ring", 2);
  });
});
