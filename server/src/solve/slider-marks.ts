// The values of a slider at which a definition changes, as far as they are cheap to find.

import type { Queries } from "../../../common/protocol";
import type { Coefficient } from "../algebra/polynomial/coefficient";
import { KXYZ } from "../algebra/polynomial/polynomial";
import { squareFreePart1, squareFreePart3 } from "../algebra/polynomial/square-free";
import { totalDegree3 } from "../algebra/polynomial/terms";
import { type AlgebraicNumber, mergeRoots, realRoots } from "../algebra/real/algebraic";
import { product } from "../algebra/ring";
import { atHeight } from "../geometry/condition";
import { commonSet } from "../geometry/points/meeting";
import { decomposeRegion } from "../geometry/region/region";
import { partsOf } from "../geometry/region/topology";
import { changingValues, valuesThatChange } from "../geometry/surface/family";
import { splitOffPlanes } from "../geometry/surface/model";
import { shapeAlong } from "../geometry/surface/shape";
import { overLeastField } from "../least-field";
import type { Condition, Family, ImplicitSurface, Meeting, PlaneRegion } from "../problem";
import { isNotable } from "./region/solve";
import { quickNotation, realOf } from "./surface/levels";
import { surfaceOf } from "./surface/solve";

/** Eliminating roots and multiplying walls raise the degree steeply. Past this one a sweep would take many seconds. */
const LARGEST_DEGREE = 8;

/** For plane curves whose parameter is z: the critical levels, and where a formula divides by zero. */
function changingLevels(swept: ImplicitSurface): AlgebraicNumber[] {
  const { equation, denominators, condition, solid } = swept;
  if (equation.length === 0 || solid || (condition && totalDegree3(equation) > LARGEST_DEGREE)) return [];
  const levels = surfaceOf(swept)
    .shape()
    .values.map(({ t }) => t);
  const poles = denominators.map((p) => realRoots(squareFreePart1(splitOffPlanes(p, 2).planes)));
  return mergeRoots(levels, ...poles);
}

/** What tells two members of the family apart, as text. */
function invariantsAt(swept: Condition, value: Coefficient): string {
  const region = decomposeRegion(atHeight(swept, value));
  const parts = partsOf(region.arrangement).map(({ dimension, bounded, holes }) => `${dimension} ${bounded} ${holes}`);
  const corners = region.boundary.selection.points.filter((point) => isNotable(region, point));
  return JSON.stringify([parts.sort(), corners.length]);
}

/** The walls sweep out a surface, whose critical levels are the candidates. */
function changingSections(family: PlaneRegion | Meeting): AlgebraicNumber[] {
  const swept = family.kind === "region" ? family.condition : commonSet(overLeastField(family));
  if (!swept || swept.polynomials.length === 0) return [];
  const equation = squareFreePart3(product(KXYZ, swept.polynomials));
  if (totalDegree3(equation) > LARGEST_DEGREE) return [];
  const levels = shapeAlong({ equation, denominators: [], region: [] }, 2).values.map(({ t }) => t);
  return valuesThatChange(levels, (value) => invariantsAt(swept, value));
}

function marksOf(family: Family): AlgebraicNumber[] {
  if (family.kind === "surface") return changingLevels(family);
  return family.kind === "surfaces" ? changingValues(family) : changingSections(family);
}

export const sliderMarks = (family: Family, slider: string): Queries["sliderMarks"]["answer"] =>
  marksOf(family).map((t) => ({ at: realOf(t), exact: quickNotation(t, slider) }));
