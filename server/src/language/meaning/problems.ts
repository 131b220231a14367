// From a definition's evaluated formulas to the problem that geometry solves.

import { Q, type Rational } from "../../algebra/integer/rational";
import type { Poly1, Poly3 } from "../../algebra/polynomial/polynomial";
import { printPolynomial } from "../../algebra/polynomial/print";
import type { ParametricCurve, Problem } from "../../problem";
import { Lazy } from "../expansion/lazy";
import { dividedBy, toDense } from "../expansion/sparse";
import type { Expression } from "../syntax/expression";
import type { Formula } from "../syntax/formulas";
import { Notice, report } from "../syntax/notice";
import type { ParsedStatement } from "../syntax/parse";
import { type Span, shorten, spanning } from "../syntax/source";
import type { Dependencies } from "./dependencies";
import type { Interpreter, Value } from "./interpreter";
import { type Kind, usesIn, usesParameter } from "./kinds";
import { isShowable, showQuotient } from "./show";

export interface Posed {
  readonly problem: Problem;
  readonly formulas: string[];
}

const LONGEST_IN_A_MESSAGE = 200;
const NOWHERE: Poly3 = [[[-1n]]];

const univariate = (p: Poly3): Poly1 => p[0]?.[0] ?? [];

export class ProblemBuilder {
  constructor(
    private readonly statement: ParsedStatement,
    private readonly interpreter: Interpreter,
    private readonly dependencies: Dependencies,
    private readonly variables: readonly string[],
  ) {}

  /** One value for each formula. Undefined after an error. */
  build(kind: Kind, values: readonly Value[]): Posed | undefined {
    const { formulas, form } = this.statement;
    const body = spanning(formulas[0], formulas[formulas.length - 1]);
    const restriction = this.restriction();
    if (!restriction) return undefined;
    return this.interpreter.within(body, () =>
      form === "parametric"
        ? this.parametric(values, restriction)
        : this.implicit(kind, values, restriction.region, body),
    );
  }

  private dense(p: Lazy): Poly3 {
    const { budget } = this.interpreter.fractions;
    const sparse = p.expand(budget);
    const { terms, box } = p.size;
    budget.spend(Math.min(terms * (box[0] + box[1] + 2), (box[0] + 1) * (box[1] + 1) * (box[2] + 1)));
    return toDense(sparse);
  }

  /** Divided by a positive integer, so an inequality keeps its sense. */
  primitive(p: Lazy): Poly3 {
    const { fractions } = this.interpreter;
    const sparse = p.expand(fractions.budget);
    const content = fractions.content(sparse);
    if (content === 1n) return this.dense(p);
    return this.dense(Lazy.of(dividedBy(sparse, content)));
  }

  private implicit(kind: Kind, values: readonly Value[], region: Poly3[], body: Span): Posed {
    const { variables, interpreter, statement } = this;
    const equations = values.map(({ fraction }) => this.primitive(fraction.numerator));
    const divisors = [...new Map(values.flatMap(({ denominators }) => [...denominators])).values()];
    const denominators = divisors.map((base) => this.dense(base));
    const formulas = values.map(({ fraction }, i) => {
      const denominator = interpreter.fractions.productOf(fraction.divisors);
      if (!isShowable(fraction.numerator.size) || !isShowable(denominator.size))
        return interpreter.source.oneLine(statement.formulas[i]);
      return `${showQuotient(equations[i], this.dense(denominator), variables)} = 0`;
    });
    if (denominators.length > 0) {
      const show = (p: Poly3, { size }: Lazy): string =>
        isShowable(size)
          ? shorten(printPolynomial(p, variables), LONGEST_IN_A_MESSAGE)
          : `a polynomial of degree ${size.degree}`;
      const cleared = equations.map((p, i) => `${show(p, values[i].fraction.numerator)} = 0`).join(", ");
      const zeros = denominators.map((p, i) => `${show(p, divisors[i])} = 0`).join(" or ");
      const message = `Clearing denominators gives ${cleared}. Components that lie inside ${zeros} are dropped.`;
      report(interpreter.notices, new Notice("denominators-cleared", body, message, [], "information"));
    }
    const problem: Problem =
      kind === "surface"
        ? { kind, equation: equations[0], denominators, region }
        : { kind: "implicit", dimension: kind === "plane-curve" ? 2 : 3, equations, denominators, region };
    return { problem, formulas };
  }

  private parametric(values: readonly Value[], restriction: Pick<ParametricCurve, "region" | "interval">): Posed {
    const { statement, interpreter } = this;
    const name = statement.locals[0].name;
    const quotients = values.map(({ fraction }, i) => {
      const parts = [fraction.numerator, interpreter.fractions.denominator(fraction)];
      const [num, den] = parts.map((part) => this.dense(part));
      const isShort = parts.every(({ size }) => isShowable(size));
      const text = isShort ? showQuotient(num, den, [name]) : interpreter.source.oneLine(statement.formulas[i]);
      return { coordinate: { num: univariate(num), den: univariate(den) }, text };
    });
    return {
      problem: { kind: "parametric", coordinates: quotients.map(({ coordinate }) => coordinate), ...restriction },
      formulas: quotients.map(({ text }) => text),
    };
  }

  /** Each link of each chain, as its greater side and its lesser. */
  private links(): [Expression, Expression][] {
    return this.statement.bounds.flatMap(({ sides, relations }: Formula) =>
      relations.map(({ kind }, i): [Expression, Expression] =>
        kind === ">=" ? [sides[i], sides[i + 1]] : [sides[i + 1], sides[i]],
      ),
    );
  }

  private restriction(): ({ region: Poly3[] } & Pick<ParametricCurve, "interval">) | undefined {
    const { interpreter, statement } = this;
    const region: Poly3[] = [];
    const interval: { from?: Rational; to?: Rational } = {};
    for (const [greater, lesser] of this.links()) {
      const span = greater.start < lesser.start ? spanning(greater, lesser) : spanning(lesser, greater);
      const onParameter = usesParameter(statement, span);
      if (onParameter && this.dependencies.axesOf(usesIn(statement, span))) {
        throw new Notice("unsupported", span, "An inequality may use the parameter or the coordinates, but not both.");
      }
      const value = interpreter.evaluate(greater, lesser);
      if (!value) return undefined;
      if (value.denominators.size > 0)
        throw new Notice("unsupported", span, "An inequality may divide only by a constant.");
      const { numerator } = value.fraction;
      const p = interpreter.within(span, () => this.primitive(numerator));
      const [b, a] = univariate(p) as bigint[];
      if (numerator.size.degree === 0) {
        if (b < 0n) region.push(NOWHERE);
      } else if (!onParameter) region.push(p);
      else if (numerator.size.degree > 1) {
        throw new Notice(
          "unsupported",
          span,
          "The parameter can be restricted only to an interval, as in `0 <= t <= 1`.",
        );
      } else {
        const [side, sense]: ["from" | "to", number] = a > 0n ? ["from", 1] : ["to", -1];
        const bound = a > 0n ? { num: -b, den: a } : { num: b, den: -a };
        if (Q.compare(bound, interval[side] ?? bound) * sense >= 0) interval[side] = bound;
      }
    }
    const { from, to } = interval;
    if (from && to && Q.compare(from, to) > 0) return { region: [NOWHERE] };
    return from || to ? { region, interval } : { region };
  }
}
