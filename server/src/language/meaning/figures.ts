// Regions and common points, as problems.

import type { Poly1 } from "../../algebra/polynomial/polynomial";
import { overLeastField } from "../../least-field";
import type { Condition, Member } from "../../problem";
import { Signs, type Value } from "../expansion/domain";
import { Elimination } from "../expansion/elimination";
import { VARIABLES } from "../expansion/fraction";
import { type Proposition, toCondition } from "../expansion/logic";
import { isFraction } from "../expansion/quantity";
import type { Formula } from "../syntax/formulas";
import { formulasIn, type Junction } from "../syntax/junction";
import { Notice } from "../syntax/notice";
import type { ParsedStatement } from "../syntax/parse";
import type { Occurrence } from "../syntax/resolve";
import { spanning } from "../syntax/source";
import { type Dependencies, memberOf } from "./dependencies";
import type { Interpreter } from "./interpreter";
import type { Posed } from "./problems";
import { domainOf, eliminate } from "./radicals";

/** Of the left side less the right. */
const SIGNS: Record<string, Signs> = {
  "<": Signs.Negative,
  "<=": Signs.NonPositive,
  "=": Signs.Zero,
  "!=": Signs.NonZero,
  ">=": Signs.NonNegative,
  ">": Signs.Positive,
};

function algebraicValue(interpreter: Interpreter, formula: Formula, sides = formula.sides): Value | undefined {
  const value = interpreter.evaluate(...sides);
  if (value) interpreter.checkAlgebraic(value, formula);
  return value;
}

/** Builds a proposition, once it is known under which others it stands. */
type Proposer = (elimination: Elimination) => Proposition;

/** A comparison is false where one of its sides is not defined. Undefined if a name has an error. */
function proposerOf(interpreter: Interpreter, { kind, of }: Pick<Junction, "kind" | "of">): Proposer | undefined {
  const comparisons: { value: Value; signs: Signs }[] = [];
  const nested: Proposer[] = [];
  for (const part of of) {
    if ("of" in part) {
      const proposer = proposerOf(interpreter, part);
      if (!proposer) return undefined;
      nested.push(proposer);
      continue;
    }
    for (const [i, relation] of part.relations.entries()) {
      const value = algebraicValue(interpreter, part, part.sides.slice(i, i + 2));
      if (!value) return undefined;
      comparisons.push({ value, signs: SIGNS[relation.kind] });
    }
  }
  return (elimination) => {
    const domain = domainOf(comparisons.map(({ value }) => value));
    return elimination.logic[kind](
      ...elimination.denominatorsOf(domain),
      ...elimination.requirementsOf(domain),
      ...comparisons.map((each) => () => elimination.where(each.value.quantity, each.signs)),
      ...nested.map((proposer) => () => proposer(elimination)),
    );
  };
}

/** Where all the parts hold. */
function conditionOf(interpreter: Interpreter, parts: Junction["of"]): Condition | undefined {
  const proposer = proposerOf(interpreter, { kind: "all", of: parts });
  if (!proposer) return undefined;
  const formulas = parts.flatMap(formulasIn);
  return interpreter.within(spanning(formulas[0], formulas[formulas.length - 1]), () => {
    const elimination = new Elimination(interpreter.tower);
    return toCondition(elimination.logic.simplified(proposer(elimination)));
  });
}

export function poseRegion(statement: ParsedStatement, interpreter: Interpreter): Posed | undefined {
  const { formulas, junction, bounds } = statement;
  const parts = junction?.of ?? formulas;
  const condition = conditionOf(interpreter, [...parts, ...bounds]);
  const problem = condition && interpreter.within(statement, () => overLeastField({ kind: "region", condition }));
  return problem && { problem, formulas: parts.map(() => undefined) };
}

function equationAsMember(interpreter: Interpreter, formula: Formula, dimension: 2 | 3): Member | undefined {
  const value = algebraicValue(interpreter, formula);
  if (!value) return undefined;
  return interpreter.within(formula, () => {
    const { tower } = interpreter;
    const { quantity, domain } = value;
    const denominators = [...domain.denominators.values()].map((base) => tower.fractions.dense(base));
    const { equations, ...rest } =
      isFraction(quantity) && domain.requirements.size === 0
        ? { equations: [tower.fractions.primitive(quantity.numerator)] }
        : eliminate(tower, [value], [], denominators, []);
    const set = { ...rest, denominators, region: [] };
    return dimension === 3
      ? { kind: "surface", equation: equations[0], ...set }
      : { kind: "implicit", dimension, equations, ...set };
  });
}

