// The position checks as verdicts with witnesses, and their diagnostics.

import type { CurvePosition, PositionCheck } from "../../../../common/protocol";
import { listed } from "../../../../common/summary";
import { gcd2 } from "../../algebra/polynomial/gcd";
import { degree, leading, type Poly2 } from "../../algebra/polynomial/polynomial";
import { totalDegree2 } from "../../algebra/polynomial/terms";
import { polynomialNotation } from "../../algebra/print/polynomial";
import { cellsOf } from "../../geometry/curve/cells";
import { formsOf } from "../../geometry/frame";
import type { TrialModel } from "../../geometry/model";
import { planeModel } from "../../geometry/plane/model";
import { crowdedFibre, obstacleTo, verticalAsymptoteOf } from "../../geometry/plane/position";
import { pointsAbove } from "../../geometry/space/above";
import {
  type AxisView,
  hasConstantLeader,
  hasLineAlong,
  multiplyCovered,
  type Pair,
} from "../../geometry/space/position";
import type { Finding } from "../solver";
import { equated, quoted, roughly, UNAFFECTED } from "../wording";

type Names = readonly string[];

/** A check fails exactly when it has a witness against it. */
const verdict = (condition: string, against: string | undefined, otherwise: string): PositionCheck => ({
  condition,
  holds: against === undefined,
  witness: against ?? otherwise,
});

/** What a curve has that is against planar general position: in a few words, and in full. */
function planarObstacle(h: Poly2, [x, y]: Names): { brief: string; full: string } | undefined {
  const obstacle = obstacleTo(h);
  if (!obstacle) return undefined;
  const line = equated(x, obstacle.x);
  const has = (brief: string, full = brief) => ({ brief: `has ${brief}`, full: `has ${full}` });
  if (obstacle.kind === "line") return has(`the vertical line ${line}`);
  if (obstacle.kind === "pole") {
    const asymptote = verticalAsymptoteOf(h, obstacle.x);
    if (asymptote) return has(`the vertical asymptote ${equated(x, asymptote)}`);
    return has(
      `complex branches that run to infinity along ${line}`,
      `a leading coefficient in ${y} that vanishes at ${line}, where only complex branches run to infinity`,
    );
  }
  const points = `${obstacle.ys.length} critical points on the line ${line}`;
  return has(points, `${points}, at ${y} ≈ ${listed(obstacle.ys.map(roughly))}`);
}

/** The checks on the projection along z (axis 2) or y (axis 1). */
function projectionChecks({ pair, projection }: AxisView, axis: 1 | 2, variables: Names, model: TrialModel) {
  const hasVerticalLine = !hasConstantLeader(pair) && hasLineAlong(model, axis);
  const [along, names] = [variables[axis], [variables[0], variables[3 - axis]]];
  const plane = names.join("");
  const leaders = pair.map((p) => quoted([leading(p)], names));
  const covered = multiplyCovered(projection());
  const obstacle = planarObstacle(projection().h, names);
  return {
    plane,
    p1: hasConstantLeader(pair)
      ? undefined
      : `neither leading coefficient in ${along} is constant (${listed(leaders)})`,
    p2: hasVerticalLine
      ? `a line parallel to the ${along} axis is part of the curve, and projects to one point of the ${plane} plane`
      : covered &&
        `several points of the curve project to each point of ${quoted([covered], names)} = 0 in the ${plane} plane`,
    planar: obstacle && `the ${plane} projection ${obstacle.full}`,
    /** One reason, for the diagnostic. */
    misplaced: obstacle
      ? `the ${plane} projection ${obstacle.brief}`
      : !hasConstantLeader(pair) && `neither equation has a constant leading coefficient in ${along}`,
  };
}

const information = (code: string, message: string): Finding => ({
  code,
  severity: "information",
  message: `${message}. ${UNAFFECTED}`,
});

