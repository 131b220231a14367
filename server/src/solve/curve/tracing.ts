// The diagnostics on how a parameter traces its curve.

import { over, toInput } from "../../../../common/notation";
import { listed, times } from "../../../../common/summary";
import { plainestMultiple } from "../../algebra/print/multiples";
import { univariateNotation } from "../../algebra/print/polynomial";
import type { CurvePoint } from "../../geometry/curve/lift";
import { coordinatesOf } from "../../geometry/curve/location";
import type { Selection } from "../../geometry/curve/selection";
import { type UnreachedPiece, unreachedIn } from "../../geometry/parametric/unreached";
import type { ParametricSource, SourceInFrame } from "../../geometry/source";
import type { ParametricCurve, RationalFunction } from "../../problem";
import type { Finding } from "../solver";
import { firstFew, UNAFFECTED } from "../wording";
import { quotedPoint } from "./findings";

function printFraction({ num, den }: RationalFunction, parameter: string): string {
  const [top, bottom] = plainestMultiple([num, den]).map((p) => univariateNotation(p, parameter));
  return toInput(over(top, bottom));
}

/** With two values to a point, the second is real wherever the first is. With more, some may not be. */
const retraced = (index: number, parameter: string): string =>
  index === 2
    ? `each period of ${parameter} traces the curve twice`
    : `in each period, ${index} values of ${parameter}, real or complex, give each point of the curve`;

const NOT_BIRATIONAL = { code: "not-birational", severity: "information" } as const;

export function improper(
  { interval, angle }: ParametricCurve,
  { proper, range }: ParametricSource,
  parameter: string,
): Finding[] {
  const { index, substitution, coordinates } = proper;
  if (index === 1 || (angle && range)) return [];
  if (angle) return [{ ...NOT_BIRATIONAL, message: `Not birational: ${retraced(index, parameter)}. ${UNAFFECTED}` }];
  const finding = {
    ...NOT_BIRATIONAL,
    message: `Not birational: the parametrisation traces its curve ${times(index)}. ${UNAFFECTED}`,
    witness: `Every coordinate is a function of ${printFraction(substitution, parameter)}, which the analysis takes as the parameter.`,
  };
  // An interval of the old parameter means nothing for the new one.
  if (interval) return [finding];
  const formulas = coordinates.map((fraction) => printFraction(fraction, parameter));
  return [{ ...finding, fix: { title: "Use a proper parametrisation", action: "replace", formulas } }];
}

const placesOf = (points: readonly CurvePoint[]): string =>
  firstFew(points, (point) => quotedPoint(point.coordinates()));

/** A rational parametrisation with no interval means its whole algebraic curve. Says what that adds. */
export function notReached(
  { model, isCarved, parametrisation }: SourceInFrame,
  selection: Selection,
  parameter: string,
): Finding[] {
  if (isCarved || !parametrisation) return [];
  const { pieces, isolated, limit } = unreachedIn(selection, parametrisation.reach);
  const describe = ({ arcs, borders }: UnreachedPiece): string => {
    const through = `the part through ${quotedPoint(coordinatesOf(model, arcs[0].sample()))}`;
    return borders.length > 0 ? `${through} beyond ${placesOf(borders)}` : through;
  };
  const parts = [
    ...pieces.map(describe),
    ...(isolated.length > 0 ? [`the isolated point${isolated.length > 1 ? "s" : ""} ${placesOf(isolated)}`] : []),
    ...(limit ? [`the limit ${placesOf([limit])} as ${parameter} → ∞`] : []),
  ];
  if (parts.length === 0) return [];
  const advice =
    pieces.length + isolated.length > 0
      ? ` An interval of ${parameter} after \`where\` keeps only what it reaches.`
      : "";
  const message = `The whole algebraic curve is shown. No real ${parameter} reaches ${listed(parts)}.${advice}`;
  return [{ code: "not-reached", severity: "information", message }];
}
