import type { CompiledFile } from "../language/compiled";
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
