// Numbers and polynomials as they are quoted in messages.

import { abbreviated, type Notation, toText } from "../../../common/notation";
import { isPlain, listed } from "../../../common/summary";
import { degree, type Poly3 } from "../algebra/polynomial/polynomial";
import { exactNotation } from "../algebra/print/exact";
import { plainestMultiple } from "../algebra/print/multiples";
import { polynomialNotation, printPolynomial } from "../algebra/print/polynomial";
import type { AlgebraicNumber } from "../algebra/real/algebraic";
import { leadingBits, printDyadic, type RealNumber } from "../algebra/real/real";

const LONGEST_QUOTE = 120;
/** Past this degree a message is not worth factoring for. */
const LARGEST_FACTORED = 24;

export const roughly = (x: RealNumber): string => printDyadic(leadingBits(x, 40, 512), 6);

/** Where it is quickly found, and can be read as a number. */
export function shortExact(variable: string, x: AlgebraicNumber): Notation | undefined {
  const exact = degree(x.polynomial) <= LARGEST_FACTORED ? exactNotation(x, variable) : undefined;
  return exact && isPlain(exact) ? exact : undefined;
}

/** "x = 1/2" where that is short, else "x ≈ 0.347296". */
export function equated(variable: string, x: AlgebraicNumber): string {
  const exact = shortExact(variable, x);
  return exact ? `${variable} = ${toText(exact)}` : `${variable} ≈ ${roughly(x)}`;
}

/** A polynomial of which only the zeros matter, cut short when it would drown the message. */
export const quoted = (p: Poly3, variables: readonly string[]): string =>
  toText(abbreviated(polynomialNotation(plainestMultiple(p), variables), LONGEST_QUOTE));

/** As `.curve` text. The first keeps the denominators, without which the system could gain components. */
export function printEquations(
  equations: readonly Poly3[],
  denominators: readonly Poly3[],
  variables: readonly string[],
): string[] {
  return equations.map((p, i) => {
    const parts = [p, ...(i === 0 ? denominators : [])].map((part) =>
      printPolynomial(plainestMultiple(part), variables),
    );
    return `${parts.length > 1 ? parts.map((part) => `(${part})`).join(" / ") : parts[0]} = 0`;
  });
}

/** Ends a message about a hypothesis of the papers, which the analysis does not need. */
export const UNAFFECTED = "The results are unaffected.";

const MOST_LISTED = 8;

export function firstFew<T>(items: readonly T[], print: (item: T) => string): string {
  const more = items.length > MOST_LISTED ? [`${items.length - MOST_LISTED} more`] : [];
  return listed([...items.slice(0, MOST_LISTED).map(print), ...more]);
}
