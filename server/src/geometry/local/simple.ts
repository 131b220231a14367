/**
 * Arnold's classification of an isolated singular point of a plane curve or a surface, over C: "A4", "D5" or "E8", and
 * undefined if it is not simple. Where the Hessian has corank 2, `cubicFactors` counts the distinct linear factors of
 * the cubic terms on its kernel, and is 0 if there are none. It is absent for a lesser corank.
 */
export function simpleType(milnor: number, cubicFactors?: number): string | undefined {
  if (cubicFactors === undefined) return `A${milnor}`;
  if (cubicFactors > 1) return `D${milnor}`;
  return cubicFactors === 1 && milnor <= 8 ? `E${milnor}` : undefined;
}
