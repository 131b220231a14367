// Fewer crossings for the same knot. Every move is an isotopy, so a search that fails only leaves a larger diagram.

import type { Passage } from "../curve/loops";
import { crossingCount, type Diagram, facesBeside, partnersIn } from "./diagram";

/** An edge that a strand crosses, towards that edge's left (1) or right (−1). */
interface Step {
  readonly edge: number;
  readonly towards: number;
}

/** The most ways in which one strand is laid down. */
const MOST_WAYS = 8;

/** Ways from the end of an open diagram back to its start that cross the fewest edges. */
function shortestWaysBack(open: Diagram): Step[][] {
  const faces = facesBeside(open, "open");
  const exits = new Map<number, (Step & { face: number })[]>(faces.flatMap(Object.values).map((face) => [face, []]));
  for (const [edge, { left, right }] of faces.entries()) {
    exits.get(right)?.push({ edge, towards: 1, face: left });
    exits.get(left)?.push({ edge, towards: -1, face: right });
  }
  // A map is read in the order of insertion, which makes this a search by breadth.
  const waysTo = new Map<number, Step[][]>([[faces[open.length].left, [[]]]]);
  for (const [face, ways] of waysTo) {
    if (face === faces[0].left) break;
    for (const exit of exits.get(face) ?? []) {
      const known = waysTo.get(exit.face) ?? [];
      if (known.length > 0 && known[0].length <= ways[0].length) continue;
      waysTo.set(exit.face, [...known, ...ways.map((way) => [...way, exit])].slice(0, MOST_WAYS));
    }
  }
  return waysTo.get(faces[0].left) as Step[][];
}

/**
 * Picks up the strand that passes only over, or only under, from this passage on, and lays it down each of the shortest
 * ways. Reidemeister's three moves are special cases.
 */
function withStrandMoved(diagram: Diagram, start: number): Diagram[] {
  const { isOver } = diagram[start];
  const turned = [...diagram.slice(start), ...diagram.slice(0, start)];
  const length = turned.findIndex((passage) => passage.isOver !== isOver);
  const freed = turned.slice(0, length).map(({ crossing }) => crossing);
  const rest = turned.filter(({ crossing }) => !freed.includes(crossing));
  return shortestWaysBack(rest).map((way) => {
    const strand = way.map(
      ({ towards }, i): Passage => ({ crossing: freed[i], isOver, sign: isOver ? -towards : towards }),
    );
    const crossed = new Map(way.map(({ edge }, i) => [edge, { ...strand[i], isOver: !isOver }]));
    return [...rest.flatMap((passage, edge) => [crossed.get(edge) ?? [], passage].flat()), ...strand];
  });
}

function* movesFrom(diagram: Diagram): Generator<Diagram> {
  for (const [start, { isOver }] of diagram.entries())
    if (isOver !== diagram.at(start - 1)?.isOver) yield* withStrandMoved(diagram, start);
}

/** The same for diagrams that differ only in where they start and in the numbers of their crossings. */
function keyOf(diagram: Diagram): string {
  const size = diagram.length;
  const letters = partnersIn(diagram).map((partner, i) =>
    String.fromCharCode(
      4 * ((partner - i + size) % size) + (diagram[i].isOver ? 2 : 0) + (diagram[i].sign > 0 ? 1 : 0),
    ),
  );
  const twice = letters.join("").repeat(2);
  return letters.map((_, i) => twice.slice(i, i + size)).sort()[0];
}

/** A smaller diagram, one move away from the first `breadth` diagrams of this size that moves lead to. */
function smallerNearby(diagram: Diagram, breadth: number): Diagram | undefined {
  const found = new Map([[keyOf(diagram), diagram]]);
  for (const current of found.values()) {
    for (const next of movesFrom(current)) {
      if (next.length < diagram.length) return next;
      if (found.size < breadth) found.set(keyOf(next), next);
    }
  }
  return undefined;
}

/** Moves strands until the diagram has no more crossings than the goal, or a search of that breadth finds no fewer. */
export function simplified(diagram: Diagram, goal = 0, breadth = 1): Diagram {
  const smaller = crossingCount(diagram) > goal && smallerNearby(diagram, breadth);
  return smaller ? simplified(smaller, goal, breadth) : diagram;
}
