import { Budget } from "../expansion/budget";
import { Domain, type Value } from "../expansion/domain";
import { VARIABLES } from "../expansion/fraction";
import { Tower } from "../expansion/tower";
import { LIMITS } from "../syntax/limits";
import { attempt, hasError, type Notice } from "../syntax/notice";
import type { ParsedStatement, Syntax } from "../syntax/parse";
import type { Declaration } from "../syntax/scope";
import { type Dependencies, statementOf, valueUses } from "./dependencies";
import { poseList, poseMeeting, poseRegion } from "./figures";
import { Interpreter, type Names } from "./interpreter";
import { checkShape, kindOf } from "./kinds";
import { listedPoints } from "./points-shape";
import { type Posed, ProblemBuilder } from "./problems";

/** What a statement comes to. It holds no place in the file, so it outlives edits elsewhere. */
export interface Outcome extends Partial<Posed> {
  /** Tells this outcome from all others of the file's history. */
  readonly id: number;
  /** What a `let` or a surface stands for. */
  readonly value?: Value;
  /** Placed from the start of the statement. */
  readonly notices: readonly Notice[];
  readonly steps: number;
}

export const VARIABLE_VALUES: readonly Value[] = VARIABLES.map((quantity) => ({ quantity, domain: new Domain() }));

/** Evaluates every statement of a file, except those that an earlier version of the file had already. */
export class Evaluation implements Names {
  private readonly outcomes = new Map<ParsedStatement, Outcome>();
  private readonly cache = new Map<string, Outcome>();
  private readonly variables: string[];
  private stepsLeft: number = LIMITS.stepsPerFile;
  private nextId: number;

  constructor(
    private readonly syntax: Syntax,
    readonly dependencies: Dependencies,
    previous?: Evaluation,
  ) {
    this.variables = syntax.scope.variables.map(({ label }) => label);
    this.nextId = previous?.nextId ?? 0;
    const earlier = `${previous?.variables}` === `${this.variables}` ? previous?.cache : undefined;
    for (const statement of dependencies.order) {
      if (statement.kind === "vars" || hasError(statement.notices)) continue;
      attempt(statement.notices, () => checkShape(statement, syntax, dependencies));
      if (hasError(statement.notices)) continue;
      const key = this.keyOf(statement);
      let outcome = this.cache.get(key);
      if (!outcome) {
        const budget = this.budgetFor(statement);
        outcome = earlier?.get(key) ?? this.evaluate(statement, budget);
        if (!budget.starved) this.cache.set(key, outcome);
        this.charge(statement, outcome.steps);
      }
      this.outcomes.set(statement, outcome);
    }
  }

  outcomeOf(statement: ParsedStatement): Outcome | undefined {
    return this.outcomes.get(statement);
  }

  isSound(statement: ParsedStatement): boolean {
    return this.outcomes.has(statement);
  }

  valueOfName(declaration: Declaration): Value | undefined {
    const statement = statementOf(declaration);
    if (statement) return this.outcomes.get(statement)?.value;
    return VARIABLE_VALUES[this.syntax.scope.variables.indexOf(declaration)];
  }

  interpreter(notices: Notice[], budget = new Budget()): Interpreter {
    return new Interpreter(this.syntax.source, new Tower(budget), notices, this);
  }

  budgetFor(statement: ParsedStatement): Budget {
    return new Budget(Math.min(this.stepsLeft, LIMITS.stepsPerStatement) + freeSteps(statement));
  }

  charge(statement: ParsedStatement, steps: number): void {
    this.stepsLeft = Math.max(this.stepsLeft - Math.max(steps - freeSteps(statement), 0), 0);
  }

  /** The text, and what each of its names means. */
  private keyOf(statement: ParsedStatement): string {
    const meanings = valueUses(statement).map(({ declaration }) => {
      const used = statementOf(declaration);
      return used ? (this.outcomes.get(used)?.id ?? "?") : declaration.name;
    });
    return `${statement.form} ${meanings}\n${this.syntax.source.slice(statement)}`;
  }

  private evaluate(statement: ParsedStatement, budget: Budget): Outcome {
    const { dependencies } = this;
    const notices: Notice[] = [];
    const interpreter = this.interpreter(notices, budget);
    const kind = kindOf(statement, dependencies);
    const results = attempt(notices, () => {
      if (kind === "region") return poseRegion(statement, interpreter);
      const tuples = kind === "points" && listedPoints(statement, dependencies);
      if (tuples) return poseList(statement, tuples, interpreter);
      if (kind === "points") return poseMeeting(statement, interpreter, dependencies, (named) => this.outcomeOf(named));
      if (kind) return new ProblemBuilder(statement, kind, interpreter, dependencies, this.variables).build();
      return statement.form === "function"
        ? undefined
        : { value: interpreter.evaluate(...statement.formulas[0].sides) };
    });
    const placed = notices.map((notice) => notice.shifted(-statement.start));
    return { id: this.nextId++, notices: placed, steps: budget.spent, ...results };
  }
}

const freeSteps = ({ start, end }: ParsedStatement): number => LIMITS.stepsPerCharacter * (end - start);
