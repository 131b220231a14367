// The picture: axes behind, curves and surfaces, and marks in front. It draws only when something has changed.

import { axesShapes } from "../../../common/figure/axes";
import { isFlat, type Lens, lensOf, unproject } from "../../../common/figure/lens";
import { bodyShapes, overlayShapes, type Style } from "../../../common/figure/paint";
import { type Part, type Scene, sceneOf } from "../../../common/figure/scene";
import type { Shape } from "../../../common/figure/shapes";
import type { Layers, Subject } from "../../../common/figure/subject";
import { svgOf } from "../../../common/figure/svg";
import type { Theme } from "../../../common/figure/theme";
import type { Camera, Window } from "../../../common/protocol";
import { element, Memo } from "../dom";
import { magnified, partWay } from "./moves";
import { type Hit, nearestPoint, pick, pickSheet } from "./pick";
import { SpaceRenderer } from "./webgl";

export interface Picture {
  subjects: Subject[];
  layers: Layers;
  axes: string[];
  theme: Theme;
}

const FLIGHT_MS = 380;
/** Without WebGL, surfaces are traced coarsely while the camera moves and finely once it rests. */
const QUALITY = { moving: { resolution: 0.5, tones: 10 }, resting: { resolution: 1.5, tones: 32 }, restMs: 250 };

export class Stage {
  private readonly back = element("div", "layer");
  private readonly canvas = element("canvas", "layer");
  private readonly front = element("div", "layer");
  readonly element = element("div", "stage", this.back, this.canvas, this.front);

  frames = 0;
  private picture?: Picture;
  private camera?: Camera;
  private focus?: Part;
  private flight?: { from: Camera; start: number };
  private built?: { picture: Picture; key: string; scene: Scene };
  private loaded = new Memo();
  private builds = 0;
  private requested?: number;
  private resting?: ReturnType<typeof setTimeout>;
  /** Made when first needed; null where there is no WebGL. */
  private space?: SpaceRenderer | null;
  private isContextLost = false;

  /** `looked` hears of each window that the camera has come to. */
  constructor(private readonly looked: (window: Window) => void) {
    new ResizeObserver(() => this.invalidate()).observe(this.element);
    for (const event of ["webglcontextlost", "webglcontextrestored"]) {
      this.canvas.addEventListener(event, () => {
        this.isContextLost = event === "webglcontextlost";
        this.invalidate();
      });
    }
  }

  get renderer(): "webgl" | "svg" | "none" {
    if (!this.picture) return "none";
    return this.canvas.hidden ? "svg" : "webgl";
  }

  get isStill(): boolean {
    return this.flight === undefined && this.requested === undefined;
  }

  /** The lens of the camera's destination. */
  get lens(): Lens | undefined {
    return this.camera && this.lensOf(this.camera);
  }

  show(picture: Picture | undefined, camera: Camera | undefined): void {
    if (camera !== this.camera) this.flight = undefined;
    [this.picture, this.camera] = [picture, camera];
    this.invalidate();
  }

  move(camera: Camera, flies: boolean): void {
    const from = flies && !matchMedia("(prefers-reduced-motion: reduce)").matches && this.cameraNow();
    this.flight = from ? { from, start: performance.now() } : undefined;
    this.camera = camera;
    this.invalidate();
  }

  light(focus: Part | undefined): void {
    if (JSON.stringify(focus) === JSON.stringify(this.focus)) return;
    this.focus = focus;
    this.invalidate();
  }

  /** Surfaces take longer to search, so they are tried only when asked for. */
  hit(pixel: number[], withSurfaces: boolean): Hit | undefined {
    const { built, lens } = this;
    if (!built || !lens || this.flight || built.picture !== this.picture) return undefined;
    const hit = pick(built.scene, lens, this.styleOf(built.picture), pixel);
    return hit ?? (withSurfaces ? pickSheet(built.scene, lens, pixel) : undefined);
  }

  /** The camera after a zoom at a pixel, or at the middle. */
  zoomed(factor: number, pixel?: number[]): Camera | undefined {
    const { built, lens, camera } = this;
    if (!lens || !camera) return undefined;
    const [x, y] = pixel ?? [lens.width / 2, lens.height / 2];
    const seeks = built && !isFlat(lens.window) && factor < 1;
    const under = isFlat(lens.window) ? unproject(lens, x - lens.width / 2, y - lens.height / 2) : [];
    return magnified(camera, lens, factor, seeks ? nearestPoint(built.scene, lens, [x, y]) : under);
  }

