import assert from "node:assert/strict";
import { METHODS } from "../../common/protocol";
import { faultyDist } from "../support/bundles";
import { Client } from "../support/client";
import { ORDERS } from "../support/orders";

describe("the language server's background work", () => {
  const [small, large] = ["file:///small.curve", "file:///large.curve"];
  const LARGE = Array.from({ length: 15_000 }, (_, i) => `let a${i}=(x+${i})^3`).join("\n");
  let client: Client;
  before(async () => {
    client = await Client.start();
    client.write(small, "let k = 2\n");
  });
  after(() => client.stop());

  /** A blocked server answers no more than the one request that slips in before the work starts. */
  async function assertAnswersDuring<T>(work: Promise<T>): Promise<T> {
    let isDone = false;
    const result = work.finally(() => {
      isDone = true;
    });
    let answers = 0;
    for (; !isDone; answers++) {
      await client.request("textDocument/completion", {
        textDocument: { uri: small },
        position: { line: 1, character: 0 },
      });
    }
    assert.ok(answers > 10, `${answers} answers`);
    return result;
  }

  it("leaves completion working while a large file is compiled and formatted", async () => {
    client.write(large, LARGE);
    await assertAnswersDuring(client.request(METHODS.snapshot, { uri: large }));
    const options = { tabSize: 2, insertSpaces: true };
    const formatting = client.request("textDocument/formatting", { textDocument: { uri: large }, options });
    assert.ok((await assertAnswersDuring(formatting)).length >= 15_000);
  });

  it("leaves completion working while an export is painted", async () => {
    client.watch({ uri: large, drawings: ["torus"] });
    client.write(large, "surface torus: (x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)");
    await client.snapshot(large);
    assert.match(
      (await assertAnswersDuring(client.request(METHODS.export, { uri: large, format: "svg" }))).text,
      /<svg/,
    );
  });

  it("sketches while every worker hangs", async () => {
    const stuck = await Client.start({ dist: faultyDist(), settings: { timeout: 1000 } });
    try {
      const lines = [1, 2, 3, 4, 5, 6].map((slope) => `x + ${slope}y = ${ORDERS.hang}`);
      const version = stuck.write(small, lines.join("\n"));
      const query = { name: "sketch", definition: 5, question: {} };
      const { paths } = await stuck.request(METHODS.query, { uri: small, version, query });
      const { running } = await stuck.request(METHODS.snapshot, { uri: small });
      assert.deepEqual([paths.length, running.length], [1, 6]);
    } finally {
      await stuck.stop();
    }
  });

  it("hands over problems with irrational coefficients, and tells conjugates apart", async () => {
    client.write(large, "x^2 + y^2 = sqrt(2) - 1\nx^2 + y^2 = -sqrt(2) - 1");
    const { report } = await client.snapshot(large);
    assert.deepEqual(
      report.definitions.map(({ topology }) => topology.components),
      [1, 0],
    );
  });

  it("exports the report with its pairs and its fixes", async () => {
    client.write(large, "x y = 1\nx y = 2");
    const report = JSON.parse((await client.request(METHODS.export, { uri: large, format: "json" })).text);
    assert.deepEqual([report.approaches.length, report.convergent], [2, undefined]);
    assert.ok(report.diagnostics[1].fixes[0].edits.length > 0);
  });
});
