// Recognising the components of one level curve in two projections.

import { add, scale, signOf, sub } from "../../algebra/real/ball";
import { survivors } from "../../algebra/real/exact";
import { computable, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import type { Slice } from "./slices";
import { interpolate, rootsOver } from "./stack";

/** One sheet over a span or a post of a slice. */
export interface Place {
  readonly over: "span" | "post";
  readonly index: number;
  readonly sheet: number;
}

const indexAmong = (x: RealNumber, values: readonly RealNumber[]): number =>
  values.indexOf(survivors(values, 1, (value, bits) => signOf(sub(value.ball(bits), x.ball(bits))) !== 0)[0]);

/**
 * A cell of `twin` that meets this cell of `slice`, which is an open arc or an isolated point. Both slices are the same
 * level, whose curve is reduced, in models that differ by a whole slope.
 */
export function twinOf({ over, index, sheet }: Place, slice: Slice, twin: Slice): Place {
  const shear = slice.model.frame.slope.num - twin.model.frame.slope.num;
  const pointOver = (u: RealNumber, defect: number): RealNumber[] => {
    const w = rootsOver(slice.polynomial, slice.t, u, defect).roots[sheet];
    return [computable((bits) => add(u.ball(bits), scale(w.ball(bits), shear))), w];
  };
  const sheetOf = ([u, w]: readonly RealNumber[], defect: number): number =>
    indexAmong(w, rootsOver(twin.polynomial, twin.t, u, defect).roots);

  if (over === "post") {
    const point = pointOver(slice.breaks()[index], slice.posts[index].defect);
    const post = indexAmong(point[0], twin.breaks());
    return { over, index: post, sheet: sheetOf(point, twin.posts[post].defect) };
  }
  // Only finitely many points of the arc lie over a post of the twin.
  const from = realOfDyadic(slice.samples()[index]);
  const to = slice.breaks()[index] ?? computable((bits) => add(from.ball(bits), { mid: 1n << BigInt(bits), rad: 0n }));
  for (let attempt = 1; ; attempt++) {
    const point = pointOver(realOfDyadic(interpolate(from, to, 1 / (attempt + 1))), 0);
    const sides = twin.breaks().map((u) => signOf(sub(point[0].ball(24 * attempt), u.ball(24 * attempt))));
    if (!sides.includes(0)) return { over, index: sides.filter((side) => side > 0).length, sheet: sheetOf(point, 0) };
  }
}
