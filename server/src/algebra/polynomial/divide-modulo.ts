import { chunks, divideByLastRow, flatten, gridSizeOf } from "../modular/grid";
import { loops } from "../modular/loops";
import { largeField } from "../modular/prime-field";
import { Progression } from "../modular/progression";
import { RationalLifting } from "../modular/rational-lifting";
import { Reduction } from "../modular/reduction";
import { scale } from "../modular/univariate";
import { gcd2, primitive2 } from "./gcd";
import { degree, type Poly2, ZX, ZXY } from "./polynomial";

/**
 * The u = num/den of degree below that of h in y with b·u ≡ a (mod h). The leading coefficient of h in y is constant, b
 * is coprime to h, and the caller knows that u is a polynomial of at most the given total degree.
 */
export function divideModulo(a: Poly2, b: Poly2, h: Poly2, totalDegree: number): { num: Poly2; den: bigint } {
  const n = degree(h);
  if (n < 1 || a.length === 0) return { num: ZXY.zero, den: 1n };
  const modulus = primitive2(h);
  const rows = [...a, ...b, ...modulus.slice(0, n)];
  const shape = gridSizeOf([rows]);
  const reduction = new Reduction([...flatten([rows], shape), modulus[n][0]], 16);
  // One point more than the degree needs shows up a broken promise, which would otherwise loop for ever.
  const width = Math.max(totalDegree, 0) + 2;
  const lifting = new RationalLifting();
  for (let index = 0, failures = 0; ; index++) {
    const field = largeField(index);
    const coefficients = reduction.at(index);
    const lead = coefficients[coefficients.length - 1];
    if (lead === 0) continue;
    const lower = coefficients.subarray((a.length + b.length) * shape.x);
    lower.set(scale(field, lower, field.inverse(lead)));
    // Only finitely many x fail, so only finitely many attempts have one among their points.
    const points = Progression.of(field, width, failures);
    const columns = points.evaluate(coefficients.subarray(0, -1), shape.x, width);
    const scaled = loops.quotientsModulo(field, columns, a.length, b.length, n);
    if (scaled.includes(0, n * width)) {
      if (++failures % 16 === 0 && degree(gcd2(b, h)) !== 0)
        throw new Error("the divisor is not coprime to the modulus");
      continue;
    }
    const residues = points.interpolate(divideByLastRow(field, scaled, width), width);
    for (let j = 1; j <= n; j++) {
      if (residues[j * width - 1] !== 0) throw new Error("the quotient is not a polynomial of the promised degree");
    }
    const guess = lifting.add({ field, residues });
    if (!guess) continue;
    const num = ZXY.of(chunks(guess.numerators, width).map((row) => ZX.of(row)));
    const den = guess.denominator;
    if (ZXY.divide(ZXY.sub(ZXY.mul(b, num), ZXY.scale(a, den)), modulus)) return { num, den };
  }
}
