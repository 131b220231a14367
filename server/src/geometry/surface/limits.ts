// Which sheet of one stack each sheet of a neighbouring stack tends to.

/** For each sheet of a stack, the one it tends to in another: −1 is w → −∞, and the number of sheets w → +∞. */
export type Limits = readonly number[];

/** Each of so many sheets tends to the one with its own number. */
export const identityLimits = (sheets: number): Limits => Array.from({ length: sheets }, (_, sheet) => sheet);

/** Where sheets tend by way of a stack in between, given the number of sheets at the end. */
export const composed = (first: Limits, second: Limits, sheets: number): Limits =>
  first.map((sheet) => second[sheet] ?? (sheet < 0 ? -1 : sheets));

/**
 * A root of multiplicity m is the limit of m complex roots, so of real ones whose multiplicities add up to m less an
 * even number. Returns how many of these sheets, taken from below, may therefore tend to it.
 */
function feasibleCounts(sheets: readonly number[], multiplicity: number): number[] {
  const counts: number[] = [];
  let spare = multiplicity;
  for (let count = 0; count <= sheets.length && spare >= 0; count++) {
    if (spare % 2 === 0) counts.push(count);
    spare -= sheets[count] ?? 0;
  }
  return counts;
}

/** The limits, if the multiplicities of two stacks of the same degree allow only one choice that keeps the order. */
export function forcedLimits(source: readonly number[], target: readonly number[]): Limits | undefined {
  // choices[n] holds ways to send the lowest n sheets to the roots seen so far. Two are enough to show a doubt.
  let choices: Limits[][] = [[[]], ...source.map(() => [])];
  for (const [root, multiplicity] of target.entries()) {
    const extended = choices.map((): Limits[] => []);
    for (const [sent, ways] of choices.entries()) {
      if (ways.length === 0) continue;
      for (const count of feasibleCounts(source.slice(sent), multiplicity)) {
        const more = new Array<number>(count).fill(root);
        extended[sent + count].push(...ways.map((way) => [...way, ...more]));
      }
    }
    choices = extended.map((ways) => ways.slice(0, 2));
  }
  const complete = choices[source.length];
  if (complete.length === 0) throw new Error("the sheets over two neighbouring cells do not fit together");
  return complete.length === 1 ? complete[0] : undefined;
}

/**
 * A sheet has one limit at a point. So if every sheet over a section bounds one over the sector beside it (`onSection`
 * says which), they take their limits at the point from those of that sector.
 */
export function limitsFromSector(sheets: number, onSection: Limits, atPoint: Limits): Limits | undefined {
  const bounded = identityLimits(sheets).map((sheet) => onSection.indexOf(sheet));
  return bounded.includes(-1) ? undefined : bounded.map((sheet) => atPoint[sheet]);
}
