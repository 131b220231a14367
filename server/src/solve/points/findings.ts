import { gcd2 } from "../../algebra/polynomial/gcd";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { type Common, equationsOf } from "../../geometry/points/meeting";
import type { Meeting } from "../../problem";
import { quotedPoint } from "../curve/findings";
import type { Finding, SolveOptions } from "../solver";
import { quoted } from "../wording";

type Shared = Exclude<Common, { kind: "points" }>;

function sharedPart(shared: Shared, { members, dimension }: Meeting, variables: readonly string[]): string {
  switch (shared.kind) {
    case "curve": {
      const through = quotedPoint(shared.through);
      if (!shared.equation) return `a curve through ${through}`;
      const equations = members.flatMap((each) => (each.kind === "parametric" || each.solid ? [] : equationsOf(each)));
      const factor = equations.reduce<Poly2>((common, [p]) => gcd2(common, p), shared.equation);
      return `the curve ${quoted([factor], variables)} = 0 near ${through}`;
    }
    case "surface":
    case "patch":
      return `a patch of the surface ${quoted(shared.factor, variables)} = 0`;
    default:
      return `a whole region of ${dimension === 2 ? "the plane" : "space"}`;
  }
}

export function notFinite(shared: Shared, problem: Meeting, { variables }: SolveOptions): Finding {
  if (shared.kind === "point") {
    const message = "A parametrisation here is one point and not a curve. Give that point by equations.";
    return { code: "not-a-curve", severity: "error", message };
  }
  const equations = problem.members.reduce((all, member) => {
    if (member.kind === "surface") return all + 1;
    return all + (member.kind === "implicit" ? member.dimension : member.coordinates.length) - 1;
  }, 0);
  const advice = equations < problem.dimension ? " Add another equation." : "";
  const message = `Infinitely many common points: they include ${sharedPart(shared, problem, variables)}.${advice}`;
  return { code: "not-finite", severity: "error", message };
}
