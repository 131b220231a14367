import { DEFAULT_SETTINGS, SETTING_RANGES, type Settings } from "../../../common/protocol";

/** A value of the wrong type gives way to the default, and one out of range to the nearest in range. */
export function readSettings(section: unknown): Settings {
  const given: Partial<Record<keyof Settings, unknown>> = section ?? {};
  const settings = { ...DEFAULT_SETTINGS };
  for (const key of Object.keys(SETTING_RANGES) as (keyof typeof SETTING_RANGES)[]) {
    const [value, [least, most]] = [given[key], SETTING_RANGES[key]];
    if (typeof value !== "number") continue;
    settings[key] = Math.min(most, Math.max(least, key === "timeout" ? value : Math.round(value)));
  }
  if (typeof given.codeLens === "boolean") settings.codeLens = given.codeLens;
  return settings;
}
