import assert from "node:assert/strict";
import { lazy } from "../../../server/src/algebra/memoize";
import { loadCases, sourceOf } from "../../support/cases";
import { curveOf, messageOf, witnessOf } from "./support";

const failing = ({ position }) => position.checks.filter(({ holds }) => !holds).map(({ condition }) => condition);

describe("section 4.4 of Alcázar and Sendra", () => {
  // As printed, but for the y of A, H and J, which the paper has wrong.
  const CRITICAL = {
    A: [-24.6054617087, -14.63214284],
    B: [-9.54866281743, -5.939052811],
    C: [-7.68837448497, -7.668006658],
    D: [-4.81632514469, -5.748894895],
    E: [-4.56947500307, -10.79103826],
    F: [-2.47285430121, -0.958619041],
    G: [0.0949595194882, -5.437764938],
    H: [1.06094450089, -5.43031805],
    I: [1.55593088693, -3.037881273],
    J: [4.33782933304, -3.44049031],
  };
  const analysed = lazy(() => curveOf(sourceOf(loadCases("curves").find(({ id }) => id === "alcazar-detailed"))));
  const criticalPoints = lazy(() =>
    analysed()
      .position.projections.xy.vertices.filter(({ type }) => type)
      .sort((a, b) => a.at[0] - b.at[0]),
  );
  const named = (test) =>
    Object.keys(CRITICAL)
      .filter((_, i) => test(criticalPoints()[i]))
      .join("");

  it("has the ten critical points of the xy projection", () => {
    const points = criticalPoints();
    assert.equal(points.length, 10);
    for (const [i, [name, [x, y]]] of Object.entries(CRITICAL).entries()) {
      assert(
        Math.abs(points[i].at[0] - x) < 1e-9 && Math.abs(points[i].at[1] - y) < 1e-5,
        `${name} is ${points[i].at}`,
      );
    }
  });

  it("has two real points above B, C and E, and none above H, I and J", () => {
    const points = criticalPoints();
    assert.equal(
      named(({ type, above }) => type === "B" && above.length === 2),
      "BCE",
    );
    assert.equal(
      named(({ type, above }) => type === "B" && above.length === 0),
      "HIJ",
    );
    assert.equal(
      named(({ type, above }) => type === "A" && above.length === 1),
      "ADFG",
    );
    assert(Math.abs(points[0].above[0][2] - 19.99484929) < 1e-7);
    assert.deepEqual(
      points[2].above.map(([, , z]) => z.toFixed(4)),
      ["1.8983", "7.7952"],
    );
  });

  it("is in general position as typed", () => {
    const curve = analysed();
    assert.deepEqual(failing(curve), []);
    assert.deepEqual(curve.position.coordinates, ["x", "y", "z"]);
  });
});

describe("position checks", () => {
  it("name a vertical line, an asymptote and critical points over one x", () => {
    const witness = (source) => witnessOf(curveOf(source), "not-in-general-position");
    assert.match(witness("(2x - 1)(y - x^2)"), /vertical line x = 1\/2/);
    assert.match(witness("vars u, v\n(u^2 - 2) v = 1"), /vertical asymptote u = -sqrt\(2\)/);
    assert.match(witness("x = (y^2 - 1)^2"), /2 critical points on the line x = 0, at y ≈ -1 and 1/);
    assert.equal(witness("(x^2 + 1) y = 1"), undefined);
  });

  it("call a line an asymptote only if a real arc follows it", () => {
    const witness = (source) => witnessOf(curveOf(source), "not-in-general-position");
    assert.match(witness("x^2y^4 + y^2 + x^2 = 1"), /vanishes at x = 0, where only complex branches/);
    assert.match(witness("x^2 (x - 1) y^2 = 1"), /vertical asymptote x = 1/);
  });

  it("drop the terms that vanish on a component, in either order", () => {
    const inBothOrders = (f, g) => [curveOf(`curve: ${f}, ${g}`), curveOf(`curve: ${g}, ${f}`)];
    for (const { position } of inBothOrders("y(z - x) = 0", "yz = 1"))
      assert.equal(position.projections.xy.equation, "x y - 1 = 0");
    for (const { position } of inBothOrders("x = 0", "xz^2 + z = y")) assert(position.birational.xy);
    for (const { position } of inBothOrders("x = 0", "xz = 1")) assert.deepEqual(position.projections.xy.vertices, []);
  });

  it("leave out the components that a denominator drops", () => {
    const curve = curveOf("curve: z = y/x, y = x^2");
    assert.deepEqual(curve.position.birational, { xy: true, xz: true });
    assert(!failing(curve).some((condition) => condition.startsWith("planar")));
    assert.match(curve.position.projections.xz.equation, /^(z - x|-x \+ z|x - z) = 0$/);
    // Of two lines over y = 0, the denominator leaves one.
    assert(curveOf("curve: y = 0, z(z - x) + y = y/z").position.birational.xy);
  });

  it("name the component that a projection covers twice", () => {
    const viviani = curveOf("curve: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1");
    assert.deepEqual(viviani.position.birational, { xy: false, xz: false });
    assert.match(viviani.position.checks[1].witness, /x\^2 \+ y\^2 - 2x = 0 in the xy plane/);
  });

  it("find a line along the axis of projection, even a complex one", () => {
    const curve = curveOf("curve: (x^2 + 1)(z - x), y");
    assert.deepEqual(curve.position.birational, { xy: false, xz: true });
    assert(failing(curve).includes("P1"));
  });

  it("tell strong generic position from weak", () => {
    // Two parabolas in different planes z = ±1 turn back above the same point.
    const stacked = curveOf("curve: z^2 = 1, x = z y^2");
    assert(!failing(stacked).includes("weak generic position"));
    assert.match(stacked.position.checks.at(-1).witness, /several x-critical points of the curve project to \(0, 0\)/);
  });

  it("name the surface that all the equations share", () => {
    assert.match(messageOf(curveOf("curve: (x - y) z, (x - y)(z - 1)"), "not-a-curve"), /-?x [+-] y = 0|y - x/);
  });
});
