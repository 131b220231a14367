import type { VertexRole } from "../summary";
import type { CuttingPlane } from "./cut";
import type { PlacedMesh } from "./mesh";
import type { Path } from "./polyline";
import type { Point } from "./window";

/** What a thing in the picture belongs to. `subject` is an index into the picture's subjects. */
export interface Feature {
  subject: number;
  component?: number;
  vertex?: number;
  asymptote?: number;
  /** Of a surface's chains. */
  node?: number;
  /** Of the points at which the subjects meet. */
  meeting?: number;
  /** Of the points at infinity of a curve's projective closure. */
  atInfinity?: number;
}

export interface Stroke {
  /**
   * A `tail` shows that a curve goes on where its known path ends. A `shadow` is a whole projection.
   * A `crowded` level curve is drawn only when it is pointed at. A `singularPoint` of a surface is a stroke of no
   * length, so that the sheets in front hide it. An `excluded` arc bounds a region and is not part of it.
   */
  role:
    | "curve"
    | "excluded"
    | "tail"
    | "shadow"
    | "rim"
    | "asymptote"
    | "level"
    | "crowded"
    | "cut"
    | "sectionPlane"
    | "segment"
    | "singularCurve"
    | "singularPoint";
  path: Path;
  colour: number;
  feature: Feature;
}

export interface Mark {
  /**
   * `small` rings a component that is too small to see; `level` and `cut` are points of level curves.
   * A `singularPoint` is drawn by its stroke until it is pointed at.
   */
  role:
    | VertexRole
    | "plain"
    | "meeting"
    | "small"
    | "level"
    | "cut"
    | "singularPoint"
    | "A"
    | "B"
    | "sectionPoint"
    | "sectionCritical";
  at: Point;
  colour: number;
  feature: Feature;
}

export interface SceneMesh extends PlacedMesh {
  colour: number;
  translucent: boolean;
  feature: Feature;
}

/** The inside of a region, by the even-odd rule. */
export interface Shading {
  rings: Path[];
  colour: number;
}

export interface Scene {
  shadings: Shading[];
  strokes: Stroke[];
  marks: Mark[];
  meshes: SceneMesh[];
  cut?: CuttingPlane;
  /** Whether all is cut to the ball in the window. */
  ball?: boolean;
  /** The unit of length of the disc in which all is drawn. */
  disc?: number;
}

/** Whether a feature is the one in focus or belongs to it. */
export function isWithin(feature: Feature, focus: Feature | undefined): boolean {
  if (focus === undefined || (feature.node !== undefined && focus.node === undefined)) return false;
  return Object.entries(focus).every(([key, value]) => feature[key as keyof Feature] === value);
}
