// Paints the picture: axes behind, curves and surfaces, and marks in front. It paints only when something has changed.

import { axesGraphics } from "../../../common/figure/axes";
import { sceneOf } from "../../../common/figure/compose";
import { partWay } from "../../../common/figure/moves";
import { nameGraphics } from "../../../common/figure/names";
import { bodyGraphics, overlayGraphics, type Style } from "../../../common/figure/paint";
import type { Scene } from "../../../common/figure/scene";
import { svgOf } from "../../../common/figure/svg";
import { isFlat, viewportOf } from "../../../common/figure/viewport";
import type { Camera } from "../../../common/protocol";
import type { Shot } from "../state/selectors";
import { SpaceRenderer } from "./webgl";

const FLIGHT_MS = 380;
/** Without WebGL, surfaces are traced coarsely while the camera moves and finely once it rests. */
const QUALITY = { moving: { resolution: 0.5, tones: 10 }, resting: { resolution: 1.5, tones: 32 } };
const REST_MS = 250;

function layer<Tag extends "div" | "canvas">(tag: Tag): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { className: "layer" });
}

export class Display {
  readonly back = layer("div");
  readonly canvas = layer("canvas");
  readonly front = layer("div");

  frames = 0;
  shot?: Shot;
  private flight?: { from: Camera; start: number };
  private loaded?: { scene: Scene; style: Style; lengths: number[] };
  private requested?: number;
  private resting?: ReturnType<typeof setTimeout>;
  /** Made when first needed; null where there is no WebGL. */
  private space?: SpaceRenderer | null;
  private isContextLost = false;

  constructor(private readonly painted: () => void) {
    for (const event of ["webglcontextlost", "webglcontextrestored"]) {
      this.canvas.addEventListener(event, () => {
        this.isContextLost = event === "webglcontextlost";
        this.invalidate();
      });
    }
  }

  get isStill(): boolean {
    return this.flight === undefined && this.requested === undefined;
  }

  get isFlying(): boolean {
    return this.flight !== undefined;
  }

  show(shot: Shot | undefined, flies: boolean): void {
    if (shot === this.shot) return;
    if (shot?.camera !== this.shot?.camera) {
      const from = shot && flies && !matchMedia("(prefers-reduced-motion: reduce)").matches && this.cameraNow();
      this.flight = from ? { from, start: performance.now() } : undefined;
    }
    this.shot = shot;
    this.invalidate();
  }

  /** Paints at once and finely, for `read` to copy: a WebGL canvas can be read only in the task that drew it. */
  withPainted<T>(shot: Shot, pixelRatio: number, read: () => T): T {
    this.paint(shot, QUALITY.resting, pixelRatio);
    const result = read();
    this.paint(this.shotNow(), QUALITY.resting, devicePixelRatio);
    return result;
  }

  private invalidate(): void {
    this.requested ??= requestAnimationFrame(() => {
      this.requested = undefined;
      this.frames++;
      if (this.flight && performance.now() > this.flight.start + FLIGHT_MS) this.flight = undefined;
      if (this.flight) this.invalidate();
      this.paint(this.shotNow(), QUALITY.moving, devicePixelRatio);
      this.painted();
    });
  }

  private cameraNow(): Camera | undefined {
    const { flight, shot } = this;
    if (!flight || !shot) return shot?.camera;
    const t = Math.min(1, (performance.now() - flight.start) / FLIGHT_MS);
    return partWay(flight.from, shot.camera, t * t * (3 - 2 * t));
  }

  private shotNow(): Shot | undefined {
    const [shot, camera] = [this.shot, this.cameraNow()];
    if (!shot || !camera || !this.flight) return shot;
    const viewport = viewportOf(camera, shot.viewport);
    return { ...shot, camera, viewport, scene: sceneOf(shot.picture.subjects, shot.picture.layers, viewport.window) };
  }

  private paint(shot: Shot | undefined, quality: typeof QUALITY.moving, pixelRatio: number): void {
    clearTimeout(this.resting);
    if (!shot) {
      this.canvas.hidden = true;
      this.back.innerHTML = this.front.innerHTML = "";
      return;
    }
    const { picture, viewport, scene, style } = shot;
    const axes = picture.layers.axes === false ? [] : axesGraphics(scene, viewport, picture.axes, style.theme);
    if (!isFlat(viewport.window) && this.space === undefined) this.space = SpaceRenderer.create(this.canvas) ?? null;
    const space = isFlat(viewport.window) || this.isContextLost ? null : this.space;
    this.canvas.hidden = !space;
    if (space) {
      const isLoaded = this.loaded?.scene === scene && this.loaded.style === style;
      if (!isLoaded || viewport.lengths.some((length, i) => length !== this.loaded?.lengths[i])) {
        space.load(scene, viewport, style);
      }
      this.loaded = { scene, style, lengths: viewport.lengths };
      space.draw(viewport, pixelRatio);
    } else if (scene.meshes.length > 0 && quality === QUALITY.moving) {
      this.resting = setTimeout(() => this.paint(shot, QUALITY.resting, pixelRatio), REST_MS);
    }
    this.back.innerHTML = svgOf(space ? axes : [...axes, ...bodyGraphics(scene, viewport, style, quality)], viewport);
    const names = nameGraphics(scene, viewport, picture, axes, style.theme);
    this.front.innerHTML = svgOf([...overlayGraphics(scene, viewport, style), ...names], viewport);
  }
}
