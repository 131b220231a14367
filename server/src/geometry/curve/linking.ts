import { type Loop, loopsOf } from "./loops";
import type { Selection } from "./selection";

export interface Link {
  readonly components: [number, number];
  readonly number: number;
}

/** Half the sum of the signs of their certified crossings. */
function linkOf(first: Loop, second: Loop): Link {
  const crossings = new Set(first.passages.map(({ crossing }) => crossing));
  const sum = second.passages.reduce((total, { crossing, sign }) => total + (crossings.has(crossing) ? sign : 0), 0);
  return { components: [first.component, second.component], number: Math.abs(sum) / 2 };
}

/** For each pair of closed smooth components. */
export function linkingNumbers(selection: Selection): Link[] {
  const loops = loopsOf(selection);
  return loops.flatMap((first, i) => loops.slice(i + 1).map((second) => linkOf(first, second)));
}
