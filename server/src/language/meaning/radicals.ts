// Equations with roots and absolute values, as polynomial equations with a condition.

import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import { product } from "../../algebra/ring";
import type { Condition } from "../../problem";
import type { Atom } from "../expansion/atoms";
import { Domain, Signs, type Value } from "../expansion/domain";
import { Elimination } from "../expansion/elimination";
import { coprimeFactors } from "../expansion/factors";
import { atomsOf, coverOf, type Part, type Proposition, toCondition } from "../expansion/logic";
import type { Tower } from "../expansion/tower";

export interface Eliminated {
  readonly equations: readonly Poly3[];
  readonly factors: readonly (readonly Poly3[])[];
  readonly condition: Condition;
  readonly solid?: Condition;
}

export function domainOf(values: readonly Value[]): Domain {
  const domain = new Domain();
  for (const value of values) domain.include(value.domain);
  return domain;
}

/** The parts that say where every value is defined, each equation is zero, and each inequality is not negative. */
export function partsOf(elimination: Elimination, equations: readonly Value[], inequalities: readonly Value[]): Part[] {
  const signed = (signs: Signs) => (value: Value) => () => elimination.where(value.quantity, signs);
  return [
    ...elimination.requirementsOf(domainOf([...equations, ...inequalities])),
    ...equations.map(signed(Signs.Zero)),
    ...inequalities.map(signed(Signs.NonNegative)),
  ];
}

/** What can be taken for granted on the zeros of the atoms. */
export const onZerosOf = (atoms: readonly Atom[]): Proposition[] =>
  atoms.length === 1 ? [{ atom: atoms[0], signs: Signs.Zero }] : [];

/**
 * Polynomials whose zeros hold the set, provided that it has no interior point in the region. Where it holds without
 * any equation and yet has no interior, it lies in the zeros of the polynomials that bound it.
 */
export function hypersurfaceOf(
  elimination: Elimination,
  set: Proposition,
  region: readonly Poly3[],
): { atoms: Atom[]; solid?: Condition } {
  const { logic } = elimination;
  const { atoms, rest } = coverOf(set, logic);
  if (rest === false) return { atoms: [...atoms] };
  const inRegion = region.map((p) => () => elimination.polynomialIs(p, Signs.NonNegative));
  const solid = logic.all(() => rest, ...inRegion);
  return {
    atoms: [...new Set([...atoms, ...atomsOf(solid)])],
    solid: solid === false ? undefined : toCondition(solid),
  };
}

export function equationOf(atoms: readonly Atom[], tower: Tower): { equation: Poly3; factors: Poly3[] } {
  const factors = coprimeFactors(
    atoms.map(({ polynomial }) => polynomial),
    tower.budget,
  );
  return { equation: product(KXYZ, factors), factors };
}

/** The denominators are those of the equations, which the problem lists apart. */
export function eliminate(
  tower: Tower,
  equations: readonly Value[],
  inequalities: readonly Value[],
  denominators: readonly Poly3[],
  region: readonly Poly3[],
): Eliminated {
  const elimination = new Elimination(
    tower,
    denominators.filter((p) => totalDegree3(p) > 1),
  );
  const { logic } = elimination;
  const nonZero = denominators.map((p) => elimination.polynomialIs(p, Signs.NonZero));
  return logic.assuming(nonZero, () => {
    const set = logic.simplified(logic.all(...partsOf(elimination, equations, inequalities)));
    // In space, an equation that holds without any polynomial vanishing is left to the condition.
    const inSpace = ({ quantity }: Value): { atoms?: readonly Atom[]; solid?: undefined } => {
      const { atoms, rest } = coverOf(elimination.where(quantity, Signs.Zero), logic);
      return rest === false ? { atoms } : {};
    };
    const covers = equations.length === 1 ? [hypersurfaceOf(elimination, set, region)] : equations.map(inSpace);
    const found = covers.map(({ atoms }) => (atoms ? equationOf(atoms, tower) : { equation: [], factors: [] }));
    const granted = covers.flatMap(({ atoms = [] }) => onZerosOf(atoms));
    const { solid } = covers[0];
    return {
      equations: found.map(({ equation }) => equation),
      factors: found.map(({ factors }) => factors),
      condition: toCondition(logic.assuming(granted, () => logic.simplified(set))),
      ...(solid && { solid }),
    };
  });
}

/** Where inequalities that divide by nothing hold. */
export function conditionOf(tower: Tower, inequalities: readonly Value[]): Condition {
  const elimination = new Elimination(tower);
  return toCondition(elimination.logic.simplified(elimination.logic.all(...partsOf(elimination, [], inequalities))));
}
