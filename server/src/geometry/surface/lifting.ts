// The stacks over the cells of the plane sweep of a silhouette, one slice after another.
// A stack that a regular part of the silhouette carries on to the next slice is shared, not computed again.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import { K } from "../../algebra/polynomial/coefficient";
import { spacingOf } from "../../algebra/polynomial/deflation";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { KX } from "../../algebra/polynomial/polynomial";
import { algebraicOfDyadic } from "../../algebra/real/algebraic";
import { type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { type Column, rootsAt, type Strip } from "../plane/sweep";
import type { Limits } from "./limits";
import { type SurfaceModel, truncatedOnLevel } from "./model";
import { beside } from "./nearby";
import type { PointDefect, Silhouette } from "./silhouette";
import { BaseLine, boundingSectors, type SectionStack, type Slice, type StripSlice } from "./slice";
import { rootsOver, type Stack } from "./stack";

/** The stacks over a column. */
export interface LiftedColumn extends Slice {
  readonly column: Column;
  /** For each cell of the base, whether its stack was computed here. If not, it goes on unchanged to both sides. */
  readonly isLifted: { readonly sections: readonly boolean[]; readonly sectors: boolean };
  /** For each cell of the base, whether a multiple root over it may be a singular point that the levels nearby lack. */
  readonly mayBeCritical: { readonly sections: readonly boolean[]; readonly sectors: boolean };
}

/** `reflected` is the stack over the same section at −t. `earlier` are those over the sections before this one. */
function liftSection(
  line: BaseLine,
  sectors: readonly Stack[],
  { index, defect }: { index: number; defect: number },
  earlier: readonly SectionStack[],
  reflected?: SectionStack,
): SectionStack {
  const stack = line.lift("section", index, defect);
  const limitsFrom = (sector: number): Limits =>
    stack.limitsOf(sectors[sector], (bits) => {
      const u = realOfDyadic(beside(stack.point.u, line.sectorSamples()[sector], bits));
      return rootsOver(line.polynomial, line.t, u, sectors[sector].defect).roots;
    });
  const opposite = earlier[line.earlierOpposite("section", index) ?? index];
  const before = reflected?.before ?? opposite?.after ?? limitsFrom(index);
  const after = reflected?.after ?? opposite?.before ?? limitsFrom(index + 1);
  const { multiplicities, signOn, point } = stack;
  return {
    defect,
    multiplicities,
    signOn,
    before,
    after,
    isSingular: (sheet) => point.isSingularAbove?.(multiplicities[sheet]),
  };
}

export class Lifter {
  private readonly isEvenInT: boolean;
  private readonly isEvenInU: boolean;
  /** The slices so far, if their mirror images at −t are alike. */
  private readonly strips = new Map<Strip | undefined, Slice>();
  private readonly columns = new Map<Column | undefined, LiftedColumn>();

  /** `h` is the silhouette without its lines t = c. */
  constructor(
    private readonly model: SurfaceModel,
    private readonly silhouette: Silhouette,
    private readonly h: Poly2,
  ) {
    this.isEvenInT = spacingOf(model.polynomial.flat(), K.isZero).step % 2 === 0;
    this.isEvenInU = [model.polynomial, [h]].every((p) => spacingOf(p, KX.isZero).step % 2 === 0);
  }

  /** `previous` is the column below the strip, if its stacks may be shared. */
  strip(strip: Strip, previous?: LiftedColumn): StripSlice {
    const { sample, arcs, roots } = strip;
    const mirror = this.strips.get(strip.mirror);
    const line = this.lineInStrip(sample, roots, mirror?.line);
    const source = previous?.column.isLine ? undefined : previous;
    const sectors = Array.from({ length: arcs + 1 }, (_, index): Stack => {
      const bounding = source && boundingSectors(index, source.column.right, source.sections.length);
      return source && bounding?.length ? source.sectors[bounding[0]] : line.lift("sector", index, 0);
    });
    const sections: SectionStack[] = [];
    for (let index = 0; index < arcs; index++) {
      const start = source?.column.right[index] ?? -1;
      const reflected = mirror?.sections[index];
      if (source?.column.fibre.multiplicities[start] === 1) sections.push(source.sections[start]);
      else {
        const defect = reflected?.defect ?? this.silhouette.defectOnArc(line.sectionPoints()[index]);
        sections.push(liftSection(line, sectors, { index, defect }, sections, reflected));
      }
    }
    if (this.isEvenInT) this.strips.set(strip, { line, sectors, sections });
    const at = (t: Dyadic): Slice => ({ line: this.lineInStrip(t, () => rootsAt(this.h, t)), sectors, sections });
    return { line, sectors, sections, sample, silhouette: this.h, at };
  }

  /** `previous` is the strip below the column. */
  column(column: Column, previous: Slice): LiftedColumn {
    const { silhouette, model } = this;
    const { x: t, fibre, isLine, left } = column;
    const points = fibre.roots.map((_, index) => silhouette.pointOfColumn(column, index));
    const onLine = isLine && silhouette.holdsLine(t) ? silhouette.defectsOnLine(column) : undefined;
    const polynomial = onLine ? truncatedOnLevel(model.polynomial, t) : model.polynomial;
    const mirror = this.columns.get(column.mirror);
    const reflections = { isEvenInU: this.isEvenInU, mirror: mirror?.line };
    const line = new BaseLine(
      model,
      t,
      () => t,
      polynomial,
      () => points,
      reflections,
    );

    const sectors = Array.from({ length: points.length + 1 }, (_, index): Stack => {
      if (isLine) return line.lift("sector", index, onLine?.along ?? 0);
      const arcsBefore = left.filter((point) => point < index).length;
      return previous.sectors[arcsBefore];
    });
    const isLifted = fibre.multiplicities.map((multiplicity) => isLine || multiplicity > 1);
    const sections: SectionStack[] = [];
    const hasVanishingCycles: boolean[] = [];
    const defectAt = (index: number): PointDefect => {
      if (onLine) return { defect: onLine.at[index], hasVanishingCycles: true };
      if (mirror)
        return { defect: mirror.sections[index].defect, hasVanishingCycles: mirror.mayBeCritical.sections[index] };
      const opposite = line.earlierOpposite("section", index);
      if (opposite === undefined) return silhouette.defectAtPoint(column, index);
      return { defect: sections[opposite].defect, hasVanishingCycles: hasVanishingCycles[opposite] };
    };
    for (let index = 0; index < points.length; index++) {
      const found = isLifted[index] ? defectAt(index) : undefined;
      hasVanishingCycles.push(found?.hasVanishingCycles ?? false);
      sections.push(
        found
          ? liftSection(line, sectors, { index, defect: found.defect }, sections, mirror?.sections[index])
          : previous.sections[left.indexOf(index)],
      );
    }
    const lifted = {
      line,
      sectors,
      sections,
      column,
      isLifted: { sections: isLifted, sectors: isLine },
      mayBeCritical: { sections: hasVanishingCycles, sectors: Boolean(onLine) },
    };
    if (this.isEvenInT) this.columns.set(column, lifted);
    return lifted;
  }

  private lineInStrip(t: Dyadic, roots: () => readonly RealNumber[], mirror?: BaseLine): BaseLine {
    const exactT = lazy(() => algebraicOfDyadic(t));
    const points = lazy(() => roots().map((u) => this.silhouette.pointOnArc(t, u)));
    const reflections = { isEvenInU: this.isEvenInU, mirror };
    return new BaseLine(this.model, realOfDyadic(t), exactT, this.model.polynomial, points, reflections);
  }
}
