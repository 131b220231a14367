import assert from "node:assert/strict";
import fc from "fast-check";
import { affineMap, combined, planeCurve, polynomial, sorted, XYZ } from "../../stress/curves";
import { nestingOf } from "../../support/verify";
import { curveOf, messageOf, quotedPoints } from "../curve/support";

const substituted = (text, images) => text.replace(/[xyz]/g, (v) => images[XYZ.indexOf(v)]);

describe("simple singularities", () => {
  const normalForms = [
    ...[1, 2, 3, 6, 9].map((k) => [`y^2 - x^${k + 1}`, `A${k}`, Math.ceil(k / 2)]),
    ...[4, 5, 6, 9].map((k) => [`x y^2 - x^${k - 1}`, `D${k}`, Math.floor(k / 2) + 1]),
    ["y^2 + x^4", "A3", 2],
    ["x y^2 + x^3", "D4", 3],
    ["y^3 - x^4", "E6", 3],
    ["y^3 - y x^3", "E7", 4],
    ["y^3 - x^5", "E8", 4],
    ["y^3 - x^6", undefined, 6],
    ["y^3 - x^7", undefined, 6],
    ["y^4 - x^4", undefined, 6],
  ];
  for (const [form, type, delta] of normalForms) {
    it(`${form} has the type ${type} and δ = ${delta}, in any coordinates`, () => {
      for (const images of [XYZ, ["y", "x"], ["(x + 2y)", "(y - x + x^2)"]]) {
        const { singularity } = quotedPoints(curveOf(`${substituted(form, images)} = 0`))["0, 0"];
        assert.deepEqual([singularity.type, singularity.delta], [type, delta]);
      }
    });
  }

  it("are not ascribed to what is left of a point when branches are taken away", () =>
    assert.equal(quotedPoints(curveOf("y = abs(x)"))["0, 0"].singularity.type, undefined));
});

describe("nesting", () => {
  const circle = fc.record({ a: fc.integer({ min: -3, max: 3 }), b: fc.integer({ min: -3, max: 3 }), r: fc.nat(9) });
  const distance = (p, q) => (p.a - q.a) ** 2 + (p.b - q.b) ** 2;
  const isInside = (p, q) => p.r < q.r && distance(p, q) < (p.r - q.r) ** 2;
  const areApart = (p, q) => isInside(p, q) || isInside(q, p) || distance(p, q) > (p.r + q.r) ** 2;
  const disjointCircles = fc
    .array(circle, { minLength: 6, maxLength: 12 })
    .map((all) => all.filter((p, i) => all.slice(0, i).every((q) => areApart(p, q))).slice(0, 5));

  it("of circles and points follows from their centres and radii, under any affine map", () =>
    fc.assert(
      fc.property(disjointCircles, affineMap(["x", "y"]), (circles, images) => {
        const bySize = circles.toSorted((p, q) => p.r - q.r);
        const outer = bySize.map((p) => bySize.findIndex((q) => isInside(p, q)));
        const text = circles.map(({ a, b, r }) => `((x - (${a}))^2 + (y - (${b}))^2 - ${r * r})`).join("");
        const { components } = curveOf(`${substituted(text, images)} = 0`);
        assert.equal(nestingOf(components), nestingOf(outer.map((i) => (i < 0 ? {} : { inside: i }))));
      }),
      { seed: 181, numRuns: 25 },
    ));

  for (const [what, text, nesting] of [
    ["a loop of an unbounded component surrounds", "(x^3 + y^3 - 3x y)((x - 1)^2 + (y - 1)^2 - 1/100)", "(())"],
    ["a parabola does not", "(y - x^2)(x^2 + (y - 3)^2 - 1)", "()()"],
    ["three lines do", "x y (x + y - 6)((x - 2)^2 + (y - 2)^2 - 1)", "(())"],
    ["both lobes of a lemniscate do", "((x^2 + y^2)^2 - 4(x^2 - y^2))((x^2 - 1)^2 + y^2 - 1/100)", "(()())"],
    ["a circle that is cut open does not", "(x^2 + y^2 - 1)(x^2 + y^2 - 9) where y <= 2", "()()"],
    ["a square does", "(max(abs(x), abs(y)) - 2)(x^2 + y^2 - 1)", "(())"],
  ]) {
    it(what, () => assert.equal(nestingOf(curveOf(`curve: ${text}`).components), nesting));
  }
});

