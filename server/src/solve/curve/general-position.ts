// The quick fix that puts a curve in general position.

import type { Poly2, Poly3 } from "../../algebra/polynomial/polynomial";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import { printPolynomial } from "../../algebra/print/polynomial";
import { formsOf, inFrame, inPlaneFrame, planeFrames, spaceFrames } from "../../geometry/frame";
import type { Frame } from "../../geometry/model";
import { isInGeneralPosition, provesGeneralPosition } from "../../geometry/plane/position";
import { hasConstantLeader, multiplyCovered, type Pair, viewAlong } from "../../geometry/space/position";
import type { ImplicitCurve } from "../../problem";
import type { Finding } from "../solver";
import { printEquations } from "../wording";

type Names = readonly string[];

function isGeneral(pair: Pair, isPlanarGeneral: (h: Poly2) => boolean): boolean {
  const views = [viewAlong(2, pair), viewAlong(1, pair)];
  return (
    views.every((view) => hasConstantLeader(view.pair)) &&
    views.every(({ projection }) => !multiplyCovered(projection()) && isPlanarGeneral(projection().h))
  );
}

/** Skips the user's own. General position is a generic condition, so the list of frames meets it. */
function firstFrame(frames: Iterator<Frame, never>, suits: (frame: Frame) => boolean): Frame {
  frames.next();
  for (;;) {
    const frame = frames.next().value;
    if (suits(frame)) return frame;
  }
}

function fixIn(
  equations: readonly Poly3[],
  { region, denominators }: Pick<ImplicitCurve, "region" | "denominators">,
  frame: Frame,
  variables: Names,
): Finding["fix"] {
  const names = formsOf(frame.toUser).map((form) => printPolynomial(form, variables));
  const moved = (polynomials: readonly Poly3[]): Poly3[] => polynomials.map((p) => inFrame(p, frame));
  const bounds = moved(region).map((g) => `${printPolynomial(g, variables)} >= 0`);
  const where = bounds.length > 0 ? ` where ${bounds.join(", ")}` : "";
  return {
    title: `in general position, putting (${names.join(", ")}) for (${variables.slice(0, names.length).join(", ")})`,
    action: "substitute",
    forms: names,
    formulas: printEquations(moved(equations), moved(denominators), variables).map(
      (text, i) => text + (i === equations.length - 1 ? where : ""),
    ),
  };
}

export function planeFix(
  h: Poly2,
  problem: Pick<ImplicitCurve, "region" | "denominators">,
  variables: Names,
): Finding["fix"] {
  const frame = firstFrame(planeFrames(), (each) => isInGeneralPosition(inPlaneFrame(h, each)));
  return fixIn([[h]], problem, frame, variables);
}

/**
 * Above the first of these degrees of a space curve, the discriminants of the sheared equations take many seconds. There
 * is then a fix only if one prime proves it in one of the first frames. Above the second there is none.
 */
const HIGHEST_DEGREES = { exact: 36, modular: 64 };
const FRAMES_BY_ONE_PRIME = 2;

export function spaceFix(pair: Pair, problem: ImplicitCurve, variables: Names): Finding["fix"] {
  const degree = totalDegree3(pair[0]) * totalDegree3(pair[1]);
  if (degree > HIGHEST_DEGREES.modular) return undefined;
  const suitsBy = (check: (h: Poly2) => boolean) => (frame: Frame) =>
    isGeneral([inFrame(pair[0], frame), inFrame(pair[1], frame)], check);
  const frames = spaceFrames();
  const frame =
    degree > HIGHEST_DEGREES.exact
      ? Array.from({ length: 1 + FRAMES_BY_ONE_PRIME }, () => frames.next().value)
          .slice(1)
          .find(suitsBy(provesGeneralPosition))
      : firstFrame(frames, suitsBy(isInGeneralPosition));
  return frame && fixIn(pair, problem, frame, variables);
}
