// What the text leaves undeclared: the function of `f(x) = …`, the t of `(cos t, sin t)`, a polar equation's r and θ.

import { type Clause, itemsOf, split } from "./clause";
import { isRelation, type Token } from "./lexer";
import { LIMITS } from "./limits";
import type { Declaration, Scope } from "./scope";
import { readAsFunction, type Statement } from "./statement";
import { type Meaning, readingsOf } from "./words";

const ANGLES = ["θ", "theta"];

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
  const angles = ANGLES.filter(isFree).map((name) => implied("parameter", name, statement));
  const parameters = [...(isFree("t") ? [implied("parameter", "t", statement)] : []), ...angles];
  const found =
    items.length === 1
      ? isFree("r") && fits([...angles, implied("radius", "r", statement)], body.tokens)
      : items.length <= 3 && parameters.some((parameter) => fits([parameter], rightSides(items)));
  if (!found) scope.setLocals(statement, []);
  return found;
}
