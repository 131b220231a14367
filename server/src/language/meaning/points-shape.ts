// Statements that list points by their coordinates, and those that may have been meant as points.

import { spanOf } from "../syntax/clause";
import { fix, Notice, report } from "../syntax/notice";
import type { ParsedStatement, Syntax } from "../syntax/parse";
import { insertion, replacement, spanning } from "../syntax/source";
import { type Dependencies, memberOf } from "./dependencies";

/** The coordinates of the points that it lists. One tuple of formulas in the variables is a list of equations. */
export function listedPoints(statement: ParsedStatement, dependencies: Dependencies): ParsedStatement["tuples"] {
  const { tuples, uses, tail } = statement;
  const inBody = uses.filter(({ start }) => !tail || start < tail.lead.start);
  return tuples?.length === 1 && dependencies.axesOf(inBody) ? undefined : tuples;
}

export function checkListedPoints(statement: ParsedStatement, dependencies: Dependencies): void {
  const { tail, uses } = statement;
  const tuples = listedPoints(statement, dependencies);
  if (!tuples) return;
  if (tail) throw new Notice("unsupported", tail.lead, "Points that are given by their coordinates take no `where`.");
  const varying = uses.find((use) => dependencies.axesOf([use]));
  if (varying) throw new Notice("unsupported", varying, "A point's coordinates must be numbers.");
  const size = Math.min(tuples[0].length, dependencies.dimension);
  const odd = tuples.find(({ length }) => length !== size);
  if (odd) throw new Notice("syntax", spanning(odd[0], odd[odd.length - 1]), `Expected ${size} coordinates.`);
}

/** Numbers alone, and several equations in x and y alone, are seldom meant as the curve that they are. */
export function suggestPoints(statement: ParsedStatement, { scope, source }: Syntax, dependencies: Dependencies): void {
  const { kind, form, formulas, tokens, uses, body, notices } = statement;
  if (form !== "plain" || formulas.length < 2 || !body || dependencies.usesZ(uses)) return;
  const place = spanOf(body);
  const keyword = body.lead.kind === ":" ? "points" : "points:";
  const header = kind === "bare" ? insertion(statement.start, "points: ") : replacement(tokens[0], keyword);
  const tuples = listedPoints(statement, dependencies);
  if (tuples && kind === "points") return;
  if (tuples && tuples.length > 1) {
    throw new Notice("syntax", place, "To list points, begin with `points:`.", [fix("Make them points", header)]);
  }
  const areNumbers =
    formulas.every(({ relations }) => relations.length === 0) && !formulas.some(memberOf) && !dependencies.axesOf(uses);
  if (areNumbers && formulas.length <= dependencies.dimension) {
    const tuple = `(${formulas.map((formula) => source.oneLine(formula)).join(", ")})`;
    const edits = kind === "bare" ? [replacement(place, `points: ${tuple}`)] : [header, replacement(place, tuple)];
    const message = "Each of these numbers is read as an equation, which says that it is zero. Is this a point?";
    report(notices, new Notice("ambiguous", place, message, [fix("Make it a point", ...edits)], "warning"));
  } else if (kind !== "points" && dependencies.dimension === 3) {
    const [x, y] = scope.variables.map(({ label }) => label);
    const message = `Equations in ${x} and ${y} alone make vertical lines in space. For their common points in the plane, use \`points\`.`;
    report(notices, new Notice("vertical-lines", place, message, [fix("Change to `points`", header)], "information"));
  }
}
