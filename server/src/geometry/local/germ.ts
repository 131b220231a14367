import type { Notation } from "../../../../common/notation";
import { gcdOver } from "../../algebra/field/gcd";
import type { Element, NumberField } from "../../algebra/field/number-field";
import { keyOf, subfield } from "../../algebra/field/subfield";
import { lazy, memoizePair } from "../../algebra/memoize";
import { degree } from "../../algebra/polynomial/polynomial";
import { algebraicValue, embeddingsAbove, type Quotient, quotientOf } from "../../algebra/real/embedding";
import { exactNotation } from "../../algebra/real/print-exact";
import { toDouble } from "../../algebra/real/real";
import type { CurveModel } from "../model";
import { Branch } from "./branch";
import { type ConjugatePoints, type ExactPoint, localModel } from "./point";
import { type Expansion, puiseuxExpansions } from "./puiseux";
import { expandIn, firstTerm, type SeriesPoint, transformSeries } from "./series";
import { orderInY, type Table, tableOf } from "./table";

export interface Tangent {
  /** In the user's coordinates; the first that is not zero is 1. */
  direction: number[];
  exact?: Notation[];
  multiplicity: number;
}

export interface Singularity {
  multiplicity: number;
  halfBranches: number;
  /** The real lines of the tangent cone. */
  tangents: Tangent[];
  name?: string;
  milnor?: number;
}

/** The curve near one of its real points. */
export interface Germ {
  /** 1 at a smooth point. */
  readonly multiplicity: number;
  describe(): Singularity;
}

/** Conjugate branches through a point. */
interface BranchClass {
  readonly field: NumberField;
  /** The generator of the point's field. */
  readonly theta: Element;
  readonly count: number;
  readonly multiplicity: number;
  readonly polarOrder: number;
  readonly ramification: number;
  /** The user's coordinates less those of the point, from the first power of t that occurs. */
  arc(terms: number): SeriesPoint<Element>;
}

/** Conjugate lists of numbers, each of which belongs to branches of this total multiplicity. */
interface Orbit {
  readonly field: NumberField;
  readonly theta: Element;
  readonly values: readonly Quotient[];
  multiplicity: number;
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
  return { field, theta: embed(point.field.generator), count, multiplicity, polarOrder, ramification, arc };
}

const leadingAxis = (field: NumberField, { rows }: SeriesPoint<Element>): number =>
  rows.findIndex((row) => !field.isZero(row[0]));

/** The first terms of a branch in a form that does not depend on its parameter, if it is smooth or `terms` is 1. */
function jet({ field, arc }: BranchClass, terms: number): Element[] {
  const start = arc(terms);
  const axis = leadingAxis(field, start);
  const inverse = field.inverse(start.rows[axis][0]);
  return expandIn(field, start, axis).rows.flatMap((row) =>
    row.map((c, i) => field.mul(c, field.power(inverse, i + 1))),
  );
}

/** The distinct jets of the branches. */
function jetOrbits(classes: readonly BranchClass[], terms: number): Orbit[] {
  const orbits = new Map<string, Orbit>();
  for (const branches of classes) {
    const found = subfield(branches.field, [branches.theta, ...jet(branches, terms)]);
    const [theta, ...values] = found.elements;
    const key = keyOf(found);
    const orbit = orbits.get(key) ?? {
      field: found.field,
      theta,
      values: values.map((a) => quotientOf(a)),
      multiplicity: 0,
    };
    orbit.multiplicity += (branches.multiplicity * branches.field.degree) / found.field.degree;
    orbits.set(key, orbit);
  }
  return [...orbits.values()];
}

const sum = <T>(items: readonly T[], term: (item: T) => number): number =>
  items.reduce((total, item) => total + term(item), 0);

/** The name of the point over the complex numbers. */
function nameOf(
  point: ConjugatePoints,
  classes: readonly BranchClass[],
  tangents: readonly Orbit[],
): string | undefined {
  const multiplicity = sum(classes, (c) => c.count * c.multiplicity);
  const size = (orbits: readonly Orbit[]): number => sum(orbits, ({ field }) => field.degree) / point.field.degree;
  if (multiplicity === 1) return undefined;
  if (size(tangents) === multiplicity) return multiplicity === 2 ? "node" : `ordinary ${multiplicity}-fold point`;
  if (multiplicity > 2) return undefined;
  if (classes[0].multiplicity === 1) return size(jetOrbits(classes, 2)) === 2 ? "tacnode" : undefined;
  const { field, arc } = classes[0];
  const start = arc(2);
  const hasCubicTerm = expandIn(field, start, leadingAxis(field, start)).rows.some((row) => !field.isZero(row[1]));
  return hasCubicTerm ? "cusp" : undefined;
}

