// Regions and points as people first write them. Each gets one error, in place of one for every unknown word.

import { isComma, itemsOf, split } from "./clause";
import { fix, Notice } from "./notice";
import { insertion, replacement, type Source, spanning } from "./source";
import { HEADER_KEYWORDS } from "./spellings";
import type { Statement } from "./statement";

/** GeoGebra's `A = (1, 2)`. */
function namedPoint(source: Source, { tokens }: Statement): Notice | undefined {
  const [name, equals, opener] = tokens;
  if (equals?.kind !== "=" || opener?.kind !== "(") return undefined;
  const value = { lead: equals, tokens: tokens.slice(2) };
  if (split(value, isComma).length > 1 || itemsOf(value).length < 2) return undefined;
  const [place, header] = [spanning(name, equals), `points ${source.slice(name)}:`];
  const fixes = [fix("Make it a point", replacement(place, header))];
  return new Notice("syntax", place, `To name a point, begin with \`${header}\`.`, fixes);
}

function missingColon({ tokens }: Statement, unread: ReadonlySet<string>): Notice | undefined {
  const [keyword, name] = tokens;
  if (!name || name.kind === "=" || !HEADER_KEYWORDS.some((each) => each === keyword.text)) return undefined;
  const last = unread.has(name.text) ? name : keyword;
  const colon = fix("Add `:`", insertion(last.end, ":"));
  return new Notice("syntax", spanning(keyword, last), `Expected \`:\` after the header.`, [colon]);
}

/** `unread` are the statement's words that have no reading. */
export function figureMistake(source: Source, statement: Statement, unread: ReadonlySet<string>): Notice | undefined {
  const { kind, tokens } = statement;
  const wordOf = (pattern: RegExp) => tokens.find(({ text }) => unread.has(text) && pattern.test(text));
  const [or, angle] = [wordOf(/^or$/), wordOf(/^(θ|theta)$/)];
  if (or && kind !== "let") {
    const message =
      "Only a region takes `or`, and not after `where`. Write `max(F, G) >= 0` for either inequality, or `F G = 0` for either equation.";
    return new Notice("unsupported", or, message);
  }
  if (angle && kind === "region") {
    return new Notice("unsupported", angle, "A region takes inequalities in the coordinates, not in r and θ.");
  }
  if (angle && kind === "points") {
    const message = "Name a polar curve first, as in `curve c: r = cos(3θ)`, and put its name here.";
    return new Notice("unsupported", angle, message);
  }
  if (kind !== "bare" || !unread.has(tokens[0].text)) return undefined;
  return missingColon(statement, unread) ?? (unread.size === 1 ? namedPoint(source, statement) : undefined);
}
