import { isOverIntegers, type Nested, primitive, withoutContent } from "./algebra/polynomial/nested";
import type { Poly3 } from "./algebra/polynomial/polynomial";
import { inLeastField } from "./algebra/real/ground-fields";
import type { Condition, Member, Problem, RationalFunction } from "./problem";

/** How a part of a problem may be scaled. */
type Scaling = "freely" | "positively" | "not";

type Visitor = <P extends Nested>(part: P, scaling: Scaling) => P;

/** Always in one order. */
function mapParts(problem: Problem, visit: Visitor): Problem {
  const zeros = (p: Poly3): Poly3 => visit(p, "freely");
  const signs = (p: Poly3): Poly3 => visit(p, "positively");
  const conditionOf = ({ polynomials, clause }: Condition): Condition => ({
    polynomials: polynomials.map(signs),
    clause,
  });
  if (problem.kind === "region") return { ...problem, condition: conditionOf(problem.condition) };
  if ("listed" in problem)
    return { ...problem, listed: problem.listed.map((point) => point.map((p) => visit(p, "freely"))) };
  if (problem.kind === "points") {
    const members = problem.members.map((member) => mapParts(member, visit) as Member);
    return { ...problem, members, condition: problem.condition && conditionOf(problem.condition) };
  }
  const shared = {
    region: problem.region.map(signs),
    ...(problem.condition && { condition: conditionOf(problem.condition) }),
  };
  if (problem.kind === "parametric") {
    const quotient = (f: RationalFunction): RationalFunction => {
      const [num, den] = visit([f.num, f.den], "positively");
      return { num, den };
    };
    const { coordinates, denominators, interval } = problem;
    const bounds = Object.entries(interval ?? {}).map(([side, { num, den }]) => [
      side,
      { num: visit(num, "not"), den },
    ]);
    return {
      ...problem,
      ...shared,
      coordinates: coordinates.map(quotient),
      ...(denominators && { denominators: denominators.map(quotient) }),
      ...(interval && { interval: Object.fromEntries(bounds) }),
    };
  }
  const implicit = {
    ...shared,
    denominators: problem.denominators.map(zeros),
    ...(problem.factors && { factors: problem.factors.map((each) => each.map(zeros)) }),
    ...(problem.solid && { solid: conditionOf(problem.solid) }),
  };
  if (problem.kind === "surface") return { ...problem, ...implicit, equation: zeros(problem.equation) };
  return { ...problem, ...implicit, equations: problem.equations.map(zeros) };
}

/** The same problem over the least field that holds all its coefficients. Products of conjugates may be rational. */
export function overLeastField<P extends Problem>(problem: P): P {
  const parts: Nested[] = [];
  let isRational = true;
  mapParts(problem, (part, scaling) => {
    isRational &&= isOverIntegers(part);
    parts.push(scaling === "freely" && !isOverIntegers(part) ? primitive(part) : part);
    return part;
  });
  if (isRational) return problem;
  const moved = inLeastField(parts);
  let next = 0;
  return mapParts(
    problem,
    (_, scaling) => (scaling === "not" ? moved[next++] : withoutContent(moved[next++])) as typeof _,
  ) as P;
}
