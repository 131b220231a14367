import assert from "node:assert/strict";
import { zoom } from "../../../webview/src/state/camera";
import { layersOf, picturedOf } from "../../../webview/src/state/selectors";
import { follow, show, toggleGraph, togglePin, withLook, withoutSuperseded } from "../../../webview/src/state/session";
import { isStale } from "../../../webview/src/state/status";
import { VIVIANI } from "../../common/figure/support";
import { Driven } from "./support";

const TWO = "curve a: x^2 + y^2 = 1\ncurve b: y = x";

describe("the preview's session", () => {
  it("follows the cursor unless pinned", () => {
    const preview = Driven.on(TWO, 1);
    assert.deepEqual(preview.names, ["b"]);
    preview.update((state) => follow(togglePin(state), 0));
    assert.deepEqual(preview.names, ["b"]);
    preview.update((state) => show(state, 0, undefined));
    assert.deepEqual(preview.names, ["a"]);
    preview.type(TWO, { uri: "another file" }).update((state) => follow(state, 1));
    assert.deepEqual(preview.names, ["b"]);
  });

  it("turns to a definition that is typed under the cursor, once it reads", () => {
    const preview = Driven.on(TWO, 1);
    preview.update((state) => follow(state, 2));
    assert.deepEqual(preview.type(`${TWO}\ncurve c: y = (`).names, ["b"]);
    assert.deepEqual(preview.type(`${TWO}\ncurve c: y = (x)`).names, ["c"]);
  });

  it("keeps the last good picture while the text is broken, even through a reload", () => {
    for (const broken of ["curve b: y = (", "curve b y = x", "let"].map((line) => TWO.replace(/curve b.*/, line))) {
      const preview = Driven.on(TWO, 1);
      const edgesIn = ({ state }) => picturedOf(state)[0].drawable.definition.graph.edges;
      const [edges, ids] = [edgesIn(preview), preview.ids];
      preview.type(broken);
      for (const each of [preview, preview.reloaded().type(broken)]) {
        assert.deepEqual([edgesIn(each), isStale(each.state), each.status], [edges, true, "broken"], broken);
        assert.deepEqual([each.type(TWO).names, each.ids, each.status], [["b"], ids, "certified"], broken);
      }
    }
  });

  it("does not keep the picture of an equation's first letter", () => {
    for (const [before, names] of [
      ["y", []],
      ["y = x", ["line 1"]],
    ] as const) {
      const preview = Driven.on(before).type("y = sin(x)");
      preview.update(withoutSuperseded);
      assert.deepEqual([preview.names, preview.status], [names, "broken"]);
    }
  });

  it("lets go of a definition that is deleted, and of its pin, but knows it again after an undo", () => {
    const preview = Driven.on(TWO, 1);
    preview.update((state) => zoom(togglePin(state), 0.1));
    const { camera } = preview;
    preview.type("curve a: x^2 + y^2 = 1");
    assert.deepEqual([preview.names, preview.status, preview.state.pinned], [["a"], "certified", false]);
    assert.equal(preview.type("").status, "none");
    assert.deepEqual([preview.type(TWO).names, preview.camera], [["b"], camera]);
  });

  const [P, Q, R] = ["y = x^2", "y = x", "xy = 1"];
  for (const [edit, before, after, index] of [
    ["a renaming", TWO, TWO.replace("b:", "c:"), 1],
    ["a new line above", [P, Q], ["", P, Q], 1],
    ["the loss of a line above", [P, Q, R], [Q, R], 0],
    ["a new equation above", [P, Q], [R, P, Q], 2],
    ["a swap of lines", [P, Q, R], [P, R, Q], 2],
    ["its own edit", [P, Q, R], [P, "y = 2x", R], 1],
    ["its own edit beside a copy of it", [P, Q, Q], [P, "y = 2x", Q], 1],
    ["being named", [P, Q], [P, `curve c: ${Q}`], 1],
  ] as const) {
    it(`keeps a pin and a view with their definition through ${edit}`, () => {
      const preview = Driven.on([before].flat().join("\n"), 1);
      preview.update((state) => zoom(togglePin(state), 0.1));
      const { camera } = preview;
      for (const each of [preview.reloaded(), preview]) {
        each.type([after].flat().join("\n"));
        assert.deepEqual([picturedOf(each.state)[0].index, each.camera, each.state.pinned], [index, camera, true]);
      }
    });
  }

  it("overlays definitions, with one view whichever of them is selected", () => {
    const preview = Driven.on(TWO);
    preview.overlay("b");
    const { camera } = preview;
    preview.update((state) => follow(state, 1));
    assert.deepEqual([preview.names, preview.camera === camera], [["b", "a"], true]);
    preview.overlay("b", false);
    assert.deepEqual(preview.names, ["a"]);
  });

  it("keeps a projection and the graph to their own definition", () => {
    const other = VIVIANI.replace("= 4", "= 5");
    const preview = Driven.on(VIVIANI);
    const standIns = () => [layersOf(preview.state).projection, layersOf(preview.state).graph];
    preview.update((state) => withLook(toggleGraph(state), { projection: "xy" }));
    preview.type(other, { uri: "another file" });
    assert.deepEqual(standIns(), [undefined, undefined]);
    preview.type(VIVIANI);
    assert.deepEqual(standIns(), ["xy", true]);
    // An untitled buffer's address is used again for the next one.
    preview.type(other, { uri: "another file" }).type(other);
    assert.deepEqual(standIns(), [undefined, undefined]);
  });

  it("goes with a document that is saved under another name", () => {
    const preview = Driven.on(TWO, 1);
    preview.update((state) => zoom(togglePin(state), 0.1));
    const { camera } = preview;
    preview.type(TWO, { uri: "named", movedFrom: "file" });
    assert.deepEqual([preview.names, preview.camera, preview.state.pinned], [["b"], camera, true]);
  });
});
