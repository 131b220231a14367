import assert from "node:assert/strict";
import fc from "fast-check";
import { METHODS, UpdateReader, UpdateWriter } from "../../common/protocol";
import { Client } from "../support/client";

const overTheWire = (message) => JSON.parse(JSON.stringify(message));

/** The geometry follows from the revision; the placement is free. */
const revised = (entries) => ({
  revisions: entries.map(({ shape }) => `${shape}`),
  report: {
    definitions: entries.map(({ shape, name }) => ({
      name,
      ...(name === "a" && { parameter: "t" }),
      kind: "plane-curve",
      ...(shape > 0 && { graph: { vertices: [shape] } }),
    })),
  },
});

describe("updates of a report", () => {
  it("are read back whole, whatever is added, dropped, repeated or moved", () => {
    const entries = fc.array(fc.record({ shape: fc.nat(4), name: fc.constantFrom("a", "b") }), { maxLength: 5 });
    const property = fc.property(fc.array(entries), (stream) => {
      const [writer, reader] = [new UpdateWriter(), new UpdateReader()];
      for (const whole of stream.map(revised)) assert.deepEqual(reader.read(overTheWire(writer.write(whole))), whole);
    });
    fc.assert(property, { seed: 5 });
  });

  it("are refused by a reader that missed the geometry", () => {
    const [writer, whole] = [new UpdateWriter(), revised([{ shape: 1, name: "a" }])];
    writer.write(whole);
    assert.equal(new UpdateReader().read(writer.write(whole)), undefined);
  });

  it("carry only the edited definition's geometry, and add up to the server's snapshot", async () => {
    const client = await Client.start();
    try {
      const uri = "untitled:updates";
      const settle = (text) => {
        const version = client.write(uri, text);
        return client.message(METHODS.didAnalyze, (sent) => sent.version === version && sent.running.length === 0);
      };
      client.watch({ uri, drawings: ["ball"] });
      await settle("surface ball: x^2 + y^2 + z^2 = 1\ncurve c: x^2 + y^2 = 1");
      const pushed = await settle("# moved down\nsurface ball: x^2 + y^2 + z^2 = 1\ncurve c: x^2 + y^2 = 2");
      assert.ok(pushed.report.definitions[0].drawing.meshes.length > 0);
      assert.deepEqual(pushed, await client.snapshot(uri));
      assert.ok(client.lastUpdate.abridged.includes(0));
      assert.equal(client.lastUpdate.report.definitions[0].drawing, undefined);
    } finally {
      await client.stop();
    }
  });
});
