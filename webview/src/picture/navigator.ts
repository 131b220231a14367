// Keeps the camera of the picture on show, and offers the buttons and keys that move it.

import { fitCamera, openingCamera, withEqualScales } from "../../../common/figure/fit";
import { DEFAULT_ANGLES, hasEqualScales, isFlat } from "../../../common/figure/lens";
import { withIndexLowered } from "../../../common/figure/ticks";
import type { Camera } from "../../../common/protocol";
import { button, type Child, element, fill, icon, labelled, Memo } from "../dom";
import type { View } from "../memory";
import { AXIS_VIEWS, stillSuits } from "./moves";
import type { Picture, Stage } from "./stage";

type Figure = Pick<Picture, "subjects" | "layers">;

const ZOOM_STEP = 1.8;

export class Navigator {
  readonly element = element("div", "navigator");
  private view?: View;
  private figure?: Figure;
  private axes: string[] = [];
  /** A camera fitted to an unfinished report gives way to a better one. */
  private readonly provisional = new WeakSet<View>();
  private readonly buttons = new Memo();

  constructor(
    private readonly stage: Stage,
    private readonly moved: () => void,
  ) {}

  get camera(): Camera | undefined {
    return this.view?.camera;
  }

  /** Turns to a picture. Its camera stays, unless the reader never placed it and the figure has left it behind. */
  attach(view: View | undefined, figure: Figure, axes: string[], isFinal: boolean): void {
    Object.assign(this, { view, figure, axes });
    if (view && !(view.camera && view.placed)) {
      const fit = (view.camera ? fitCamera : openingCamera)(figure.subjects, figure.layers);
      const { camera } = view;
      // A surface ends at its box, so the view has to be just that.
      const hasBox = figure.subjects.some(({ definition }) => definition.kind === "surface");
      const isMoved = JSON.stringify(camera?.window) !== JSON.stringify(fit.window);
      if (!camera || (hasBox && isMoved) || this.provisional.has(view) || !stillSuits(camera, fit)) {
        view.camera = { ...(camera ?? fit), window: fit.window, aspect: fit.aspect };
        if (isFinal) this.provisional.delete(view);
        else this.provisional.add(view);
      }
    }
    this.showButtons();
  }

  move(camera: Camera, flies = false): void {
    const { view } = this;
    if (!view?.camera) return;
    view.placed ||= camera.window !== view.camera.window || camera.magnification !== view.camera.magnification;
    view.camera = camera;
    this.stage.move(camera, flies);
    this.showButtons();
    this.moved();
  }

  /** Frames another window from the same direction. */
  goTo({ window, aspect }: Camera): void {
    this.move({ ...this.camera, window, aspect, magnification: undefined }, true);
  }

  /** Stops the window from following the figure. */
  hold(): void {
    if (this.view) this.view.placed = true;
  }

  fit(): void {
    if (!this.view || !this.figure) return;
    this.goTo(fitCamera(this.figure.subjects, this.figure.layers));
    this.view.placed = false;
  }

  /** A zoom at the pointer is at once; any other flies. */
  zoom(factor: number, pixel?: number[]): void {
    const camera = this.stage.zoomed(factor, pixel);
    if (camera) this.move(camera, !pixel);
  }

  /** True if the key is one of the navigator's. */
  press(key: string): boolean {
    const actions: Record<string, () => void> = {
      f: () => this.fit(),
      "+": () => this.zoom(1 / ZOOM_STEP),
      "=": () => this.zoom(1 / ZOOM_STEP),
      "-": () => this.zoom(ZOOM_STEP),
      e: () => this.equalise(),
      "1": () => this.face(AXIS_VIEWS.xy),
      "2": () => this.face(AXIS_VIEWS.xz),
      "3": () => this.face(AXIS_VIEWS.yz),
      "0": () => this.face(DEFAULT_ANGLES),
    };
    actions[key]?.();
    return key in actions;
  }

  private face(angles: Pick<Camera, "azimuth" | "elevation">): void {
    if (this.camera && !isFlat(this.camera.window)) this.move({ ...this.camera, ...angles }, true);
  }

  private equalise(): void {
    if (this.camera) this.goTo(withEqualScales(this.camera));
  }

  private showButtons(): void {
    const { camera } = this;
    const [x, y, z] = this.axes.map(withIndexLowered);
    const [inSpace, isStretched] = [camera && !isFlat(camera.window), camera && !hasEqualScales(camera)];
    const tool = (label: string, key: string, face: Child): HTMLElement =>
      labelled(
        button("tool", () => this.press(key.toLowerCase()), face),
        label,
        key,
      );
    const facing = (plane: string, key: string): HTMLElement => tool(`View the ${plane} plane`, key, plane);
    this.buttons.run([inSpace, isStretched, this.axes], () =>
      fill(
        this.element,
        isStretched && element("div", "group", tool("The axes have different scales: make them equal", "E", "1:1")),
        inSpace &&
          element(
            "div",
            "group",
            facing(x + y, "1"),
            facing(x + z, "2"),
            facing(y + z, "3"),
            tool("Oblique view", "0", "3D"),
          ),
        camera &&
          element(
            "div",
            "group",
            tool("Zoom out", "-", icon("minus")),
            tool("Zoom in", "+", icon("plus")),
            tool("Fit", "F", icon("fit")),
          ),
      ),
    );
  }
}
