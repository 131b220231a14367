import * as v from "valibot";
import { DEFAULT_SETTINGS, SETTING_RANGES } from "../../../common/protocol";
import type { Options } from "./api";

function setting(name: keyof typeof SETTING_RANGES) {
  const [least, most] = SETTING_RANGES[name];
  const isWhole = name !== "timeout";
  const message = `a ${isWhole ? "whole " : ""}number from ${least} to ${most}`;
  const fits = (value: number) => value >= least && value <= most && (!isWhole || Number.isInteger(value));
  return v.optional(v.pipe(v.number(message), v.check(fits, message)), DEFAULT_SETTINGS[name]);
}

const VALUE = "a formula or a finite number";

const OPTIONS = v.strictObject({
  timeout: setting("timeout"),
  digits: setting("digits"),
  terms: setting("seriesTerms"),
  jobs: setting("jobs"),
  only: v.optional(v.literal("topology", '"topology"')),
  steps: v.optional(v.boolean("true or false")),
  names: v.optional(v.array(v.string("a name"), "a list of names")),
  set: v.optional(
    v.record(
      v.string(),
      v.pipe(v.union([v.string(), v.bigint(), v.pipe(v.number(), v.finite(VALUE))], VALUE), v.transform(String)),
      "an object",
    ),
  ),
  signal: v.optional(v.instance(AbortSignal, "an AbortSignal")),
} satisfies Record<keyof Options, unknown>);

/** With the defaults filled in. Throws a `TypeError` that names the option. */
export function checkedOptions(options: unknown): v.InferOutput<typeof OPTIONS> {
  const result = v.safeParse(OPTIONS, options ?? {}, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  if (path === null) throw new TypeError(`The options must be an object, not ${issue.received}.`);
  if (issue.type === "strict_object") throw new TypeError(`There is no option ${path}.`);
  throw new TypeError(`The option ${path} takes ${issue.message}, not ${issue.received}.`);
}
