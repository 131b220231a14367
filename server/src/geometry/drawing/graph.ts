import { dyadicOfDouble, multiplyDyadics } from "../../algebra/integer/dyadic";
import { doubleOrDecimal, leadingBits, type RealNumber } from "../../algebra/real/real";
import type { Arc } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import { coordinatesOf, type Location } from "../curve/location";
import type { Selection } from "../curve/selection";
import { plainStrips, plainView, type SampledStrip, smoothStrips } from "./strips";
import { type View, zeroDepth } from "./view";

/** Doubles, or decimal strings beyond their range. */
export type Rounded = (number | string)[];

export interface GraphVertex {
  readonly at: Rounded;
  readonly coordinates: readonly RealNumber[];
  readonly location: Location;
  readonly component: number;
  /** Absent from a vertex that only bends or ends an arc. */
  readonly point?: CurvePoint;
  /** The unbounded arc that is cut off here. */
  readonly end?: Arc;
}

export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly path?: Rounded[];
}

/** Its straight edges, and its paths, are isotopic to the selection. The selection's points are its first vertices. */
export interface CurveGraph {
  readonly vertices: readonly GraphVertex[];
  readonly edges: readonly GraphEdge[];
  /** The arc that each edge is, or is a part of. */
  readonly arcs: readonly Arc[];
}

/** To a double's precision; a coordinate that `depth` bits do not tell from zero is given as zero. */
export const roundPoint = (coordinates: readonly RealNumber[], depth: number): Rounded =>
  coordinates.map((value) => doubleOrDecimal(leadingBits(value, 56, depth)));

const outOfView = ({ scale }: View, point: readonly number[]): Rounded =>
  point.map((value, i) =>
    scale[i].bits === 0 ? value + 0 : doubleOrDecimal(multiplyDyadics(dyadicOfDouble(value), scale[i])),
  );

function graphAlong(selection: Selection, sampled: readonly SampledStrip[], view?: View): CurveGraph {
  const { model } = selection.cells;
  const depth = zeroDepth(model);
  const vertices: GraphVertex[] = [];
  const addVertex = (
    location: Location,
    coordinates: readonly RealNumber[],
    cell: Arc | CurvePoint,
    role: Partial<GraphVertex>,
  ): number => {
    const component = selection.component.get(cell) as number;
    return vertices.push({ at: roundPoint(coordinates, depth), coordinates, location, component, ...role }) - 1;
  };
  const numbers = new Map(
    selection.points.map((point) => [point, addVertex(point, point.coordinates(), point, { point })]),
  );

  const edges: GraphEdge[] = [];
  const followed: Arc[] = [];
  for (const { arcs, stacks, breaks, ends } of sampled) {
    for (const arc of arcs) {
      let from = numbers.get(arc.from ?? (arc.to as CurvePoint)) as number;
      let passed: Rounded[] = [];
      const runTo = (to: number): void => {
        edges.push(view ? { from, to, path: [vertices[from].at, ...passed, vertices[to].at] } : { from, to });
        followed.push(arc);
        [from, passed] = [to, []];
      };
      const last = ends?.get(arc);
      for (const [i, stack] of stacks.slice(0, (last ?? stacks.length) + 1).entries()) {
        if (breaks.has(i)) {
          const location = stack.locations()[arc.level];
          runTo(addVertex(location, coordinatesOf(model, location), arc, i === last ? { end: arc } : {}));
        } else if (view && stack.points) passed.push(outOfView(view, stack.points[arc.level]));
      }
      if (!ends) runTo(numbers.get(arc.to as CurvePoint) as number);
    }
  }
  return { vertices, edges, arcs: followed };
}

export const bareGraph = (selection: Selection): CurveGraph => graphAlong(selection, plainStrips(selection));

export function drawnGraph(selection: Selection, chordError?: number): CurveGraph {
  const view = { ...plainView(selection), chordError };
  return graphAlong(selection, smoothStrips(selection, view), view);
}
