import type { VNode } from "preact";
import type { Graphic } from "../../../common/figure/graphics";
import { markGraphic, SHADING_OPACITY } from "../../../common/figure/paint";
import type { Mark } from "../../../common/figure/scene";
import { paletteColour, type Theme } from "../../../common/figure/theme";
import { Miniature } from "./icons";

const SIZE = { width: 20, height: 16 };

interface SwatchProps {
  kind: Mark["role"] | "curve" | "asymptote" | "region" | "singularCurve";
  /** A place in the palette. */
  colour: number;
  theme: Theme;
}

/** A sample of how something is drawn, which makes each list its own legend. */
export function Swatch({ kind, colour: place, theme }: SwatchProps): VNode {
  const colour = kind === "singularCurve" ? theme.singular : paletteColour(theme, place);
  const middle = SIZE.height / 2;
  const bar = (from: number, to: number, width: number): Graphic => {
    return { kind: "line", path: [from, to].map((x) => [x, middle]), colour, width };
  };
  const graphics = (): Graphic[] => {
    if (kind === "curve" || kind === "singularCurve") return [bar(3, 17, 3.5)];
    if (kind === "region") {
      const paint = { fill: colour, opacity: SHADING_OPACITY, outline: { colour, width: 1.2 } };
      return [{ kind: "disc", at: [SIZE.width / 2, middle], radius: 6.5, ...paint }];
    }
    if (kind === "asymptote") return [bar(2, 8, 1.5), bar(12, 18, 1.5)];
    return [markGraphic(kind, [SIZE.width / 2, middle], colour, theme)];
  };
  return <Miniature class="swatch" graphics={graphics()} size={SIZE} />;
}
