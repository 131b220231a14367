// The plane that cuts a surface, in a window's coordinates.

export interface CuttingPlane {
  axis: number;
  height: number;
}

/** Opposite corners of a box. */
export interface Corners {
  low: number[];
  high: number[];
}

/** What lies on a face of the window, or in the plane, is kept in spite of rounding. */
const SLACK = 0.001;

/** The part of the window below the plane, and that above it if there is any. */
export function sidesOf(cut?: CuttingPlane): { kept: Corners; cutAway?: Corners } {
  const [low, high] = [-1 - SLACK, 1 + SLACK].map((end) => [end, end, end]);
  if (!cut || cut.height + SLACK >= 1) return { kept: { low, high } };
  const ceiling = cut.height + SLACK;
  return {
    kept: { low, high: high.with(cut.axis, ceiling) },
    cutAway: { low: low.with(cut.axis, Math.max(ceiling, -1)), high },
  };
}
