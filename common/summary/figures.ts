// Regions and common points.

import { rounded, toText } from "../notation";
import type { MeetingPoint, Points, Real, Region, RegionComponent, Vertex } from "../protocol";
import type { Line, Section } from "./line";
import { byCoordinates } from "./points";
import { describePoint } from "./values";
import { count, dotted } from "./words";

const DIGITS_OF_AREA = { brief: 6, all: 10 };

const holesIn = (holes: number): string | false => holes > 0 && count(holes, "hole");

/** "2 components · 1 hole · area ≈ 9.42478". */
export function regionHeadline({ dimension, betti, bounded, area }: Region, digits = DIGITS_OF_AREA.brief): string[] {
  if (dimension === undefined || !betti) return [];
  const [components, holes] = betti;
  if (dimension < 0) return ["empty"];
  if (dimension === 0) return [`only ${count(components, "point")}`];
  const size = dimension === 2 && area !== undefined && `area ≈ ${toText(rounded(area, digits))}`;
  return [
    dimension === 1 && "only a curve",
    count(components, "component"),
    holesIn(holes),
    size || (bounded ? "bounded" : "unbounded"),
  ].filter((fact) => fact !== false);
}

export const areaLine = (area: Real): Line => [`Area ≈ ${toText(rounded(area, DIGITS_OF_AREA.all))}`];

export const regionCounts = (region: Region): string => dotted(...regionHeadline(region, DIGITS_OF_AREA.all));

export const regionPartFacts = ({ dimension, bounded, holes }: RegionComponent): string =>
  dimension === 0 ? "a point" : dotted(dimension === 1 && "a curve", bounded ? "bounded" : "unbounded", holesIn(holes));

export interface RegionPoint {
  index: number;
  vertex: Vertex;
  /** "corner, included". */
  name: string;
}

/** The points that the arcs of the boundary do not explain, from left to right. */
export function regionPoints({ boundary }: Region): RegionPoint[] {
  const { vertices = [], edges = [] } = boundary?.graph ?? {};
  const ends = edges.flatMap(({ from, to }) => [from, to]);
  const nameOf = ({ hole, kind }: Vertex, index: number): string => {
    const arcs = ends.filter((end) => end === index).length;
    if (arcs === 0) return hole ? "missing point" : "isolated point";
    const noun = arcs === 1 ? "end point" : kind === "singular" ? "corner" : "boundary point";
    return `${noun}, ${hole ? "excluded" : "included"}`;
  };
  return vertices
    .flatMap((vertex, index) => (vertex.hole || vertex.boundary ? { index, vertex, name: nameOf(vertex, index) } : []))
    .sort((a, b) => byCoordinates(a.vertex, b.vertex));
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function regionSections(region: Region): Section[] {
  const lines = regionPoints(region).map(
    ({ index, vertex, name }): Line => [...describePoint(vertex, index), `: ${name}`],
  );
  return [{ lines: region.betti ? [[capitalised(regionCounts(region))]] : [] }, { title: "Points", lines }];
}

/** "3 points · 1 of multiplicity 2". */
export function pointsHeadline({ points }: Points): string[] {
  if (!points) return [];
  if (points.length === 0) return ["no real common point"];
  const multiples = [...new Set(points.map(({ multiplicity = 1 }) => multiplicity))].filter((each) => each > 1);
  const tally = (wanted: number): string => {
    const n = points.filter(({ multiplicity }) => multiplicity === wanted).length;
    return `${n === points.length ? "" : `${n} of `}multiplicity ${wanted}`;
  };
  return [count(points.length, "point"), ...multiples.sort((a, b) => a - b).map(tally)];
}

/** Nothing is said of a simple point. */
export const multiplicityOf = ({ multiplicity = 1 }: MeetingPoint): string | false =>
  multiplicity > 1 && `multiplicity ${multiplicity}`;

export function pointsSections(definition: Points): Section[] {
  const { points } = definition;
  if (!points?.length) return [{ lines: pointsHeadline(definition).map((fact) => [capitalised(fact)]) }];
  const lines = points.map((point, index): Line => {
    const multiplicity = multiplicityOf(point);
    return [...describePoint(point, index), multiplicity ? `: ${multiplicity}` : ""];
  });
  return [{ title: count(points.length, "point"), lines }];
}
