// One level curve as polylines, one for each sheet over each sector.

import { degree } from "../../../algebra/polynomial/polynomial";
import { type RealNumber, realOfDyadic } from "../../../algebra/real/real";
import { interpolate } from "../nearby";
import type { Slice } from "../slice";
import { rootsOver, type Stack } from "../stack";
import type { Chart, LevelPolynomial } from "./chart";
import { rootsLike } from "./double-roots";
import { areBeyond, blend, distance, eased, isCoarse, LONGEST, REACH, type Sample } from "./sample";

const FINEST_STEP = 2 ** -14;

const clamped = (x: number): number => Math.max(-REACH, Math.min(REACH, x));

export class Contour {
  readonly t: number;
  private readonly level: LevelPolynomial;
  private readonly breaks: readonly number[];
  private readonly sections: (readonly Sample[])[] = [];
  private readonly sectors: (readonly (readonly Sample[])[])[] = [];

  constructor(
    readonly chart: Chart,
    private readonly slice: Slice,
  ) {
    this.t = chart.local(0, slice.line.t);
    this.level = chart.level(this.t, degree(slice.line.polynomial));
    this.breaks = slice.line.sectionValues().map((u) => chart.local(1, u));
  }

  /** As with limits, the section or the sheet may be one at infinity. */
  point(section: number, sheet: number): Sample {
    const u = this.breaks[section] ?? (section < 0 ? -REACH : REACH);
    if (Math.abs(u) >= REACH) return { at: [this.t, clamped(u), 0] };
    this.sections[section] ??= this.stackAt(
      u,
      this.slice.sections[section],
      () => this.slice.line.sectionValues()[section],
    );
    return this.sections[section][sheet] ?? { at: [this.t, u, sheet < 0 ? -REACH : REACH] };
  }

  /** By rising u, and never empty. The sheet may be one at infinity. */
  arc(sector: number, sheet: number): readonly Sample[] {
    const [from, to] = [this.breaks[sector - 1] ?? -Infinity, this.breaks[sector] ?? Infinity];
    if (from > 0.99 * REACH || to < -0.99 * REACH) return [{ at: [this.t, from > 0 ? REACH : -REACH, 0] }];
    this.sectors[sector] ??= this.trace(sector, from, to);
    return (
      this.sectors[sector][sheet] ?? [from, to].map((u) => ({ at: [this.t, clamped(u), sheet < 0 ? -REACH : REACH] }))
    );
  }

  /** Doubles where they agree with the certified stack, and else the certified roots themselves. */
  private stackAt(u: number, { defect, multiplicities }: Stack, exactU: () => RealNumber): Sample[] {
    if (multiplicities.length === 0) return [];
    const { chart, slice, level, t } = this;
    const roots =
      rootsLike(level.inW(u), multiplicities) ??
      rootsOver(slice.line.polynomial, slice.line.t, exactU(), defect).roots.map((w) => chart.local(2, w));
    return roots.map((w) => ({
      at: [t, u, clamped(w)],
      normal: Math.abs(w) < REACH ? level.normalAt(u, w) : undefined,
    }));
  }

  private trace(sector: number, from: number, to: number): Sample[][] {
    const { chart, slice } = this;
    const edge = 0.995 * REACH;
    const [hasFirst, hasLast] = [from > -REACH, to < REACH];
    const [low, high] = [hasFirst ? from : -edge, hasLast ? to : edge];
    const exactAt = (fraction: number): RealNumber => {
      const first = hasFirst ? slice.line.sectionValues()[sector - 1] : chart.exact(1, low);
      return realOfDyadic(
        interpolate(first, hasLast ? slice.line.sectionValues()[sector] : chart.exact(1, high), fraction),
      );
    };
    const known = new Map<number, Sample[]>();
    const stackAt = (s: number): Sample[] => {
      const fraction = eased(s);
      const stack =
        known.get(s) ?? this.stackAt(low + (high - low) * fraction, slice.sectors[sector], () => exactAt(fraction));
      known.set(s, stack);
      return stack;
    };
    return slice.sectors[sector].multiplicities.map((_, sheet) => {
      const path = [hasFirst ? this.point(sector - 1, slice.sections[sector - 1].after[sheet]) : stackAt(0)[sheet]];
      const extend = (s: number, step: number, end: Sample): void => {
        const start = path[path.length - 1];
        // A sheet that is out of sight at both ends may come into sight between them.
        const mayReturn = !areBeyond(start, end, 1) && end.at[1] - start.at[1] > LONGEST;
        const isFirst = step === 1 && high - low > 0.004;
        if (!(isFirst || mayReturn || isCoarse(start, end))) path.push(end);
        else if (step > FINEST_STEP) {
          extend(s, step / 2, stackAt(s + step / 2)[sheet]);
          extend(s + step / 2, step / 2, end);
        } else {
          // A wall along w, too steep for u to resolve.
          const pieces = Math.ceil(distance(start, end) / LONGEST);
          for (let i = 1; i < pieces; i++) path.push(blend(start, end, i / pieces));
          path.push(end);
        }
      };
      extend(0, 1, hasLast ? this.point(sector, slice.sections[sector].before[sheet]) : stackAt(1)[sheet]);
      return path;
    });
  }
}
