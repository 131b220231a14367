import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { derivativeY } from "../plane/fibre";
import { type CriticalAxis, criticalAxes, turningCuts } from "./critical";
import type { CurvePoint } from "./lift";
import { type Shape, shapeOf } from "./shape";
import type { CurveScene } from "./source";

/** Why a point is worth quoting. Every marked point is the only one above its image. */
export interface Mark {
  readonly critical: readonly CriticalAxis[];
  readonly isBoundary: boolean;
  /** A plane polynomial, perhaps zero, that vanishes at its image. */
  readonly vanishing: Poly2;
}

export interface MarkedShape {
  readonly scene: CurveScene;
  readonly shape: Shape;
  readonly marks: ReadonlyMap<CurvePoint, Mark>;
}

/** The shape with a vertex at every critical point in the user's axes, and at t = ∞. */
export function markedShape(scene: CurveScene): MarkedShape {
  const { model, restrictions, loose, parametrisation } = scene;
  const shape = shapeOf(scene, [
    ...turningCuts(model).map(({ columns }) => columns),
    parametrisation?.infinity.columns ?? [],
  ]);
  const infinity = parametrisation?.infinity.find(shape.cells);
  const marks = new Map<CurvePoint, Mark>();
  for (const point of shape.points.slice(0, shape.points.length - loose.length)) {
    const critical = criticalAxes(shape, point);
    const boundary = restrictions.map((each) => each.boundaryAt(point, shape.cells)).find((p) => p !== undefined);
    const vanishing = point.singular ? derivativeY(model.h) : (critical[0]?.vanishing ?? boundary);
    if (vanishing || point === infinity)
      marks.set(point, { critical, isBoundary: !!boundary, vanishing: vanishing ?? [] });
  }
  for (const { point, vanishing } of loose) marks.set(point, { critical: [], isBoundary: false, vanishing });
  return { scene, shape, marks };
}
