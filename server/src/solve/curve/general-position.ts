// The quick fix that puts a curve in general position.

import type { Poly2, Poly3 } from "../../algebra/polynomial/polynomial";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import { printPolynomial } from "../../algebra/print/polynomial";
import { formsOf, inFrame, inPlaneFrame, planeFrames, spaceFrames } from "../../geometry/frame";
import { isInGeneralPosition, provesGeneralPosition } from "../../geometry/general-position";
import type { Frame } from "../../geometry/model";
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
 * Up to the first of these degrees of a space curve, each frame is checked exactly. Above it the discriminants of the
 * sheared equations are long, so a frame that a few primes prove is preferred. Above the second only such a frame will
 * do, and above the third there is no fix.
 */
const HIGHEST_DEGREES = { quick: 15, exact: 36, modular: 64 };
const FRAMES_BY_PRIMES = 3;

export function spaceFix(pair: Pair, problem: ImplicitCurve, variables: Names): Finding["fix"] {
  const degree = totalDegree3(pair[0]) * totalDegree3(pair[1]);
  if (degree > HIGHEST_DEGREES.modular) return undefined;
  const suitsBy = (check: (h: Poly2) => boolean) => (frame: Frame) =>
    isGeneral([inFrame(pair[0], frame), inFrame(pair[1], frame)], check);
  const frames = spaceFrames();
  const first = Array.from({ length: 1 + FRAMES_BY_PRIMES }, () => frames.next().value).slice(1);
  const frame =
    (degree > HIGHEST_DEGREES.quick ? first.find(suitsBy(provesGeneralPosition)) : undefined) ??
    (degree > HIGHEST_DEGREES.exact ? undefined : firstFrame(spaceFrames(), suitsBy(isInGeneralPosition)));
  return frame && fixIn(pair, problem, frame, variables);
}
