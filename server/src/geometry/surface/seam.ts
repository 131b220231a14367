// A seam is a level that is regular in two models, at which the sweep passes from one to the other. It is cut at the
// vertices of both, so that the cells below it and those above it all end on whole cells.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { KXY, KXYZ, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { resultant } from "../../algebra/polynomial/resultant";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { linearForm, permute, substitute } from "../../algebra/polynomial/terms";
import { type AlgebraicNumber, mergeRoots, realRoots } from "../../algebra/real/algebraic";
import { add, scale } from "../../algebra/real/ball";
import { indexAmong } from "../../algebra/real/exact";
import { compareDistinct, computable } from "../../algebra/real/real";
import { regularAdjacency } from "./adjacency";
import { asConstants, atHeight, pointWithRationalT } from "./base-point";
import { identityLimits } from "./limits";
import {
  type Adjacency,
  type BaseKind,
  BaseLine,
  type SectionStack,
  type SheetAddress,
  type Slice,
  type StripSlice,
  sampleStack,
} from "./slice";
import { rootsOver } from "./stack";

/** A strip that ends on the seam, with the silhouette of its model. */
export interface SeamSide {
  readonly strip: StripSlice;
  readonly h: Poly2;
}

/** How the strip above a seam ends on it. */
export interface Seam {
  /** The level as that strip's model sees it. */
  readonly upper: Slice;
  /** Each cell of the seam that bounds a cell of the strip. */
  readonly incidences: readonly { readonly onSeam: SheetAddress; readonly inStrip: SheetAddress }[];
}

/** A positive multiple of p(t, ·, ·). */
function levelOf(p: Poly3, t: Dyadic): Poly2 {
  const [num, den] = asConstants(t).map((constant) => KXY.of([constant]));
  return KXYZ.evaluateFraction(permute(p, [1, 2, 0]), num, den);
}

/** The sample point of every sheet over the cells of this kind, with its u as in a model that is sheared so far. */
function shearedSamples(slice: Slice, over: BaseKind, shear: bigint) {
  return (over === "section" ? slice.sections : slice.sectors).flatMap((_, index) => {
    const { point, roots } = sampleStack(slice, over, index);
    return roots.map((w, sheet) => {
      const u = computable((bits) => add(point.u.ball(bits), scale(w.ball(bits), shear)));
      return { address: { over, index, sheet }, u, w };
    });
  });
}

/** The slice with sections at all these values, of which those at the positions `old` are its own. */
function subdivided(slice: Slice, t: Dyadic, values: readonly AlgebraicNumber[], old: readonly number[]): Slice {
  const oldSectorBefore = (position: number) => slice.sectors[old.filter((other) => other < position).length];
  const sections = values.map((_, position): SectionStack => {
    if (old.includes(position)) return slice.sections[old.indexOf(position)];
    const { defect, multiplicities, signOn } = oldSectorBefore(position);
    const limits = identityLimits(multiplicities.length);
    return { defect, multiplicities, signOn, before: limits, after: limits };
  });
  const sectors = Array.from({ length: values.length + 1 }, (_, position) => oldSectorBefore(position));
  const points = values.map((u) => pointWithRationalT(t, u, () => u.polynomial));
  const { model, exactT, polynomial } = slice.line;
  return { line: new BaseLine(model, slice.line.t, exactT, polynomial, () => points), sectors, sections };
}

/** The level at height t in the model of the strip below. The two models have the same axes and whole slopes. */
export function seamAt(t: Dyadic, below: SeamSide, above: SeamSide): Slice & { below: Adjacency; seam: Seam } {
  const [lower, upper] = [below.strip.at(t), above.strip.at(t)];
  const { model } = lower.line;
  // The upper model's u is the lower model's u + shear · w.
  const shear = model.frame.slope.num - upper.line.model.frame.slope.num;
  const images = [linearForm([1n, 0n, 0n]), linearForm([0n, 1n, shear]), linearForm([0n, 0n, 1n])];
  const upperSections = levelOf(substitute([above.h], images), t);
  const candidates = realRoots(squareFreePart1(resultant(levelOf(model.polynomial, t), upperSections)));

  const upperVertices = shearedSamples(upper, "section", -shear);
  const needed = new Set(upperVertices.map(({ u }) => indexAmong(u, candidates)));
  const own = realRoots(atHeight(below.h, t));
  const values = mergeRoots(
    own,
    candidates.filter((_, position) => needed.has(position)),
  );
  const old = own.map((u) => indexAmong(u, values));
  const slice = subdivided(lower, t, values, old);

  const vertices = upperVertices.map(({ address, u, w }) => {
    const index = indexAmong(u, values);
    const sheet = indexAmong(w, sampleStack(slice, "section", index).roots);
    return { onSeam: { over: "section" as const, index, sheet }, inStrip: address };
  });
  // No edge of the seam holds a vertex of the upper model, so its sample point lies over a sector there.
  const edges = shearedSamples(slice, "sector", shear).map(({ address, u, w }) => {
    const index = upper.line.sectionValues().filter((section) => compareDistinct(section, u) < 0).length;
    const sheet = indexAmong(w, rootsOver(upper.line.polynomial, upper.line.t, u, 0).roots);
    return { onSeam: address, inStrip: { over: "sector" as const, index, sheet } };
  });
  return {
    ...slice,
    below: regularAdjacency(lower, old, values.length),
    seam: { upper, incidences: [...vertices, ...edges] },
  };
}
