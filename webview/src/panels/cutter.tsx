// The slider that moves a cutting plane, and the choice of the axis along which the levels are stacked.

import type { VNode } from "preact";
import { isValue, levelAt, levelCurve, levelRange } from "../../../common/figure/level";
import { paletteColour, type Theme } from "../../../common/figure/theme";
import { equation, named, rounded, toText, withIndexLowered } from "../../../common/notation";
import { AXES, type AxisName, levelAxis, type Surface } from "../../../common/protocol";
import { briefValue, count, dotted, type Line } from "../../../common/summary";
import { useServices } from "../services/context";
import { withLook } from "../state/session";
import type { Look } from "../state/state";
import { Tool } from "../widgets/controls";
import { memo } from "../widgets/memo";
import { NotchedRange } from "../widgets/range";
import { Words } from "../widgets/text";
import { Thumbnail } from "../widgets/thumbnail";

export interface SurfaceProps {
  surface: Surface;
  /** Its first component's place in the palette. */
  colour: number;
  cut: number | undefined;
  variables: string[];
  theme: Theme;
}

const THUMBNAIL = 44;

function readout(surface: Surface, cut: number | undefined, z: string): Line {
  const level = cut === undefined ? undefined : levelAt(surface, cut);
  if (cut === undefined || !level) return [`Drag to cut the surface along ${z}`];
  const math = isValue(level) ? briefValue(z, level.exact, level.at) : equation(named(z), rounded(cut));
  const content = level.plane ? "a whole plane" : level.components ? count(level.components, "component") : "empty";
  return [{ math }, ` · ${dotted(isValue(level) && "critical level", content)}`];
}

function AxisSwitch({ along, variables }: { along: AxisName; variables: string[] }): VNode {
  const { store } = useServices();
  const choose = (axis: AxisName): void =>
    store.update((state) => withLook(state, { along: axis, cut: undefined, lastCut: undefined }));
  return (
    <div class="axes">
      {AXES.map((axis, i) => (
        <Tool
          key={axis}
          label={`Level curves along ${variables[i]}`}
          pressed={axis === along}
          onClick={() => axis === along || choose(axis)}
        >
          {withIndexLowered(variables[i])}
        </Tool>
      ))}
    </div>
  );
}

export const Cutter = memo(
  ({
    surface,
    colour,
    cut,
    lastCut,
    along = "z",
    variables,
    theme,
  }: SurfaceProps & Pick<Look, "lastCut" | "along">) => {
    const { store, host } = useServices();
    if (!surface.box || !surface.drawing || surface.dimension === -1) return null;
    const [[from, to], z] = [levelRange(surface), variables[levelAxis(surface)]];
    const cutAt = (height: number | undefined): void =>
      store.update((state) => withLook(state, { cut: height, lastCut: cut }));
    const [isOn, value] = [cut !== undefined, cut ?? lastCut ?? (from + to) / 2];
    const notches = (surface.levels ?? []).filter(isValue).map(({ at, exact, changes }) => ({
      at: Number(at),
      title: toText(briefValue(z, exact, at)),
      minor: changes === false,
    }));
    const parts = levelCurve(surface, value, surface.drawing).map(({ component, paths }) => ({
      paths,
      colour: paletteColour(theme, colour + component),
    }));
    return (
      <div class={isOn ? "cutter" : "cutter off"}>
        <button type="button" class="chip" aria-pressed={isOn} onClick={() => cutAt(isOn ? undefined : value)}>
          Cut
        </button>
        {!host.embedded && <AxisSwitch along={along} variables={variables} />}
        <div class="track">
          <NotchedRange label="Height of the cutting plane" {...{ from, to, value, notches }} onMove={cutAt} />
          <div class="level">
            <Words line={readout(surface, cut, z)} />
          </div>
        </div>
        <Thumbnail
          surface={surface}
          parts={parts}
          isEmpty={levelAt(surface, value)?.components === 0}
          size={THUMBNAIL}
        />
      </div>
    );
  },
);
