// Sections 2 and 4 of Alcázar and Sendra's paper on space curves: critical points, their fibres, and the edges.

import { indexed, named, numeral } from "../../../../common/notation";
import type { LiftedPoint, LinePoint, PlaneSteps, ProjectionSteps, SpaceCurveSteps } from "../../../../common/protocol";
import { letters } from "../../../../common/summary";
import { memoizePair } from "../../algebra/memoize";
import { leading, type Poly2 } from "../../algebra/polynomial/polynomial";
import { resultant3 } from "../../algebra/polynomial/resultant";
import { conjugatePairs } from "../../algebra/print/non-real-roots";
import { polynomialNotation } from "../../algebra/print/polynomial";
import { indexAmong } from "../../algebra/real/exact";
import type { CurvePoint } from "../../geometry/curve/lift";
import { criticalLines, isCritical, pointsOnLine } from "../../geometry/papers/lines";
import { isFiniteOverX, limitsAt, sectionsOf } from "../../geometry/papers/sections";
import type { Column } from "../../geometry/plane/sweep";
import { type Above, pointsAbove } from "../../geometry/space/above";
import { type AxisView, multiplyCovered, viewAlong } from "../../geometry/space/position";
import type { Views } from "../curve/position";
import { type Names, planeNotation, pointOf } from "./notation";
import { componentGcds, namesAlong, projectingShear, resultantOf } from "./resultants";

const DIGITS = 12;

/** The views drop no component, so every fibre is known. */
const fibreOver = memoizePair((view: AxisView, point: CurvePoint) => pointsAbove(view, point) as Above);

function fibreFacts({ count, heights, finite }: Above): Pick<LinePoint, "fibre"> {
  if (!finite) return {};
  return {
    fibre: {
      real: pointOf(heights),
      conjugate: conjugatePairs(finite.squareFree(), (count - heights.length) / 2, DIGITS),
    },
  };
}

/** The name of a critical point, and the stem of the names of the regular points on its line. */
interface PointName extends Pick<LinePoint, "name" | "inherited"> {
  readonly stem: string;
}

type Naming = (point: CurvePoint, column: Column) => PointName;

function alphabet(): () => PointName {
  let used = 0;
  return () => {
    const letter = letters(used++);
    return { name: named(letter), stem: letter.toLowerCase() };
  };
}

function kindOf(point: CurvePoint, isAlone: boolean): LinePoint["kind"] {
  if (point.singular) return isAlone ? "isolated" : "singular";
  return isCritical(point) ? "ramification" : "regular";
}

function linesOf(h: Poly2, naming: Naming, view?: AxisView): LinePoint[][] {
  return criticalLines(h).map((column) => {
    const points = pointsOnLine(column);
    const names = points.map((point) => (isCritical(point) ? naming(point, column) : undefined));
    const stem = named(names.find(Boolean)?.stem as string);
    return points.map((point, i): LinePoint => {
      const [left, right] = [column.left, column.right].map((limits) => limits.filter((root) => root === i).length);
      return {
        name: names[i]?.name ?? indexed(stem, numeral(i + 1)),
        at: pointOf([point.x, point.y]),
        kind: kindOf(point, left + right === 0 && !column.isLine),
        branches: [left, right],
        ...(names[i]?.inherited && { inherited: true }),
        ...(view && fibreFacts(fibreOver(view, point))),
      };
    });
  });
}

export const planeSteps = (h: Poly2): PlaneSteps => ({ lines: linesOf(h, alphabet()) });

function projectionSteps(view: AxisView, axis: 1 | 2, variables: Names, naming: Naming): ProjectionSteps {
  const names = namesAlong(axis, variables);
  return {
    leadingCoefficients: view.pair.map((p) => planeNotation(leading(p), names)),
    resultant: resultantOf(view.pair, axis, variables),
    leadingCoefficient: planeNotation([leading(resultant3(...view.pair))], names),
    gcds: componentGcds(view, names),
    lines: linesOf(view.projection().h, naming, view),
  };
}

/** As in section 4.4: a point that is critical in both projections is A in the first, and A_z in the second. */
function namings({ xy }: Views, z: string): [Naming, Naming] {
  const next = alphabet();
  const unmatched = new Map<CurvePoint, PointName>();
  const first: Naming = (point, { isLine }) => {
    const found = next();
    if (!isLine) unmatched.set(point, found);
    return found;
  };
  const second: Naming = (point, { x, fibre, isLine }) => {
    const isBelow = (other: CurvePoint): boolean =>
      x.compare(other.x) === 0 &&
      fibreOver(xy, other).heights.some((height) => indexAmong(height, fibre.roots) === point.root);
    const [partner, found] = (!isLine && [...unmatched].find(([other]) => isBelow(other))) || [];
    if (!partner || !found) return next();
    unmatched.delete(partner);
    return { name: indexed(found.name, named(z)), stem: found.stem + z, inherited: true };
  };
  return [first, second];
}

/** Step 10. The projection is birational, so its edges are those of the curve (Theorem 4), in the same order. */
function liftedEdges({ xy, xz }: Views): Pick<SpaceCurveSteps, "edges"> {
  const projections = [xy, xz].map((view) => view.projection().h);
  if (!isFiniteOverX(projections) || multiplyCovered(xy.projection())) return {};
  // No critical point is asked for, so the curve need not be known to be reduced.
  const sections = sectionsOf({ projections, alongZ: xy, isReduced: false });
  const lines = [...sections.keys()].filter((i) => pointsOnLine(sections[i].columns[0]).some(isCritical));
  const ends = (line: number | undefined, side: "left" | "right"): LiftedPoint[] | undefined =>
    line === undefined
      ? undefined
      : limitsAt(sections, line, side).map((k) => {
          const { images, height } = sections[line].points()[k];
          return { point: images[0].root, height };
        });
  const edges = [...lines, undefined].map((line, i) => {
    const [from, to] = [ends(lines[i - 1], "right"), ends(line, "left")];
    return (from ?? to ?? sections[0].points()).map((_, k): [LiftedPoint | null, LiftedPoint | null] => [
      from?.[k] ?? null,
      to?.[k] ?? null,
    ]);
  });
  return { edges };
}

export function spaceCurveSteps(views: Views, variables: Names): SpaceCurveSteps {
  const [first, second] = namings(views, variables[2]);
  return {
    equations: views.xy.pair.map((p) => polynomialNotation(p, variables)),
    resultants: ([2, 1, 0] as const).map((axis) => {
      const { pair } = viewAlong(axis, views.xy.pair);
      return resultantOf(pair, axis, variables, projectingShear(pair));
    }),
    xy: projectionSteps(views.xy, 2, variables, first),
    xz: projectionSteps(views.xz, 1, variables, second),
    ...liftedEdges(views),
  };
}
