import assert from "node:assert/strict";
import { applied } from "../language/support";
import { Client } from "../support/client";

describe("the language features over LSP", () => {
  const uri = "untitled:features.curve";
  const text = "let a=2\nlet f = (x + a)^2\nlet g = 3af\n";
  const position = { line: 2, character: 9 };
  let client: Client;
  const ask = (method, params = {}) => client.request(`textDocument/${method}`, { textDocument: { uri }, ...params });

  before(async () => {
    client = await Client.start();
    client.write(uri, text);
  });

  after(() => client.stop());

  it("navigate", async () => {
    assert.deepEqual((await ask("definition", { position })).range.start, { line: 0, character: 4 });
    assert.equal((await ask("references", { position, context: { includeDeclaration: false } })).length, 2);
    assert.equal((await ask("documentHighlight", { position })).length, 3);
    assert.equal((await ask("documentSymbol")).length, 3);
    assert.equal((await ask("semanticTokens/full")).data.length, 7 * 5);
  });

  it("complete, format and hover", async () => {
    assert.ok((await ask("completion", { position: { line: 2, character: 8 } })).some(({ label }) => label === "f"));
    assert.match(
      applied(text, await ask("formatting", { options: { tabSize: 2, insertSpaces: true } })),
      /^let a = 2\n/,
    );
    assert.match(await client.hover(uri, 2, 10), /x\^2 \+ 4x \+ 4/);
  });

  it("rename, or say why not", async () => {
    assert.equal((await ask("prepareRename", { position })).placeholder, "a");
    assert.match(applied(text, (await ask("rename", { position, newName: "k" })).changes[uri]), /3kf/);
    await assert.rejects(ask("rename", { position, newName: "f" }), /taken/);
  });
});
