// The chain diagram: the level curves from top to bottom, each component linked to those above and below it.

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { chainLayout } from "../../../common/figure/chains";
import type { Graphic } from "../../../common/figure/graphics";
import { isValue, levelAt, levelRange } from "../../../common/figure/level";
import { faint, paletteColour } from "../../../common/figure/theme";
import { rounded, toLabel, toText } from "../../../common/notation";
import { type Chains, type Level, levelAxis, type Surface } from "../../../common/protocol";
import { count, levelNames } from "../../../common/summary";
import { useServices } from "../services/context";
import { withLook } from "../state/session";
import { pointing } from "../widgets/controls";
import { Miniature } from "../widgets/icons";
import { memo } from "../widgets/memo";
import { Thumbnail } from "../widgets/thumbnail";
import type { SurfaceProps } from "./cutter";

const ROW = 40;
const THUMBNAIL = 36;

function heightIn(level: Level, surface: Surface): number {
  const [low, high] = levelRange(surface);
  return isValue(level) ? Number(level.at) : (Number(level.from ?? low) + Number(level.to ?? high)) / 2;
}

type DiagramProps = Omit<SurfaceProps, "cut"> & { chains: Chains; cutLevel: number | undefined };

const Diagram = memo(({ surface, chains, cutLevel, colour, variables, theme }: DiagramProps) => {
  const z = variables[levelAxis(surface)];
  const { store } = useServices();
  const [pointed, setPointed] = useState<number>();
  const { levels, nodes, links } = chains;
  const names = levelNames(levels, z).map((name) => (name ? toText(name) : `any ${z}`));
  const { width, places } = chainLayout(chains, ROW);
  const colourOf = (node: number): string => paletteColour(theme, colour + nodes[node].component);
  const nodesOf = (level: number): number[] => [...nodes.keys()].filter((node) => nodes[node].level === level);
  const cutAt = (level: number): void =>
    store.update((state) => withLook(state, { cut: heightIn(levels[level], surface) }));
  const point = (node: number | undefined): void => {
    setPointed(node);
    store.update((state) => ({ ...state, lit: node === undefined ? undefined : { subject: 0, node } }));
  };

  const rows = levels.map((level, index) => {
    const own = nodesOf(index);
    const isDimmed = (node: number): boolean => pointed !== undefined && own.includes(pointed) && node !== pointed;
    const parts = own.map((node) => ({
      paths: surface.drawing?.nodes[node].paths ?? [],
      colour: isDimmed(node) ? faint(theme, "wall") : colourOf(node),
    }));
    const label = `${names[index]}: ${count(level.components, "component")}`;
    return (
      <button
        type="button"
        key={index}
        class={index === cutLevel ? "level cut" : "level"}
        style={{ height: `${ROW}px` }}
        aria-label={label}
        title={label}
        onClick={() => cutAt(index)}
      >
        <span class="height">{isValue(level) && toLabel(rounded(level.at, 3))}</span>
        <Thumbnail surface={surface} parts={parts} isEmpty={own.length === 0} size={THUMBNAIL} />
      </button>
    );
  });
  const lines = links.map(
    ([a, b]): Graphic => ({ kind: "line", path: [places[a], places[b]], colour: colourOf(a), width: 1.6 }),
  );
  const dots = nodes.map(({ level }, node) => {
    const label = `${names[level]}, piece ${nodesOf(level).indexOf(node) + 1}`;
    const [left, top] = places[node];
    return (
      <button
        type="button"
        key={node}
        class={isValue(levels[level]) ? "node critical" : "node"}
        style={{ left: `${left}px`, top: `${top}px`, color: colourOf(node) }}
        aria-label={label}
        title={label}
        onClick={() => cutAt(level)}
        {...pointing((isOn) => point(isOn ? node : undefined))}
      />
    );
  });
  return (
    <div class="diagram">
      <div>{rows.reverse()}</div>
      <div class="web">
        <Miniature graphics={lines} size={{ width, height: levels.length * ROW }} />
        {dots}
      </div>
    </div>
  );
});

export function ChainDiagram({ cut, ...props }: SurfaceProps): VNode | null {
  const { chains, levels } = props.surface;
  if (!chains?.nodes.length) return null;
  const level = cut === undefined ? undefined : levelAt(props.surface, cut);
  return (
    <nav class="chains" aria-label="Level curves and their chains">
      <Diagram {...props} chains={chains} cutLevel={level && levels?.indexOf(level)} />
    </nav>
  );
}
