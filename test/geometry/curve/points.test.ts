import assert from "node:assert/strict";
import { loadCases, sourceOf } from "../../support/cases";
import { curveOf, messageOf, quotedPoints } from "./support";

const caseNamed = (name) => sourceOf(loadCases("curves").find(({ id }) => id === name));

describe("critical points", () => {
  it("are exact, with the kind of extremum", () => {
    const points = quotedPoints(curveOf("y = x^3 - 6x"));
    assert.deepEqual(points["-sqrt(2), 4sqrt(2)"].extrema, { y: "maximum" });
    assert.deepEqual(points["sqrt(2), -4sqrt(2)"].extrema, { y: "minimum" });
    assert.deepEqual(quotedPoints(curveOf("x = y^5"))["0, 0"].extrema, { x: "neither" });
  });

  it("have minimal polynomials, and as many digits as asked for", () => {
    const point = quotedPoints(curveOf("x^3 + y^3 = 3xy", { digits: 40 }))["root 1 of x^3 - 4, root 1 of y^3 - 2"];
    assert.deepEqual(point.critical, ["x"]);
    assert.equal(point.decimals[1], "1.25992104989487316476721060727822835057");
  });

  it("are in the user's axes when the curve is analysed in others", () => {
    const viviani = curveOf("curve: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1");
    assert.notDeepEqual(viviani.position.coordinates, ["x", "y", "z"]);
    const extrema = Object.entries(quotedPoints(viviani)).map(([at, vertex]) => [at, vertex.extrema]);
    assert.deepEqual(Object.fromEntries(extrema), {
      "0, 0, 2": { x: "minimum", z: "maximum" },
      "0, 0, -2": { x: "minimum", z: "minimum" },
      "1, 1, sqrt(2)": { y: "maximum" },
      "1, 1, -sqrt(2)": { y: "maximum" },
      "1, -1, sqrt(2)": { y: "minimum" },
      "1, -1, -sqrt(2)": { y: "minimum" },
      "2, 0, 0": undefined,
    });
  });

  it("give way to the plane in which a component lies", () => {
    const { components, graph } = curveOf("curve: x^2 = 2, y^2 + z^2 = 1");
    assert.deepEqual(components.map(({ planes }) => planes[0].exact).sort(), ["-sqrt(2)", "sqrt(2)"]);
    assert(graph.vertices.every(({ critical }) => !critical?.includes("x")));
    assert.deepEqual(curveOf("(2x - 1)(x^2 + y^2 - 1)").components[0].arcsInPlanes, [{ axis: "x", exact: "1/2" }]);
  });
});

describe("singular points", () => {
  it("are named, with their Milnor numbers", () => {
    const known = {
      "y^2 = x^2 + x^3": ["node", 2, 4, 1],
      "y^2 = x^3": ["cusp", 2, 2, 2],
      "y^2 = x^4": ["tacnode", 2, 4, 3],
      "y^2 = x^3 - x^2": ["isolated point", 2, 0, 1],
      "x y (x - y)": ["ordinary 3-fold point", 3, 6, 4],
      "y^3 = x^5": [undefined, 3, 2, 8],
    };
    for (const [source, expected] of Object.entries(known)) {
      const { name, multiplicity, halfBranches, milnor } = quotedPoints(curveOf(source))["0, 0"].singularity;
      assert.deepEqual([name, multiplicity, halfBranches, milnor], expected, source);
    }
  });

  it("have tangents whose slopes are beyond a double's range", () => {
    const { tangents } = quotedPoints(curveOf("curve: z = 2y, y(y - 10^400 x) = 0"))["0, 0, 0"].singularity;
    assert.deepEqual(
      tangents.map(({ direction }) => direction),
      [
        [1, 0, 0],
        [0, 1, 2],
      ],
    );
  });

  for (const source of ["(y - x^9 + 3x - 1)(y - x)", "curve: (y - x^9 + 3x - 1)(y - x), z = 2y"]) {
    it(`of high degree get tangents and minimal polynomials: ${source}`, () => {
      const nodes = curveOf(source).graph.vertices.filter(({ singularity }) => singularity);
      assert.equal(nodes.length, 3);
      for (const { at, exact, singularity } of nodes) {
        assert.match(exact[1], /^root \d of y\^9 - 4y \+ 1$/);
        assert.equal(singularity.name, "node");
        for (const slope of [1, 9 * at[0] ** 8 - 3]) {
          assert(singularity.tangents.some(({ direction }) => Math.abs(direction[1] - slope) < 1e-9));
        }
      }
    });
  }
});

