import { type Extension, imageOf, numberFieldOf } from "../../algebra/field/extension";
import type { Field } from "../../algebra/field/field";
import type { FieldPolynomial } from "../../algebra/field/gcd";
import type { NumberField } from "../../algebra/field/number-field";
import { memoizePair } from "../../algebra/memoize";
import { type Coefficient, elementOf, type GroundField, K } from "../../algebra/polynomial/coefficient";
import { degree, KX, type Poly1, type Poly2 } from "../../algebra/polynomial/polynomial";
import { formOf, termsOf, totalDegree2 } from "../../algebra/polynomial/terms";
import { coefficientIn } from "../../algebra/real/embedding";
import { power, product } from "../../algebra/ring";
import { fastestGrowth, roundedDown } from "../growth";
import { Branch, type SingularPart } from "../local/branch";
import { puiseuxExpansions } from "../local/puiseux";
import { firstTerm, type SeriesPoint, transformSeries } from "../local/series";
import { type Table, tableOf } from "../local/table";
import type { CurveModel } from "../model";
import type { Place, Transversal } from "./place";

/** In the chart x = 1/X, y = Y/X^shift, z = Z/X^shift, every branch at infinity passes through the origin. */
class Chart {
  /** Greater than 1 and than the growth exponents of y and of z on every branch. */
  readonly shift: number;

  constructor(private readonly model: CurveModel) {
    this.shift = 1 + roundedDown(fastestGrowth(model));
  }

  table<T>(intoField: (c: Coefficient) => T, p: Poly2, den = 1n): Table<T> {
    const d = degree(this.model.h);
    return tableOf(degree(p), (i, j) => intoField(K.divide(p[j][this.shift * (d - j) - i] ?? 0n, den)));
  }

  branch<T>(
    field: Field<T>,
    intoField: (c: Coefficient) => T,
    start: SingularPart<T>,
  ): { plane: Branch<T>; arc(terms: number): SeriesPoint<T> } {
    const { h, w, rise = 1, frame } = this.model;
    const plane = new Branch(field, this.table(intoField, h), start);
    const z = w && plane.lift(this.table(intoField, w.num, w.den));
    const { scale, ramification } = start;
    const firstOfX = (this.shift - 1) * ramification;
    const arc = (terms: number): SeriesPoint<T> => {
      const leads = [plane.y(firstOfX), ...(z && rise > 1 ? [z(firstOfX)] : [])].map((row) => firstTerm(field, row));
      const first = Math.min(firstOfX, ...leads.filter((lead) => lead >= 0));
      const inverse = scale === field.one ? scale : field.inverse(scale);
      const weight = power(field, inverse, this.shift);
      const x = Array.from({ length: terms }, (_, i) => (first + i === firstOfX ? inverse : field.zero));
      const others = [plane.y(first + terms), ...(z ? [z(first + terms)] : [])];
      const rows = [x, ...others.map((row) => row.slice(first).map((c) => field.mul(c, weight)))];
      return transformSeries(field, frame.toUser, { order: first - this.shift * ramification, rows });
    };
    return { plane, arc };
  }
}

/** The asymptote y = ax + b, z = cx + d at a simple root a of the leading form, from the two leading forms. */
function lineOf({ h, w, frame }: CurveModel): ReturnType<Transversal["line"]> {
  const total = totalDegree2(h);
  const [slope, next] = [KX.derivative(formOf(h, total)), formOf(h, total - 1)];
  const toUser = (inner: Poly1[]): Poly1[] =>
    frame.toUser.map((row) => row.reduce<Poly1>((sum, c, i) => KX.add(sum, KX.scale(inner[i], c)), []));
  if (w === undefined)
    return { direction: toUser([KX.one, KX.variable]), offset: toUser([[], KX.neg(next)]), den: slope };
  const [w0, w1] = [formOf(w.num, total), formOf(w.num, total - 1)];
  const unit = KX.scale(slope, w.den);
  // c = w₀ / slope and d = (w₁ − (next · c)′) / slope.
  const mixed = KX.mul(next, w0);
  const height = KX.add(
    KX.mul(slope, KX.sub(KX.mul(w1, slope), KX.derivative(mixed))),
    KX.mul(mixed, KX.derivative(slope)),
  );
  return {
    direction: toUser([unit, KX.mul(unit, KX.variable), w0]),
    offset: toUser([[], product(KX, [KX.neg(next), unit, slope]), height]),
    den: product(KX, [unit, slope, slope]),
  };
}

/** Whether a plane curve's equation vanishes on a polynomial parametrisation, in the user's coordinates. */
function satisfies({ h, frame }: CurveModel, extension: Extension, coordinates: readonly FieldPolynomial[]): boolean {
  const ring = extension.field.polynomials;
  const [x, y] = frame.toInner.map(([a, b]) => ring.add(ring.scale(coordinates[0], a), ring.scale(coordinates[1], b)));
  const terms = termsOf([h]).map(({ coefficient, exponents: [i, j] }) =>
    ring.times(ring.mul(power(ring, x, i), power(ring, y, j)), imageOf(extension, coefficient)),
  );
  return ring.isZero(terms.reduce((sum, term) => ring.add(sum, term)));
}

const expansionsOf = memoizePair((model: CurveModel, field: NumberField) =>
  puiseuxExpansions(field, new Chart(model).table(elementOf, model.h)),
);

/** Of a plane curve over Q. The discriminant is the product of h_y over the roots in y. */
export function discriminantDegree(model: CurveModel): number {
  const n = degree(model.h);
  const expansions = expansionsOf(model, numberFieldOf(undefined));
  return expansions.reduce(
    (total, { field, polarOrder }) => total - field.degree * polarOrder,
    new Chart(model).shift * n * (n - 1),
  );
}

/** The branches at infinity of a curve, from the Puiseux expansions of its plane model. */
export function placesOfModel(model: CurveModel, ground?: GroundField): Place[] {
  const chart = new Chart(model);
  const { shift } = chart;
  return expansionsOf(model, numberFieldOf(ground)).map((expansion): Place => {
    const { field, embed, ramification, head, contact } = expansion;
    const { plane, arc } = chart.branch(field, (c) => imageOf(expansion, c), expansion);
    const projection = () => {
      const scale = field.inverse(expansion.scale);
      const [weight, order] = [field.power(scale, shift), -shift * ramification];
      return { scale, ramification, order, y: (k: number) => field.mul(plane.y(k - order + 1)[k - order], weight) };
    };
    const isSimpleSlope =
      (!model.w || fastestGrowth(model) === 1) &&
      field.degree > 1 &&
      ramification === 1 &&
      contact === shift - 1 &&
      firstTerm(field, head) === contact &&
      field.equals(head[contact], field.generator);
    if (!isSimpleSlope)
      return {
        field,
        embed,
        arc,
        projection,
        liesOnCurve: model.w ? undefined : (p) => satisfies(model, expansion, p),
      };
    const transversal: Transversal = {
      line: () => lineOf(model),
      enclose(balls, generator, terms) {
        const start = head.map((_, i) => (i === contact ? generator : balls.zero));
        return chart
          .branch(balls, (c) => coefficientIn(balls, c), { ...expansion, scale: balls.one, head: start })
          .arc(terms);
      },
    };
    return { field, embed, arc, projection, transversal };
  });
}
