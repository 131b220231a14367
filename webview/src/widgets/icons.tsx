import type { VNode } from "preact";
import type { Graphic } from "../../../common/figure/graphics";
import { svgOf } from "../../../common/figure/svg";
import type { Size } from "../../../common/figure/viewport";

const ICONS = {
  fit: "M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
  pin: "M5.5 2h5M6.5 2v4.5L4 10h8L9.5 6.5V2M8 10v4.5",
  source: "M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5",
  layers: "M8 2.5l6 3.3-6 3.3-6-3.3zM2.5 9.8L8 13l5.5-3.2",
  save: "M8 2v8M5 7l3 3 3-3M2.5 11v2.5h11V11",
  list: "M6 4h8M6 8h8M6 12h8M2.5 4h.5M2.5 8h.5M2.5 12h.5",
  down: "M4.5 6.5L8 10l3.5-3.5",
  copy: "M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1",
  done: "M3 8.5l3.2 3.2L13 4.5",
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

/** A small picture made by the figure layer. */
export function Miniature(props: { class?: string; graphics: readonly Graphic[]; size: Size }): VNode {
  const markup = { __html: svgOf(props.graphics, props.size) };
  return <span class={props.class} aria-hidden="true" dangerouslySetInnerHTML={markup} />;
}
