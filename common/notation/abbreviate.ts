import { polynomialOf } from "./terms";
import { toText } from "./text";
import { ELLIPSIS, mapParts, type Notation, numeral, phrase, sum } from "./tree";

const LONGEST_FORMULA = 72;
const LONGEST_NUMBER = 20;
/** What a sign and its two spaces add to a term. */
const SIGN_LENGTH = 3;

const lengthOf = (tree: Notation): number => toText(tree).length;

function withShortNumbers(tree: Notation): Notation {
  if (tree.op !== "number") return mapParts(tree, withShortNumbers);
  const { digits } = tree;
  if (digits.length <= LONGEST_NUMBER || !/^\d+$/.test(digits)) return tree;
  return { op: "elided", start: digits.slice(0, 6), length: digits.length };
}

/** The first terms that fit in so many characters, and at least one. */
function leadingTerms(terms: readonly Notation[], room: number): Notation[] {
  let used = 0;
  const end = terms.findIndex((term) => {
    used += lengthOf(term) + SIGN_LENGTH;
    return used > room;
  });
  return terms.slice(0, end < 0 ? undefined : Math.max(1, end));
}

function withShortSums(tree: Notation, longest: number): Notation {
  if (tree.op === "root" && !tree.closed) {
    // Part of a minimal polynomial says less than its degree does.
    const isShort = tree.coefficients.join("").length <= longest && lengthOf(polynomialOf(tree)) <= longest - 10;
    return isShort
      ? tree
      : phrase(`root ${tree.index} of a polynomial of degree `, numeral(tree.coefficients.length - 1));
  }
  const shortened = (part: Notation): Notation => withShortSums(part, longest);
  if (tree.op !== "sum") return mapParts(tree, shortened);
  const first = leadingTerms(tree.terms, 0.6 * longest);
  const last = leadingTerms(tree.terms.toReversed(), 0.3 * longest).reverse();
  const kept = first.length + last.length < tree.terms.length ? [...first, ELLIPSIS, ...last] : tree.terms;
  return sum(kept.map(shortened));
}

/** Drops the ends of very long numbers, and then the middle of long sums, to come near `longest` characters. */
export function abbreviated(tree: Notation, longest = LONGEST_FORMULA): Notation {
  if (lengthOf(tree) <= longest) return tree;
  const short = withShortNumbers(tree);
  return lengthOf(short) <= longest ? short : withShortSums(short, longest);
}
