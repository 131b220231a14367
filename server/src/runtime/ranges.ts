import type { Position, Range } from "../../../common/protocol";

export const comparePositions = (a: Position, b: Position): number => a.line - b.line || a.character - b.character;

/** Ranges that only touch count. */
export const overlap = (a: Range, b: Range): boolean =>
  comparePositions(a.start, b.end) <= 0 && comparePositions(b.start, a.end) <= 0;
