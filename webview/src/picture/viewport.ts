// The stage with what floats over it: the navigator's buttons, a tooltip, and a message where there is no picture.

import type { Window } from "../../../common/protocol";
import { type Child, element, fill, Memo, prose } from "../dom";
import { steer } from "./gestures";
import { Navigator } from "./navigator";
import type { Hit } from "./pick";
import { Stage } from "./stage";

export interface ViewportListener {
  looked(window: Window): void;
  moved(): void;
  describe(hit: Hit): Child[];
  clicked(hit: Hit): void;
}

const TOOLTIP_GAP = 14;

export class Viewport {
  readonly stage: Stage;
  readonly navigator: Navigator;
  readonly element: HTMLElement;
  private readonly tooltip = element("div", "tooltip");
  private readonly message = element("div", "message");
  private readonly described = new Memo();

  constructor(private readonly listener: ViewportListener) {
    const stage = new Stage(listener.looked);
    const navigator = new Navigator(stage, listener.moved);
    [this.stage, this.navigator] = [stage, navigator];
    Object.assign(stage.element, { tabIndex: 0, role: "application", ariaRoleDescription: "picture" });
    Object.assign(this.tooltip, { hidden: true, role: "tooltip" });
    this.element = element("div", "viewport", stage.element, this.message, navigator.element, this.tooltip);
    steer(stage.element, {
      view: () => navigator.camera && stage.lens && { camera: navigator.camera, lens: stage.lens },
      move: (camera) => navigator.move(camera),
      zoom: (factor, pixel) => navigator.zoom(factor, pixel),
      point: (pixel) => this.point(pixel),
      click: (pixel) => {
        const hit = stage.hit(pixel, true);
        this.point(pixel);
        if (hit) listener.clicked(hit);
      },
    });
  }

  say(message: string | undefined): void {
    this.message.hidden = message === undefined;
    fill(this.message, ...prose(message ?? ""));
  }

  private point(pixel: number[] | undefined): void {
    const { tooltip, stage } = this;
    const hit = pixel && stage.hit(pixel, false);
    // A whole curve is not lit by pointing at it, which would make the picture restless.
    stage.light(
      hit && (hit.mark || hit.part.asymptote !== undefined || hit.part.node !== undefined) ? hit.part : undefined,
    );
    stage.element.classList.toggle("pointing", hit !== undefined);
    tooltip.hidden = !hit;
    this.described.run(hit ?? null, () => fill(tooltip, ...(hit ? this.listener.describe(hit) : [])));
    if (!hit || !pixel) return;
    const { clientWidth, clientHeight } = this.element;
    const below = pixel[1] + TOOLTIP_GAP + tooltip.offsetHeight < clientHeight;
    const left = Math.max(4, Math.min(pixel[0] + TOOLTIP_GAP, clientWidth - tooltip.offsetWidth - 4));
    const top = below ? pixel[1] + TOOLTIP_GAP : Math.max(4, pixel[1] - TOOLTIP_GAP - tooltip.offsetHeight);
    tooltip.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  }
}
