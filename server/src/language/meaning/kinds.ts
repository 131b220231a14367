// What each statement defines, and the errors in its shape that need no evaluation.

import { spanOf } from "../syntax/clause";
import type { Formula } from "../syntax/formulas";
import { fix, Notice, report } from "../syntax/notice";
import type { ParsedStatement, Syntax } from "../syntax/parse";
import type { Occurrence } from "../syntax/resolve";
import type { Declaration } from "../syntax/scope";
import { indexAt, replacement, type Span, spanning } from "../syntax/source";
import { isRegion } from "../syntax/statement";
import type { Dependencies } from "./dependencies";
import { checkListedPoints, suggestPoints } from "./points-shape";

export type Kind = "plane-curve" | "space-curve" | "surface" | "region" | "points";

const CLOSED_ONLY = "`where` takes closed inequalities: `<=` and `>=`.";

export const usesIn = ({ uses }: ParsedStatement, { start, end }: Span): readonly Occurrence[] =>
  uses.slice(indexAt(uses, start - 1) + 1, indexAt(uses, end - 1) + 1);

/** Whether the text uses the parameter, or a polar equation's θ or r. */
export const usesParameter = (statement: ParsedStatement, span: Span): boolean =>
  usesIn(statement, span).some(
    ({ declaration: { kind }, isBound }) => !isBound && (kind === "parameter" || kind === "radius"),
  );

/** The parameter of a parametric curve, or a polar equation's θ as it is spelled there. */
export function parameterOf({ locals, uses }: ParsedStatement): Declaration | undefined {
  const parameters = locals.filter(({ kind }) => kind === "parameter");
  return parameters.find((parameter) => uses.some(({ declaration }) => declaration === parameter)) ?? parameters[0];
}

/** `f(x) = F` is drawn as y = F, and `f(x, y) = F` as z = F. `f(x, y) = F = 0` is drawn as F = 0. */
function kindOfFunction(statement: ParsedStatement, dependencies: Dependencies): Kind | undefined {
  const { formulas, locals, uses } = statement;
  const dimension = locals.length + (formulas[0]?.sides.length > 1 ? 0 : 1);
  if (dimension > dependencies.dimension) return undefined;
  return dimension === 3 || dependencies.usesZ(uses) ? "surface" : "plane-curve";
}

/** The axes that a drawn function's arguments run along, then the others. `f(y) = y^2` is drawn as x = y². */
export function axesOfArguments({ locals }: ParsedStatement, variables: readonly string[]): number[] {
  const axes = variables.slice(0, locals.length + 1).map((_, axis) => axis);
  const named = locals.map(({ label }) => variables.indexOf(label));
  return named.every((axis) => axes.includes(axis)) ? [...new Set([...named, ...axes])] : axes;
}

export function kindOf(statement: ParsedStatement, dependencies: Dependencies): Kind | undefined {
  const { kind, form, formulas, body } = statement;
  if (kind === "let" || kind === "vars") return undefined;
  if (kind === "surface" || kind === "points") return kind;
  if (isRegion(statement)) return "region";
  if (form === "function") return kindOfFunction(statement, dependencies);
  if (form === "parametric") return formulas.length > 2 ? "space-curve" : "plane-curve";
  if (formulas.length > 1) return dependencies.dimension === 2 ? "points" : "space-curve";
  if (!body || !dependencies.usesZ(usesIn(statement, spanOf(body)))) return "plane-curve";
  if (kind === "bare") return "surface";
  return isProjective(statement, dependencies) ? "plane-curve" : "space-curve";
}

/** `curve` with one equation that uses z. That equation must turn out to be homogeneous. */
export function isProjective(statement: ParsedStatement, dependencies: Dependencies): boolean {
  const { kind, form, formulas, bounds } = statement;
  const usesZ = (formula: Formula): boolean => dependencies.usesZ(usesIn(statement, formula));
  return kind === "curve" && form === "plain" && formulas.length === 1 && usesZ(formulas[0]) && !bounds.some(usesZ);
}

export function surfaceAsCurve({ formulas, tokens, bounds }: ParsedStatement, z: string): Notice {
  const projective = `a homogeneous one${bounds.length > 0 ? ` and no ${z} after \`where\`` : ""}`;
  const message = `One equation that uses ${z} makes a surface; a space curve needs two, and a projective curve ${projective}.`;
  return new Notice("syntax", formulas[0], message, [fix("Change to `surface`", replacement(tokens[0], "surface"))]);
}

function checkEquation({ relations }: Formula): void {
  const inequality = relations.find(({ kind }) => kind !== "=");
  if (inequality) {
    throw new Notice(
      "unsupported",
      inequality,
      "Expected an equation. An inequality can follow `where`, or make a `region`.",
    );
  }
  if (relations.length > 1) {
    throw new Notice("syntax", relations[1], "An equation has one `=`. Separate equations with `,`.");
  }
}

export function strictInequality({ relations }: Formula): Notice {
  const strict = relations.filter(({ kind }) => kind === "<" || kind === ">");
  const edits = strict.map((relation) => replacement(relation, `${relation.kind}=`));
  return new Notice("unsupported", strict[0], CLOSED_ONLY, [{ title: "Include the boundary", edits }]);
}

/** A strict one is refused later, since `0 <= t < 2pi` may cut nothing off. */
function checkInequality(formula: Formula): void {
  checkComparison(formula);
  const other = formula.relations.find(({ kind }) => kind === "=" || kind === "!=");
  if (other) throw new Notice("unsupported", other, CLOSED_ONLY);
}

/** In `let f(x) = F`, a name F that depends on the coordinate x does not depend on the argument. */
function warnOfHiddenCoordinates(
  { locals, uses, notices }: ParsedStatement,
  { scope, source }: Syntax,
  dependencies: Dependencies,
): void {
  const hides = ({ name }: Declaration): boolean => locals.some((local) => local.name === name);
  for (const use of uses) {
    const axes = use.declaration.kind === "variable" ? 0 : dependencies.axesOf([use]);
    const hidden = scope.variables.find((variable, axis) => axes & (1 << axis) && hides(variable));
    if (!hidden) continue;
    const message = `${source.quote(use)} depends on the coordinate ${hidden.label}, not on this function's argument. Give it arguments of its own.`;
    report(notices, new Notice("ambiguous", use, message, [], "warning"));
    return;
  }
}