/** What conjugate points have in common. */
interface ComplexGerm {
  readonly classes: readonly BranchClass[];
  tangents(): Orbit[];
  name(): string | undefined;
}

const complexGerm = memoizePair((model: CurveModel, point: ConjugatePoints): ComplexGerm | undefined => {
  const classes: BranchClass[] = [];
  for (const expansion of puiseuxExpansions(point.field, localModel(model, point).h)) {
    const found = branchClass(model, point, expansion);
    if (found === undefined) return undefined;
    classes.push(found);
  }
  const tangents = lazy(() => jetOrbits(classes, 1));
  return { classes, tangents, name: lazy(() => nameOf(point, classes, tangents())) };
});

function realTangents(point: ExactPoint, { field, theta, values, multiplicity }: Orbit): Tangent[] {
  return embeddingsAbove(point, field, theta).map((real) => {
    const direction = values.map((value) => algebraicValue(real, value));
    const doubles = direction.map(toDouble);
    const inRange = doubles.every(Number.isFinite)
      ? doubles
      : doubles.map((c) => (Number.isFinite(c) ? 0 : Math.sign(c)));
    return { direction: inRange, exact: direction.map((c) => exactNotation(c, "m")), multiplicity };
  });
}

const byDirection = (a: Tangent, b: Tangent): number =>
  b.direction[0] - a.direction[0] || a.direction[1] - b.direction[1] || a.direction[2] - b.direction[2] || 0;

/**
 * Spares the usual point the field of its tangents. Where these are distinct and none is vertical, the branches are
 * smooth, and z tends to the same value along all of them exactly when the lowest forms of w and h_y are proportional.
 */
const ordinaryPoint = memoizePair((model: CurveModel, point: ConjugatePoints) => {
  const { field } = point;
  const { h, w, height } = localModel(model, point);
  const multiplicity = orderInY(field, h);
  const form = (p: Table<Element>, total: number): Element[] =>
    Array.from({ length: total + 1 }, (_, j) => p.at(total - j, j));
  for (let total = 1; total < multiplicity; total++) if (form(h, total).some((c) => !field.isZero(c))) return undefined;
  const cone = form(h, multiplicity);
  const polar = field.polynomials.derivative(cone);
  if (degree(gcdOver(field, cone, polar)) > 0) return undefined;
  const isSingle =
    !w ||
    !height ||
    form(w, multiplicity - 1).every((c, j) => field.equals(field.mul(c, height.den), field.mul(polar[j], height.num)));
  return { multiplicity, isSingle };
});

/** The curve above a point of h = 0. Undefined when several points of a space curve, real or not, lie above it. */
export function germAt(model: CurveModel, point: ExactPoint): Germ | undefined {
  const ordinary = ordinaryPoint(model, point.conjugates);
  const expanded = (): ComplexGerm => complexGerm(model, point.conjugates) as ComplexGerm;
  if (!(ordinary?.isSingle ?? complexGerm(model, point.conjugates))) return undefined;
  const multiplicity = ordinary?.multiplicity ?? sum(expanded().classes, (c) => c.count * c.multiplicity);
  const describe = (): Singularity => {
    const germ = expanded();
    const { classes } = germ;
    const halfBranches = 2 * sum(classes, ({ field, theta }) => embeddingsAbove(point, field, theta).length);
    const tangents = germ.tangents().flatMap((orbit) => realTangents(point, orbit));
    const name = halfBranches === 0 ? "isolated point" : germ.name();
    // Teissier's lemma: μ = (h · h_y) − (h · x) + 1, in intersection numbers.
    const milnor = sum(classes, (c) => c.count * (c.polarOrder - c.ramification)) + 1;
    return {
      multiplicity,
      halfBranches,
      tangents: tangents.sort(byDirection),
      ...(name && { name }),
      ...(!model.w && { milnor }),
    };
  };
  return { multiplicity, describe };
}