/** All that a projective map keeps. */
function projectiveInvariantsOf(form) {
  const { projective, graph, reduced } = curveOf(`curve: ${form} + 0z`);
  const points = [...graph.vertices, ...projective.atInfinity].flatMap(({ singularity }) => singularity ?? []);
  const kinds = sorted(points.map(({ tangents, ...rest }) => rest));
  return { components: projective.components, scheme: projective.scheme, reduced, kinds };
}

describe("the projective closure", () => {
  for (const [text, components, scheme] of [
    ["y = x", 1, "⟨J⟩"],
    ["y = x^2", 1, "⟨1⟩"],
    ["y = 1/x", 1, "⟨1⟩"],
    ["x^2 + y^2 = -1", 0, "⟨0⟩"],
    ["y^2 = x^3 - x", 2, "⟨J ⊔ 1⟩"],
    ["x y (x + y) = 1", 1, "⟨J⟩"],
    ["(x^2 - y^2 - 1)(x^2 - 2y^2 - 4) = 0", 2, "⟨1⟨1⟩⟩"],
    ["(x^2 - y^2 - 1)(x^2 + y^2 - 1/4) = 0", 2, "⟨2⟩"],
    ["(x^2 - y^2 - 1)((x - 3)^2 + y^2 - 1) = 0", 2, "⟨1⟨1⟩⟩"],
    ["(y - 9)(x^2 + y^2 - 1)(x^2 + y^2 - 4)((x - 5)^2 + y^2 - 1) = 0", 4, "⟨J ⊔ 1 ⊔ 1⟨1⟩⟩"],
    ["y^2 = 1", 1, undefined],
    ["y = x^3", 1, undefined],
    ["x^4 + y^2 = 1", 2, undefined],
    ["curve: x^4 + y^2 = 1 where x <= 5", 1, "⟨1⟩"],
    ["y = sqrt(x^2 + 1)", 1, undefined],
    ["curve: z = 0", 1, "⟨J⟩"],
    ["curve: z (x^2 + y^2 - z^2)", 2, "⟨J ⊔ 1⟩"],
    ["curve: z (x^2 - y^2 - z^2)", 1, undefined],
  ]) {
    it(`of ${text} has the scheme ${scheme}`, () => {
      const { projective } = curveOf(text);
      assert.deepEqual([projective.components, projective.scheme], [components, scheme]);
    });
  }

  // By Viro's patchworking. The lift is convex, and these signs give Harnack's curves with any such lift.
  for (const [degree, scheme] of [
    [4, "⟨4⟩"],
    [5, "⟨J ⊔ 6⟩"],
    [6, "⟨9 ⊔ 1⟨1⟩⟩"],
    [7, "⟨J ⊔ 15⟩"],
    [8, "⟨18 ⊔ 1⟨3⟩⟩"],
  ] as const) {
    it(`of Harnack's curve of degree ${degree} has the scheme ${scheme}`, () => {
      const powers = [...new Array(degree + 1).keys()];
      const terms = powers.flatMap((i) =>
        powers
          .slice(0, degree + 1 - i)
          .map((j) => `${i % 2 || j % 2 ? "+" : "-"} x^${i} y^${j} / 8^${i * i + i * j + j * j}`),
      );
      const { projective, genus } = curveOf(`${terms.join(" ")} = 0`);
      assert.deepEqual([projective.scheme, projective.components], [scheme, genus + 1]);
    });
  }

  const homogeneous = (degree) =>
    polynomial(["x", "y"], degree).map((p) =>
      p.replace(/\(-?\d\)(\*[xy]\^\d)*/g, (term) => {
        const used = [...term.matchAll(/\^(\d)/g)].reduce((total, [, n]) => total + Number(n), 0);
        return `${term}*z^${degree - used}`;
      }),
    );
  const forms = fc.oneof(
    homogeneous(3),
    homogeneous(4),
    homogeneous(5),
    combined((f, g) => `${f} * ${g}`, homogeneous(2), homogeneous(3)),
    combined((f, g, h) => `100 * ${f} * ${g} + ${h}`, homogeneous(2), homogeneous(2), homogeneous(4)),
    combined((f, g) => `${f}^2 - 2 * ${g}^3`, homogeneous(3), homogeneous(2)),
  );

  it("keeps its components, scheme and singular points under projective maps", () =>
    fc.assert(
      fc.property(forms, affineMap(XYZ), (text, images) => {
        const linear = images.map((image) => image.replace(/ \+ \(-?\d\)\/3/, ""));
        const [before, after] = [text, substituted(text, linear)].map(projectiveInvariantsOf);
        assert.deepEqual(after, before, text);
      }),
      { seed: 182, numRuns: Number(process.env.RUNS ?? 40) },
    ));
});

