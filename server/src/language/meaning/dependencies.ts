import type { Formula } from "../syntax/formulas";
import { Notice, report } from "../syntax/notice";
import type { ParsedStatement, Syntax } from "../syntax/parse";
import type { Occurrence } from "../syntax/resolve";
import type { Declaration } from "../syntax/scope";

const NAMES_SHOWN_OF_A_CYCLE = 6;
/** The bit of the third axis in `axesOf`. */
const Z_BIT = 1 << 2;

const STATED: readonly Declaration["kind"][] = ["let", "function", "surface", "curve", "region", "points"];

/** The statement that says what a name stands for. */
export const statementOf = ({ kind, statement }: Declaration): ParsedStatement | undefined =>
  STATED.includes(kind) ? (statement as ParsedStatement) : undefined;

/** The definition that a formula names, if it is just the name of one. */
export function memberOf({ sides: [{ code }, other] }: Formula): ParsedStatement | undefined {
  const [{ operation }, second] = code;
  if (other || second || operation.op !== "name") return undefined;
  return ["surface", "curve"].includes(operation.declaration.kind) ? statementOf(operation.declaration) : undefined;
}

/** A slider's value does not depend on its range. */
export const valueUses = ({ kind, uses, tail }: ParsedStatement): readonly Occurrence[] =>
  kind === "let" && tail ? uses.filter(({ start }) => start < tail.lead.start) : uses;

/** Which statements use which. The walks keep their own stacks, since a chain of `let`s may be of any length. */
export class Dependencies {
  /** Each statement after those it uses, except round a cycle. */
  readonly order: ParsedStatement[] = [];
  private readonly users = new Map<ParsedStatement, Set<ParsedStatement>>();
  private readonly axes = new Map<ParsedStatement, number>();

  constructor(private readonly syntax: Syntax) {
    const depths = new Map<ParsedStatement, number>();
    const stack: { statement: ParsedStatement; uses: readonly Occurrence[]; next: number }[] = [];
    const enter = (statement: ParsedStatement): void => {
      depths.set(statement, stack.push({ statement, uses: valueUses(statement), next: 0 }) - 1);
    };
    for (const root of syntax.statements) {
      if (!depths.has(root)) enter(root);
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const { statement, uses } = top;
        if (top.next === uses.length) {
          stack.pop();
          this.order.push(statement);
          this.axes.set(statement, this.axesOf(uses));
          continue;
        }
        const use = uses[top.next++];
        const used = statementOf(use.declaration);
        if (!used) continue;
        this.users.set(used, (this.users.get(used) ?? new Set()).add(statement));
        const depth = depths.get(used);
        if (depth === undefined) enter(used);
        else if (!this.axes.has(used)) {
          const path = stack.slice(depth, depth + NAMES_SHOWN_OF_A_CYCLE).map(({ statement }) => statement.name?.text);
          if (stack.length - depth > path.length) path.push("…");
          const message = `\`${use.declaration.label}\` is defined through itself: ${path.join(" → ")} → ${path[0]}.`;
          report(statement.notices, new Notice("syntax", use, message));
        }
      }
    }
  }

  /** The variables that the text uses, directly or through names, as bits: 1 for x, 2 for y and 4 for z. */
  axesOf(uses: readonly Occurrence[]): number {
    return uses.reduce((axes, { declaration, isBound }) => {
      if (isBound) return axes;
      const axis = this.syntax.scope.variables.indexOf(declaration);
      const used = statementOf(declaration);
      return axes | (axis >= 0 ? 1 << axis : used ? this.axesOfStatement(used) : 0);
    }, 0);
  }

  /** The number of coordinates. */
  get dimension(): number {
    return this.syntax.scope.variables.length;
  }

  usesZ(uses: readonly Occurrence[]): boolean {
    return (this.axesOf(uses) & Z_BIT) !== 0;
  }

  axesOfStatement(statement: ParsedStatement): number {
    return this.axes.get(statement) ?? 0;
  }

  /** The statement, and all that use it however indirectly. */
  dependents(statement: ParsedStatement): Set<ParsedStatement> {
    const found = new Set([statement]);
    for (const used of found) for (const user of this.users.get(used) ?? []) found.add(user);
    return found;
  }
}
