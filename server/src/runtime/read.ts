import { compileWith, type Overrides } from "./overrides";
import { familyIn, plainFile, type Reading, sketchIn, withFixes } from "./reading";
import { selectDefinitions, textOfDefinitions } from "./select";

export interface ReadOptions {
  /** Only these definitions. */
  readonly names?: readonly string[];
  readonly set?: Overrides;
}

/** Compiles on this thread. Throws `BadOption`. */
export function read(text: string, { names, set = {} }: ReadOptions = {}): Reading {
  const { file: whole, restore } = compileWith(text, set);
  const file = names ? selectDefinitions(whole, names) : whole;
  return {
    file: restore(plainFile(file)),
    familyOf: async (definition, slider) => familyIn(file, definition, slider),
    sketchOf: async (definition, question) => sketchIn(file, definition, question),
    // Only the new edits are in the changed text's positions.
    withFixes: async (drafts) =>
      withFixes(file, drafts).map((diagnostic, i) =>
        drafts[i].proposal ? { ...diagnostic, fixes: restore(diagnostic.fixes) } : diagnostic,
      ),
  };
}

/** A text that means by itself what this one does under the options. Throws `BadOption`. */
export function textFor(text: string, { names, set = {} }: ReadOptions): string {
  const { file } = compileWith(text, set);
  return names ? textOfDefinitions(file, names) : file.syntax.source.text;
}
