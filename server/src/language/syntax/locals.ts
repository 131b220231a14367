// What the text leaves undeclared: the function of `f(x) = …`, the t of `(cos t, sin t)`, a polar equation's r and θ.

import { isTrigonometric } from "./builtins";
import { type Clause, itemsOf, split } from "./clause";
import { commaAfter, isRelation, type Token } from "./lexer";
import { LIMITS } from "./limits";
import { fix, Notice } from "./notice";
import type { Declaration, Scope } from "./scope";
import { replacement, spanning } from "./source";
import { readAsFunction, type Statement } from "./statement";
import { type Meaning, readingsOf } from "./words";

const ANGLES = ["θ", "theta"];
/** With r, one of these is the polar angle only if a trigonometric function shows it. */
const OTHER_PARAMETERS = ["t", "φ", "phi"];

const implied = (kind: Declaration["kind"], name: string, statement: Statement): Declaration => ({
  kind,
  name,
  label: name,
  statement,
});

/** One entry for each name in the tokens; undefined for a word that has no reading. */
export function meaningsIn(tokens: readonly Token[], scope: Scope, statement: Statement): (Meaning | undefined)[] {
  const words = new Set(tokens.flatMap(({ kind, text }) => (kind === "word" ? text : [])));
  return [...words].flatMap((word) => {
    const [pieces] = word.length > LIMITS.wordLength ? [] : readingsOf(word, scope, statement);
    return pieces ? pieces.map(({ meaning }) => meaning) : [undefined];
  });
}

/** `f(x) = …` defines f, unless `f(x)` has a meaning already, as a product or a call. */
export function declareBareFunctions(statements: readonly Statement[], scope: Scope): void {
  for (const statement of statements) {
    const { signature, tokens } = statement;
    if (!signature) continue;
    const { name, parameters, length } = signature;
    const holder = scope.values.get(name.text);
    const repeats =
      holder?.statement?.kind === "bare" &&
      tokens.slice(length).some((token) => parameters.some(({ text }) => text === token.text));
    const isPolar = name.text === "r" && parameters.length === 1 && ANGLES.includes(parameters[0].text);
    if (!repeats && (isPolar || readingsOf(name.text, scope, statement).length > 0)) continue;
    readAsFunction(statement, signature);
    scope.declareHeader(statement);
  }
}

/** What follows the `=` of each coordinate, or all of it. */
export const rightSides = (items: readonly Clause[]): Token[] =>
  items.flatMap((item) => split(item, isRelation).slice(-1)[0].tokens);

/** For a statement with a word that has no reading. Returns whether it now has a parameter or polar coordinates. */
export function implyLocals(statement: Statement, scope: Scope): boolean {
  const { kind, body } = statement;
  if ((kind !== "bare" && kind !== "curve") || !body || scope.localsOf(statement).length > 0) return false;
  const items = itemsOf(body);
  const isFree = (name: string): boolean => !scope.values.has(name);
  const fits = (locals: Declaration[], tokens: readonly Token[]): boolean => {
    scope.setLocals(statement, locals);
    const meanings = meaningsIn(tokens, scope, statement);
    const uses = (kind: Declaration["kind"]): boolean => meanings.some((meaning) => meaning?.kind === kind);
    const isCircle = uses("radius") && !meanings.includes(undefined) && tokens.some(isRelation);
    return !uses("variable") && (uses("parameter") || isCircle);
  };
  const parameter = (name: string): Declaration => implied("parameter", name, statement);
  const fitsPolar = (angles: readonly string[]): boolean =>
    fits([...angles.filter(isFree).map(parameter), implied("radius", "r", statement)], body.tokens);
  const hasTrigonometry = (): boolean =>
    meaningsIn(body.tokens, scope, statement).some(
      (meaning) => meaning?.kind === "builtin" && isTrigonometric(meaning),
    );
  const found =
    items.length === 1
      ? isFree("r") && (fitsPolar(ANGLES) || OTHER_PARAMETERS.some((name) => fitsPolar([name]) && hasTrigonometry()))
      : items.length <= 3 &&
        [...OTHER_PARAMETERS, ...ANGLES].filter(isFree).some((name) => fits([parameter(name)], rightSides(items)));
  if (!found) scope.setLocals(statement, []);
  return found;
}

/** The statements as one, if they are `x = …`, `y = …` and perhaps `z = …` in one undeclared parameter. */
function asParametrisation(lines: readonly Statement[], scope: Scope): Statement | undefined {
  const [first, last] = [lines[0], lines[lines.length - 1]];
  const join = (partOf: (line: Statement) => readonly Token[]): Token[] =>
    lines.flatMap((line) =>
      line === last ? partOf(line) : [...partOf(line), commaAfter(line.tokens[line.tokens.length - 1])],
    );
  const body = { lead: first.tokens[0], tokens: join((line) => line.body?.tokens ?? []) };
  const joined: Statement = {
    kind: "bare",
    start: first.start,
    end: last.end,
    tokens: join((line) => line.tokens),
    notices: [],
    body,
    tail: last.tail,
  };
  return itemsOf(body).length === lines.length && implyLocals(joined, scope) ? joined : undefined;
}

/** Joins the lines of a parametrisation that has no header. */
export function joinCoordinateLines(statements: readonly Statement[], scope: Scope): Statement[] {
  const gives = (statement: Statement | undefined, axis: number): boolean => {
    if (statement?.kind !== "bare" || statement.notices.length > 0 || !statement.body) return false;
    const [name, next] = statement.tokens;
    const isCoordinate = name.text === scope.variables[axis]?.name && (next?.kind === "=" || statement.signature);
    return Boolean(isCoordinate) && meaningsIn(statement.body.tokens, scope, statement).includes(undefined);
  };
  const result: Statement[] = [];
  for (let i = 0; i < statements.length; ) {
    let count = 0;
    while (gives(statements[i + count], count) && (count === 0 || !statements[i + count - 1].tail)) count++;
    const joined = count > 1 ? asParametrisation(statements.slice(i, i + count), scope) : undefined;
    result.push(joined ?? statements[i]);
    i += joined ? count : 1;
  }
  return result;
}

/** `y(x) = F` has always been the product, though it is seldom meant so. */
export function coordinateAsFunction({ signature, tokens, name }: Statement, scope: Scope): Notice | undefined {
  const [x, y] = scope.variables.map((variable) => variable.name);
  if (name || signature?.name.text !== y || signature.parameters.map(({ text }) => text).join() !== x) return undefined;
  const [place, brackets] = [spanning(tokens[0], tokens[3]), spanning(tokens[1], tokens[3])];
  const fixes = [
    fix(`Write \`${y}\``, replacement(brackets, "")),
    fix(`Write \`${y} ${x}\``, replacement(brackets, ` ${x}`)),
  ];
  return new Notice("ambiguous", place, `\`${y}(${x})\` is read as the product of ${y} and ${x}.`, fixes, "warning");
}
