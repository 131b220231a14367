// From a definition's formulas to the problem that geometry solves.

import { Q } from "../../algebra/integer/rational";
import { type Coefficient, elementOf, K } from "../../algebra/polynomial/coefficient";
import { KXY, KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { termsOf, totalDegree3 } from "../../algebra/polynomial/terms";
import { overLeastField } from "../../least-field";
import type { ParametricCurve, Problem } from "../../problem";
import { splitLinear } from "../expansion/angles";
import type { Value } from "../expansion/domain";
import { type Fraction, VARIABLES } from "../expansion/fraction";
import { isFraction } from "../expansion/quantity";
import { Refusal } from "../expansion/refusal";
import type { Tower } from "../expansion/tower";
import { Notice, report } from "../syntax/notice";
import type { ParsedStatement } from "../syntax/parse";
import { type Span, spanning } from "../syntax/source";
import type { Dependencies } from "./dependencies";
import type { Interpreter } from "./interpreter";
import { axesOfArguments, isProjective, type Kind, parameterOf, surfaceAsCurve } from "./kinds";
import { checkOnlyInAngles, hasRadicals, parametrisationOf, wavesOf } from "./parametric";
import { arcInequality, eliminatePolar, explicitCoordinates, fundamentalAngleOf, withLineAsSine } from "./polar";
import { conditionOf, domainOf, type Eliminated, eliminate } from "./radicals";
import { angleInterval, NOWHERE, plainInterval, type Restriction, restrictionOf } from "./restriction";
import { isShowable, showBriefly, showQuotient } from "./show";

export interface Posed {
  readonly problem: Problem;
  /** Expanded; undefined for one that is better read as it was written. */
  readonly formulas: (string | undefined)[];
}

/** A quotient of polynomials, defined wherever its denominators are not zero. */
const isRational = ({ quantity, domain }: Value): boolean => isFraction(quantity) && domain.requirements.size === 0;

export class ProblemBuilder {
  private readonly tower: Tower;
  private readonly body: Span;

  constructor(
    private readonly statement: ParsedStatement,
    private readonly kind: Kind,
    private readonly interpreter: Interpreter,
    private readonly dependencies: Dependencies,
    private readonly variables: readonly string[],
  ) {
    this.tower = interpreter.tower;
    this.body = spanning(statement.formulas[0], statement.formulas[statement.formulas.length - 1]);
  }

  /** With the value of the first formula. Undefined if a name has an error. */
  build(): (Posed & { value: Value }) | undefined {
    const { statement, interpreter } = this;
    const typed = this.values();
    const isGraph = typed && statement.form === "parametric" && hasRadicals(typed);
    const values = isGraph ? interpreter.within(this.body, () => this.equationsOfGraph(typed)) : typed;
    const restriction = values && restrictionOf(statement, interpreter, this.dependencies);
    if (!values || !restriction) return undefined;
    return interpreter.within(this.body, () => {
      const { problem, formulas } = isGraph ? this.graph(values, restriction) : this.pose(values, restriction);
      return { problem: overLeastField(problem), formulas, value: values[0] };
    });
  }

  /** One for each formula: a coordinate, or what is zero where an equation holds. */
  private values(): Value[] | undefined {
    const { statement, interpreter, tower } = this;
    const { form, formulas, locals } = statement;
    const axes = form === "function" ? axesOfArguments(statement, this.variables) : [];
    interpreter.hasParameter = form === "parametric" || form === "polar";
    interpreter.bindings = new Map(axes.slice(0, locals.length).map((axis, i) => [locals[i], VARIABLES[axis]]));
    const values: Value[] = [];
    for (const formula of formulas) {
      const { sides } = formula;
      const typed = interpreter.evaluate(...(form === "parametric" ? sides.slice(-1) : sides));
      if (!typed) return undefined;
      const value = interpreter.within(formula, () => {
        if (form === "polar") return withLineAsSine(tower, typed);
        if (form !== "function" || sides.length > 1) return typed;
        return { ...typed, quantity: tower.subtract(VARIABLES[axes[locals.length]], typed.quantity) };
      });
      interpreter.checkAlgebraic(value, formula);
      values.push(value);
    }
    return values;
  }

  /** With roots, a parametrisation must have a coordinate that is linear in the parameter, and gives the others by it. */
  private equationsOfGraph(coordinates: readonly Value[]): Value[] {
    const { statement, interpreter, tower } = this;
    const [parameter] = statement.locals;
    this.checkAngles(coordinates);
    const lines = coordinates.map(({ quantity, domain }) =>
      domain.size === 0 ? splitLinear(tower, quantity) : undefined,
    );
    const axis = lines.findIndex((line) => line && !tower.isZero(line[0]));
    const line = lines[axis];
    if (!line) {
      const advice = `so one coordinate must be linear in ${parameter.label}. Or write an equation, as in \`y = sqrt(x)\``;
      throw new Refusal("unsupported", `takes a root or an absolute value, ${advice}`);
    }
    interpreter.hasParameter = false;
    interpreter.bindings = new Map([[parameter, tower.divide(tower.subtract(VARIABLES[axis], line[1]), line[0])]]);
    return statement.formulas.flatMap(({ sides }, i) => {
      const value = i === axis ? undefined : interpreter.evaluate(sides[sides.length - 1]);
      return value ? { ...value, quantity: tower.subtract(VARIABLES[i], value.quantity) } : [];
    });
  }

  /** The parameter stands either in angles or outside them. */
  private checkAngles(coordinates: readonly Value[]): void {
    const { formulas, locals } = this.statement;
    if (wavesOf(coordinates).length === 0) return;
    for (const [i, value] of coordinates.entries()) {
      this.interpreter.within(formulas[i], () => checkOnlyInAngles([value], locals[0].label));
    }
  }

  private graph(equations: readonly Value[], restriction: Restriction): Posed {
    return { ...this.implicit(equations, restriction), formulas: this.statement.formulas.map(() => undefined) };
  }

  private pose(values: readonly Value[], restriction: Restriction): Posed {
    const { form } = this.statement;
    if (form === "polar") return { problem: this.polar(values[0], restriction), formulas: [undefined] };
    if (this.kind === "plane-curve" && isProjective(this.statement, this.dependencies))
      return this.projective(values[0], restriction);
    return form === "parametric" ? this.parametric(values, restriction) : this.implicit(values, restriction);
  }

  /** A homogeneous equation, in the chart z = 1. */
  private projective(value: Value, restriction: Restriction): Posed {
    const { fractions } = this.tower;
    const isPolynomial = isRational(value) && value.domain.denominators.size === 0;
    const form = isPolynomial ? fractions.primitive((value.quantity as Fraction).numerator) : [];
    const homogeneousDegree = totalDegree3(form);
    const isHomogeneous = termsOf(form).every(({ exponents: [i, j, k] }) => i + j + k === homogeneousDegree);
    if (homogeneousDegree < 1 || !isHomogeneous) throw surfaceAsCurve(this.statement, this.variables[2]);
    const { region, radicals } = restriction;
    const equations = [[KXYZ.evaluate(form, KXY.one)]];
    const condition = radicals.length > 0 && { condition: conditionOf(this.tower, radicals) };
    return {
      problem: { kind: "implicit", dimension: 2, equations, denominators: [], region, ...condition, homogeneousDegree },
      formulas: this.implicit([value], { ...restriction, radicals: [] }).formulas,
    };
  }

  private implicitProblem(
    { equations, ...rest }: Pick<Eliminated, "equations"> & Partial<Eliminated>,
    denominators: Poly3[],
    region: Poly3[],
  ): Problem {
    const { kind } = this;
    if (kind === "surface") return { kind, equation: equations[0], denominators, region, ...rest };
    return { kind: "implicit", dimension: kind === "plane-curve" ? 2 : 3, equations, denominators, region, ...rest };
  }

  private implicit(values: readonly Value[], { region, radicals }: Restriction): Posed {
    const { variables, tower } = this;
    const { fractions } = tower;
    const denominators = [...domainOf(values).denominators.values()].map((base) => fractions.dense(base));
    if (!values.every(isRational) || radicals.length > 0) {
      const eliminated = eliminate(tower, values, radicals, denominators, region);
      return { problem: this.implicitProblem(eliminated, denominators, region), formulas: values.map(() => undefined) };
    }
    const quotients = values.map(({ quantity }) => quantity as Fraction);
    const equations = quotients.map(({ numerator }) => fractions.primitive(numerator));
    const formulas = quotients.map(({ numerator, divisors }, i) => {
      const denominator = fractions.productOf(divisors);
      if (!isShowable(numerator.size) || !isShowable(denominator.size)) return undefined;
      return `${showQuotient(equations[i], fractions.dense(denominator), variables)} = 0`;
    });
    if (denominators.length > 0) {
      const [cleared, zeros] = [equations, denominators].map((list) =>
        list.map((p) => `${showBriefly(p, variables)} = 0`),
      );
      const message = `Clearing denominators gives ${cleared.join(", ")}. Points where ${zeros.join(" or ")} count only as limits of the others.`;
      report(this.interpreter.notices, new Notice("denominators-cleared", this.body, message, [], "information"));
    }
    return { problem: this.implicitProblem({ equations }, denominators, region), formulas };
  }

  private parametric(values: readonly Value[], restriction: Restriction): Posed {
    const { label } = this.statement.locals[0];
    this.checkAngles(values);
    const problem = this.parametricProblem(values, restriction);
    const formulas = problem.coordinates.map(({ num, den }, i) => {
      const { quantity } = values[i];
      const isShort =
        !problem.angle &&
        isFraction(quantity) &&
        isShowable(quantity.numerator.size) &&
        isShowable(this.tower.fractions.denominator(quantity).size);
      return isShort ? showQuotient([[num]], [[den]], [label]) : undefined;
    });
    return { problem, formulas };
  }

  private parametricProblem(values: readonly Value[], { region, radicals, bounds }: Restriction): ParametricCurve {
    const { tower, interpreter } = this;
    const { angle, ...parametrisation } = parametrisationOf(tower, values);
    const curve = {
      kind: "parametric",
      ...parametrisation,
      region,
      ...(radicals.length > 0 && { condition: conditionOf(tower, radicals) }),
    } as const;
    if (angle) {
      const interval = angleInterval(bounds, angle);
      return interval === "empty"
        ? { ...curve, angle, region: [NOWHERE] }
        : { ...curve, angle, ...(interval && { interval }) };
    }
    if (bounds.length === 0) return curve;
    const interval = plainInterval(interpreter, bounds);
    if (interval === "empty") return { ...curve, region: [NOWHERE] };
    const asQuotient = (c: Coefficient) => ({ num: K.scale(c, elementOf(c).den), den: elementOf(c).den });
    return {
      ...curve,
      interval: Object.fromEntries(Object.entries(interval).map(([side, c]) => [side, asQuotient(c)])),
    };
  }

  private polar(equation: Value, restriction: Restriction): Problem {
    const { tower } = this;
    const { region, radicals, bounds, polar } = restriction;
    checkOnlyInAngles([equation, ...polar], parameterOf(this.statement)?.label ?? "θ");
    const coordinates = polar.length === 0 && explicitCoordinates(tower, equation);
    if (coordinates) return this.parametricProblem(coordinates, restriction);
    const fundamental = fundamentalAngleOf([equation, ...polar]);
    const period = { num: 2n * fundamental.frequency.den, den: 1n };
    const interval = angleInterval(bounds, { period, isPlain: false });
    if (interval === "empty") return this.implicitProblem({ equations: [NOWHERE] }, [], region);
    const cuts = interval && Q.compare(Q.sub(interval.to, interval.from), period) < 0;
    const arc = cuts ? [arcInequality(tower, fundamental, interval.from, interval.to)] : [];
    return this.implicitProblem(eliminatePolar(tower, equation, [...polar, ...arc], radicals, region), [], region);
  }
}
