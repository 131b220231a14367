/** Takes many minutes. */
export const SLOW = "x^14 + y^13 + z^12 + x^5 y^4 z^4 - 3x y^5 z^6 + x + y + z = 1";

export const untimed = (report) => ({
  ...report,
  definitions: report.definitions.map((definition) => ({ ...definition, milliseconds: 0 })),
});
