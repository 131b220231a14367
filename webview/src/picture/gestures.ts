// The mouse, touch and keyboard, as changes of camera.

import { panned, stretched, turned } from "../../../common/figure/moves";
import { isFlat, type Viewport } from "../../../common/figure/viewport";
import type { Camera } from "../../../common/protocol";

export interface Steering {
  /** Absent while there is no picture. */
  view(): { camera: Camera; viewport: Viewport } | undefined;
  move(camera: Camera): void;
  zoom(factor: number, pixel: number[]): void;
  point(pixel: number[] | undefined): void;
  click(pixel: number[], isTouch: boolean): void;
}

const CLICK_SLOP = 4;
const KEY_STEP = 24;
const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function steer(surface: HTMLElement, steering: Steering): void {
  const held = new Map<number, number[]>();
  let travelled = 0;
  const pixelOf = ({ clientX, clientY }: MouseEvent): number[] => {
    const { left, top } = surface.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const change = (how: (camera: Camera, viewport: Viewport) => Camera): void => {
    const view = steering.view();
    if (view) steering.move(how(view.camera, view.viewport));
  };
  /** Shift asks for the other thing a drag can do: in space it pans, and in the plane it scales the axes apart. */
  const drag = (dx: number, dy: number, other: boolean): void =>
    change((camera, viewport) => {
      if (!isFlat(camera.window)) return other ? panned(camera, viewport, dx, dy) : turned(camera, dx, dy);
      return other ? stretched(camera, 1.01 ** -dx, 1.01 ** dy) : panned(camera, viewport, dx, dy);
    });

  surface.addEventListener("pointerdown", (event) => {
    surface.setPointerCapture(event.pointerId);
    held.set(event.pointerId, pixelOf(event));
    travelled = event.button === 0 && held.size === 1 ? 0 : CLICK_SLOP;
  });
  surface.addEventListener("pointermove", (event) => {
    const [before, now] = [held.get(event.pointerId), pixelOf(event)];
    if (!before) return steering.point(now);
    const [dx, dy] = [now[0] - before[0], now[1] - before[1]];
    travelled = Math.max(travelled, Math.hypot(dx, dy));
    if (travelled < CLICK_SLOP) return;
    held.set(event.pointerId, now);
    steering.point(undefined);
    const other = [...held].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return drag(dx, dy, event.shiftKey || event.buttons > 1);
    const span = (pixel: number[]): number => Math.hypot(pixel[0] - other[0], pixel[1] - other[1]) || 1;
    steering.zoom(span(before) / span(now), other);
  });
  surface.addEventListener("pointerup", (event) => {
    if (held.delete(event.pointerId) && travelled < CLICK_SLOP)
      steering.click(pixelOf(event), event.pointerType === "touch");
  });
  surface.addEventListener("pointercancel", (event) => held.delete(event.pointerId));
  surface.addEventListener("pointerleave", ({ pointerType }) => {
    // A finger leaves as soon as it has tapped.
    if (pointerType !== "touch") steering.point(undefined);
  });
  surface.addEventListener("contextmenu", (event) => event.preventDefault());
  surface.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      // A pinch on a touchpad arrives as a slow wheel with Ctrl held.
      const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
      steering.point(undefined);
      steering.zoom(1.0018 ** Math.max(-300, Math.min(300, pixels)), pixelOf(event));
    },
    { passive: false },
  );
  surface.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    // In the plane an arrow moves the view, and so the picture the other way.
    const camera = steering.view()?.camera;
    const step = camera && isFlat(camera.window) && !event.shiftKey ? -2 * KEY_STEP : KEY_STEP;
    drag(arrow[0] * step, arrow[1] * step, event.shiftKey);
  });
}
