import type { VNode } from "preact";
import { type LevelPart, levelThumbnail } from "../../../common/figure/chains";
import type { Surface } from "../../../common/protocol";
import { Miniature } from "./icons";

/** A level curve seen along its axis. `isEmpty` says that the level has no point, in the box or beyond it. */
export function Thumbnail(props: {
  surface: Surface;
  parts: readonly LevelPart[];
  isEmpty: boolean;
  size: number;
}): VNode {
  const { surface, parts, isEmpty, size } = props;
  const symbol = (text: string, title: string): VNode => (
    <span class="thumbnail empty" style={{ width: `${size}px`, height: `${size}px` }} title={title}>
      {text}
    </span>
  );
  if (isEmpty) return symbol("∅", "This level is empty");
  const graphics = levelThumbnail(surface, parts, size);
  if (graphics.length === 0) return symbol("⤢", "This level curve lies outside the box");
  return <Miniature class="thumbnail" graphics={graphics} size={{ width: size, height: size }} />;
}
