// Exact numbers and formulas stay trees until they are shown, and nothing reads a printed one again.

export { abbreviated } from "./abbreviate";
export { magnitude, rounded } from "./decimal";
export * from "./names";
export * from "./terms";
export { toTex } from "./tex";
export { type Printed, printed, SUPERSCRIPTS, toInput, toLabel, toReportText, toText } from "./text";
export * from "./tree";
