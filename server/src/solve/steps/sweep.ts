// Algorithm 3.11 of Gatellier, Labrouzy, Mourrain and Técourt: the values Σ, the sections, and their connections.

import type { CurveSection, PositionCheck, SweepSteps } from "../../../../common/protocol";
import { listed } from "../../../../common/summary";
import { degree, type Poly2 } from "../../algebra/polynomial/polynomial";
import { totalDegree2 } from "../../algebra/polynomial/terms";
import { combine } from "../../algebra/real/ball";
import { computables } from "../../algebra/real/real";
import { inFrame } from "../../geometry/frame";
import { pointsOnLine } from "../../geometry/papers/lines";
import { isFiniteOverX, limitsAt, type Section, type SweptCurve, sectionsOf } from "../../geometry/papers/sections";
import { firstShear, NO_SHEAR, type Shear } from "../../geometry/papers/shears";
import { type Pair, viewAlong } from "../../geometry/space/position";
import { equated, shortExact } from "../wording";
import { type Names, pointOf, substitutionOf, zerosNotation } from "./notation";
import { namesAlong, sheared } from "./resultants";

/** The part of a matrix that acts on the first coordinates. */
const cornerOf = (rows: Shear["toUser"], size: number): bigint[][] =>
  rows.slice(0, size).map((row) => row.slice(0, size));

const inSigma0 = ({ points }: Section): boolean => points().some(({ isCritical }) => isCritical);

const inSigma1 = ({ columns }: Section): boolean => columns.flatMap(pointsOnLine).some(({ singular }) => singular);

/** Definition 3.2. The sections are looked at only if the curve is finite over x, and so in the user's coordinates. */
function genericPosition(typed: SweptCurve, sections: readonly Section[], variables: Names): PositionCheck {
  const [x, ...others] = variables.slice(0, typed.projections.length + 1);
  const across = `the ${others.join("")} ${others.length > 1 ? "plane" : "axis"}`;
  const verdict = (holds: boolean, witness: string): PositionCheck => ({
    condition: "generic position",
    holds,
    witness,
  });
  // Where y / x or z / x is unbounded, that projection passes through (0 : 1 : 0).
  if (typed.projections.some((h) => degree(h) < totalDegree2(h)))
    return verdict(false, `an asymptotic direction, real or complex, is parallel to ${across}`);
  if (!typed.isReduced) return verdict(false, `the curve is non-reduced, so a whole component is ${x}-critical`);
  for (const section of sections) {
    const critical = section.points().filter(({ isCritical }) => isCritical);
    if (critical.length > 1)
      return verdict(false, `${critical.length} ${x}-critical points have ${equated(x, section.x)}`);
  }
  const facts = [`no two ${x}-critical points share their ${x}`, `no asymptotic direction is parallel to ${across}`];
  return verdict(true, listed(facts));
}

function sectionFacts(section: Section, { toUser }: Shear, x: string): Omit<CurveSection, "segments"> {
  const exact = shortExact(x, section.x);
  const points = section.points().map(({ coordinates, isCritical }) => {
    const rows = cornerOf(toUser, coordinates.length);
    const place = computables(rows.length, (bits) => {
      const balls = coordinates.map((value) => value.ball(bits));
      return rows.map((row) => combine(row, balls));
    });
    return { at: pointOf(coordinates), place: pointOf(place), critical: isCritical };
  });
  const [critical, singular] = [inSigma0(section), inSigma1(section)];
  return { x: pointOf([section.x])[0], ...(exact && { exact }), critical, singular, points };
}

/** Of the sections between two others, a regular one near the middle. The regular ones have even indices. */
const regularBetween = (from: number, to: number): number => 2 * Math.round((from + to) / 4);

/**
 * The sections δ₀, σ₁, μ₁, …, δ₁, each with its segments to the next. Over an interval free of Σ the arcs cross in
 * neither projection (Proposition 3.6), so they keep their order, and any regular section of it will do.
 */
function connected(sections: readonly Section[]): { section: Section; segments: CurveSection["segments"] }[] {
  const sigma = [...sections.keys()].filter((i) => i % 2 === 1 && (inSigma0(sections[i]) || inSigma1(sections[i])));
  if (sigma.length === 0) {
    const [first, last] = [sections[0], sections[sections.length - 1]];
    return [
      { section: first, segments: first.points().map((_, arc) => [arc, arc]) },
      { section: last, segments: [] },
    ];
  }
  const pairs = sigma.flatMap((event, k) => {
    const before = k === 0 ? event - 1 : regularBetween(sigma[k - 1], event);
    const arriving = limitsAt(sections, event, "left").map((limit, arc): [number, number] => [arc, limit]);
    const leaving = limitsAt(sections, event, "right").map((limit, arc): [number, number] => [limit, arc]);
    return [
      { section: sections[before], segments: arriving },
      { section: sections[event], segments: leaving },
    ];
  });
  return [...pairs, { section: sections[sigma[sigma.length - 1] + 1], segments: [] }];
}

/** The paper changes coordinates whenever Definition 3.2 fails. Here only a curve that is not finite over x needs it. */
function sweepSteps(curveAfter: (shear: Shear) => SweptCurve, variables: Names): SweepSteps {
  const shear = firstShear((each) => isFiniteOverX(curveAfter(each).projections));
  const curve = curveAfter(shear);
  const sections = sectionsOf(curve);
  const dimension = curve.projections.length + 1;
  return {
    check: genericPosition(curveAfter(NO_SHEAR), sections, variables),
    ...substitutionOf(cornerOf(shear.toUser, dimension), variables),
    normal: shear.toInner[0].slice(0, dimension).map(Number),
    projections: curve.alongZ
      ? curve.projections.map((h, i) => zerosNotation([h], namesAlong(i ? 1 : 2, variables)))
      : [],
    sections: connected(sections).map(({ section, segments }) => ({
      ...sectionFacts(section, shear, variables[0]),
      segments,
    })),
  };
}

export const planeSweepSteps = (h: Poly2, variables: Names): SweepSteps =>
  sweepSteps((shear) => ({ projections: [inFrame([h], shear)[0]], isReduced: true }), variables);

export const spaceSweepSteps = (pair: Pair, isReduced: boolean, variables: Names): SweepSteps =>
  sweepSteps((shear) => {
    const views = ([2, 1] as const).map((axis) => viewAlong(axis, sheared(pair, shear)));
    return { projections: views.map((view) => view.projection().h), alongZ: views[0], isReduced };
  }, variables);