  /** The picture as one opaque bitmap. */
  async capture(scale: number): Promise<HTMLCanvasElement> {
    const bitmap = (): CanvasRenderingContext2D => {
      const canvas = element("canvas");
      canvas.width = Math.max(1, this.element.clientWidth) * scale;
      canvas.height = Math.max(1, this.element.clientHeight) * scale;
      return canvas.getContext("2d") as CanvasRenderingContext2D;
    };
    const [result, middle] = [bitmap(), bitmap()];
    const { width, height } = result.canvas;
    // A WebGL canvas can be read only in the task that drew it.
    this.draw(QUALITY.resting, scale);
    if (!this.canvas.hidden) middle.drawImage(this.canvas, 0, 0, width, height);
    const images = [this.back, this.front].map((layer) => imageOf(layer.innerHTML));
    this.draw(QUALITY.resting, devicePixelRatio);
    result.fillStyle = this.picture?.theme.background ?? "#ffffff";
    result.fillRect(0, 0, width, height);
    const [back, front] = await Promise.all(images);
    for (const image of [back, middle.canvas, front]) if (image) result.drawImage(image, 0, 0, width, height);
    return result.canvas;
  }

  private invalidate(): void {
    this.requested ??= requestAnimationFrame(() => {
      this.requested = undefined;
      this.frames++;
      if (this.flight && performance.now() > this.flight.start + FLIGHT_MS) this.flight = undefined;
      if (this.flight) this.invalidate();
      this.draw(QUALITY.moving, devicePixelRatio);
      if (this.picture && this.lens) this.looked(this.lens.window);
    });
  }

  private cameraNow(): Camera | undefined {
    if (!this.flight || !this.camera) return this.camera;
    const t = Math.min(1, (performance.now() - this.flight.start) / FLIGHT_MS);
    return partWay(this.flight.from, this.camera, t * t * (3 - 2 * t));
  }

  private lensOf(camera: Camera): Lens | undefined {
    const { clientWidth: width, clientHeight: height } = this.element;
    return width > 0 && height > 0 ? lensOf(camera, { width, height }) : undefined;
  }

  private styleOf({ theme, layers }: Picture): Style {
    return { theme, focus: this.focus, levels: layers.levels !== false };
  }

  private draw(quality: typeof QUALITY.moving, pixelRatio: number): void {
    clearTimeout(this.resting);
    const [picture, camera] = [this.picture, this.cameraNow()];
    const lens = camera && this.lensOf(camera);
    if (!picture || !lens) {
      this.canvas.hidden = true;
      this.back.innerHTML = this.front.innerHTML = "";
      return;
    }
    const key = JSON.stringify(lens.window);
    if (this.built?.picture !== picture || this.built.key !== key) {
      this.built = { picture, key, scene: sceneOf(picture.subjects, picture.layers, lens.window) };
      this.builds++;
    }
    const { scene } = this.built;
    const style = this.styleOf(picture);
    const behind: Shape[] = picture.layers.axes === false ? [] : axesShapes(lens, picture.axes, picture.theme);
    if (!isFlat(lens.window) && this.space === undefined) this.space = SpaceRenderer.create(this.canvas) ?? null;
    const space = isFlat(lens.window) || this.isContextLost ? null : this.space;
    this.canvas.hidden = !space;
    if (space) {
      this.loaded.run([this.builds, this.focus, lens.lengths], () => space.load(scene, lens, style));
      space.draw(lens, pixelRatio);
    } else if (scene.sheets.length > 0 && quality === QUALITY.moving) {
      this.resting = setTimeout(() => this.draw(QUALITY.resting, pixelRatio), QUALITY.restMs);
    }
    this.back.innerHTML = svgOf(space ? behind : [...behind, ...bodyShapes(scene, lens, style, quality)], lens);
    this.front.innerHTML = svgOf(overlayShapes(scene, lens, style), lens);
  }
}

async function imageOf(svg: string): Promise<HTMLImageElement | undefined> {
  if (!svg) return undefined;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  return image;
}
