import { between, complement, type Path, pieces } from "./polyline";

/** A path on the page, with depths. Strands of one group are isotopic to their curve, so their depths can be trusted. */
export interface Strand {
  path: Path;
  group: number;
}

/** Depths closer than this, in pixels, count as a meeting. */
const MEETING = { withinGroup: 1e-6, betweenGroups: 1 };
/** At a shallow crossing a gap grows, but no more than this. */
const LONGEST_GAP = 3;

interface Segment {
  strand: number;
  a: number[];
  b: number[];
  /** The length of its strand before it. */
  start: number;
  length: number;
}

/** Where the segment `under` passes behind another, at the value `t` of its parameter. */
interface Underpass {
  under: Segment;
  t: number;
  sine: number;
}

function segmentsOf(strands: readonly Strand[]): Segment[][] {
  return strands.map(({ path }, strand) => {
    let start = 0;
    return path.slice(1).map((b, i): Segment => {
      const length = Math.hypot(b[0] - path[i][0], b[1] - path[i][1]);
      start += length;
      return { strand, a: path[i], b, start: start - length, length };
    });
  });
}

function underpasses(strands: readonly Strand[], segments: Segment[][]): Underpass[] {
  const found: Underpass[] = [];
  const left = ({ a, b }: Segment): number => Math.min(a[0], b[0]);
  const sorted = segments.flat().sort((p, q) => left(p) - left(q));
  sorted.forEach((p, i) => {
    const right = Math.max(p.a[0], p.b[0]);
    for (let k = i + 1; k < sorted.length && left(sorted[k]) <= right; k++) {
      const q = sorted[k];
      const met = crossing(p, q);
      const sameGroup = strands[p.strand].group === strands[q.strand].group;
      if (!met || Math.abs(met.lead) < MEETING[sameGroup ? "withinGroup" : "betweenGroups"]) continue;
      found.push(met.lead < 0 ? { under: p, t: met.s, sine: met.sine } : { under: q, t: met.t, sine: met.sine });
    }
  });
  return found;
}

export function crossingPoints(strands: readonly Strand[]): Path {
  return underpasses(strands, segmentsOf(strands)).map(({ under, t }) => between(under.a, under.b, t));
}

/** Each strand's pieces, with `gap` left clear on both sides wherever it passes behind another or itself. */
export function withGaps(strands: readonly Strand[], gap: number): Path[][] {
  const segments = segmentsOf(strands);
  const gaps: [number, number][][] = strands.map(() => []);
  for (const { under, t, sine } of underpasses(strands, segments)) {
    const [middle, reach] = [under.start + t * under.length, gap * Math.min(1 / sine, LONGEST_GAP)];
    gaps[under.strand].push([middle - reach, middle + reach]);
  }
  return strands.map(({ path }, strand) => {
    const last = segments[strand].at(-1);
    const total = last ? last.start + last.length : 0;
    const turns = path[0].join() === path[path.length - 1].join() ? [-total, 0, total] : [0];
    const removed = turns.flatMap((turn) => gaps[strand].map(([from, to]) => [from + turn, to + turn]));
    return pieces(path, (_a, _b, i) => {
      const { start, length } = segments[strand][i];
      const own = removed.filter(([from, to]) => from < start + length && to > start);
      return complement(own.map(([from, to]) => [(from - start) / length, (to - start) / length]));
    });
  });
}

/** Where two segments cross on the page, and how far the first is in front there. */
function crossing(p: Segment, q: Segment): { s: number; t: number; lead: number; sine: number } | undefined {
  const [px, py, qx, qy] = [p.b[0] - p.a[0], p.b[1] - p.a[1], q.b[0] - q.a[0], q.b[1] - q.a[1]];
  const determinant = px * qy - py * qx;
  const sine = Math.abs(determinant) / (p.length * q.length);
  if (!(sine > 1e-6)) return undefined;
  const [dx, dy] = [q.a[0] - p.a[0], q.a[1] - p.a[1]];
  const [s, t] = [(dx * qy - dy * qx) / determinant, (dx * py - dy * px) / determinant];
  if (s < 0 || s > 1 || t < 0 || t > 1) return undefined;
  return { s, t, sine, lead: p.a[2] + s * (p.b[2] - p.a[2]) - q.a[2] - t * (q.b[2] - q.a[2]) };
}
