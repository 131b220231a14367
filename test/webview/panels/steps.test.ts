import assert from "node:assert/strict";
import { VIVIANI } from "../../common/figure/support";
import { type Hosted, hostedPreviews } from "../support";

const TORUS = "surface torus: (x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)";

const asked = (preview: Hosted, name: string) => preview.said("query").filter(({ query }) => query.name === name);

/** The TeX of the formulas in the steps, once they include this one. */
async function formulas({ page }: Hosted, awaited: string): Promise<string[]> {
  await page.locator(".steps:not(.outdated) annotation", { hasText: awaited }).first().waitFor({ state: "attached" });
  return page.locator(".steps annotation").allTextContents();
}

describe("the preview's steps", () => {
  const open = hostedPreviews();

  it("are computed once they are opened, and set with KaTeX", async () => {
    const preview = await open(VIVIANI);
    assert.doesNotMatch((await preview.probe()).text, /P2|Theorem|perfect/);
    assert.equal(asked(preview, "steps").length, 0);

    await preview.click("Steps");
    await formulas(preview, "Res");
    const { text } = await preview.probe();
    assert.match(text, /Alcázar and Sendra.*P2 fails.*Jin and Cheng.*Gatellier.*Blasco and Pérez-Díaz/s);
    assert.equal(await preview.page.locator(".katex-error").count(), 0);

    await preview.click("Steps");
    await preview.click("Steps");
    assert.equal(asked(preview, "steps").length, 1);
  });

  it("follow an edit and the cursor while they are open, and rest while they are closed", async () => {
    const preview = await open("surface a: x^2 + y^2 + z^2 = 5\nsurface b: x^2 + y^2 + z^2 = 11");
    await preview.click("Steps");
    await formulas(preview, "z^{2} - 5");
    await preview.cursor(1);
    assert.ok(!(await formulas(preview, "z^{2} - 11")).some((tex) => tex.includes("z^{2} - 5")));
    await preview.type("surface a: x^2 + y^2 + z^2 = 5\nsurface b: x^2 + y^2 + z^2 = 13");
    await formulas(preview, "z^{2} - 13");

    await preview.click("Steps");
    const before = asked(preview, "steps").length;
    await preview.cursor(0);
    assert.equal(asked(preview, "steps").length, before);
  });

  it("say when no paper applies, and are not offered for a region", async () => {
    const preview = await open("y = sqrt(1 - x^2)");
    await preview.click("Steps");
    await preview.page.getByText("None of the papers applies").waitFor();
    assert.doesNotMatch((await preview.type("x^2 + y^2 < 1")).text, /Steps/);
  });
});

describe("the papers' objects in the preview's picture", () => {
  const open = hostedPreviews();

  it("include a curve's sections", async () => {
    const preview = await open("x^2 + y^2 = 1");
    const strokes = () => preview.page.locator(".stage path").count();
    const before = await strokes();
    await preview.click("Show");
    await preview.page.getByLabel("Sections").check();
    await preview.probe();
    assert.equal(asked(preview, "sections").length, 1);
    assert.ok((await strokes()) > before);
  });

  it("include a surface's levels and chains along each axis", async () => {
    const preview = await open(TORUS);
    const nodes = () => preview.page.locator(".node").count();
    assert.equal(await nodes(), 4);

    await preview.click("Level curves along x");
    // A point, an oval, an eight, two ovals, an eight, an oval and a point.
    assert.equal(await nodes(), 8);
    await preview.page.getByLabel("Height of the cutting plane").fill("0.3");
    assert.match(await preview.page.locator(".cutter").innerText(), /2 components/);

    await preview.post({ type: "requestExport", format: "svg" });
    await preview.probe();
    const labels = [...(await preview.exported()).matchAll(/([^>]*)(?:<\/tspan>)?<\/text>/g)].map(([, label]) => label);
    assert.deepEqual(labels.slice(-5), ["x", "−3", "−1", "1", "3"]);

    await preview.click("Level curves along z");
    assert.equal(await nodes(), 4);
  });
});
