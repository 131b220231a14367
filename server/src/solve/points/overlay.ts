// Where the definitions of one picture meet, two by two.

import type { Meetings, OverlayPoint } from "../../../../common/protocol";
import { leadingBits, printDyadic } from "../../algebra/real/real";
import { TooLarge } from "../../algebra/too-large";
import { windowsApart } from "../../geometry/drawing/extent";
import { multiplicities } from "../../geometry/points/multiplicity";
import { areSame, type Place } from "../../geometry/points/place";
import { overLeastField } from "../../least-field";
import type { Meeting, Member } from "../../problem";
import { exactValues } from "../curve/points";
import type { SolveOptions } from "../solver";
import { degreeOfMember, dimensionOfMember, pairsOf } from "./members";
import { fromLeftToRight, meetingOf, rounded } from "./solve";

export interface NamedMember {
  readonly name: string;
  readonly problem: Member;
}

/** Of a pair. Past it the points can take longer than the picture, and are left to a `points` definition. */
const LARGEST_BEZOUT_BOUND = 100;
/** Past this one, exact coordinates are roots of polynomials too long to read, and would only delay the marks. */
const LARGEST_EXACT_BOUND = 24;
const PRECISE_DIGITS = 120;
const PRECISE_BITS = 4 * PRECISE_DIGITS;

interface Found extends Place {
  readonly members: Set<NamedMember>;
  /** Of the cheapest pair that meets in it. */
  readonly bound: number;
  multiplicity?: number;
}

const bezoutBound = (pair: readonly NamedMember[]): number =>
  pair.reduce((all, { problem }) => all * degreeOfMember(problem), 1);

/** Their common points, or why there is no list of them. */
function meet(pair: readonly NamedMember[]): Found[] | "shared" | "costly" {
  const bound = bezoutBound(pair);
  if (bound > LARGEST_BEZOUT_BOUND) return "costly";
  const members = pair.map(({ problem }) => problem);
  try {
    const problem = overLeastField<Meeting>({ kind: "points", dimension: dimensionOfMember(members[0]), members });
    const common = meetingOf(problem);
    if (common.kind !== "points") return "shared";
    const counts = multiplicities(problem, common.points, common.carrier);
    return common.points.map((point, i) => ({ ...point, members: new Set(pair), bound, multiplicity: counts[i] }));
  } catch (thrown) {
    if (thrown instanceof TooLarge) return "costly";
    throw thrown;
  }
}

/** The pairs come from the cheapest up, and then the exact coordinates. */
export function* solveMeetings(all: readonly NamedMember[], options: SolveOptions): Generator<Meetings> {
  const pairs = pairsOf(all)
    .filter(([a, b]) => dimensionOfMember(a.problem) === dimensionOfMember(b.problem))
    .filter((pair) => pair.some(({ problem }) => problem.kind !== "surface"))
    .sort((a, b) => bezoutBound(a) - bezoutBound(b));
  const unlisted = new Map<NamedMember[], "shared" | "costly">(pairs.map((pair) => [pair, "costly"]));
  const namesOf = (members: Iterable<NamedMember>): string[] =>
    all.filter((each) => new Set(members).has(each)).map(({ name }) => name);
  let [found, points]: [Found[], OverlayPoint[]] = [[], []];
  const stage = (): Meetings => ({
    points,
    unlisted: [...unlisted].map(([pair, reason]) => ({ members: namesOf(pair), reason })),
  });

  for (const pair of pairs) {
    yield stage();
    const common = meet(pair);
    if (typeof common === "string") {
      unlisted.set(pair, common);
      continue;
    }
    unlisted.delete(pair);
    found = fromLeftToRight(merged(found, common));
    points = found.map((point) => ({
      at: rounded(point),
      members: namesOf(point.members),
      ...(point.multiplicity && { multiplicity: point.multiplicity }),
    }));
  }
  const apart = windowsApart(found.map(({ coordinates }) => coordinates));
  points = points.map((point, i) => ({ ...point, window: apart(i), precise: preciseOf(found[i]) }));
  yield stage();
  points = points.map((point, i) =>
    found[i].bound > LARGEST_EXACT_BOUND ? point : { ...point, ...exactValues(found[i].exact(), options) },
  );
  yield stage();
}

function merged(known: readonly Found[], more: readonly Found[]): Found[] {
  const fresh = more.filter((point) => {
    const same = known.find((other) => areSame(point, other));
    if (!same) return true;
    for (const member of point.members) same.members.add(member);
    same.multiplicity = undefined;
    return false;
  });
  return [...known, ...fresh];
}

const preciseOf = ({ coordinates, bitBudget }: Place): string[] =>
  coordinates.map((value) => printDyadic(leadingBits(value, PRECISE_BITS, PRECISE_BITS + bitBudget), PRECISE_DIGITS));
