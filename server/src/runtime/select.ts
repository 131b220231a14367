import type { CompiledFile } from "../language/compiled";
import { statementOf } from "../language/meaning/dependencies";
import { applyEdits, replacement } from "../language/syntax/source";
import { COMMENT } from "../language/syntax/spellings";
import { unknownName } from "./bad-option";

/** The file with only the named definitions, and without the diagnostics that are about the others alone. */
export function selectDefinitions(file: CompiledFile, names: readonly string[]): CompiledFile {
  const known = file.definitions.map(({ name }) => name);
  const missing = names.find((name) => !known.includes(name));
  if (missing !== undefined) throw unknownName("definition", missing, known);
  const kept = [...known.keys()].filter((i) => names.includes(known[i]));
  const definitions = kept.map((i) => file.definitions[i]);
  // A definition may be broken by an error in a name that it uses, which must then stay in sight.
  const broken = definitions.some(({ problem }) => !problem);
  return {
    ...file,
    definitions,
    diagnostics: file.diagnostics.filter(({ definition, severity }) =>
      severity === "error" && broken
        ? true
        : definition === undefined
          ? severity !== "error"
          : names.includes(definition),
    ),
    sliders: file.sliders.map((slider) => ({
      ...slider,
      definitions: slider.definitions.map((i) => kept.indexOf(i)).filter((i) => i >= 0),
    })),
  };
}

/** Stands where a statement was. No text that compiles has it outside a comment. */
const GONE = "\0";
const EMPTIED_LINE = new RegExp(`^[ \\t]*(?:${GONE}[ \\t;]*)+(?:${COMMENT})?(?:\\n|$)`, "gmu");
const ONLY_COMMENTS = new RegExp(`^(?:\\s|${COMMENT}(?:\\n|$))*$`, "u");

/** The text without the definitions that the named ones do not need, and without the comments on those alone. */
export function textOfDefinitions({ definitions, syntax }: CompiledFile, names: readonly string[]): string {
  const others = new Set(definitions.flatMap(({ name, statement }) => (names.includes(name) ? [] : statement)));
  const kept = new Set(syntax.statements.filter((statement) => !others.has(statement)));
  for (const { uses } of kept) {
    for (const used of uses.flatMap(({ declaration }) => statementOf(declaration) ?? [])) kept.add(used);
  }
  const edits = [...others].filter((statement) => !kept.has(statement)).map((each) => replacement(each, GONE));
  const paragraphs = applyEdits(syntax.source.text, edits)
    .replace(/\r\n?/g, "\n")
    .trimEnd()
    .split(/\n\s*\n/)
    .flatMap((paragraph) => {
      const rest = paragraph.replace(EMPTIED_LINE, "").replace(new RegExp(`${GONE}[ \\t;]*`, "g"), "");
      return rest !== paragraph && ONLY_COMMENTS.test(rest) ? [] : rest.trimEnd();
    });
  return `${paragraphs.join("\n\n")}\n`;
}