/** A surface that does not use z is, in the plane, the curve of its equation. */
function inDimension(member: Member, dimension: 2 | 3): Member {
  if (member.kind !== "surface" || dimension === 3) return member;
  const { equation, ...set } = member;
  return { ...set, kind: "implicit", dimension, equations: [equation] };
}

const isSpaceCurve = (member: Member | undefined): boolean =>
  member?.kind === "parametric"
    ? member.coordinates.length === 3
    : member?.kind === "implicit" && member.dimension === 3;

export function poseList(
  statement: ParsedStatement,
  tuples: readonly (readonly Formula[])[],
  interpreter: Interpreter,
): Posed | undefined {
  const { source, tower } = interpreter;
  const listed: Poly1[][] = [];
  for (const tuple of tuples) {
    const point: Poly1[] = [];
    for (const formula of tuple) {
      const value = algebraicValue(interpreter, formula)?.quantity;
      if (!value) return undefined;
      const difference = interpreter.within(formula, () => tower.subtract(VARIABLES[0], value));
      if (!isFraction(difference)) throw new Notice("unsupported", formula, "A point's coordinates must be numbers.");
      point.push(tower.fractions.primitive(difference.numerator)[0][0]);
    }
    listed.push(point);
  }
  const dimension = tuples[0].length === 2 ? 2 : 3;
  const problem = interpreter.within(statement, () => overLeastField({ kind: "points", dimension, listed }));
  return { problem, formulas: tuples.map((tuple) => `(${tuple.map((each) => source.oneLine(each)).join(", ")})`) };
}

/** `posedOf` gives what a named curve or surface has come to. */
export function poseMeeting(
  statement: ParsedStatement,
  interpreter: Interpreter,
  dependencies: Dependencies,
  posedOf: (named: ParsedStatement) => Partial<Posed> | undefined,
): Posed | undefined {
  const { formulas, bounds, uses } = statement;
  const { source } = interpreter;
  const named = new Map<Formula, Member>();
  for (const formula of formulas) {
    const definition = memberOf(formula);
    if (!definition) continue;
    const { problem } = posedOf(definition) ?? {};
    if (!problem) return undefined;
    if (problem.kind === "points" || problem.kind === "region")
      throw new Notice("unsupported", formula, `${source.quote(formula)} is not a curve or a surface.`);
    named.set(formula, problem);
  }
  // A named curve has its own dimension, whatever its text uses.
  const isInSpace = (use: Occurrence): boolean => use.declaration.kind !== "curve" && dependencies.usesZ([use]);
  const dimension = uses.some(isInSpace) || [...named.values()].some(isSpaceCurve) ? 3 : 2;
  const members: Member[] = [];
  for (const formula of formulas) {
    const member = named.get(formula) ?? equationAsMember(interpreter, formula, dimension);
    if (!member) return undefined;
    if (member.kind === "parametric" && member.coordinates.length !== dimension) {
      const message = `${source.quote(formula)} lies in the plane, but the others lie in space. Give it a third coordinate.`;
      throw new Notice("unsupported", formula, message);
    }
    if (member.kind === "implicit" && member.homogeneousDegree && dimension === 3) {
      const message = `${source.quote(formula)} is a projective curve, which is intersected in its affine chart. The others must be plane curves too: name a homogeneous equation as a \`curve\` first.`;
      throw new Notice("unsupported", formula, message);
    }
    members.push(inDimension(member, dimension));
  }
  const condition = bounds.length > 0 ? conditionOf(interpreter, bounds) : undefined;
  if (bounds.length > 0 && !condition) return undefined;
  const problem = interpreter.within(statement, () =>
    overLeastField({ kind: "points", dimension, members, condition }),
  );
  return { problem, formulas: formulas.map(() => undefined) };
}
