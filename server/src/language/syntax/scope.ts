import { type Token, withoutInvisibles } from "./lexer";
import { Notice, report } from "./notice";
import type { Source } from "./source";
import type { Statement } from "./statement";

export interface Declaration {
  readonly kind: "variable" | "parameter" | "let" | "surface" | "curve";
  /** In the lexer's one spelling. */
  readonly name: string;
  /** As the user spelled it. */
  readonly label: string;
  /** Absent for x, y and z. */
  readonly token?: Token;
  readonly statement?: Statement;
}

const DEFAULT_VARIABLES = ["x", "y", "z"];

/** All that a file declares. Order does not matter, except that the first of two equal names keeps it. */
export class Scope {
  readonly variables: Declaration[];
  /** Variables, `let`s and surfaces. */
  readonly values = new Map<string, Declaration>();
  readonly curves = new Map<string, Declaration>();
  /** By the token that makes them, with those that repeat a name. */
  readonly declarations = new Map<Token, Declaration>();
  readonly hasVars: boolean;
  /** The length of the longest value's name. */
  readonly longestName: number;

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

    for (const statement of statements) {
      const { kind, name, parameter } = statement;
      if (name && kind === "curve") this.declare(kind, name, statement, this.curves);
      if (name && (kind === "let" || kind === "surface")) this.declare(kind, name, statement, this.values);
      if (parameter) this.declare("parameter", parameter, statement, new Map());
    }
    this.longestName = [...this.values.keys()].reduce((most, { length }) => Math.max(most, length), 0);
  }

  /** A curve's parameter hides any other meaning of its name. */
  find(name: string, { parameter }: Statement): Declaration | undefined {
    return parameter?.text === name ? this.declarations.get(parameter) : this.values.get(name);
  }

  /** The variable that an undeclared X, Y or Z stands for. */
  findCapital(name: string, statement: Statement): Declaration | undefined {
    const found = /^[XYZ]$/.test(name) ? this.find(name.toLowerCase(), statement) : undefined;
    return found?.kind === "variable" || found?.kind === "parameter" ? found : undefined;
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
