export const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

/** "x", "x and y", "x, y and z". */
export const listed = (items: readonly (string | number)[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;

/** The facts that hold, on one line. */
export const dotted = (...facts: (string | false | undefined)[]): string => facts.filter(Boolean).join(" · ");

/** The user's name for the report's "x", "y" or "z". */
export const axisName = (axis: string, variables: readonly string[]): string => variables["xyz".indexOf(axis)];

export const times = (n: number): string => (n === 2 ? "twice" : `${n} times`);

/** How often each item occurs, in the order in which they first do. */
export function frequencies(items: readonly string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts];
}

/** "2 nodes", "1 cusp". */
export const tallied = (nouns: readonly string[]): string[] => frequencies(nouns).map(([noun, n]) => count(n, noun));

/** A, …, Z, AA, AB, … */
export const letters = (n: number): string =>
  (n >= 26 ? letters(Math.floor(n / 26) - 1) : "") + String.fromCharCode(65 + (n % 26));
