// The numbers of a branch, written in radicals or in terms of one named root.

import {
  equation,
  fraction,
  type Notation,
  named,
  numeral,
  over,
  phrase,
  relation,
  toText,
} from "../../../../common/notation";
import { extensionBy } from "../../algebra/field/extension";
import { type Element, isRational, type NumberField } from "../../algebra/field/number-field";
import { subfield } from "../../algebra/field/subfield";
import type { IntegerPoly1 } from "../../algebra/polynomial/integer-polynomial";
import { degree, leading } from "../../algebra/polynomial/polynomial";
import { approximateNotation } from "../../algebra/print/decimal";
import { elementNotation, hasOwnForm } from "../../algebra/print/elements";
import { exactNotation, quadraticRoot, surd } from "../../algebra/print/exact";
import { univariateNotation } from "../../algebra/print/polynomial";
import { signOf } from "../../algebra/real/ball";
import { ComplexBalls, type ComplexNumber, complexOfReal } from "../../algebra/real/complex-balls";
import { upperRoots } from "../../algebra/real/complex-roots";
import { algebraicValue, conjugateAt, quotientOf, realValue, signAt } from "../../algebra/real/embedding";
import { isolatedRoots, rootIndex, whichRoot } from "../../algebra/real/exact";
import { atGrowingPrecision, type RealNumber } from "../../algebra/real/real";
import type { SolveOptions } from "../solver";
import { type Member, realOf } from "./description";

/** Names for algebraic numbers, other than those of the variables. */
export const freeNames = ({ variables, parameter }: SolveOptions): string[] =>
  [..."abcdpqrsu"].filter((name) => name !== parameter && !variables.includes(name));

/** `a = …`, followed by the decimal of a real value. */
export const defineNumber = (name: string, exact: Notation, value?: RealNumber): Notation =>
  value
    ? relation([named(name), exact, approximateNotation(complexOfReal(value))], ["=", "≈"])
    : equation(named(name), exact);

/** Says which root of the polynomial a name stands for: a real one, or any of some others. */
export function defineRoot(name: string, polynomial: IntegerPoly1, member: Member): Notation {
  if ("root" in member) return defineNumber(name, exactNotation(member.root, name), member.root);
  const upper = member.upper();
  const pairs = upper.flatMap((root, i) => [...(i > 0 ? [", "] : []), approximateNotation(root, true)]);
  const which = upper.length === upperRoots(polynomial).length ? "any non-real root of " : "any of these roots of ";
  return relation([named(name), phrase(which, univariateNotation(polynomial, name)), phrase(...pairs)], ["=", "≈"]);
}

/** The integer polynomial of an irrational element, if its degree is 2. */
function quadraticOf(field: NumberField, a: Element): IntegerPoly1 | undefined {
  if (field.degree % 2 === 1) return undefined;
  const square = field.mul(a, a);
  const trace = field.fromInteger((square.num[degree(a.num)] ?? 0n) * a.den, leading(a.num) * square.den);
  const rest = field.sub(field.mul(trace, a), square);
  if (!isRational(rest)) return undefined;
  return [(rest.num[0] ?? 0n) * trace.den, -(trace.num[0] ?? 0n) * rest.den, trace.den * rest.den];
}

/** Past this degree, a change of generator costs more than the rest of the branch. */
const LARGEST_RENAMED = 12;

/** A coefficient of an asymptote that takes more characters as a polynomial in the named root gets a name of its own. */
const LONGEST_UNNAMED = 40;

/** Writes the numbers of one real branch, or of a class of others. */
export interface Writer {
  /** A coefficient of the asymptote. */
  write(a: Element): Notation;
  /** A coefficient of the series, which takes no new name. */
  writeInSeries(a: Element): Notation;
  /** The definitions of the names written so far. */
  where(): Notation[];
}

