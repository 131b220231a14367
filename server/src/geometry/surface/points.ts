import { memoize } from "../../algebra/memoize";
import { type RealNumber, realOfDyadic } from "../../algebra/real/real";
import type { Cell } from "./complex";
import { toUser } from "./model";
import type { SurfaceShape } from "./shape";
import type { Slice } from "./slices";
import { rootsOver } from "./stack";

const knownRoots = memoize((_: Slice) => new Map<string, readonly RealNumber[]>());

/** A point of the cell in the user's coordinates. `side` tells the two ends of a span without posts apart. */
export function pointOn(shape: SurfaceShape, { slice: number, over, index, sheet }: Cell, side = 0): RealNumber[] {
  const { slice } = shape.slices[number];
  const { frame } = slice.model;
  const offset = slice.posts.length === 0 ? side : 0;
  const u =
    over === "post"
      ? slice.breaks()[index]
      : realOfDyadic(offset === 0 ? slice.samples()[index] : { num: BigInt(offset), bits: 0 });
  if (over === "plane") return toUser(frame, slice.t, u, u);
  const [known, key] = [knownRoots(slice), `${over} ${index} ${offset}`];
  const { defect } = (over === "post" ? slice.posts : slice.spans)[index];
  const roots = known.get(key) ?? rootsOver(slice.polynomial, slice.t, u, defect).roots;
  known.set(key, roots);
  return toUser(frame, slice.t, u, roots[sheet]);
}
