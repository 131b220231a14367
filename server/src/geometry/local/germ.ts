import type { Notation } from "../../../../common/notation";
import { gcdOver } from "../../algebra/field/gcd";
import type { Element, NumberField } from "../../algebra/field/number-field";
import { keyOf, subfield } from "../../algebra/field/subfield";
import { lazy, memoizePair } from "../../algebra/memoize";
import { degree } from "../../algebra/polynomial/polynomial";
import { exactNotation } from "../../algebra/print/exact";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { algebraicValue, embeddingsAbove, type Quotient, quotientOf } from "../../algebra/real/embedding";
import type { CurveModel } from "../model";
import { type BranchClass, branchClassesAt, hasCubicTerm, jet } from "./branch-classes";
import { directionOf } from "./direction";
import { type ConjugatePoints, type ExactPoint, localModel } from "./point";
import { puiseuxExpansions } from "./puiseux";
import { simpleType } from "./simple";
import { orderInY, type Table } from "./table";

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
  delta?: number;
  type?: string;
}

/** The curve near one of its real points. */
export interface Germ {
  /** 1 at a smooth point. */
  readonly multiplicity: number;
  describe(): Singularity;
}

/** Conjugate lists of numbers, each of which belongs to branches of this total multiplicity. */
interface Orbit {
  readonly field: NumberField;
  readonly theta: Element;
  readonly values: readonly Quotient[];
  multiplicity: number;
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

/** How many lists of numbers the orbits hold at each one of the conjugate points. */
const sizeOver = (point: ConjugatePoints, orbits: readonly Orbit[]): number =>
  sum(orbits, ({ field }) => field.degree) / point.field.degree;

/** For smooth branches with distinct tangents. */
export const ordinaryName = (multiplicity: number): string =>
  multiplicity === 2 ? "node" : `ordinary ${multiplicity}-fold point`;

/** The name of the point over the complex numbers. */
function nameOf(
  point: ConjugatePoints,
  classes: readonly BranchClass[],
  tangents: readonly Orbit[],
): string | undefined {
  const multiplicity = sum(classes, (c) => c.count * c.multiplicity);
  if (multiplicity === 1) return undefined;
  if (sizeOver(point, tangents) === multiplicity) return ordinaryName(multiplicity);
  if (multiplicity > 2) return undefined;
  if (classes[0].multiplicity === 1) return sizeOver(point, jetOrbits(classes, 2)) === 2 ? "tacnode" : undefined;
  return hasCubicTerm(classes[0]) ? "cusp" : undefined;
}

/** What conjugate points have in common. */
interface ComplexGerm {
  readonly classes: readonly BranchClass[];
  tangents(): Orbit[];
  name(): string | undefined;
}

const complexGerm = memoizePair((model: CurveModel, point: ConjugatePoints): ComplexGerm | undefined => {
  const classes = branchClassesAt(model, point);
  if (!classes) return undefined;
  const tangents = lazy(() => jetOrbits(classes, 1));
  return { classes, tangents, name: lazy(() => nameOf(point, classes, tangents())) };
});

type Branches = Pick<BranchClass, "count" | "polarOrder" | "ramification">;

/** Teissier's lemma: μ = (h · h_y) − (h · x) + 1, in intersection numbers. */
const milnorOf = (classes: readonly Branches[]): number =>
  sum(classes, (c) => c.count * (c.polarOrder - c.ramification)) + 1;

/** Milnor's formula: 2δ = μ + r − 1, for r branches. */
const deltaOf = (classes: readonly Branches[]): number => (milnorOf(classes) + sum(classes, (c) => c.count) - 1) / 2;

function planeInvariants(
  point: ConjugatePoints,
  { classes, tangents }: ComplexGerm,
  multiplicity: number,
): Pick<Singularity, "milnor" | "delta" | "type"> {
  const milnor = milnorOf(classes);
  const cubicFactors = multiplicity === 3 ? sizeOver(point, tangents()) : 0;
  const type = multiplicity === 1 ? undefined : simpleType(milnor, multiplicity === 2 ? undefined : cubicFactors);
  return { milnor, delta: deltaOf(classes), ...(type && { type }) };
}

/** A real line of a tangent cone. */
export interface TangentLine {
  readonly direction: readonly AlgebraicNumber[];
  readonly multiplicity: number;
}

const realTangents = (point: ExactPoint, { field, theta, values, multiplicity }: Orbit): TangentLine[] =>
  embeddingsAbove(point, field, theta).map((real) => ({
    direction: values.map((value) => algebraicValue(real, value)),
    multiplicity,
  }));

const byDirection = (a: Tangent, b: Tangent): number =>
  b.direction[0] - a.direction[0] || a.direction[1] - b.direction[1] || a.direction[2] - b.direction[2] || 0;

export const sortedTangents = (lines: readonly TangentLine[]): Tangent[] =>
  lines
    .map(({ direction, multiplicity }) => ({
      direction: directionOf(direction),
      exact: direction.map((c) => exactNotation(c, "m")),
      multiplicity,
    }))
    .sort(byDirection);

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
    return {
      multiplicity,
      halfBranches,
      tangents: sortedTangents(tangents),
      ...(name && { name }),
      ...(!model.w && planeInvariants(point.conjugates, germ, multiplicity)),
    };
  };
  return { multiplicity, describe };
}

/** The δ of h = 0 at each of these points, real or not. */
export function deltaAt(model: CurveModel, point: ConjugatePoints): number {
  const multiplicity = ordinaryPoint(model, point)?.multiplicity;
  if (multiplicity) return (multiplicity * (multiplicity - 1)) / 2;
  const expansions = puiseuxExpansions(point.field, localModel(model, point).h);
  return deltaOf(expansions.map((each) => ({ ...each, count: each.field.degree / point.field.degree })));
}