describe("linking numbers", () => {
  it("are those of the Hopf link, the unlink and Solomon's link", () => {
    const numbers = ["linked-circles", "unlinked-circles", "solomon-link"].map((id) => curveOf(caseNamed(id)).linking);
    assert.deepEqual(
      numbers,
      [1, 0, 2].map((number) => [{ components: [0, 1], number }]),
    );
  });
});

describe("regions and further equations", () => {
  const boundaryOf = (source) =>
    Object.entries(quotedPoints(curveOf(source))).flatMap(([at, { boundary }]) => (boundary ? [at] : []));

  it("mark boundary points, tangencies included", () => {
    assert.deepEqual(boundaryOf("curve: x^2 + y^2 = 1 where 0 <= x <= 1").sort(), ["0, -1", "0, 1", "1, 0"]);
    assert.deepEqual(boundaryOf("curve: y = x^2, z = x^3 where z^2 <= 64").sort(), ["-2, 4, -8", "2, 4, 8"]);
  });

  it("keep a point that three equations have beside their curve", () => {
    const curve = curveOf("curve: x (x - 1), y, x (z - 2)");
    assert.deepEqual(curve.topology, { components: 2, boundedComponents: 1, ends: 2, isolatedPoints: 1, cycles: 0 });
    const { kind, isolated, singularity } = quotedPoints(curve)["1, 0, 2"];
    assert.deepEqual([kind, isolated, singularity], ["regular", true, undefined]);
  });

  it("tell a double line from an embedded point", () => {
    assert.equal(curveOf("curve: x^2, x y, y^2").reduced, false);
    assert.equal(curveOf("curve: x^2, x z, y").reduced, true);
  });

  it("drop the components inside a denominator's zeros", () => {
    assert.equal(curveOf("x^2 (y - x) / x").topology.ends, 2);
    assert.equal(curveOf("curve: x^2 / x, y").topology.components, 0);
  });

  it("list finitely many real points", () => {
    assert.match(messageOf(curveOf("(x^2 - 1)^2 + y^2"), "curve-not-real"), /\(-1, 0\) and \(1, 0\)/);
  });
});

describe("parametric curves", () => {
  it("carry their parameter values, ∞ included", () => {
    const folium = curveOf("curve c(t): 3t/(1 + t^3), 3t^2/(1 + t^3)");
    assert.deepEqual(
      quotedPoints(folium)["0, 0"].parameters.map(({ exact }) => exact),
      ["0", "∞"],
    );
    for (const { at, parameters } of folium.graph.vertices.filter(({ kind }) => kind !== "singular")) {
      assert(Math.abs(parameters[0].at - at[1] / at[0]) < 1e-12 * (1 + Math.abs(parameters[0].at)));
    }
  });

  it("take the image of an interval, which an improper parametrisation folds", () => {
    const points = quotedPoints(curveOf("curve c(t): t^2, t^4 + t^2 where -1 <= t <= 2"));
    assert.deepEqual(Object.keys(points).sort(), ["0, 0", "1, 2", "4, 20"]);
    assert.equal(curveOf("curve c(t): t, t^2, t^3 where 1 <= t <= 1").topology.isolatedPoints, 1);
    assert.equal(curveOf("curve c(t): t, 1/t where -1 <= t <= 1").topology.components, 2);
  });
});
