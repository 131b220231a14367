import { orderHalves, type RealSeries } from "../local/half-order";

export type RealBranch = RealSeries;

/** For the real arcs of the plane model as x → −∞ and as x → +∞, from the lowest up, the index of each one's branch. */
export function orderEnds(branches: readonly RealBranch[]): { left: number[]; right: number[] } {
  const { left, right } = orderHalves(branches);
  return { left: left.map(({ index }) => index), right: right.map(({ index }) => index) };
}
