// The tangents at a singular point: lines in the plane, and directions in space.

import { equation, isNumeral, type Notation, named, negated, relation, rounded, sum, term, tuple } from "../notation";
import type { Singularity, Vertex } from "../protocol";
import { joined, type Line } from "./line";
import { isPlain, isShortPoint } from "./values";
import { times } from "./words";

type Tangent = Singularity["tangents"][number];

const DIGITS = 4;

/** `x - 1`, `x + 1`, or `x` at 0. */
function offset(variable: string, from: Notation): Notation {
  if (isNumeral(from, "0")) return named(variable);
  return sum([named(variable), from.op === "signed" ? from.of : negated(from)]);
}

/** Through the point with its slope, `y - 1 = 2(x - 3)`. It has ≈ if a number in it is rounded. */
function tangentLine({ at, exact }: Vertex, tangent: Tangent, [x, y]: readonly string[]): Notation {
  const [run, rise] = tangent.direction;
  const isAlong = (axis: number): boolean => (tangent.exact ? isNumeral(tangent.exact[1 - axis], "0") : false);
  const plain = (value: Notation | undefined): Notation | undefined => (value && isPlain(value) ? value : undefined);
  const place = at.map((value, i) => plain(exact?.[i]) ?? rounded(value));
  const related = (left: Notation, right: Notation, ...needed: (Notation | undefined)[]): Notation =>
    needed.every(plain) ? equation(left, right) : relation([left, right], ["≈"]);
  if (isAlong(1)) return related(named(x), place[0], exact?.[0]);
  if (isAlong(0)) return related(named(y), place[1], exact?.[1]);
  // An exact direction begins with 1.
  const slope = plain(tangent.exact?.[1]);
  if (!slope && !Number.isFinite(rise / run)) return related(named(x), place[0], undefined);
  if (!slope && rise === 0) return related(named(y), place[1], undefined);
  const [left, across] = [offset(y, place[1]), offset(x, place[0])];
  return related(left, term(slope ?? rounded(rise / run, DIGITS), across), slope, exact?.[0], exact?.[1]);
}

const directionOf = ({ direction, exact }: Tangent): Notation =>
  tuple(exact && isShortPoint(exact) ? exact : direction.map((value) => rounded(value, DIGITS)));

export function tangentFacts(vertex: Vertex, variables: readonly string[]): Line[] {
  const tangents = vertex.singularity?.tangents ?? [];
  if (tangents.length === 0) return [];
  const isPlane = vertex.at.length === 2;
  const items = tangents.map(
    (tangent): Line => [
      { math: isPlane ? tangentLine(vertex, tangent, variables) : directionOf(tangent) },
      tangent.multiplicity > 1 ? ` (${times(tangent.multiplicity)})` : "",
    ],
  );
  return [[`tangent${tangents.length > 1 ? "s" : ""} ${isPlane ? "" : "along "}`, ...joined(items, ", ")]];
}
