// The complex branches through a point of the curve, a class of conjugates at a time.

import type { Element, NumberField } from "../../algebra/field/number-field";
import { memoizePair } from "../../algebra/memoize";
import type { CurveModel } from "../model";
import { Branch } from "./branch";
import type { PlaneSeries } from "./half-order";
import { type ConjugatePoints, localModel } from "./point";
import { type Expansion, puiseuxExpansions } from "./puiseux";
import { expandIn, firstTerm, type SeriesPoint, transformSeries } from "./series";
import { type Table, tableOf } from "./table";

/** Conjugate branches through a point. */
export interface BranchClass {
  readonly field: NumberField;
  /** The generator of the point's field. */
  readonly theta: Element;
  readonly count: number;
  readonly multiplicity: number;
  readonly polarOrder: number;
  readonly ramification: number;
  /** The user's coordinates less those of the point, from the first power of t that occurs. */
  arc(terms: number): SeriesPoint<Element>;
  /** The inner y against 1/x, both taken from the point, as if this were a branch at infinity. */
  projection(): PlaneSeries;
}

/** Undefined when z tends to another value than its mean over all the branches. */
function branchClass(model: CurveModel, point: ConjugatePoints, expansion: Expansion): BranchClass | undefined {
  const { field, embed, scale, ramification, polarOrder } = expansion;
  const { h, w, height } = localModel(model, point);
  const embedded = (p: Table<Element>): Table<Element> => tableOf(p.degreeY, (i, j) => embed(p.at(i, j)));
  const branch = new Branch(field, embedded(h), expansion);
  const z = w && branch.lift(embedded(w));
  const rowsTo = (length: number) => {
    const x = Array.from({ length }, (_, i) => (i === ramification ? scale : field.zero));
    return [x, branch.y(length), ...(z ? [z(length)] : [])];
  };
  const planar = firstTerm(field, branch.y(ramification));
  const first = rowsTo((planar < 0 ? ramification : planar) + 1);
  if (height && !field.equals(field.mul(first[2][0], embed(height.den)), embed(height.num))) return undefined;
  const multiplicity = first[0].findIndex((_, i) => i > 0 && first.some((row) => !field.isZero(row[i])));
  const arc = (terms: number): SeriesPoint<Element> => {
    const rows = (terms === 1 ? first : rowsTo(multiplicity + terms)).map((row) =>
      row.slice(multiplicity, multiplicity + terms),
    );
    return transformSeries(field, model.frame.toUser, { order: multiplicity, rows });
  };
  const count = field.degree / point.field.degree;
  const projection = (): PlaneSeries => ({
    scale: field.inverse(scale),
    ramification,
    order: 0,
    y: (k) => branch.y(k + 1)[k],
  });
  return { field, theta: embed(point.field.generator), count, multiplicity, polarOrder, ramification, arc, projection };
}

export const leadingAxis = (field: NumberField, { rows }: SeriesPoint<Element>): number =>
  rows.findIndex((row) => !field.isZero(row[0]));

/** The first terms of a branch in a form that does not depend on its parameter, if it is smooth or `terms` is 1. */
export function jet({ field, arc }: BranchClass, terms: number): Element[] {
  const start = arc(terms);
  const axis = leadingAxis(field, start);
  const inverse = field.inverse(start.rows[axis][0]);
  return expandIn(field, start, axis).rows.flatMap((row) =>
    row.map((c, i) => field.mul(c, field.power(inverse, i + 1))),
  );
}

/** Whether branches of multiplicity 2 are ordinary cusps. */
export function hasCubicTerm({ field, arc }: BranchClass): boolean {
  const start = arc(2);
  return expandIn(field, start, leadingAxis(field, start)).rows.some((row) => !field.isZero(row[1]));
}

/** Undefined when several points of a space curve lie above the point. */
export const branchClassesAt = memoizePair((model: CurveModel, point: ConjugatePoints): BranchClass[] | undefined => {
  const classes: BranchClass[] = [];
  for (const expansion of puiseuxExpansions(point.field, localModel(model, point).h)) {
    const found = branchClass(model, point, expansion);
    if (found === undefined) return undefined;
    classes.push(found);
  }
  return classes;
});
