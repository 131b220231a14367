import type { Notation } from "../notation";

/** One per real branch at infinity, and per class of conjugate others. */
export interface Asymptote {
  real: boolean;
  /** The branches it stands for. */
  count: number;
  /** The least degree of a curve that approaches the branch. */
  degree: number;
  /** Each coordinate as a polynomial in t. */
  exact: Notation[];
  /** Real branches: the same as decimals good to 40 digits, lowest power first. */
  coefficients?: string[][];
  /** The algebraic numbers that the texts name: "a = root 2 of a^5 - 4a + 2 ≈ 0.508499". */
  where?: Notation[];
  /** Homogeneous coordinates of the point at infinity, the last being "0". */
  point: Notation[];
  /** The number of leaves of `series`. */
  ramification: number;
  /**
   * Each coordinate of the branch as a Puiseux series in one of them: ["x", "x + x^(-1/2)/2 + O(x^(-3/2))"].
   * Where exact coefficients would run to pages, those of the negative powers are decimals.
   */
  series: Notation[];
  /** Plane curves: the asymptote's implicit equation. */
  equation?: Notation;
  /** The branch is its own asymptote, as that of a line, a parabola or the graph of a polynomial is. */
  trivial?: true;
  /** Opaque data from which approaching curves are found. It is not part of the report. */
  signature?: string;
}

/** A branch at infinity of one of a file's curves. */
export interface BranchIndex {
  /** An index into the report's definitions. */
  definition: number;
  /** An index into that curve's asymptotes. */
  branch: number;
}

/** Two curves of a file that approach each other. */
export interface Approach {
  /** Indices into the report's definitions. */
  definitions: [number, number];
  /** Indices into each curve's asymptotes. */
  branches: [number, number];
}
