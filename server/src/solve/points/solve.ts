import type { MeetingPoint } from "../../../../common/protocol";
import { gcd2 } from "../../algebra/polynomial/gcd";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { windowsApart } from "../../geometry/drawing/extent";
import { roundPoint } from "../../geometry/drawing/graph";
import { type Common, type CommonPoint, commonPoints, equationsOf } from "../../geometry/points/meeting";
import { multiplicities } from "../../geometry/points/multiplicity";
import type { Meeting } from "../../problem";
import { quotedPoint } from "../curve/findings";
import { exactValues } from "../curve/points";
import { Recent } from "../recent";
import type { Finding, SolveOptions, Stage } from "../solver";
import { quoted } from "../wording";

const recent = new Recent<Common>(8);

const byCoordinates = (a: MeetingPoint, b: MeetingPoint): number =>
  a.at.reduce<number>((order, value, i) => order || Number(value) - Number(b.at[i]), 0);

const placeOf = ({ point }: CommonPoint): MeetingPoint => ({
  at: roundPoint(point.coordinates(), 64 + point.model.bitBudget),
});

/** Points come from left to right. */
export function meetingOf(problem: Meeting): Common {
  return recent.get(problem, () => {
    const common = commonPoints(problem);
    if (common.kind !== "points") return common;
    const placed = common.points.map((point) => [placeOf(point), point] as const);
    return { ...common, points: placed.sort(([a], [b]) => byCoordinates(a, b)).map(([, point]) => point) };
  });
}

function sharedPart(
  common: Exclude<Common, { kind: "points" }>,
  problem: Meeting,
  variables: readonly string[],
): string {
  switch (common.kind) {
    case "curve": {
      const through = `through ${quotedPoint(common.through)}`;
      if (!common.equation) return `a curve ${through}`;
      const equations = problem.members.flatMap((each) =>
        each.kind === "parametric" || each.solid ? [] : equationsOf(each),
      );
      const factor = equations.reduce<Poly2>((shared, [p]) => gcd2(shared, p), common.equation);
      return `an arc of the curve ${quoted([factor], variables)} = 0, ${through}`;
    }
    case "surface":
    case "patch":
      return `a patch of the surface ${quoted(common.factor, variables)} = 0`;
    default:
      return `a whole region of ${problem.dimension === 2 ? "the plane" : "space"}`;
  }
}

function refusal(common: Exclude<Common, { kind: "points" }>, problem: Meeting, options: SolveOptions): Finding {
  if (common.kind === "point") {
    const message = "A parametrisation here is one point and not a curve. Give that point by equations.";
    return { code: "not-a-curve", severity: "error", message };
  }
  const advice = problem.members.length < problem.dimension ? " Add an equation, a curve or a surface." : "";
  const message = `There are infinitely many common points: ${sharedPart(common, problem, options.variables)}.${advice}`;
  return { code: "not-finite", severity: "error", message };
}

/** The points, then their multiplicities, then their exact coordinates. */
export function* solvePoints(problem: Meeting, options: SolveOptions): Generator<Stage> {
  const common = meetingOf(problem);
  const bare = { kind: "points", ambient: problem.dimension } as const;
  if (common.kind !== "points") return yield { facts: bare, findings: [refusal(common, problem, options)] };
  const apart = windowsApart(common.points.map(({ point }) => point.coordinates()));
  let points = common.points.map((point, i): MeetingPoint => ({ ...placeOf(point), window: apart(i) }));
  yield { facts: { ...bare, points }, findings: [] };

  const counts = multiplicities(problem, common.points, common.carrier);
  points = points.map((point, i) => ({ ...point, ...(counts[i] && { multiplicity: counts[i] }) }));
  yield { facts: { ...bare, points }, findings: [] };

  points = points.map((point, i) => ({ ...point, ...exactValues(common.points[i].exact(), options) }));
  yield { facts: { ...bare, points }, findings: [] };
}
