import { type Token, withoutInvisibles } from "./lexer";
import { Notice, report } from "./notice";
import type { Source } from "./source";
import { namesCurve, type Statement } from "./statement";

export interface Declaration {
  /** A `radius` is the r of a polar equation, whose θ is a `parameter`. An `unknown` is the x of `root(x^3 - 2, 1)`. */
  readonly kind:
    | "variable"
    | "let"
    | "function"
    | "surface"
    | "curve"
    | "region"
    | "points"
    | "parameter"
    | "argument"
    | "radius"
    | "unknown";
  /** In the lexer's one spelling. */
  readonly name: string;
  /** As the user spelled it. */
  readonly label: string;
  /** Absent for a name that needs no declaration, such as x. */
  readonly token?: Token;
  readonly statement?: Statement;
}

const DEFAULT_VARIABLES = ["x", "y", "z"];

/** All that a file declares. Order does not matter, except that the first of two equal names keeps it. */
export class Scope {
  readonly variables: Declaration[];
  /** Variables, `let`s, functions and surfaces. */
  readonly values = new Map<string, Declaration>();
  /** Curves, regions and points. Their names have no value, so they may repeat those that do. */
  readonly curves = new Map<string, Declaration>();
  /** By the token that makes them, with those that repeat a name. */
  readonly declarations = new Map<Token, Declaration>();
  readonly hasVars: boolean;
  /** The length of the longest value's name. */
  longestName = 0;
  private readonly locals = new Map<Statement, readonly Declaration[]>();

  constructor(
    private readonly source: Source,
    statements: readonly Statement[],
  ) {
    const [vars, ...repeats] = statements.filter(({ kind }) => kind === "vars");
    this.hasVars = vars !== undefined;
    const tokens = vars?.variables?.slice(0, 3) ?? [];
    for (const token of tokens) this.declare("variable", token, vars, this.values);
    if (this.values.size < 2) {
      this.values.clear();
      for (const name of DEFAULT_VARIABLES) this.values.set(name, { kind: "variable", name, label: name });
    }
    this.variables = [...this.values.values()];
    for (const repeat of repeats) {
      const message = `The variables are already named on line ${vars.tokens[0].line + 1}.`;
      report(repeat.notices, new Notice("duplicate-name", repeat, message));
    }

    for (const statement of statements) this.declareHeader(statement);
    for (const { name } of this.variables) this.longestName = Math.max(this.longestName, name.length);
  }

  declareHeader(statement: Statement): void {
    const { kind, name, parameters } = statement;
    const isCurve = namesCurve(statement);
    if (name && isCurve) this.declare("curve", name, statement, this.curves);
    else if (name && (kind === "region" || kind === "points")) this.declare(kind, name, statement, this.curves);
    else if (name) {
      this.declare(parameters ? "function" : kind === "let" ? kind : "surface", name, statement, this.values);
      this.longestName = Math.max(this.longestName, name.text.length);
    }
    if (!parameters) return;
    const locals = new Map<string, Declaration>();
    for (const token of parameters) this.declare(isCurve ? "parameter" : "argument", token, statement, locals);
    this.setLocals(statement, [...locals.values()]);
  }

  localsOf(statement: Statement): readonly Declaration[] {
    return this.locals.get(statement) ?? [];
  }

  setLocals(statement: Statement, locals: readonly Declaration[]): void {
    this.locals.set(statement, locals);
  }

  /** A parameter or an argument hides any other meaning of its name. */
  find(name: string, statement: Statement): Declaration | undefined {
    return this.locals.get(statement)?.find((local) => local.name === name) ?? this.values.get(name);
  }

  /** The variable that an undeclared X, Y or Z stands for. */
  findCapital(name: string, statement: Statement): Declaration | undefined {
    const found = /^[XYZ]$/.test(name) ? this.find(name.toLowerCase(), statement) : undefined;
    return found && ["variable", "parameter", "argument"].includes(found.kind) ? found : undefined;
  }

  /** The name as it is shown: as spelled, unless that is LaTeX. */
  labelOf(word: Token): string {
    const spelling = withoutInvisibles(this.source.slice(word));
    return /[\\{]/.test(spelling) ? word.text : spelling;
  }

  private declare(
    kind: Declaration["kind"],
    token: Token,
    statement: Statement,
    table: Map<string, Declaration>,
  ): void {
    const label = this.labelOf(token);
    const declaration = { kind, name: token.text, label, token, statement };
    this.declarations.set(token, declaration);
    const first = table.get(token.text);
    if (!first) table.set(token.text, declaration);
    else {
      const place = first.token ? `is already declared on line ${first.token.line + 1}` : "is a variable";
      report(statement.notices, new Notice("duplicate-name", token, `\`${label}\` ${place}. Choose another name.`));
    }
  }
}
