// The stacks over the cells of the plane sweep of a silhouette, one slice after another.
// A stack that a regular part of the silhouette carries on to the next slice is shared, not computed again.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { algebraicOfDyadic } from "../../algebra/real/algebraic";
import { type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { type Column, rootsAt, type Strip } from "../plane/sweep";
import { type SurfaceModel, truncatedOnLevel } from "./model";
import { beside } from "./nearby";
import type { Silhouette } from "./silhouette";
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

function liftSection(line: BaseLine, sectors: readonly Stack[], index: number, defect: number): SectionStack {
  const stack = line.lift("section", index, defect);
  const [before, after] = [index, index + 1].map((sector) =>
    stack.limitsOf(sectors[sector], (bits) => {
      const u = realOfDyadic(beside(stack.point.u, line.sectorSamples()[sector], bits));
      return rootsOver(line.polynomial, line.t, u, sectors[sector].defect).roots;
    }),
  );
  return { defect, multiplicities: stack.multiplicities, signOn: stack.signOn, before, after };
}

export class Lifter {
  /** `h` is the silhouette without its lines t = c. */
  constructor(
    private readonly model: SurfaceModel,
    private readonly silhouette: Silhouette,
    private readonly h: Poly2,
  ) {}

  /** `previous` is the column below the strip, if its stacks may be shared. */
  strip({ sample, arcs, roots }: Strip, previous?: LiftedColumn): StripSlice {
    const line = this.lineInStrip(sample, roots);
    const source = previous?.column.isLine ? undefined : previous;
    const sectors = Array.from({ length: arcs + 1 }, (_, index): Stack => {
      const bounding = source && boundingSectors(index, source.column.right, source.sections.length);
      return source && bounding?.length ? source.sectors[bounding[0]] : line.lift("sector", index, 0);
    });
    const sections = Array.from({ length: arcs }, (_, index): SectionStack => {
      const start = source?.column.right[index] ?? -1;
      if (source?.column.fibre.multiplicities[start] === 1) return source.sections[start];
      return liftSection(line, sectors, index, this.silhouette.defectOnArc(line.sectionPoints()[index]));
    });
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
    const line = new BaseLine(
      model,
      t,
      () => t,
      polynomial,
      () => points,
    );

    const sectors = Array.from({ length: points.length + 1 }, (_, index): Stack => {
      if (isLine) return line.lift("sector", index, onLine?.along ?? 0);
      const arcsBefore = left.filter((point) => point < index).length;
      return previous.sectors[arcsBefore];
    });
    const isLifted = fibre.multiplicities.map((multiplicity) => isLine || multiplicity > 1);
    const defects = points.map((_, index) => {
      if (onLine) return { defect: onLine.at[index], hasVanishingCycles: true };
      return isLifted[index] ? silhouette.defectAtPoint(column, index) : undefined;
    });
    const sections = defects.map((found, index) =>
      found ? liftSection(line, sectors, index, found.defect) : previous.sections[left.indexOf(index)],
    );
    return {
      line,
      sectors,
      sections,
      column,
      isLifted: { sections: isLifted, sectors: isLine },
      mayBeCritical: { sections: defects.map((found) => found?.hasVanishingCycles ?? false), sectors: Boolean(onLine) },
    };
  }

  private lineInStrip(t: Dyadic, roots: () => readonly RealNumber[]): BaseLine {
    const exactT = lazy(() => algebraicOfDyadic(t));
    const points = lazy(() => roots().map((u) => this.silhouette.pointOnArc(t, u)));
    return new BaseLine(this.model, realOfDyadic(t), exactT, this.model.polynomial, points);
  }
}