/** A number of degree 2 by its formula. Of a class of conjugate branches, the one above the real line is meant. */
function asQuadratic(field: NumberField, member: Member, a: Element): Notation | undefined {
  const real = realOf(member);
  if (field.degree === 2) {
    const [c, b, lead] = field.polynomial;
    const side = real && rootIndex(real.root, field.polynomial) === 0 ? -1n : 1n;
    return surd(2n * lead * a.num[0] - b * a.num[1], side * a.num[1], b * b - 4n * lead * c, 2n * lead * a.den);
  }
  const quadratic = quadraticOf(field, a);
  if (!quadratic) return undefined;
  const [c, b, lead] = quadratic;
  const offset = field.add(a, field.fromInteger(b, 2n * lead));
  if ("root" in member) return quadraticRoot(quadratic, signAt(member, offset) > 0 ? 1 : -1);
  const [generator, other] = member.upper();
  if (other) return undefined;
  const side = atGrowingPrecision((bits) => {
    const balls = new ComplexBalls(bits);
    const { re, im } = balls.evaluate(offset.num, balls.of(generator));
    return signOf(b * b < 4n * lead * c ? im : re) || undefined;
  });
  return quadraticRoot(quadratic, side > 0 ? 1 : -1);
}

/**
 * The named root is the first of the `prominent` numbers that generates the field. `isOverRationals` is false for a
 * curve with irrational coefficients, whose field is sure to hold numbers that have closed forms.
 */
export function writers(
  field: NumberField,
  prominent: readonly Element[],
  names: readonly string[],
  isOverRationals: boolean,
): (member: Member) => Writer {
  const isRenamed = field.degree > 2 && field.degree <= LARGEST_RENAMED;
  const renamed = subfield(field, [...(isRenamed ? prominent : []), field.generator]);
  const { polynomial } = renamed.field;
  const rename =
    renamed.field === field ? (a: Element) => a : extensionBy(renamed.field, leading(renamed.elements)).embed;

  function defineGenerator(name: string, member: Member): Notation {
    if ("root" in member) {
      const root = whichRoot(realValue(member, renamed.generator), polynomial);
      return defineRoot(name, polynomial, { field: renamed.field, root });
    }
    const all = upperRoots(polynomial);
    const indexOf = (z: ComplexNumber): number =>
      conjugateAt(z, renamed.generator, polynomial) - isolatedRoots(polynomial).length;
    const upper = () => (member.upper().length === all.length ? all : member.upper().map((z) => all[indexOf(z)]));
    return defineRoot(name, polynomial, { upper });
  }

  return (member) => {
    const real = realOf(member);
    const [generatorName, ...spare] = names;
    const ownNames: { value: Element; name: string; definition: Notation }[] = [];
    let usesGenerator = false;
    // Most fields over the rationals hold no radicals, and one number shows that.
    const sample = prominent.find((a) => !isRational(a));
    const isRadical = real && field.degree > 2 && (!isOverRationals || (sample && hasOwnForm(real, sample)));

    function write(a: Element, mayName: boolean): Notation {
      if (isRational(a)) return fraction(a.num[0] ?? 0n, a.den);
      const known = ownNames.find(({ value }) => field.equals(value, a));
      const form = known
        ? named(known.name)
        : (asQuadratic(field, member, a) ?? (isRadical && elementNotation(real, a)));
      if (form) return form;
      const { num, den } = rename(a);
      const inGenerator = over(univariateNotation(num, generatorName), numeral(den));
      const name = spare[ownNames.length];
      if (mayName && real && !isOverRationals && name && toText(inGenerator).length > LONGEST_UNNAMED) {
        const value = algebraicValue(real, quotientOf(a));
        ownNames.push({ value: a, name, definition: defineNumber(name, exactNotation(value, name), value) });
        return named(name);
      }
      usesGenerator = true;
      return inGenerator;
    }
    return {
      write: (a) => write(a, true),
      writeInSeries: (a) => write(a, false),
      where: () => [
        ...(usesGenerator ? [defineGenerator(generatorName, member)] : []),
        ...ownNames.map(({ definition }) => definition),
      ],
    };
  };
}
