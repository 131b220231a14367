import type { MeetingPoint } from "../../../../common/protocol";
import { windowsApart } from "../../geometry/drawing/extent";
import { roundPoint } from "../../geometry/drawing/graph";
import { type Common, commonPoints } from "../../geometry/points/meeting";
import { multiplicities } from "../../geometry/points/multiplicity";
import { listedPoints, type Place } from "../../geometry/points/place";
import type { Meeting, PointList } from "../../problem";
import { exactValues } from "../curve/points";
import { Recent } from "../recent";
import type { SolveOptions, Stage } from "../solver";
import { notFinite } from "./findings";
import { landmarksOf } from "./members";

const recent = new Recent<Common>(32);

export const rounded = ({ coordinates, bitBudget }: Place): MeetingPoint["at"] =>
  roundPoint(coordinates, 64 + bitBudget);

export function fromLeftToRight<T extends Place>(places: readonly T[]): T[] {
  return places
    .map((place) => ({ place, at: rounded(place).map(Number) }))
    .sort((a, b) => a.at.reduce((order, value, i) => order || value - b.at[i], 0))
    .map(({ place }) => place);
}

export function meetingOf(problem: Meeting): Common {
  return recent.get(problem, () => {
    const common = commonPoints(problem);
    return common.kind === "points" ? { ...common, points: fromLeftToRight(common.points) } : common;
  });
}

/** In the order of the report. There are none if they are not finitely many. */
export function placesOf(problem: Meeting | PointList): readonly Place[] {
  if ("listed" in problem) return listedPoints(problem);
  const common = meetingOf(problem);
  return common.kind === "points" ? common.points : [];
}

/** The points, then their multiplicities, then what frames their picture, then their exact coordinates. */
export function* solvePoints(problem: Meeting | PointList, options: SolveOptions): Generator<Stage> {
  const bare = { kind: "points", ambient: problem.dimension } as const;
  const places = placesOf(problem);
  const apart = windowsApart(places.map(({ coordinates }) => coordinates));
  let points = places.map((place, i): MeetingPoint => ({ at: rounded(place), window: apart(i) }));

  if (!("listed" in problem)) {
    const common = meetingOf(problem);
    if (common.kind !== "points") return yield { facts: bare, findings: [notFinite(common, problem, options)] };
    yield { facts: { ...bare, points }, findings: [] };
    const counts = multiplicities(problem, common.points, common.carrier);
    points = points.map((point, i) => ({ ...point, ...(counts[i] && { multiplicity: counts[i] }) }));
  }
  yield { facts: { ...bare, points }, findings: [], isComplete: true };

  const framing = options.topologyOnly ? {} : { landmarks: "listed" in problem ? [] : landmarksOf(problem) };
  yield { facts: { ...bare, points, ...framing }, findings: [], isComplete: true };

  points = points.map((point, i) => ({ ...point, ...exactValues(places[i].exact(), options) }));
  yield { facts: { ...bare, points, ...framing }, findings: [], isComplete: true };
}
