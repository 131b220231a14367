import { chunks, flatten, gridSizeOf } from "../modular/grid";
import { Progression } from "../modular/progression";
import { scale } from "../modular/univariate";
import { gcd2 } from "./gcd";
import { Images, Lifting } from "./images";
import { cleared, groundOf, withIntegerLead } from "./nested";
import { degree, KX, KXY, type Poly2 } from "./polynomial";

/** After so many failures in a row the promise of coprimality is checked. */
const FAILURES_BETWEEN_CHECKS = 16;

/**
 * The u = num/den of degree below that of h in y with b·u ≡ a (mod h). The leading coefficient of h in y is constant, b
 * is coprime to h, and the caller knows that u is a polynomial of at most the given degree in x.
 */
export function divideModulo(a: Poly2, b: Poly2, h: Poly2, degreeInX: number): { num: Poly2; den: bigint } {
  const n = degree(h);
  if (n < 1 || a.length === 0) return { num: KXY.zero, den: 1n };
  const modulus = withIntegerLead(h);
  const rows = [...cleared([...a, ...b]).num, ...modulus.slice(0, n)];
  const [size, ground] = [gridSizeOf([rows]), groundOf(rows)];
  const images = new Images(flatten([rows], size), ground, 16);
  // One point more than the degree needs shows up a broken promise, which would otherwise loop for ever.
  const width = Math.max(degreeInX, 0) + 2;
  const lifting = new Lifting(ground);
  for (let index = 0, failures = 0; ; index++) {
    const { ring, parts } = images.at(index);
    const { field } = ring;
    const lead = field.of(modulus[n][0] as bigint);
    if (lead === 0) continue;
    // Only finitely many x fail, so only finitely many attempts have one among their points.
    const points = Progression.of(field, width, failures);
    const columns = parts.map((part) => {
      const lower = part.subarray((a.length + b.length) * size.x);
      lower.set(scale(field, lower, field.inverse(lead)));
      return points.evaluate(part, size.x, width);
    });
    const image = ring.quotientsModulo(columns, a.length, b.length, n)?.map((part) => points.interpolate(part, width));
    if (!image) {
      if (++failures % FAILURES_BETWEEN_CHECKS === 0 && degree(gcd2(b, h)) !== 0)
        throw new Error("the divisor is not coprime to the modulus");
      continue;
    }
    for (let j = 1; j <= n; j++) {
      if (image.some((part) => part[j * width - 1] !== 0))
        throw new Error("the quotient is not a polynomial of the promised degree");
    }
    const guess = lifting.add(ring, image);
    if (!guess) continue;
    const num = KXY.of(chunks(guess.numerators, width).map((row) => KX.of(row)));
    const den = guess.denominator;
    if (KXY.divide(KXY.sub(KXY.mul(b, num), KXY.scale(a, den)), modulus)) return { num, den };
  }
}
