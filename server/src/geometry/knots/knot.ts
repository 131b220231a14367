// What kind of knot a diagram shows.

import { crossingCount, type Diagram, planarCode } from "./diagram";
import { alexanderPolynomial, jonesPolynomial } from "./polynomials";
import { simplified } from "./simplify";
import { knotTable, MOST_CROSSINGS, type TableKnot } from "./table";

export interface Knot {
  readonly pd: number[][];
  readonly alexander: number[];
  /** Of a prime knot or the unknot, where proved. */
  readonly name?: string;
  /** Of a composite knot, where proved. */
  readonly summands?: string[];
}

/** Tightening costs up to the cube of the number of crossings. */
const MOST_TO_TIGHTEN = 400;

/** The determinant costs about the fifth power of that number. */
const MOST_FOR_ALEXANDER = 64;

/** Each step of the search costs its square, and small knots have not been seen to tighten to more. */
const MOST_TO_SEARCH = 32;

/** The most diagrams of one size that the search tries. */
const SEARCH_BREADTH = 100;

const UNKNOT: Knot = { pd: [], alexander: [1], name: "0_1" };

/** The Jones polynomial, in a form that a knot shares with its mirror image, whose polynomial is the same in 1/t. */
function jonesUpToMirror(diagram: Diagram): string {
  const { lowest, coefficients } = jonesPolynomial(diagram);
  const highest = lowest + coefficients.length - 1;
  return [`${lowest}: ${coefficients}`, `${-highest}: ${coefficients.toReversed()}`].sort()[0];
}

/**
 * A diagram this small shows a knot of the table. The candidates have its Alexander polynomial, which 8_20 shares with
 * 3_1 # 3_1 and 8_21 with 3_1 # 4_1; the Jones polynomial tells those apart.
 */
function identified(diagram: Diagram, candidates: readonly TableKnot[]): Pick<Knot, "name" | "summands"> {
  const jones = candidates.length > 1 && jonesUpToMirror(diagram);
  const [{ summands }] = candidates.filter((knot) => !jones || jonesUpToMirror(knot.diagram) === jones);
  return summands.length > 1 ? { summands: [...summands] } : { name: summands[0] };
}

/** Undefined if the diagram is too large. */
export function knotOf(drawn: Diagram): Knot | undefined {
  if (crossingCount(drawn) > MOST_TO_TIGHTEN) return undefined;
  const tight = simplified(drawn);
  if (tight.length === 0) return UNKNOT;
  if (crossingCount(tight) > MOST_FOR_ALEXANDER) return undefined;
  const alexander = alexanderPolynomial(tight).map(Number);
  if (!alexander.every(Number.isSafeInteger)) return undefined;

  const candidates = knotTable().filter((knot) => knot.alexander === alexander.join());
  // With no candidate the goal is infinite, and nothing is searched for.
  const goal = alexander.length === 1 ? 0 : Math.min(...candidates.map(({ crossings }) => crossings));
  const diagram = crossingCount(tight) <= MOST_TO_SEARCH ? simplified(tight, goal, SEARCH_BREADTH) : tight;
  const isInTable = crossingCount(diagram) <= MOST_CROSSINGS;
  if (isInTable && alexander.length === 1) return UNKNOT;
  return { pd: planarCode(diagram), alexander, ...(isInTable && identified(diagram, candidates)) };
}
