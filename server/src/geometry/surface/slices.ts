// The stacks over the cells of the plane sweep of a silhouette, one slice after another.
// A stack that a regular part of the silhouette carries on to the next slice is shared, not computed again.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import type { Poly2, Poly3 } from "../../algebra/polynomial/polynomial";
import { evaluate2, signOf } from "../../algebra/real/ball";
import { type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { type Column, rootsAt, type Strip, separatorsOf } from "../plane/sweep";
import { type SurfaceModel, truncatedOnLevel } from "./model";
import type { Silhouette } from "./silhouette";
import { beside, Lift, type Limits, narrowUntil, rootsOver, type Stack } from "./stack";

/** The stack over an arc or a point of the silhouette, with the limits of the spans before and after it in u. */
export interface Post extends Stack {
  readonly before: Limits;
  readonly after: Limits;
}

/** One level, or a strip of levels that all look alike. Along u it is span, post, span, …, post, span. */
export interface Slice {
  readonly model: SurfaceModel;
  /** For a strip, a height inside it. */
  readonly t: RealNumber;
  /** With a leading coefficient in w that does not vanish on the level. */
  readonly polynomial: Poly3;
  readonly spans: readonly Stack[];
  readonly posts: readonly Post[];
  /** The u of each post. */
  breaks(): readonly RealNumber[];
  /** A u inside each span. */
  samples(): readonly Dyadic[];
}

/** A cell of a column, by its number, and the limits of the sheets that come to it. */
export interface Contact {
  readonly to: number;
  readonly limits: Limits;
}

/** How the cells of a strip end on a column. */
export interface Approach {
  /** For each post; where its arc runs off along u, `to` is −1 or the number of posts and there are no limits. */
  readonly posts: readonly Contact[];
  /** For each span, the spans of the column that bound it, in order. */
  readonly spans: readonly (readonly Contact[])[];
}

export interface StripSlice extends Slice {
  /** The same strip, seen at another height inside it. */
  at(t: Dyadic): Slice;
}

type Outline = Omit<Slice, "spans" | "posts">;

/** The spans of a column that bound span j of a strip whose arcs have these limits. */
function boundingSpans(arcLimits: Limits, j: number, points: number): number[] {
  const [first, last] = [(arcLimits[j - 1] ?? -1) + 1, Math.min(arcLimits[j] ?? points, points)];
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
}

const unchanged = ({ multiplicities }: Stack): Limits => multiplicities.map((_, i) => i);

/** Where sheets tend by way of a stack in between, given the number of sheets at the end. */
const composed = (first: Limits, second: Limits, sheets: number): Limits =>
  first.map((sheet) => second[sheet] ?? (sheet < 0 ? -1 : sheets));

/**
 * The limits at one point of the arcs that end there, given those of the spans below and above them all. A sheet has
 * one limit at the point, so a post whose sheets all bound a span beside it takes its limits from there.
 */
function limitsInFan(
  point: Lift,
  arcs: readonly Post[],
  below: Limits,
  above: Limits,
  rootsNear: (arc: number, bits: number) => readonly RealNumber[],
): Limits[] {
  const inherited = (arc: Post, side: Limits, ofSpan: Limits | undefined): Limits | undefined =>
    ofSpan && unchanged(arc).every((sheet) => side.includes(sheet))
      ? unchanged(arc).map((sheet) => ofSpan[side.indexOf(sheet)])
      : undefined;
  const sheets = point.multiplicities.length;
  let span: Limits | undefined = below;
  const known = arcs.map((arc) => {
    const limits = inherited(arc, arc.before, span) ?? point.limitsByCounting(arc);
    span = limits && composed(arc.after, limits, sheets);
    return limits;
  });
  const result: Limits[] = [];
  for (let [i, next] = [arcs.length - 1, above]; i >= 0; i--) {
    const arc = arcs[i];
    result[i] = known[i] ?? inherited(arc, arc.after, next) ?? point.limitsOf(arc, (bits) => rootsNear(i, bits));
    next = composed(arc.before, result[i], sheets);
  }
  return result;
}

/** A column before its approaches are known. A stack that had to be computed there comes with its lift. */
export interface Station extends Slice {
  readonly column: Column;
  /** Whether a level curve may have a real singular point here that the levels nearby lack. */
  readonly isCritical: boolean;
  readonly postLifts: readonly (Lift | undefined)[];
  readonly spanLifts: readonly (Lift | undefined)[];
}

export class SliceBuilder {
  private readonly surface: Poly3;

  /** `h` is the silhouette without its lines t = c. */
  constructor(
    private readonly model: SurfaceModel,
    private readonly silhouette: Silhouette,
    private readonly h: Poly2,
  ) {
    this.surface = model.polynomial;
  }

  private outline(t: RealNumber, polynomial: Poly3, breaks: () => readonly RealNumber[]): Outline {
    return { model: this.model, t, polynomial, breaks, samples: lazy(() => separatorsOf(breaks())) };
  }

  private liftSpan({ t, polynomial, samples }: Outline, j: number, defect: number): Lift {
    return new Lift(this.surface, polynomial, t, realOfDyadic(samples()[j]), defect);
  }

  private post({ t, polynomial, samples }: Outline, spans: readonly Stack[], i: number, lift: Lift): Post {
    const [before, after] = [i, i + 1].map((j) =>
      lift.limitsOf(spans[j], (bits) => {
        const u = realOfDyadic(beside(lift.u, samples()[j], bits));
        return rootsOver(polynomial, t, u, spans[j].defect).roots;
      }),
    );
    return { defect: lift.defect, multiplicities: lift.multiplicities, before, after };
  }

  strip(strip: Strip, previous?: Station): StripSlice {
    const { surface } = this;
    const outline = this.outline(realOfDyadic(strip.sample), surface, strip.roots);
    const source = previous?.column.isLine ? undefined : previous;
    const limits = source?.column.right ?? [];
    const spans = Array.from(
      { length: strip.arcs + 1 },
      (_, j) => source?.spans[boundingSpans(limits, j, source.posts.length)[0]] ?? this.liftSpan(outline, j, 0),
    );
    const posts = spans.slice(1).map((_, i): Post => {
      if (source?.column.fibre.multiplicities[limits[i]] === 1) return source.posts[limits[i]];
      const { t } = outline;
      const u = strip.roots()[i];
      return this.post(outline, spans, i, new Lift(surface, surface, t, u, this.silhouette.defectOnArc(t, u)));
    });
    const at = (t: Dyadic): Slice => {
      const breaks = lazy(() => rootsAt(this.h, t));
      return { ...this.outline(realOfDyadic(t), surface, breaks), spans, posts };
    };
    return { ...outline, spans, posts, at };
  }

  station(column: Column, previous: Slice): Station {
    const { x: t, fibre, isLine, left } = column;
    const polynomial = isLine ? truncatedOnLevel(this.surface, t) : this.surface;
    const outline = this.outline(t, polynomial, () => fibre.roots);
    const onLine = isLine ? this.silhouette.defectsOnLine(column) : undefined;
    const spanLifts = [...fibre.roots, undefined].map((_, j) => onLine && this.liftSpan(outline, j, onLine.along));
    const spans = spanLifts.map((lift, j) => lift ?? previous.spans[left.filter((point) => point < j).length]);
    const shrinking: number[] = [];
    const postLifts = fibre.roots.map((u, i) => {
      const lifted = (defect: number): Lift => new Lift(this.surface, polynomial, t, u, defect);
      if (onLine) return lifted(onLine.at[i]);
      if (fibre.multiplicities[i] === 1) return undefined;
      const found = this.silhouette.defectAtPoint(column, i);
      if (found.isCritical) shrinking.push(i);
      return lifted(found.defect);
    });
    const posts = postLifts.map((lift, i) =>
      lift ? this.post(outline, spans, i, lift) : previous.posts[left.indexOf(i)],
    );
    const suspects = isLine ? [...spans, ...posts] : shrinking.map((i) => posts[i]);
    const isCritical = suspects.some(({ multiplicities }) => multiplicities.some((multiplicity) => multiplicity > 1));
    return { ...outline, column, isCritical, spans, posts, postLifts, spanLifts };
  }

  /** A height within 2^−bits of the column, such that on the way there the silhouette meets none of these lines u = c. */
  private heightNear(t: RealNumber, toward: Dyadic, lines: readonly Dyadic[], bits: number): Dyadic {
    const misses = narrowUntil(
      (widen, working) =>
        lines.every((u) => signOf(evaluate2(this.h, widen(t), realOfDyadic(u).ball(working), working)) !== 0),
      bits,
    );
    return beside(t, toward, misses);
  }

  approach(station: Station, strip: Slice, sample: Dyadic, arcLimits: Limits): Approach {
    const spans = strip.spans.map((source, j) =>
      boundingSpans(arcLimits, j, station.posts.length).map((to): Contact => {
        const lift = station.spanLifts[to];
        const limits = lift?.limitsOf(source, (bits) => {
          const t = this.heightNear(station.t, sample, [station.samples()[to]], bits);
          return rootsOver(this.surface, realOfDyadic(t), lift.u, 0).roots;
        });
        return { to, limits: limits ?? unchanged(source) };
      }),
    );
    const posts = arcLimits.map((to, arc) => ({ to, limits: to in station.posts ? unchanged(strip.posts[arc]) : [] }));
    for (const [to, lift] of station.postLifts.entries()) {
      const first = arcLimits.indexOf(to);
      if (!lift || first < 0) continue;
      const arcs = strip.posts.slice(first, arcLimits.lastIndexOf(to) + 1);
      const rootsNear = (arc: number, bits: number): readonly RealNumber[] => {
        const walls = [to, to + 1].map((j) => beside(lift.u, station.samples()[j], bits));
        const t = this.heightNear(station.t, sample, walls, bits);
        return rootsOver(this.surface, realOfDyadic(t), rootsAt(this.h, t)[first + arc], arcs[arc].defect).roots;
      };
      const { before, after, multiplicities } = station.posts[to];
      const below = composed(spans[first][spans[first].length - 1].limits, before, multiplicities.length);
      const above = composed(spans[first + arcs.length][0].limits, after, multiplicities.length);
      for (const [arc, limits] of limitsInFan(lift, arcs, below, above, rootsNear).entries())
        posts[first + arc].limits = limits;
    }
    return { posts, spans };
  }
}
