// A report in words. Each fact is worded once, for the hover, the lens, the terminal and the preview.

export * from "./details";
export { describeMeeting, meetingsGroup } from "./figure-details";
export { formulaLines } from "./formulas";
export { headline } from "./headline";
export { levelNames } from "./levels";
export type { Formula, Line, Section, Span } from "./line";
export { projectionName } from "./projections";
export * from "./render";
export * from "./roles";
export type { Group, Row, Target } from "./rows";
export { singularSetOf } from "./singular-set";
export * from "./steps";
export * from "./summary";
export { briefValue, isPlain } from "./values";
export * from "./words";
