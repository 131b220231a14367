import assert from "node:assert/strict";
import * as vscode from "vscode";
import { closeEverything, diagnosticCodes, eventually, hoverText, openFile, rangeOf, replace, run } from "./support";

const NODAL_CUBIC = "curve loop: y^2 = x^3 + x^2\n";

describe("a .curve file in the editor", () => {
  afterEach(closeEverything);

  it("gets a diagnostic at the place of a mistake, and loses it with the mistake", async () => {
    const { document } = await openFile("curve c: y = wrong x\n");
    await eventually(() => assert.deepEqual(diagnosticCodes(document), ["unknown-name"]));
    assert.equal(document.getText(vscode.languages.getDiagnostics(document.uri)[0].range), "wrong");
    await replace(document, "wrong", "2");
    await eventually(() => assert.deepEqual(diagnosticCodes(document), []));
  });

  it("gets diagnostics about its mathematics, even when untitled", async () => {
    const document = await vscode.workspace.openTextDocument({ language: "curve", content: "x^2 + y^2 + 1 = 0\n" });
    await vscode.window.showTextDocument(document);
    await eventually(() => assert.ok(diagnosticCodes(document).includes("curve-not-real")));
  });

  it("tells a definition's counts and singular points on hover", async () => {
    const { document } = await openFile(NODAL_CUBIC);
    await eventually(async () => assert.match(await hoverText(document, "loop"), /1 component.*node/s));
  });

  it("copies an exact value from the hover", async () => {
    const { document } = await openFile("curve plastic: y^2 = x^3 - x - 1\n");
    const link = /\[copy exact\]\(command:([\w.]+)\?([^)]+)\)/;
    await eventually(async () => assert.match(await hoverText(document, "plastic"), link));
    const [, command, query] = link.exec(await hoverText(document, "plastic"));
    await run(command, ...JSON.parse(decodeURIComponent(query)));
    assert.equal(await vscode.env.clipboard.readText(), "(root(x^3 - x - 1, 1), 0)");
  });

  it("follows the settings", async () => {
    const { document } = await openFile("curve ring: x^2 + y^2 = 2\n");
    const settings = vscode.workspace.getConfiguration("curvescope");
    await settings.update("digits", 25, true);
    try {
      await eventually(async () => assert.match(await hoverText(document, "ring"), /1\\?\.414213562373095048801689/));
    } finally {
      await settings.update("digits", undefined, true);
    }
  });

  it("renames a name in all its uses, inside a product too", async () => {
    const { document } = await openFile("let a = 2\ncurve c: y = ax + a\n");
    const at = rangeOf(document, "a =").start;
    const edit = await run<vscode.WorkspaceEdit>("vscode.executeDocumentRenameProvider", document.uri, at, "k");
    await vscode.workspace.applyEdit(edit);
    assert.match(document.getText(), /^let k = 2\ncurve c: y = k[ *]?x \+ k\n$/);
  });

  it("offers no fix that would hold for one value of a slider only", async () => {
    const { document } = await openFile("let a = 0 in [-1, 1]\ny^2 = a x\n");
    await eventually(() => assert.ok(diagnosticCodes(document).includes("non-reduced")));
    const [{ range }] = vscode.languages.getDiagnostics(document.uri);
    assert.deepEqual(await run("vscode.executeCodeActionProvider", document.uri, range, "quickfix"), []);
  });

  for (const [code, text, fixed] of [
    ["ambiguous", "curve c: x2 + y^2 = 1\n", /x\^2 \+ y\^2 = 1/],
    ["non-reduced", "curve c: (x^2 + y^2 - 1)^2 = 0\n", /c: x\^2 \+ y\^2 - 1/],
    ["non-reduced", "let r = 1\ncurve c: (x^2 + y^2 - r^2)^2 = 0\n", /c: x\^2 \+ y\^2 - r\^2 = 0/],
    ["not-in-general-position", "let a = 1\ncurve c: xy = a\n", /^let a = 1\ncurve c: \(x [-+] y\)y = a\n$/],
  ] as const) {
    it(`mends ${code} in ${JSON.stringify(text)} with a quick fix`, async () => {
      const { document } = await openFile(text);
      await eventually(async () => {
        assert.deepEqual(diagnosticCodes(document), [code]);
        const [{ range }] = vscode.languages.getDiagnostics(document.uri);
        const [fix] = await run<vscode.CodeAction[]>(
          "vscode.executeCodeActionProvider",
          document.uri,
          range,
          "quickfix",
        );
        assert.ok(await vscode.workspace.applyEdit(fix.edit));
      });
      assert.match(document.getText(), fixed);
      await eventually(() => assert.deepEqual(diagnosticCodes(document), []));
    });
  }
});