/** Each coordinate is a formula in the parameter, or `x = ` and one. */
function checkCoordinates(statement: ParsedStatement, { scope, source }: Syntax, dependencies: Dependencies): void {
  const { formulas, locals } = statement;
  if (formulas.length < 2 || formulas.length > 3) {
    const place = spanning(formulas[0], formulas[formulas.length - 1]);
    throw new Notice("syntax", place, "A parametric curve has two or three coordinates, as in `t, t^2`.");
  }
  formulas.forEach((formula, axis) => {
    checkEquation(formula);
    const [{ operation: first }, second] = formula.sides[0].code;
    const variable = scope.variables[axis];
    if (formula.sides.length > 1 && variable && (second || first.op !== "name" || first.declaration !== variable)) {
      throw new Notice(
        "syntax",
        formula.sides[0],
        `Expected \`${variable.label}\` before this \`=\`, or no \`=\` at all.`,
      );
    }
    const stray = usesIn(statement, formula.sides[formula.sides.length - 1]).find((use) => dependencies.axesOf([use]));
    if (stray) {
      const what = stray.declaration.kind === "variable" ? "is a coordinate" : "depends on the coordinates";
      const message = `${source.quote(stray)} ${what}, but a parametrisation may depend only on \`${locals[0].label}\`.`;
      throw new Notice("unsupported", stray, message);
    }
  });
}

function checkRegion(statement: ParsedStatement, kind: Kind, { scope }: Syntax, dependencies: Dependencies): void {
  for (const bound of statement.bounds) {
    checkInequality(bound);
    if (kind === "plane-curve" && dependencies.usesZ(usesIn(statement, bound))) {
      throw new Notice("unsupported", bound, `This uses ${scope.variables[2].label}, but the curve is a plane curve.`);
    }
  }
}

function checkComparison(formula: Formula): void {
  if (formula.relations.length === 0) throw new Notice("syntax", formula, "Expected an inequality, such as `x >= 0`.");
}

function checkPlaneRegion(statement: ParsedStatement, { scope }: Syntax, dependencies: Dependencies): void {
  const [x, y, z] = scope.variables.map(({ label }) => label);
  for (const formula of [...statement.formulas, ...statement.bounds]) {
    checkComparison(formula);
    if (usesParameter(statement, formula)) {
      throw new Notice("unsupported", formula, `A region takes inequalities in ${x} and ${y}, not in r and θ.`);
    }
    if (dependencies.usesZ(usesIn(statement, formula))) {
      const message = `This uses ${z}, but a region lies in the plane. A surface can be cut with \`where\`.`;
      throw new Notice("unsupported", formula, message);
    }
  }
}

/** Throws the first fault in the shape of a statement that has parsed. */
export function checkShape(statement: ParsedStatement, syntax: Syntax, dependencies: Dependencies): void {
  const { formulas, tokens, form } = statement;
  const kind = kindOf(statement, dependencies);
  const extra = !kind ? (formulas[0].relations[0] ?? formulas[1]) : form === "function" && formulas[1];
  if (extra) {
    throw new Notice("syntax", extra, `A ${form === "function" ? "function" : "`let`"} names one number or formula.`);
  }
  if (form === "function") warnOfHiddenCoordinates(statement, syntax, dependencies);
  if (!kind) return;
  if (kind === "region") {
    checkPlaneRegion(statement, syntax, dependencies);
    return;
  }
  if (form === "polar" && dependencies.axesOf(usesIn(statement, formulas[0]))) {
    throw new Notice(
      "unsupported",
      formulas[0],
      "A polar equation may depend only on r and θ, not on the coordinates.",
    );
  }
  if (form === "parametric") checkCoordinates(statement, syntax, dependencies);
  else formulas.forEach(checkEquation);
  const body = spanning(formulas[0], formulas[formulas.length - 1]);
  const { variables } = syntax.scope;
  if (kind !== "surface") suggestPoints(statement, syntax, dependencies);
  if (kind === "points") {
    statement.bounds.forEach(checkComparison);
    checkListedPoints(statement, dependencies);
    return;
  }
  if (kind !== "plane-curve" && variables.length < 3) {
    throw new Notice("unsupported", body, "`vars` names two variables, so this file holds plane curves only.");
  }
  if (kind === "surface" && formulas.length > 1) {
    const change = fix("Change to `curve`", replacement(tokens[0], "curve"));
    throw new Notice("syntax", body, "A surface has one equation; two or more make a curve.", [change]);
  }
  if (kind === "space-curve" && formulas.length === 1) throw surfaceAsCurve(statement, variables[2].label);
  checkRegion(statement, kind, syntax, dependencies);
}
