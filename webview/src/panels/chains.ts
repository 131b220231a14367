// The chain diagram: the level curves from top to bottom, each component linked to those above and below it.

import { isValue } from "../../../common/figure/level";
import type { Part } from "../../../common/figure/scene";
import type { Shape } from "../../../common/figure/shapes";
import type { Subject } from "../../../common/figure/subject";
import { svgOf } from "../../../common/figure/svg";
import { faint, paletteColour, type Theme } from "../../../common/figure/theme";
import { axisName, type Chains, count, type Surface } from "../../../common/protocol";
import { button, element, fill, graphic, labelled, Memo, pointable } from "../dom";
import { brief } from "../words";
import { thumbnail } from "./thumbnail";

const ROW = 40;
const THUMBNAIL = 36;
const NODE_SPACING = 15;

/** Each node's place across its level, centred on 0. A chain keeps together, and follows the level below. */
function nodeOffsets({ levels, nodes, links }: Chains): number[] {
  const offsets: number[] = [];
  for (const level of levels.keys()) {
    const own = [...nodes.keys()].filter((node) => nodes[node].level === level);
    const pull = (node: number): number => {
      const below = links
        .filter((link) => link.includes(node))
        .flatMap((link) => link.filter((n) => nodes[n].level < level));
      return below.reduce((sum, other) => sum + offsets[other], 0) / (below.length || 1);
    };
    own.sort((a, b) => nodes[a].component - nodes[b].component || pull(a) - pull(b));
    for (const [place, node] of own.entries()) offsets[node] = place - (own.length - 1) / 2;
  }
  return offsets;
}

export class ChainDiagram {
  readonly element = labelled(element("nav", "chains"), "Level curves and their chains");
  private readonly memo = new Memo();
  private rows: HTMLElement[] = [];

  constructor(
    private readonly light: (part: Part | undefined) => void,
    private readonly cutAt: (height: number) => void,
  ) {
    this.element.removeAttribute("title");
  }

  /** `cutLevel` is the index of the level that the cutting plane is in. */
  update(subject: Subject | undefined, cutLevel: number, variables: readonly string[], theme: Theme): void {
    const surface = subject?.definition.kind === "surface" ? subject.definition : undefined;
    this.element.hidden = !surface?.chains?.nodes.length;
    if (!subject || !surface?.chains) return;
    const { chains, drawing, formulas } = surface;
    this.memo.run([chains, formulas, drawing !== undefined, subject.colour, variables, theme], () =>
      this.build(
        surface,
        chains,
        (component) => paletteColour(theme, subject.colour + component),
        axisName("z", variables),
        theme,
      ),
    );
    for (const [level, row] of this.rows.entries()) row.classList.toggle("cut", level === cutLevel);
  }

  private build(
    surface: Surface,
    chains: Chains,
    colourOf: (component: number) => string,
    z: string,
    theme: Theme,
  ): void {
    const { levels, nodes, links } = chains;
    const offsets = nodeOffsets(chains);
    const width = (2 * Math.max(0.5, ...offsets) + 1) * NODE_SPACING + 6;
    const place = (node: number): number[] => [
      width / 2 + offsets[node] * NODE_SPACING,
      (levels.length - nodes[node].level - 0.5) * ROW,
    ];
    const lines = links.map(
      ([a, b]): Shape => ({
        kind: "line",
        path: [place(a), place(b)],
        colour: colourOf(nodes[a].component),
        width: 1.6,
      }),
    );
    const web = element("div", "web", graphic("", svgOf(lines, { width, height: levels.length * ROW })));
    this.rows = levels.map((level, index) => {
      const own = [...nodes.keys()].filter((node) => nodes[node].level === index);
      const picture = element("span");
      const draw = (lit?: number): void => {
        const parts = own.map((node) => ({
          paths: surface.drawing?.nodes[node].paths ?? [],
          colour: lit === undefined || lit === node ? colourOf(nodes[node].component) : faint(theme, "wall"),
        }));
        fill(
          picture,
          own.length
            ? graphic("thumbnail", thumbnail(surface, parts, THUMBNAIL))
            : element("span", "thumbnail empty", "∅"),
        );
      };
      draw();
      const where = isValue(level)
        ? `${z} = ${level.exact}`
        : [level.from !== null && `${brief(level.from)} <`, z, level.to !== null && `< ${brief(level.to)}`]
            .filter(Boolean)
            .join(" ");
      const cut = (): void => {
        const [low, high] = surface.box?.[2] ?? [0, 0];
        const middle = isValue(level) ? Number(level.at) : (Number(level.from ?? low) + Number(level.to ?? high)) / 2;
        this.cutAt(middle);
      };
      for (const [piece, node] of own.entries()) {
        const dot = labelled(button(isValue(level) ? "node critical" : "node", cut), `${where}, piece ${piece + 1}`);
        const [left, top] = place(node);
        Object.assign(dot.style, { left: `${left}px`, top: `${top}px`, color: colourOf(nodes[node].component) });
        web.append(
          pointable(dot, (isPointed) => {
            draw(isPointed ? node : undefined);
            this.light(isPointed ? { subject: 0, node } : undefined);
          }),
        );
      }
      const height = element("span", "height", isValue(level) ? brief(level.at, 3) : "");
      const row = labelled(button("level", cut, height, picture), `${where}: ${count(level.components, "component")}`);
      row.style.height = `${ROW}px`;
      return row;
    });
    fill(this.element, element("div", "diagram", element("div", "", ...this.rows.toReversed()), web));
  }
}
