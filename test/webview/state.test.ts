import assert from "node:assert/strict";
import fc from "fast-check";
import katex from "katex";
import { contains } from "../../common/figure/window";
import { recall } from "../../webview/src/memory";
import { partWay } from "../../webview/src/picture/moves";
import { Session } from "../../webview/src/session";
import { messageOf, statusOf } from "../../webview/src/status";
import { toTex } from "../../webview/src/tex";
import { drawnReport } from "../common/figure/support";

const TWO = "curve a: x^2 + y^2 = 1\ncurve b: y = x";

function sessionOf(text: string, line = 0, saved?: unknown) {
  const session = new Session(recall(saved));
  const type = (next: string) => session.receive("file", drawnReport(next), "current");
  type(text);
  if (!saved) session.follow(line);
  return { session, type, shown: () => session.drawn.map(({ name }) => name) };
}

describe("the preview's session", () => {
  it("follows the cursor unless pinned", () => {
    const { session, shown } = sessionOf(TWO, 1);
    assert.deepEqual(shown(), ["b"]);
    session.memory.pinned = true;
    session.follow(0);
    assert.deepEqual(shown(), ["b"]);
    session.show(0, undefined);
    assert.deepEqual(shown(), ["a"]);
    session.receive("another file", drawnReport(TWO), "current");
    session.follow(1);
    assert.deepEqual(shown(), ["b"]);
  });

  it("turns to a definition that is typed under the cursor, once it reads", () => {
    const { session, type, shown } = sessionOf(TWO, 1);
    session.follow(2);
    type(`${TWO}\ncurve c: y = (`);
    assert.deepEqual(shown(), ["b"]);
    type(`${TWO}\ncurve c: y = (x)`);
    assert.deepEqual(shown(), ["c"]);
  });

  it("keeps the last good picture while the text is broken, even through a reload", () => {
    for (const broken of [
      "curve a: x^2 + y^2 = 1\ncurve b: y = (",
      "curve a: x^2 + y^2 = 1\ncurve b y = x",
      "curve a: x^2 + y^2 = 1\nlet",
    ]) {
      const { session, type, shown } = sessionOf(TWO, 1);
      const { picture } = session.drawn[0];
      type(broken);
      assert.equal(session.drawn[0].picture, picture, broken);
      assert.equal(statusOf(session).text, "stale");
      const reloaded = sessionOf(broken, 1, JSON.parse(JSON.stringify(session.memory))).session;
      assert.deepEqual([reloaded.drawn[0].picture, reloaded.isStale], [picture, true], broken);
      type(TWO);
      assert.deepEqual([shown(), statusOf(session).text], [["b"], "certified"]);
    }
  });

  it("lets go of a definition that is deleted", () => {
    const { session, type, shown } = sessionOf(TWO, 1);
    type("curve a: x^2 + y^2 = 1");
    assert.deepEqual([shown(), session.isStale], [["a"], false]);
    type("");
    assert.match(messageOf(session) ?? "", /Type an equation/);
  });

  it("keeps a view through a renaming, and when a bare equation moves down", () => {
    for (const [before, after] of [
      [TWO, TWO.replace("b:", "c:")],
      ["y = 0\ny = x", "\ny = 0\ny = x"],
    ]) {
      const { session, type } = sessionOf(before, 1);
      session.select(session.shown[0].name);
      const { view } = session;
      type(after);
      assert.equal(session.shown[0].index, 1);
      assert.equal(session.view, view);
    }
  });

  it("overlays definitions, with one view whichever of them is selected", () => {
    const { session, shown } = sessionOf(TWO);
    session.overlay("b", true);
    const { view } = session;
    session.follow(1);
    assert.deepEqual([shown(), session.view === view], [["b", "a"], true]);
    session.overlay("b", false);
    assert.deepEqual(shown(), ["a"]);
  });
});

describe("a camera's flight", () => {
  it("keeps a tiny destination in view all the way", () => {
    const from = { window: { center: ["0", "0"], halfWidths: ["3", "3"] } };
    const to = { window: { center: ["1", "2"], halfWidths: ["1e-30", "1e-40"] } };
    for (let t = 0; t <= 1; t += 0.125) assert.ok(contains(partWay(from, to, t).window, to.window), `${t}`);
    assert.deepEqual(partWay(from, to, 1).window, to.window);
  });
});

describe("formulas", () => {
  for (const [text, tex] of [
    ["x^10 - 3xy^2 = 0", "x^{10}-3x y^{2}=0"],
    ["(1 + sqrt(5))/2", "\\frac{1+\\sqrt{5}}{2}"],
    ["(1/2)x + 1/2^3", "\\frac{1}{2}x+1/2^{3}"],
    ["x^2/3 + x^(-1/2) + 2^3^-2", "x^{2}/3+x^{-1/2}+2^{3^{-2}}"],
    ["x/2e-5 <= 1e3^2", "x/(2\\cdot 10^{-5})\\le (10^{3})^{2}"],
    ["root 2 of x^3 - 3x + 1", "\\text{root 2 of }x^{3}-3x+1"],
    ["rho + x1", "\\mathit{rho}+x_{1}"],
  ]) {
    it(`sets ${text}`, () => assert.equal(toTex(text, ["x", "y"]), tex));
  }

  it("are always readable by KaTeX, and carry no command from the text", () => {
    const words = fc.constantFrom(
      "x",
      "α",
      "a_1",
      "12",
      "(",
      ")",
      "/",
      "*",
      "-",
      "\\href",
      "{",
      "}",
      "%",
      "$",
      "sqrt",
      "&",
      "x^2",
    );
    const property = fc.property(fc.array(words, { maxLength: 12 }), (parts) => {
      const tex = toTex(parts.join(" "));
      katex.renderToString(tex, { strict: false });
      assert.doesNotMatch(tex, /\\href/);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
