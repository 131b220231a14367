// Ground fields of each kind, and polynomials over them.

import fc from "fast-check";
import { valueInGround } from "../../server/src/algebra/polynomial/coefficient";
import { ZX } from "../../server/src/algebra/polynomial/integer-polynomial";
import { KX, KXY, KXYZ } from "../../server/src/algebra/polynomial/polynomial";

export const GROUNDS = {
  "a quadratic field": { polynomial: [-5n, 0n, 1n], root: 0 },
  "a cubic field that is not normal": { polynomial: [-2n, 0n, 0n, 1n], root: 0 },
  "a field whose order Z[θ] is not maximal": { polynomial: [1n, 0n, -10n, 0n, 1n], root: 2 },
  "a field in which hardly any prime splits": { polynomial: [-1n, -1n, 0n, 0n, 0n, 0n, 0n, 1n], root: 0 },
};

export function arbitrariesOver(ground) {
  const digits = fc.array(fc.bigInt(-4n, 4n), { maxLength: ground.polynomial.length - 1, size: "max" });
  const coefficient = fc.oneof(
    { weight: 2, arbitrary: fc.constant(0n) },
    { weight: 2, arbitrary: fc.bigInt(-3n, 3n) },
    {
      weight: 5,
      arbitrary: fc
        .tuple(digits, fc.constantFrom(1n, 1n, 1n, 2n, 6n), fc.constantFrom(1n, 1n, 1n, 10n ** 20n))
        .map(([num, den, size]) => valueInGround(ground, ZX.scale(ZX.of(num), size), den)),
    },
  );
  const over = (ring, element, length) => fc.array(element, { maxLength: length, size: "max" }).map((c) => ring.of(c));
  const poly1 = (x) => over(KX, coefficient, x);
  const poly2 = (x, y) => over(KXY, poly1(x), y);
  return { coefficient, poly1, poly2, poly3: (x, y, z) => over(KXYZ, poly2(x, y), z) };
}
