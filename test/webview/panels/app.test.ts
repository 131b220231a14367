import assert from "node:assert/strict";
import { HOPF, UMBRELLA, VIVIANI } from "../../common/figure/support";
import { hostedPreviews } from "../support";

describe("the preview", () => {
  const open = hostedPreviews();

  it("tells a vertex's facts, leads back to the source, zooms at the pointer and then rests", async () => {
    const preview = await open("\ncurve folium: x^3 + y^3 = 3xy");
    const node = (await preview.pixelOf([0, 0])).map(Math.round) as [number, number];
    await preview.page.mouse.click(...node);
    assert.match(
      await preview.page.locator(".tooltip").innerText(),
      /node[\s\S]*multiplicity 2[\s\S]*Milnor number 1[\s\S]*tangent/,
    );
    await preview.page.mouse.wheel(0, -300);
    await preview.page.locator(".tooltip").waitFor({ state: "hidden" });
    const after = await preview.pixelOf([0, 0]);
    assert.ok(Math.hypot(after[0] - node[0], after[1] - node[1]) < 2);
    assert.equal(preview.said("reveal")[0].range.start.line, 1);

    const [{ frames }, questions] = [await preview.probe(), preview.said("query").length];
    await preview.page.waitForTimeout(400);
    assert.deepEqual([(await preview.probe()).frames, preview.said("query").length], [frames, questions]);
  });

  it("finds an oval 1e-30 wide from its ring, and draws it with meaningful ticks", async () => {
    const preview = await open("((x - 1)^2 + y^2 - 1e-60)(x^2 + y^2 - 4) = 0");
    await preview.page.mouse.click(...(await preview.pixelOf([1, 0])));
    const { pixels, camera } = await preview.probe();
    assert.ok(Number(camera?.window.halfWidths[0]) < 2e-30);
    assert.deepEqual(
      pixels
        .slice(0, 2)
        .map((count) => count > 1500)
        .sort(),
      [false, true],
    );
    assert.match((await preview.page.locator(".stage").textContent()) ?? "", /10−30[\s\S]*x − 1/);
  });

  it("keeps its camera and toggles through edits, a broken text and a reload", async () => {
    const preview = await open(VIVIANI);
    await preview.page.locator(".stage").focus();
    for (const key of ["ArrowLeft", "+", "a", "p"]) await preview.page.keyboard.press(key);
    const { camera, renderer } = await preview.probe();
    assert.equal(renderer, "webgl");
    assert.deepEqual((await preview.type(VIVIANI.replace("= 4", "= 5"))).camera, camera);
    await preview.type(`${VIVIANI} + (`);
    await preview.page.reload();
    const reading = await preview.refresh();
    assert.deepEqual([reading.camera, reading.stale, reading.pixels[0] > 200], [camera, true, true]);
    assert.equal(await preview.page.locator(".stage text").count(), 0);
    assert.equal(preview.said("pinned").at(-1)?.pinned, true);
  });

  it("marks a slider's critical values, snaps to them exactly and commits once", async () => {
    const preview = await open("let a = 1 in [0, 2]\ncurve c: x^2 + y^2 = 3a - 1");
    const mark = await preview.page.locator(".sliders .notches button").boundingBox();
    const track = await preview.page.getByLabel("Slider a").boundingBox();
    assert.ok(mark && track);
    const y = track.y + track.height / 2;
    await preview.page.mouse.move(track.x + track.width / 2, y);
    await preview.page.mouse.down();
    await preview.page.mouse.move(mark.x + mark.width / 2 + 3, y, { steps: 3 });
    await preview.page.mouse.up();
    await preview.probe();
    const slides = preview.said("slide");
    assert.ok(slides.length > 2);
    assert.deepEqual(
      slides.filter(({ commit }) => commit).map(({ value }) => value),
      ["1/3"],
    );
    assert.match((await preview.refresh()).text, /isolated point/);
  });

  it("writes an irrational mark exactly, and an angle in whole steps", async () => {
    const preview = await open(
      "let a = 1 in [0, 2]\nlet b = 30° in [0, pi]\ncurve c: x^2 + y^2 = a^2 - 2 + cos(b) - cos(pi/6)",
    );
    await preview.page.locator(".sliders .notches button").first().click();
    await preview.page.getByLabel("Slider b").press("ArrowRight");
    await preview.probe();
    assert.deepEqual(
      preview.said("slide").flatMap(({ commit, value }) => (commit ? value : [])),
      ["sqrt(2)", "45°"],
    );
  });

  it("overlays definitions, and exports what is seen", async () => {
    const preview = await open(HOPF, { theme: "dark" });
    assert.equal((await preview.probe()).pixels[1], 0);
    await preview.click("Overlay b");
    const { pixels, shown } = await preview.click("View the xz plane");
    assert.deepEqual([shown, pixels[0] > 200, pixels[1] > 200], [["a", "b"], true, true]);
    await preview.click("TikZ");
    const [{ format, choice }] = preview.said("export");
    assert.deepEqual([format, choice.definitions, choice.camera?.elevation], ["tex", [0, 1], 0]);
  });

  it("centres on a vertex, and shows a space curve's surfaces and projections", async () => {
    const preview = await open(VIVIANI);
    const { definitions } = await preview.report();
    const vertices = definitions[0].kind === "surface" ? [] : (definitions[0].graph?.vertices ?? []);
    await preview.post({ type: "show", definition: 0, vertex: vertices.findIndex(({ kind }) => kind === "singular") });
    assert.deepEqual((await preview.probe()).camera?.window.center, ["2", "0", "0"]);
    const { pixels } = await preview.click("The surfaces that meet");
    assert.ok(pixels.slice(1).reduce((a, b) => a + b) > 1000);
    const projected = await preview.click("xz projection");
    assert.equal(projected.camera?.window.center.length, 2);
    assert.match(projected.text, /[AB]-type critical point/);
  });

  it("shades a surface, lights a chain's node and stops the cutting plane at a critical level", async () => {
    const preview = await open(UMBRELLA);
    assert.deepEqual(preview.said("drawings").at(-1)?.names, ["umbrella"]);
    assert.ok((await preview.probe()).pixels[0] > 10_000);
    assert.equal(await preview.page.locator(".node").count(), 3);
    const unlit = await preview.page.locator(".stage").screenshot();
    await preview.page.locator(".node").last().hover();
    await preview.probe();
    assert.ok(!unlit.equals(await preview.page.locator(".stage").screenshot()));
    await preview.page.getByLabel("Height of the cutting plane").fill("0.02");
    assert.match(await preview.page.locator(".cutter").innerText(), /critical level · 1 component/);
  });

  it("draws in SVG without WebGL, and keeps the facts", async () => {
    const preview = await open(`${VIVIANI}\n${UMBRELLA}`, { webgl: false });
    await preview.page.mouse.move(...(await preview.pixelOf([2, 0, 0])));
    assert.match(await preview.page.locator(".tooltip").innerText(), /node/);
    const curve = await preview.probe();
    assert.deepEqual([curve.renderer, curve.pixels[0] > 1000], ["svg", true]);
    const surface = await preview.cursor(1);
    assert.deepEqual([surface.renderer, surface.pixels[0] > 10_000], ["svg", true]);
  });
});
