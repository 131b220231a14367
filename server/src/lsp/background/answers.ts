// What can be asked of a compiled file. Questions and answers are plain data.

import type { CompiledFile } from "../../language/compiled";
import { complete } from "../../language/features/completion";
import { format } from "../../language/features/format";
import { nameHover } from "../../language/features/hover";
import { findDefinition, findReferences } from "../../language/features/navigation";
import { outline } from "../../language/features/outline";
import { prepareRename, rename } from "../../language/features/rename";
import { semanticTokens } from "../../language/features/semantic-tokens";
import { fingerprint } from "../../runtime/fingerprint";
import { familyIn, plainFile, sketchIn, withFixes } from "../../runtime/reading";

export const ANSWERS = {
  read: (file: CompiledFile) => ({
    file: plainFile(file),
    fingerprints: file.definitions.map(({ problem }) => problem && fingerprint(problem)),
  }),
  familyIn,
  sketchIn,
  withFixes,
  complete,
  findDefinition,
  findReferences,
  format,
  nameHover,
  outline,
  prepareRename,
  rename,
  semanticTokens,
};

export type QuestionName = keyof typeof ANSWERS;

/** The arguments after the file. */
export type Question<N extends QuestionName> = (typeof ANSWERS)[N] extends (
  file: CompiledFile,
  ...rest: infer Rest
) => unknown
  ? Rest
  : never;

export type Answer<N extends QuestionName> = ReturnType<(typeof ANSWERS)[N]>;
