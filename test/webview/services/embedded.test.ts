import assert from "node:assert/strict";
import { opened } from "../../../webview/src/services/embedded";
import { recall } from "../../../webview/src/state/saved";
import { shotOf } from "../../../webview/src/state/selectors";
import { overlay, select } from "../../../webview/src/state/session";
import { initialState } from "../../../webview/src/state/state";
import { Store } from "../../../webview/src/state/store";
import { drawnReport } from "../../common/figure/support";

describe("an exported page", () => {
  it("marks the meeting points that it carries for those definitions, and for no others", () => {
    const report = drawnReport("curve a: y = x\ncurve b: y = -x\ncurve c: y = 1");
    const meetings = { points: [{ at: [0, 0], members: ["a", "b"] }], unlisted: [] };
    const store = new Store({ ...initialState(recall(undefined)), size: { width: 400, height: 400 } });
    const marksAfter = (change) => {
      store.update(change);
      return shotOf(store.state).scene.marks.filter(({ role }) => role === "meeting").length;
    };
    const [b, c] = [1, 2];
    const changes = [
      (state) => opened(state, { report, choice: { definitions: [0, 1] }, drawings: { 0: { meetings } } }),
      (state) => select(state, b),
      (state) => overlay(state, c, true),
      (state) => overlay(state, b, false),
    ];
    assert.deepEqual(changes.map(marksAfter), [1, 1, 0, 0]);
  });
});
