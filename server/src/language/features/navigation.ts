import type { Position, Range } from "../../../../common/protocol";
import type { CompiledFile } from "../compiled";
import type { Occurrence } from "../syntax/resolve";
import { indexAt } from "../syntax/source";

/** The name under the cursor, or just before it. */
export function occurrenceAt({ syntax }: CompiledFile, position: Position): Occurrence | undefined {
  const offset = syntax.source.offset(position);
  const occurrence = syntax.occurrences[indexAt(syntax.occurrences, offset)];
  return occurrence && offset <= occurrence.end ? occurrence : undefined;
}

export function findDefinition(file: CompiledFile, position: Position): Range | undefined {
  const token = occurrenceAt(file, position)?.declaration.token;
  return token && file.syntax.source.range(token);
}

export function findReferences(file: CompiledFile, position: Position, includeDeclaration: boolean): Range[] {
  const { occurrences, source } = file.syntax;
  const target = occurrenceAt(file, position)?.declaration;
  return occurrences
    .filter(({ declaration, word }) => declaration === target && (includeDeclaration || word !== target.token))
    .map((occurrence) => source.range(occurrence));
}
