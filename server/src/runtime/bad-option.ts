/** A caller's option that does not fit the file, such as an unknown name. The message is for the user. */
export class BadOption extends RangeError {}

const NAMES_LISTED = 20;

export function unknownName(what: string, name: string, known: readonly string[]): BadOption {
  const list = known.slice(0, NAMES_LISTED).join(", ") + (known.length > NAMES_LISTED ? ", …" : "");
  return new BadOption(`no ${what} is named "${name}"; the file has ${list || "none"}`);
}
