import assert from "node:assert/strict";
import { layersOf, shotOf } from "../../../webview/src/state/selectors";
import { VIVIANI } from "../../common/figure/support";
// Written by version 0.1.0, with its paths thinned. The first line of main.curve was broken at the time.
import first from "./saved-by-name.json";
import { Driven } from "./support";

const TEXT = "curve a: y^2 = x^3 + x^2\ny = x";
const uri = "file:///main.curve";

describe("saved state of the first format", () => {
  const cameraOf = (address) => first.views.findLast((view) => view.uri === address).camera;

  it("keeps its selection, overlay, pin, camera, toggles and folds, in the new format too", () => {
    const migrated = new Driven(first).type(TEXT, { uri });
    for (const { names, camera, state } of [migrated, migrated.reloaded().type(TEXT, { uri })]) {
      assert.deepEqual([names, camera, state.pinned], [["a", "line 2"], cameraOf(uri), true]);
      assert.deepEqual([layersOf(state).graph, layersOf(state).axes, state.folds], [true, false, { Position: true }]);
    }
  });

  it("keeps the picture of a broken line", () => {
    const preview = new Driven(first).type(TEXT.replace("+ x^2", "+ *"), { uri });
    assert.deepEqual([preview.names, preview.status], [["a", "line 2"], "broken"]);
    assert.ok(shotOf(preview.state).scene.marks.some(({ role }) => role === "singular"));
  });

  it("keeps the views of other files", () => {
    const other = "file:///other.curve";
    const preview = new Driven(first).type(VIVIANI.replace("viviani", "v"), { uri: other });
    assert.deepEqual([preview.camera, layersOf(preview.state).graph], [cameraOf(other), undefined]);
  });
});

describe("saved state of an unknown format", () => {
  it("starts afresh", () => {
    assert.deepEqual(new Driven({ version: 99, document: 5 }).type(TEXT).names, ["a"]);
  });
});
