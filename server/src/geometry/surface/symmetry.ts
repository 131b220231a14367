import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { permute } from "../../algebra/polynomial/terms";
import type { Clause, Condition } from "../../problem";
import type { AxisOrder } from "./model";
import type { SurfaceSet } from "./selection";

const areEqual = (p: Poly3, q: Poly3): boolean => KXYZ.isZero(KXYZ.sub(p, q));

/** 1 if p = q, −1 if p = −q, and otherwise 0. */
const ratioOf = (p: Poly3, q: Poly3): number => (areEqual(p, q) ? 1 : areEqual(p, KXYZ.neg(q)) ? -1 : 0);

function keepsCondition({ polynomials, clause }: Condition, order: AxisOrder): boolean {
  const images = polynomials.map((p) => permute(p, order));
  const isImage = (a: Clause, b: Clause): boolean => {
    if (a.kind === "sign" && b.kind === "sign") {
      const ratio = ratioOf(images[a.polynomial], polynomials[b.polynomial]);
      return ratio !== 0 && [-1, 0, 1].every((sign) => a.signs.includes(sign) === b.signs.includes(sign * ratio));
    }
    if (a.kind === "sign" || b.kind === "sign" || a.kind !== b.kind) return false;
    return (
      a.of.every((part) => b.of.some((other) => isImage(part, other))) &&
      b.of.every((other) => a.of.some((part) => isImage(part, other)))
    );
  };
  return isImage(clause, clause);
}

/** True proves that this permutation of the coordinates maps the set to itself; false proves nothing. */
export function isSymmetry({ equation, denominators, region, condition }: SurfaceSet, order: AxisOrder): boolean {
  const keeps = (list: readonly Poly3[], ratios: readonly number[]): boolean =>
    list.every((p) => list.some((q) => ratios.includes(ratioOf(permute(p, order), q))));
  return (
    keeps([equation], [1, -1]) &&
    keeps(denominators, [1, -1]) &&
    keeps(region, [1]) &&
    (!condition || keepsCondition(condition, order))
  );
}
