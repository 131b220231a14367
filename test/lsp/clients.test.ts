import assert from "node:assert/strict";
import { ErrorCodes } from "vscode-languageserver";
import { METHODS, SERVER_COMMANDS } from "../../common/protocol";
import { compile } from "../../server/src/language/compile";
import { Client, type ClientOptions } from "../support/client";

const uri = "file:///a.curve";
const textDocument = { uri };
const FILE = "curve c: x y = 1\n";
const range = { start: { line: 0, character: 6 }, end: { line: 0, character: 7 } };

describe("the language server and its clients", () => {
  let client: Client;
  async function start(options?: ClientOptions) {
    client = await Client.start(options);
    client.write(uri, FILE);
    await client.snapshot(uri);
  }
  afterEach(async () => {
    if (client.process.exitCode === null) assert.equal(await client.stop(), 0);
  });
  const completions = () =>
    client.request("textDocument/completion", { textDocument, position: { line: 1, character: 0 } });

  it("gives a plain client statements for snippets, a flat outline, and no edit that it cannot apply", async () => {
    await start({ minimal: true });
    const items = await completions();
    assert.ok(items.some(({ textEdit }) => textEdit.newText === "let a = 1 in [-5, 5]"));
    for (const { label, kind, insertTextFormat, textEdit } of items.filter(({ textEdit }) =>
      textEdit.newText.includes(" "),
    )) {
      const errors = compile(textEdit.newText).diagnostics.filter(({ severity }) => severity === "error");
      assert.deepEqual([insertTextFormat, errors], [undefined, []], `${label} ${kind}`);
    }
    const [symbol] = await client.request("textDocument/documentSymbol", { textDocument });
    assert.deepEqual([symbol.name, symbol.location.uri, symbol.range], ["c", uri, undefined]);
    assert.deepEqual(await client.codeActions(uri, range), []);
  });

  it("gives snippets and a tree to a client that takes them", async () => {
    await start();
    assert.ok((await completions()).some(({ textEdit }) => textEdit.newText.includes("{1:")));
    assert.ok((await client.request("textDocument/documentSymbol", { textDocument }))[0].selectionRange);
  });

  it("offers a fix as a command to a client without code action literals", async () => {
    await start({ minimal: true, capabilities: { workspace: { applyEdit: true } } });
    const [command] = await client.codeActions(uri, range);
    assert.equal(typeof command.command, "string");
    await client.request("workspace/executeCommand", command);
    assert.ok((await client.message("workspace/applyEdit")).edit.changes[uri].length > 0);
  });

  it("gives only the kinds of action that are asked for", async () => {
    await start();
    const count = async (only) =>
      (await client.request("textDocument/codeAction", { textDocument, range, context: { diagnostics: [], only } }))
        .length;
    const kinds = [undefined, ["quickfix"], [""], ["source.fixAll"], ["refactor", "quickfix.other"]];
    // One fix rewrites the curve, and the other adds a copy.
    assert.deepEqual(await Promise.all(kinds.map(count)), [2, 2, 2, 0, 0]);
  });

  it("fails every request after shutdown, and opens nothing", async () => {
    await start();
    await client.connection.sendRequest("shutdown");
    client.write("file:///late.curve", "x +");
    for (const method of ["textDocument/hover", METHODS.snapshot, "shutdown", "no/such"]) {
      await assert.rejects(client.request(method, { uri, textDocument }), { code: ErrorCodes.InvalidRequest });
    }
    const exited = new Promise((resolve) => client.process.once("exit", resolve));
    client.notify("exit", {});
    assert.equal(await exited, 0);
    assert.ok(!JSON.stringify(client.received).includes("late.curve"));
  });

  it("refuses malformed requests, and says which field is wrong", async () => {
    await start();
    const samples = (window) => ({ uri, version: 1, query: { name: "samples", definition: 0, question: { window } } });
    for (const [method, params, message] of [
      [METHODS.snapshot, {}, /^uri/],
      [METHODS.export, { uri, format: "pdf" }, /^format.*"svg"/],
      [METHODS.export, { uri, format: "svg", choice: { definitions: [-1] } }, /^choice.definitions.0/],
      [METHODS.export, { uri, format: "svg", choice: { definitions: [0], camera: {} } }, /^choice.camera.window/],
      [METHODS.query, { uri, version: 1, query: { name: "constructor", definition: 0 } }, /^query.name/],
      [METHODS.query, samples({ center: ["0", "zero"], halfWidths: ["1", "1"] }), /decimal/],
      [METHODS.query, samples({ center: ["0", "0"], halfWidths: ["1", "0.0e5"] }), /positive/],
      [METHODS.query, samples({ center: ["0", "0"], halfWidths: ["1", "1", "1"] }), /each axis/],
      ["workspace/executeCommand", { command: SERVER_COMMANDS.cancel, arguments: [null] }, /^params/],
      ["workspace/executeCommand", { command: "curvescope.server.fly" }, /no command/],
    ] as const) {
      await assert.rejects(client.request(method, params), { code: ErrorCodes.InvalidParams, message });
    }
  });

  it("logs a malformed subscription, and keeps the one before", async () => {
    await start();
    client.watch({ uri, drawings: [] });
    for (const documents of [undefined, 7, [null], [{ uri, drawings: 3 }], [{ uri, drawings: [], slider: {} }]]) {
      const from = client.received.length;
      client.notify(METHODS.watch, { documents });
      await client.message("window/logMessage", ({ message }) => message.includes("documents"), from);
    }
    const version = client.write(uri, "x = y");
    await client.message(METHODS.didAnalyze, (snapshot) => snapshot.version === version);
  });
});