describe("a homogeneous equation", () => {
  it("is a plane curve, with its singular points at infinity", () => {
    const { kind, projective, genus } = curveOf("curve: (y - 2x) z^2 = (y + x)^3");
    const [{ exact, singularity, ends }] = projective.atInfinity;
    assert.deepEqual([kind, genus, exact, singularity.type, ends], ["plane-curve", 0, ["1", "-1"], "A2", 2]);
  });

  it("counts the line at infinity as a branch of its singular points", () => {
    const typesOf = (form) =>
      curveOf(`curve: ${form}`)
        .projective.atInfinity.map((at) => at.singularity.type)
        .sort();
    assert.deepEqual(["x y z", "z (y z - x^2)", "z y (y + z)", "z (y^2 z - x^3)"].map(typesOf), [
      ["A1", "A1"],
      ["A3"],
      ["D4"],
      ["A5"],
    ]);
  });

  it("is told when the line at infinity counts twice", () =>
    assert.match(messageOf(curveOf("curve: z^2 (x - y)"), "non-reduced"), /the factor z occurs twice/));

  it("is not called unreal for having its points at infinity", () =>
    assert.match(messageOf(curveOf("curve: x^2 + z^2"), "curve-not-real"), /in the chart z = 1/));

  it("is told that `where` cannot use z", () =>
    assert.match(messageOf(curveOf("curve: x y = z^2 where z >= 0"), "syntax"), /no z after `where`/));

  for (const text of ["x^2 + y^2 + z^2 = 1", "x/z = y", "abs(x) = z", "x = z where z >= 0", "z - z"])
    it(`is not ${text}`, () => assert.match(messageOf(curveOf(`curve: ${text}`), "syntax"), /makes a surface/));
});

describe("the genus", () => {
  for (const [text, genus] of [
    ["y = x^7", 0],
    ["x^2 + y^2 = -1", 0],
    ["x^7 + y^7 = 1", 15],
    ["y^2 = x^8 + 1", 3],
    ["y^3 = x^7 - 1", 6],
    ["y^2 = (x^2 + 1)^2 (x^3 + 2)", 1],
    ["y^4 = (x^2 + 1)^3 (x - 1)", 3],
    ["x^2 y^2 = (x + y + 1)^3", 1],
    ["(x^2 + y^2)^2 - 2(x^2 - y^2) = 1", 1],
    ["y^2 = x^3 + sqrt(2) x + 1", 1],
    ["y^3 = (x^2 + sqrt(2))^2 (x - sqrt(2))", 2],
    ["r = cos(5θ)", 0],
    ["y = sqrt(x^3 + 1)", 1],
    ["curve: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1", 0],
    ["curve: x^2 + y^2 + z^2 = 4, (x - 1)^2 + 2y^2 = 2", 1],
    ["curve: x^2 + y^2 + z^2 = 4, x^3 + 2y^3 + 3z^3 = 1", 4],
    ["x y = 0", undefined],
    ["x^2 + y^2 = 0", undefined],
    ["(x^2 - 2)^2 = 3y^4", undefined],
    ["curve: z (x^2 + y^2 - z^2)", undefined],
  ]) {
    it(`of ${text} is ${genus}`, () => assert.equal(curveOf(text).genus, genus));
  }

  it("is kept by affine and by birational maps, wherever it is given", () => {
    const maps = fc.oneof(affineMap(["x", "y"]), fc.constantFrom(["(1/x)", "y"], ["x", "(x y)"], ["(x + y^2)", "y"]));
    let compared = 0;
    fc.assert(
      fc.property(planeCurve, maps, ({ equations: [text] }, images) => {
        const [before, after] = [text, substituted(text, images)].map((each) => curveOf(`${each} = 0`).genus);
        if (before === undefined || after === undefined) return;
        compared++;
        assert.equal(after, before);
      }),
      { seed: 183, numRuns: Number(process.env.RUNS ?? 30) },
    );
    assert.ok(compared >= 10, `only ${compared} were compared`);
  });
});
