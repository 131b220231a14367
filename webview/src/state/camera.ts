// The rule of the view: it frames the figure, and follows it until the reader pans or zooms.

import { sceneOf } from "../../../common/figure/compose";
import {
  fitCamera,
  openingCamera,
  roughlySuits,
  stillSuits,
  vertexCamera,
  withEqualScales,
} from "../../../common/figure/fit";
import { isBlank } from "../../../common/figure/legibility";
import { magnified } from "../../../common/figure/moves";
import { nearestPoint } from "../../../common/figure/pick";
import { isEmpty, isRedrawn, type Subject } from "../../../common/figure/subject";
import { DEFAULT_ANGLES, hasEqualScales, isFlat, unproject } from "../../../common/figure/viewport";
import { type Camera, isCurve, outlineOf } from "../../../common/protocol";
import {
  cameraOf,
  currentViewport,
  latestSubjects,
  layersOf,
  lookOf,
  shotOf,
  shownOf,
  viewNameOf,
  viewOf,
} from "./selectors";
import { toggle, withLook } from "./session";
import type { State, View } from "./state";
import { isWorking } from "./status";

export const ZOOM_STEP = 1.8;

function withView(state: State, view: View, flies: boolean): State {
  const name = viewNameOf(state);
  return name ? { ...withLook(state, { views: { ...lookOf(state).views, [name]: view } }), flies } : state;
}

/** Whether the figure is made of bounded curves, of which nothing is left in view. */
function hasEscaped(state: State): boolean {
  const [subjects, viewport] = [latestSubjects(state), currentViewport(state)];
  const isBounded = ({ definition }: Subject): boolean =>
    isCurve(definition) && definition.topology?.ends === 0 && !isEmpty(definition);
  return (
    !!viewport && subjects.every(isBounded) && isBlank(sceneOf(subjects, layersOf(state), viewport.window), viewport)
  );
}

/** Brings the window up to date with the figure. Under a slider it holds still, unless the figure escapes. */
export function framed(state: State): State {
  const view = viewOf(state);
  if (!viewNameOf(state) || view?.placed || (view && state.drag && !hasEscaped(state))) return state;
  const [subjects, layers] = [latestSubjects(state), layersOf(state)];
  const isGuess = subjects.some(({ sketch }) => sketch);
  const provisional = isGuess || isWorking(state);
  if (!view) return withView(state, { camera: openingCamera(subjects, layers), provisional }, false);
  const { azimuth = DEFAULT_ANGLES.azimuth, elevation = DEFAULT_ANGLES.elevation } = view.camera;
  const isSettled = !view.provisional || state.flies;
  const fitted =
    view.turned || provisional
      ? { ...fitCamera(subjects, layers), azimuth, elevation }
      : openingCamera(subjects, layers, isSettled ? { azimuth, elevation } : undefined);
  if (isGuess && roughlySuits(view.camera, fitted)) return state;
  const isTurned = !isFlat(fitted.window) && (fitted.azimuth !== azimuth || fitted.elevation !== elevation);
  if (!view.provisional && !isTurned && stillSuits(view.camera, fitted)) return state;
  const camera = isFlat(fitted.window) ? { window: fitted.window, aspect: fitted.aspect } : fitted;
  return withView(state, { ...view, camera, provisional }, isSettled);
}

export function centredOnAwaited(state: State): State {
  const { awaited } = state;
  if (!awaited || isWorking(state)) return state;
  const { id, current } = shownOf(state)[0] ?? {};
  const outline = current?.kind === "surface" ? current.singular : current && outlineOf(current);
  const point = id === awaited.id ? outline?.graph?.vertices[awaited.vertex] : undefined;
  const done = { ...state, awaited: undefined };
  return point ? { ...goTo(done, vertexCamera(point)), lit: { subject: 0, vertex: awaited.vertex } } : done;
}

/** Turning alone leaves the window to follow the figure. */
export function move(state: State, camera: Camera, flies = false): State {
  const view = viewOf(state);
  if (!view) return state;
  const isPlaced = camera.window !== view.camera.window || camera.magnification !== view.camera.magnification;
  const isTurned = camera.azimuth !== view.camera.azimuth || camera.elevation !== view.camera.elevation;
  return withView(state, { ...view, camera, placed: view.placed || isPlaced, turned: view.turned || isTurned }, flies);
}

/** Frames a window of the user's coordinates from the same direction, and so leaves a schematic or the disc. */
export function goTo(before: State, { window, aspect }: Camera): State {
  const state = isRedrawn(layersOf(before)) ? framed(withLook(before, { schematic: false, disc: false })) : before;
  return move(state, { ...cameraOf(state), window, aspect, magnification: undefined }, true);
}

export function fit(state: State): State {
  const view = viewOf(state);
  if (!view) return state;
  const { window, aspect } = fitCamera(latestSubjects(state), layersOf(state));
  return withView(
    state,
    { turned: view.turned, camera: { ...view.camera, window, aspect, magnification: undefined } },
    true,
  );
}

/** A zoom at a pixel is at once; one at the middle flies. */
export function zoom(state: State, factor: number, pixel?: number[]): State {
  const shot = shotOf(state);
  if (!shot) return state;
  const { camera, viewport, scene } = shot;
  const [x, y] = pixel ?? [viewport.width / 2, viewport.height / 2];
  const inSpace = (): number[] => (factor < 1 ? nearestPoint(scene, viewport, [x, y]) : []);
  const fixed = isFlat(camera.window)
    ? unproject(viewport, x - viewport.width / 2, y - viewport.height / 2)
    : inSpace();
  return move(state, magnified(camera, viewport, factor, fixed), !pixel);
}

export function face(state: State, angles: Pick<Camera, "azimuth" | "elevation">): State {
  const camera = cameraOf(state);
  return camera && !isFlat(camera.window) ? move(state, { ...camera, ...angles }, true) : state;
}

/** A ball needs a cube for its window. */
export function toggleBall(before: State): State {
  const state = toggle(before, "ball");
  const view = viewOf(state);
  if (view?.placed) return state.toggles.ball && hasEqualScales(view.camera) ? equaliseScales(state) : state;
  // With its view marked as provisional, the figure is framed afresh.
  return view ? withView(state, { ...view, provisional: true }, true) : state;
}

export function equaliseScales(state: State): State {
  const camera = cameraOf(state);
  return camera && !isRedrawn(layersOf(state)) ? goTo(state, withEqualScales(camera)) : state;
}
