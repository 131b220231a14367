import assert from "node:assert/strict";
import { WebIO } from "@gltf-transform/core";
import { defaultChoice } from "../../../common/figure/export";
import { render } from "../../../server/src/runtime/render";
import { assertEmbedded, bettiOf, borderOf, measure, triples } from "../../support/mesh";
import { drawnReport, samplingOf, UMBRELLA, VIVIANI } from "./support";

const BALL = "surface ball: x^2 + y^2 + z^2 = 1";

function exported(format, text, more = {}) {
  const report = drawnReport(text);
  const choice = { ...defaultChoice(report), ...more };
  return render({ format, report, choice, sampling: samplingOf(text, choice, format) });
}

/** As a slicer reads it: corners are joined by their positions. */
function readStl(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const count = view.getUint32(80, true);
  assert.equal(bytes.length, 84 + 50 * count);
  const [numbers, mesh] = [new Map(), { positions: [], triangles: [], normals: [] }];
  for (let i = 0; i < count; i++) {
    const [normal, ...corners] = triples(
      Array.from({ length: 12 }, (_, k) => view.getFloat32(84 + 50 * i + 4 * k, true)),
    );
    mesh.normals.push(normal);
    for (const corner of corners) {
      if (!numbers.has(`${corner}`)) numbers.set(`${corner}`, mesh.positions.push(...corner) / 3 - 1);
      mesh.triangles.push(numbers.get(`${corner}`));
    }
  }
  return { ...mesh, header: new TextDecoder().decode(bytes.subarray(0, 80)) };
}

const assertNear = (value, wanted) => assert(Math.abs(value / wanted - 1) < 0.005, `${value} is not about ${wanted}`);

describe("an STL file", () => {
  for (const [name, text, volume, betti] of [
    ["a sphere", BALL, (4 * Math.PI) / 3, [1, 0, 1]],
    ["a sphere whose polynomial is positive inside", "1 - x^2 - y^2 - z^2 = 0", (4 * Math.PI) / 3, [1, 0, 1]],
    ["a sphere far from the origin", "(x - 10^9)^2 + y^2 + z^2 = 1", (4 * Math.PI) / 3, [1, 0, 1]],
    ["a hollow ball", "(x^2 + y^2 + z^2 - 1)(x^2 + y^2 + z^2 - 4) = 0", (28 * Math.PI) / 3, [2, 0, 2]],
    ["the horn torus", "(x^2 + y^2 + z^2)^2 = 4(x^2 + y^2)", 2 * Math.PI ** 2, [1, 1, 1]],
    ["Zitrus", "x^2 + z^2 = y^3 (1 - y)^3", Math.PI / 140, [1, 0, 1]],
    ["an octahedron", "abs(x) + abs(y) + abs(z) = 1", 4 / 3, [1, 0, 1]],
    ["a hollow can", "abs(max(x^2 + y^2, z^2) - 5/2) = 3/2", 14 * Math.PI, [2, 0, 2]],
    [
      "the core of Cayley's cubic",
      "x^2 + y^2 + z^2 - 2x y z = 1 where x^2 + y^2 + z^2 <= 3",
      Math.PI ** 2 / 2,
      [1, 0, 1],
    ],
    [
      "a cone that is closed by a ball",
      "max(x^2 + y^2 - z^2, x^2 + y^2 + z^2 - 1) = 0",
      (4 * Math.PI * (1 - Math.SQRT1_2)) / 3,
      [1, 0, 2],
    ],
  ]) {
    it(`is watertight and faces outwards: ${name}`, async () => {
      const mesh = readStl(await exported("stl", text));
      assertEmbedded(mesh);
      assert.deepEqual([borderOf(mesh), bettiOf(mesh)], [[], betti]);
      assertNear(measure(mesh).volume, volume);
    });
  }

  it("gives each triangle its normal, and is not taken for the text format", async () => {
    const { header, normals, positions, triangles } = readStl(await exported("stl", BALL));
    assert.doesNotMatch(header, /^solid/);
    for (const [i, normal] of normals.entries()) {
      const cosine = normal.reduce((sum, x, k) => sum + x * positions[3 * triangles[3 * i] + k], 0);
      assert(cosine > 0.5, `${cosine}`);
    }
  });

  it("ends at the cut", async () => {
    const mesh = readStl(await exported("stl", BALL, { cut: 0.5 }));
    assertNear(measure(mesh).area, 3 * Math.PI);
    assert(borderOf(mesh).every((edge) => edge.every(([, , z]) => Math.abs(z - 0.5) < 1e-6)));
    await assert.rejects(async () => exported("stl", BALL, { cut: -5 }), /leaves nothing of ball/);
  });

  it("is refused for a curve", () => assert.rejects(exported("stl", VIVIANI), /only triangles/));
});

describe("a glTF file", () => {
  const read = async (text) => (await new WebIO().readBinary(await exported("glb", text))).getRoot();

  it("holds a surface's triangles and its curves, under their names", async () => {
    const [ball, umbrella] = (await read(`${BALL}\n${UMBRELLA}`)).listMeshes();
    assert.deepEqual([ball.getName(), umbrella.getName()], ["ball_1", "umbrella_1"]);
    assert.deepEqual(
      umbrella.listPrimitives().map((primitive) => primitive.getMode()),
      [4, 3],
    );
    const [sheet] = ball.listPrimitives();
    const [positions, normals] = ["POSITION", "NORMAL"].map((name) => [...sheet.getAttribute(name).getArray()]);
    const mesh = { positions, triangles: [...sheet.getIndices().getArray()] };
    assert.deepEqual(borderOf(mesh), []);
    assertNear(measure(mesh).volume, (4 * Math.PI) / 3);
    assert(normals.every((x, i) => Math.abs(x - positions[i]) < 0.01));
  });

  it("puts z upwards, and keeps a distant model's place and its digits", async () => {
    const node = (await read("x^2 + y^2 + (z - 10^9)^2 = 1")).listNodes().find((each) => each.getMesh());
    assert(Math.abs(node.getWorldTranslation()[1] - 1e9) < 0.01);
    const positions = [...node.getMesh().listPrimitives()[0].getAttribute("POSITION").getArray()];
    assert(triples(positions).every((at) => Math.abs(Math.hypot(...at) - 1) < 1e-3));
  });
});
