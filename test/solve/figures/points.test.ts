import assert from "node:assert/strict";
import fc from "fast-check";
import { solve } from "../../../server/src/solve/tasks/handlers";
import { reportOf } from "../../support/solve";
import { coincide } from "../../support/verify";
import { affineMap, check, polynomial, small, solved } from "./support";

/** Undefined if they are infinitely many. */
function pointsOf(text) {
  const { definitions, diagnostics } = reportOf(text, solve);
  const errors = diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code);
  assert.deepEqual(errors, definitions.at(-1).points ? [] : ["not-finite"], text);
  return definitions.at(-1).points;
}

function assertSame(found, known, text) {
  assert.equal(found?.length, known?.length, text);
  for (const { at, multiplicity } of known ?? []) {
    assert.ok(
      found.some((point) => coincide(point.at, at) && point.multiplicity === multiplicity),
      `${text}: ${at}`,
    );
  }
}

const total = (points) => points.reduce((sum, { multiplicity = 1 }) => sum + multiplicity, 0);

describe("common points", () => {
  it("of two curves lie on both, and are within Bézout's bound", () => {
    check(
      150,
      fc.property(polynomial(4), polynomial(3), (f, g) => {
        const points = pointsOf(`points: ${f.text()} = 0, ${g.text()} = 0`) ?? [];
        assert.ok(total(points) <= f.degree * g.degree);
        for (const { at } of points) {
          for (const p of [f, g]) assert.ok(Math.abs(p.value(...at)) < 1e-11 * (1 + Math.hypot(...at)) ** p.degree);
        }
      }),
    );
  });

  it("with a circle, which has no real point at infinity, have an even sum of multiplicities", () => {
    check(
      60,
      fc.property(polynomial(4), small(2), fc.constantFrom(1, 2, 4), (f, a, r) => {
        assert.equal(total(pointsOf(`points: ${f.text()} = 0, (x - (${a}))^2 + y^2 = ${r}`) ?? []) % 2, 0);
      }),
    );
  });

  it("move with an affine map, and keep their multiplicities in either order", () => {
    check(
      60,
      fc.property(polynomial(3), polynomial(3), affineMap, (f, g, { formulas, apply }) => {
        const text = `points: ${g.text(...formulas)} = 0, ${f.text(...formulas)} = 0`;
        const moved = pointsOf(text)?.map((point) => ({ ...point, at: apply(point.at) }));
        assertSame(moved, pointsOf(`points: ${f.text()} = 0, ${g.text()} = 0`), text);
      }),
    );
  });

  it("of products of planes count the triples of planes through them", () => {
    const offsets = fc.array(small(1), { minLength: 1, maxLength: 2 });
    check(
      20,
      fc.property(fc.tuple(offsets, offsets, offsets), (all) => {
        const sides = ["x + y", "y + z", "z"].map((form, i) => all[i].map((c) => `(${form} - (${c}))`).join(""));
        const triples = all[0].flatMap((a) => all[1].flatMap((b) => all[2].map((c) => `${[a - b + c, b - c, c]}`)));
        const known = [...new Set(triples)].map((at) => ({
          at: at.split(",").map(Number),
          multiplicity: triples.filter((other) => other === at).length,
        }));
        assertSame(pointsOf(`points: ${sides.join(" = 0, ")} = 0`), known, `${sides}`);
      }),
    );
  });

  it("are the same for a parametrisation and for its equation", () => {
    const curves = fc.constantFrom(
      ["curve c(t): 2cos(t), sin(t)", "x^2 + 4y^2 = 4"],
      ["curve c(t): t^2 - 1, t^3 - t", "y^2 = x^3 + x^2"],
      ["curve c: r = 1 + cos(θ)", "(x^2 + y^2 - x)^2 = x^2 + y^2"],
      ["curve c: r^2 = cos(2θ)", "(x^2 + y^2)^2 = x^2 - y^2"],
    );
    check(
      40,
      fc.property(curves, polynomial(2), ([traced, equation], f) => {
        const text = `${traced}\npoints: c, ${f.text()} = 0`;
        assertSame(pointsOf(text), pointsOf(`points: ${equation}, ${f.text()} = 0`), text);
      }),
    );
  });

  const CIRCLE = "curve a(t): cos(t), sin(t) where 0 <= t <= pi\n";
  const VIVIANI = "curve v: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1\n";
  for (const [text, known] of [
    ["curve rose: r = cos(3θ)\npoints: rose, y = x/2", "0,0 ×3; 4/25,2/25 ×1"],
    ["f(x) = x^2 - 2\ng(x) = x\npoints: f, g", "-1,-1 ×1; 2,2 ×1"],
    ["curve a: y = sqrt(3) x\ncurve b: x = sqrt(2)\npoints: a, b", "sqrt(2),sqrt(6) ×1"],
    [`${CIRCLE}points: a, x = 0`, "0,1 ×1"],
    [`${CIRCLE}curve b(t): cos(t), sin(t) where pi <= t <= 2pi\npoints: a, b`, "-1,0; 1,0"],
    ["curve u(t): (1 - t^2)/(1 + t^2), 2t/(1 + t^2)\npoints: u, y = 0", "-1,0 ×1; 1,0 ×1"],
    ["points: y = sqrt(x), y = x - 2", "4,2 ×1"],
    ["points: y = |x|, y = 0", "0,0"],
    ["points: y = cbrt(x^3 + x^4), x = 0", "0,0"],
    ["points: y = (x^2 - 4)/(x - 2), y = 4", ""],
    ["points: x^2 + y^2 = 2, y = x where x > 0", "1,1 ×1"],
    ["points: x^2 + y^2 = 0", "0,0"],
    ["points: x + y = 2, x = y, 2x = 2", "1,1"],
    ["vars u, v\nv = u^2, v = 1", "-1,1 ×1; 1,1 ×1"],
    [`${VIVIANI}points: v, x = 2`, "2,0,0 ×4"],
    ["curve c(t): t, t^2, t^3\npoints: c, z = 0", "0,0,0 ×3"],
    ["curve c(t): t, t^2, t^3\ncurve d(t): t, t, t\npoints: c, d", "0,0,0; 1,1,1"],
    ["surface s: x^2 + y^2 + z^2 = 1 where z >= 0\npoints: s, x = 0, y = 0", "0,0,1 ×1"],
    ["points: (1, 2), (sqrt(2), 1/3), (2/2, 2)", "1,2; sqrt(2),1/3"],
  ]) {
    it(JSON.stringify(text), () => {
      const said = solved(text).points.map(
        ({ exact, multiplicity }) => exact + (multiplicity ? ` ×${multiplicity}` : ""),
      );
      assert.equal(said.join("; "), known);
    });
  }

  for (const [text, part] of [
    ["points: x y = 0, x(x - 1) = 0", /the curve x = 0 near/],
    ["points: y = |x|, y = x", /the curve (x - y|-x \+ y) = 0 near \([^-]/],
    [`${CIRCLE}points: a, x^2 + y^2 = 1`, /x\^2 \+ y\^2 - 1 = 0/],
    ["points: x^2 + y^2 + z^2 = 1, z = 0", /a curve through .* Add another equation/],
    ["points: x z = 0, y z = 0, z^2 = z", /the surface z = 0/],
    ["points: |x| = x, |y| = y", /a whole region of the plane/],
  ]) {
    it(`are infinitely many in ${JSON.stringify(text)}`, () => {
      assert.match(reportOf(text, solve).diagnostics.find(({ code }) => code === "not-finite").message, part);
    });
  }
});
