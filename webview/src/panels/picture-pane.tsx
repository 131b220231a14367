// The picture with what floats over it: the buttons that move the camera, notices and a tooltip.

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { componentCamera } from "../../../common/figure/fit";
import { type Hit, pick, pickMesh } from "../../../common/figure/pick";
import { isWithin } from "../../../common/figure/scene";
import { isRedrawn, type Subject } from "../../../common/figure/subject";
import { hasEqualScales, isFlat } from "../../../common/figure/viewport";
import { withIndexLowered } from "../../../common/notation";
import { describeMeeting, describePart } from "../../../common/summary";
import { type Steering, steer } from "../picture/gestures";
import { type Services, useServices } from "../services/context";
import { revealSource } from "../services/host";
import { SHORTCUTS } from "../services/keys";
import { goTo, move, zoom } from "../state/camera";
import { picturedOf, type Shot, shotOf } from "../state/selectors";
import type { State } from "../state/state";
import { Tool } from "../widgets/controls";
import type { IconName } from "../widgets/icons";
import { Facts } from "../widgets/text";
import { Notices, StandIns } from "./notices";

const TOOLTIP = { gap: 14, margin: 4 };

interface Pointed extends Hit {
  pixel: number[];
  definition: Subject["definition"];
}

function steeringOf({ store, host, display }: Services, setPointed: (pointed: Pointed | undefined) => void): Steering {
  const stillShot = (): Shot | undefined => (display.isFlying ? undefined : shotOf(store.state));
  const point = (pixel: number[] | undefined, isTouch = false): Hit | undefined => {
    const shot = stillShot();
    const hit = pixel && shot && pick(shot.scene, shot.viewport, shot.style, pixel, isTouch);
    setPointed(hit && { ...hit, pixel, definition: shot.picture.subjects[hit.feature.subject].definition });
    // A whole curve is not lit by pointing at it, which would make the picture restless.
    const isLit = hit && (hit.mark || hit.feature.asymptote !== undefined || hit.feature.node !== undefined);
    const lit = isLit ? hit.feature : undefined;
    store.update((state) => ((lit ? isWithin(lit, state.lit) : !state.lit) ? state : { ...state, lit }));
    return hit;
  };
  return {
    view: () => shotOf(store.state),
    move: (camera) => store.update((state) => move(state, camera)),
    zoom: (factor, pixel) => store.update((state) => zoom(state, factor, pixel)),
    point,
    click(pixel, isTouch) {
      const shot = stillShot();
      const hit = point(pixel, isTouch) ?? (shot && pickMesh(shot.scene, shot.viewport, pixel));
      if (!shot || !hit) return;
      const { subject, component = 0 } = hit.feature;
      const { definition } = shot.picture.subjects[subject];
      if (hit.mark?.role === "small" && definition.kind !== "surface") {
        point(undefined);
        store.update((state) => goTo(state, componentCamera(definition, component)));
      } else if (!isTouch) revealSource(host, picturedOf(store.state)[subject]);
    },
  };
}

function Tooltip({ pointed, shot, variables }: { pointed: Pointed; shot: Shot; variables: string[] }): VNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { style, offsetWidth, offsetHeight } = ref.current as HTMLElement;
    const [[x, y], { width, height }, { gap, margin }] = [pointed.pixel, shot.viewport, TOOLTIP];
    const left = Math.max(margin, Math.min(x + gap, width - offsetWidth - margin));
    const top = y + gap + offsetHeight < height ? y + gap : Math.max(margin, y - gap - offsetHeight);
    style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  });
  const { subjects, layers } = shot.picture;
  const meeting = subjects[0].meetings?.points[pointed.feature.meeting ?? -1];
  const { title, lines } = meeting
    ? describeMeeting(meeting, variables)
    : describePart(pointed.definition, pointed.feature, variables, layers.projection);
  return (
    <div class="tooltip" role="tooltip" ref={ref}>
      <div class="title">{title}</div>
      <Facts lines={lines} />
    </div>
  );
}

function Navigator({ shot: { camera, picture } }: { shot: Shot }): VNode {
  const { store } = useServices();
  const tool = (label: string, key: string, face: { icon: IconName } | { children: string }): VNode => (
    <Tool label={label} shortcut={key} onClick={() => store.update(SHORTCUTS[key])} {...face} />
  );
  const [x, y, z] = picture.axes.map(withIndexLowered);
  return (
    <div class="navigator">
      {!hasEqualScales(camera) && !isRedrawn(picture.layers) && (
        <div class="group">{tool("The axes have different scales: make them equal", "E", { children: "1:1" })}</div>
      )}
      {!isFlat(camera.window) && (
        <div class="group">
          {[x + y, x + z, y + z].map((plane, i) => tool(`View the ${plane} plane`, `${i + 1}`, { children: plane }))}
          {tool("Oblique view", "0", { children: "3D" })}
        </div>
      )}
      <div class="group">
        {tool("Zoom out", "-", { icon: "minus" })}
        {tool("Zoom in", "+", { icon: "plus" })}
        {tool("Fit", "F", { icon: "fit" })}
      </div>
    </div>
  );
}

export function PicturePane({ state }: { state: State }): VNode {
  const services = useServices();
  const ref = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState<Pointed>();
  useLayoutEffect(() => {
    const [stage, { store, display }] = [ref.current as HTMLElement, services];
    stage.append(display.back, display.canvas, display.front);
    steer(stage, steeringOf(services, setPointed));
    new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = stage;
      store.update((now) => ({ ...now, size: width > 0 && height > 0 ? { width, height } : undefined }));
    }).observe(stage);
  }, [services]);

  const shot = shotOf(state);
  const isPointing = pointed && shot?.picture.subjects.some(({ definition }) => definition === pointed.definition);
  const names = picturedOf(state).map(({ name }) => name);
  return (
    <div class="viewport">
      <div
        class={isPointing ? "stage pointing" : "stage"}
        ref={ref}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move the camera.
        tabIndex={0}
        role="application"
        aria-roledescription="picture"
        aria-label={`${names.join(", ")}. Arrow keys move the view.`}
      />
      <Notices state={state} />
      {shot && (
        <div class="overhead">
          <Navigator shot={shot} />
          <StandIns state={state} />
        </div>
      )}
      {shot && isPointing && <Tooltip pointed={pointed} shot={shot} variables={state.report.variables} />}
    </div>
  );
}
