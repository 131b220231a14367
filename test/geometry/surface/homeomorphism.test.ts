import assert from "node:assert/strict";
import { areHomeomorphic } from "../../../server/src/geometry/surface/homeomorphism";

/** "01 12" has edges from 0 to 1 and from 1 to 2. */
function graph(text, ends = "") {
  const edges = text.split(" ").map((edge) => ({ from: Number(edge[0]), to: Number(edge[1]) }));
  const size = Math.max(...edges.flatMap(({ from, to }) => [from, to])) + 1;
  return { vertices: Array.from({ length: size }, (_, i) => ({ kind: ends.includes(i) ? "end" : "point" })), edges };
}

describe("level graphs", () => {
  const prism = graph("01 12 20 34 45 53 03 14 25");

  it("are matched whatever the order of their vertices", () => {
    assert(areHomeomorphic(prism, graph("04 42 20 15 53 31 01 45 23")));
  });

  it("are told apart when all their valences agree", () => {
    assert(!areHomeomorphic(prism, graph("03 04 05 13 14 15 23 24 25")));
    assert(!areHomeomorphic(graph("01 01 01 01"), graph("00 01 01 11")));
  });

  it("tell an end from a point", () => {
    assert(!areHomeomorphic(graph("01", "01"), graph("01", "0")));
  });
});