export function planePosition(h: Poly2, variables: Names): Finding[] {
  const obstacle = planarObstacle(h, variables);
  if (!obstacle) return [];
  const finding = information("not-in-general-position", `Not in general position: the curve ${obstacle.brief}`);
  return [{ ...finding, witness: `The curve ${obstacle.full}.` }];
}

function weakObstacle(pair: Pair, p2: string | undefined, variables: Names): string | undefined {
  const shared = gcd2(leading(pair[0]), leading(pair[1]));
  if (totalDegree2(shared) === 0) return p2;
  return `the leading coefficients in ${variables[2]} share the factor ${quoted([shared], variables)}`;
}

const STRONG = "strong generic position";

/** No verdict when all turns on a point of the projection that a dropped component may pass over. */
export function strongCheck(view: AxisView, variables: Names): PositionCheck[] {
  const [x, y] = variables;
  const { h } = view.projection();
  const fails = (witness: string): PositionCheck[] => [{ condition: STRONG, holds: false, witness }];
  if (degree(leading(h)) > 0)
    return fails(
      `the projection's leading coefficient in ${y} is ${quoted([[leading(h)]], variables)}, not a constant`,
    );
  const crowded = crowdedFibre(h);
  if (crowded) return fails(`the projection has several complex critical points over ${equated(x, crowded)}`);
  let isDecided = true;
  for (const point of cellsOf(planeModel(h), []).points.flat()) {
    if (!point.singular) continue;
    const above = pointsAbove(view, point);
    if (above?.hasSeveralCritical())
      return fails(
        `several ${x}-critical points of the curve project to (${point.coordinates().map(roughly).join(", ")})`,
      );
    isDecided &&= above !== undefined;
  }
  const witness = `over each real ${x}, the projection and the curve have at most one critical point`;
  return isDecided ? [{ condition: STRONG, holds: true, witness }] : [];
}

/** The views along z and along y. */
export interface Views {
  readonly xy: AxisView;
  readonly xz: AxisView;
}

export function spacePosition(
  views: Views,
  model: TrialModel,
  variables: Names,
): { position: CurvePosition; findings: Finding[] } {
  const xy = projectionChecks(views.xy, 2, variables, model);
  const xz = projectionChecks(views.xz, 1, variables, model);
  const both = (witnesses: (string | undefined)[]): string | undefined =>
    witnesses.filter(Boolean).join("; ") || undefined;
  const [x, y, z] = variables;
  const [p1, p2, weak] = [both([xy.p1, xz.p1]), both([xy.p2, xz.p2]), weakObstacle(views.xy.pair, xy.p2, variables)];
  const checks = [
    verdict("P1", p1, `an equation has a constant leading coefficient in ${z}, and one in ${y}`),
    verdict("P2", p2, `the ${xy.plane} and ${xz.plane} projections are one to one but for finitely many points`),
    ...[xy, xz].map(({ planar }, i) =>
      verdict(
        `planar general position (${["xy", "xz"][i]})`,
        planar,
        `the leading coefficient has no real root, and there is at most one real critical point over each ${x}`,
      ),
    ),
    verdict(
      "weak generic position",
      weak,
      `the leading coefficients in ${z} are coprime, and the ${xy.plane} projection is birational`,
    ),
    ...(weak
      ? [{ condition: STRONG, holds: false, witness: "it needs weak generic position" }]
      : strongCheck(views.xy, variables)),
  ];

  const misplaced = xy.misplaced || xz.misplaced;
  const covered = [xy, xz].flatMap(({ plane, p2 }) => (p2 ? plane : []));
  const overlap = `parts of the curve, real or complex, overlap in its ${listed(covered)} projection${covered.length > 1 ? "s" : ""}`;
  const findings = [
    ...(misplaced ? [information("not-in-general-position", `Not in general position: ${misplaced}`)] : []),
    ...(p2 ? [information("not-birational", `Not birational: ${overlap}`)] : []),
  ];
  const coordinates = formsOf(model.frame.toInner).map((form) => polynomialNotation(form, variables));
  return { position: { birational: { xy: !xy.p2, xz: !xz.p2 }, checks, coordinates }, findings };
}
