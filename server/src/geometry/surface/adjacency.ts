// Where the sheets over a strip end on the column beside it.

import type { Dyadic } from "../../algebra/integer/dyadic";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { signOf } from "../../algebra/real/ball";
import { evaluate2 } from "../../algebra/real/evaluation";
import { type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { rootsAt } from "../plane/sweep";
import type { LiftedColumn } from "./lifting";
import { composed, identityLimits, type Limits, limitsFromSector } from "./limits";
import { beside, narrowUntil } from "./nearby";
import {
  type Adjacency,
  boundingSectors,
  type Contact,
  type SectionStack,
  type Slice,
  type StripSlice,
  sampleStack,
} from "./slice";
import { type PointStack, rootsOver, type Stack } from "./stack";

const unchanged = ({ multiplicities }: Stack): Limits => identityLimits(multiplicities.length);

/** Where a level is regular, so that every stack goes on unchanged. */
export function regularAdjacency(strip: Slice, sectionLimits: Limits, sectionsOfColumn: number): Adjacency {
  return {
    sections: sectionLimits.map((to, index) => {
      const runsOff = to < 0 || to === sectionsOfColumn;
      return { to, limits: runsOff ? [] : unchanged(strip.sections[index]) };
    }),
    sectors: strip.sectors.map((stack, index) =>
      boundingSectors(index, sectionLimits, sectionsOfColumn).map((to) => ({ to, limits: unchanged(stack) })),
    ),
  };
}

/**
 * The limits at one point of the sheets over the sections that end there, given those over the sectors before and
 * after them all. Limits pass from sector to section to sector, first upwards in u and then downwards; `rootsNear`,
 * which is slow, is used only where they do not.
 */
function limitsAtPoint(
  point: PointStack,
  sections: readonly SectionStack[],
  outer: { readonly before: Limits; readonly after: Limits },
  rootsNear: (section: number, bits: number) => readonly RealNumber[],
): Limits[] {
  const sheetsOf = ({ multiplicities }: Stack): number => multiplicities.length;
  let sectorBefore: Limits | undefined = outer.before;
  const foundUpwards = sections.map((section) => {
    const inherited = sectorBefore && limitsFromSector(sheetsOf(section), section.before, sectorBefore);
    const limits = inherited ?? point.limitsByCounting(section);
    sectorBefore = limits && composed(section.after, limits, sheetsOf(point));
    return limits;
  });
  const found: Limits[] = [];
  let sectorAfter = outer.after;
  for (const [i, section] of [...sections.entries()].reverse()) {
    found[i] =
      foundUpwards[i] ??
      limitsFromSector(sheetsOf(section), section.after, sectorAfter) ??
      point.limitsOf(section, (bits) => rootsNear(i, bits));
    sectorAfter = composed(section.before, found[i], sheetsOf(point));
  }
  return found;
}

/** `h` is the silhouette without its lines, and `sectionLimits` is the plane sweep's adjacency on the strip's side. */
export function adjacency(h: Poly2, strip: StripSlice, column: LiftedColumn, sectionLimits: Limits): Adjacency {
  const { line, isLifted } = column;
  const surface = line.model.polynomial;

  /** A height in the strip within 2^−bits of the column, such that in between h meets none of these lines u = c. */
  const heightNear = (walls: readonly Dyadic[], bits: number): Dyadic => {
    const clear = narrowUntil(
      (widen, working) =>
        walls.every((u) => signOf(evaluate2(h, widen(line.t), realOfDyadic(u).ball(working), working)) !== 0),
      bits,
    );
    return beside(line.t, strip.sample, clear);
  };

  const regular = regularAdjacency(strip, sectionLimits, column.sections.length);
  const sectorContact = (source: Stack, to: number): Contact => {
    const stack = sampleStack(column, "sector", to);
    const limits = stack.limitsOf(source, (bits) => {
      const t = heightNear([line.sectorSamples()[to]], bits);
      return rootsOver(surface, realOfDyadic(t), stack.point.u, 0).roots;
    });
    return { to, limits };
  };
  const sectors = isLifted.sectors
    ? regular.sectors.map((contacts, index) => contacts.map(({ to }) => sectorContact(strip.sectors[index], to)))
    : regular.sectors;

  const sections = [...regular.sections];
  for (const [to, { before, after, multiplicities }] of column.sections.entries()) {
    const [first, last] = [sectionLimits.indexOf(to), sectionLimits.lastIndexOf(to)];
    if (!isLifted.sections[to] || first < 0) continue;
    const stack = sampleStack(column, "section", to);
    const arriving = strip.sections.slice(first, last + 1);
    const rootsNear = (i: number, bits: number): readonly RealNumber[] => {
      const walls = [to, to + 1].map((sector) => beside(stack.point.u, line.sectorSamples()[sector], bits));
      const t = heightNear(walls, bits);
      return rootsOver(surface, realOfDyadic(t), rootsAt(h, t)[first + i], arriving[i].defect).roots;
    };
    // The strip's sectors on either side of those sections end on the column's sectors on either side of the point.
    const [contactBefore, contactAfter] = [sectors[first][sectors[first].length - 1], sectors[last + 1][0]];
    const outer = {
      before: composed(contactBefore.limits, before, multiplicities.length),
      after: composed(contactAfter.limits, after, multiplicities.length),
    };
    for (const [i, limits] of limitsAtPoint(stack, arriving, outer, rootsNear).entries()) {
      sections[first + i] = { to, limits };
    }
  }
  return { sections, sectors };
}
