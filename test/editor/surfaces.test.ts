import assert from "node:assert/strict";
import type { ProbeReading } from "../../common/protocol";
import { closeEverything, eventually, hoverText, moveCursor, openFile, probe, run } from "./support";

const CAYLEY = "surface cayley: x^2 + y^2 + z^2 + 2xyz = 1\n";

/** The pixels of both sides of all surfaces. */
const paintedIn = ({ pixels }: ProbeReading): number => pixels.reduce((a, b) => a + b);
const halfWidthOf = ({ camera }: ProbeReading): number => Number(camera.window.halfWidths[0]);

/** Waits for a certified picture that passes the check. */
const picture = (text: RegExp, check = (_: ProbeReading): void => {}): Promise<ProbeReading> =>
  eventually(async () => {
    const reading = await probe();
    assert.equal(reading.status, "certified");
    assert.match(reading.text, text);
    assert.ok(paintedIn(reading) > 2000, `pixels by colour: ${reading.pixels}`);
    check(reading);
    return reading;
  });

const paintsLike = (other: ProbeReading, factor: number) => (reading: ProbeReading) => {
  const ratio = paintedIn(reading) / paintedIn(other);
  assert.ok(1 / factor < ratio && ratio < factor, `${reading.pixels} against ${other.pixels}`);
};

async function openSurface(text: string, name: string) {
  const editor = await openFile(text);
  moveCursor(editor, `${name}:`);
  await run("curvescope.openPreview");
  return editor.document;
}

async function click(label: string, times: number): Promise<void> {
  for (let i = 0; i < times; i++) await probe({ do: "click", label });
}

describe("a surface in the preview", () => {
  afterEach(closeEverything);

  it("fills its box however far the view zooms out", async () => {
    await openSurface(CAYLEY, "cayley");
    const first = await picture(/4 nodes/);
    await click("Zoom out", 6);
    const far = await picture(/4 nodes/, paintsLike(first, 2.5));
    assert.ok(halfWidthOf(far) > 30 * halfWidthOf(first));
  });

  it("is a double cone however far the view zooms in on a node from the hover", async () => {
    const document = await openSurface(CAYLEY, "cayley");
    const [, command, query] = await eventually(async () => {
      const link = (await hoverText(document, "cayley")).match(/\[`\(1, 1, -1\)`\]\(command:([\w.]+)\?([^\s)]+)/);
      assert.ok(link);
      return link;
    });
    await run(command, ...[JSON.parse(decodeURIComponent(query))].flat());
    const isOnNode = ({ camera }: ProbeReading) => assert.deepEqual(camera.window.center.map(Number), [1, 1, -1]);
    await picture(/4 nodes/, isOnNode);
    await click("Zoom in", 8);
    const near = await picture(/4 nodes/, isOnNode);
    await click("Zoom in", 8);
    // A cone looks the same at every scale.
    const nearer = await picture(/4 nodes/, paintsLike(near, 1.05));
    assert.ok(halfWidthOf(nearer) < halfWidthOf(near) / 100);
    isOnNode(nearer);
  });

  it("keeps its size as a hyperboloid is dragged through its cone", async () => {
    await openSurface("let a = 1 in [-1, 1]\nsurface waist: x^2 + y^2 - z^2 = a\n", "waist");
    await picture(/1 component/);
    await click("Zoom out", 1);
    await probe({ do: "slide", slider: "a", values: [0.5, 0.05] });
    const narrow = await picture(/a\s*=\s*0\.05[\s\S]*Betti numbers 1, 1, 0/);
    await probe({ do: "slide", slider: "a", values: [0] });
    await picture(/1 node/, paintsLike(narrow, 1.25));
    await probe({ do: "slide", slider: "a", values: [-0.05] });
    assert.deepEqual((await picture(/2 components/, paintsLike(narrow, 1.25))).camera, narrow.camera);
  });

  it("stays closed as a torus is dragged until its hole shuts", async () => {
    const text = "let r = 1 in [0.25, 3]\nsurface torus: (x^2 + y^2 + z^2 + 4 - r^2)^2 = 16(x^2 + y^2)\n";
    await openSurface(text, "torus");
    // Its inside has another colour, which any gap would show.
    const isClosed = (reading: ProbeReading) => {
      assert.ok(reading.pixels[0] > 0.995 * paintedIn(reading), `pixels by colour: ${reading.pixels}`);
    };
    const ring = await picture(/genus 1/, isClosed);
    await probe({ do: "slide", slider: "r", values: [1.3, 1.7, 2] });
    const horn = await picture(/Betti numbers 1, 1, 1/, isClosed);
    paintsLike(ring, 2)(horn);
  });

  it("shares its window with an overlaid plane, which reaches past it", async () => {
    await openSurface("surface ball: x^2 + y^2 + z^2 = 25\nsurface plane: z = 1\n", "ball");
    const alone = await picture(/compact/);
    await click("Overlay plane", 1);
    await picture(/plane/, ({ shown, pixels: [ball, plane] }) => {
      assert.deepEqual(shown, ["ball", "plane"]);
      assert.ok(plane > ball / 8 && ball > alone.pixels[0] / 4, `${ball} and ${plane}, against ${alone.pixels[0]}`);
    });
  });
});
