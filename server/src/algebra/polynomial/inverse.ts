import { bitLength } from "../integer/integer";
import { largeField } from "../modular/prime-field";
import { RationalLifting } from "../modular/rational-lifting";
import { Reduction } from "../modular/reduction";
import { inverseModulo, scale, trim } from "../modular/univariate";
import { quotient } from "../ring";
import { degree, leading } from "./dense";
import type { Element } from "./element";
import { type IntegerPoly1, ZX } from "./integer-polynomial";

/** By Collins's subresultant sequence of the modulus and a, with the cofactors of a. */
function bySubresultants(a: Element, modulus: IntegerPoly1): Element {
  let [previous, current] = [modulus, a.num];
  let [previousFactor, factor]: IntegerPoly1[] = [[], [1n]];
  let [lead, principal] = [1n, 1n];
  while (degree(current) > 0) {
    const drop = BigInt(degree(previous) - degree(current));
    const weight = leading(current) ** (drop + 1n);
    const rest = ZX.pseudoRemainder(previous, current);
    const multiple = quotient(ZX, ZX.sub(ZX.scale(previous, weight), rest), current);
    const restFactor = ZX.sub(ZX.scale(previousFactor, weight), ZX.mul(multiple, factor));
    const divisor = lead * principal ** drop;
    lead = leading(current);
    principal = lead ** drop / principal ** (drop - 1n);
    [previous, current] = [current, rest.map((c) => c / divisor)];
    [previousFactor, factor] = [factor, restFactor.map((c) => c / divisor)];
  }
  return { num: ZX.scale(factor, a.den), den: current[0] };
}

/** The work follows the length of the inverse, which in a field of high degree is far below that of the resultant. */
function byPrimes(a: Element, modulus: IntegerPoly1): Element {
  const n = degree(modulus);
  const reduction = new Reduction([a.den, ...modulus, ...a.num]);
  const lifting = new RationalLifting();
  for (let index = 0; ; index++) {
    const [field, all] = [largeField(index), reduction.at(index)];
    const inverse = all[n + 1] !== 0 && inverseModulo(field, trim(all.subarray(n + 2)), all.subarray(1, n + 2));
    if (!inverse) continue;
    const residues = new Float64Array(n);
    residues.set(scale(field, inverse, all[0]));
    const guess = lifting.add({ field, residues });
    if (guess === undefined) continue;
    const [num, den] = [ZX.of(guess.numerators), guess.denominator];
    if (ZX.divide(ZX.sub(ZX.mul(num, a.num), [den * a.den]), modulus)) return { num, den };
  }
}

/** The resultant's bits past which primes were measured to be faster. */
const LONG_RESULTANT = 3000;

/** 1 / a modulo a primitive irreducible polynomial of higher degree, for a ≠ 0; not always in lowest terms. */
export function inverseOf(a: Element, modulus: IntegerPoly1): Element {
  const isLong =
    degree(modulus) > 3 && degree(a.num) > 1 && degree(modulus) * bitLength(leading(a.num)) > LONG_RESULTANT;
  return isLong ? byPrimes(a, modulus) : bySubresultants(a, modulus);
}
