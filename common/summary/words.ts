export const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

/** "x", "x and y", "x, y and z". */
export const listed = (items: readonly (string | number)[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;

/** The facts that hold, on one line. */
export const dotted = (...facts: (string | false | undefined)[]): string => facts.filter(Boolean).join(" · ");

/** The user's name for the report's "x", "y" or "z". */
export const axisName = (axis: string, variables: readonly string[]): string => variables["xyz".indexOf(axis)];
