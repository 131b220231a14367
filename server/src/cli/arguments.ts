import { parseArgs } from "node:util";
import { DEFAULT_SETTINGS, SETTING_RANGES, type Settings } from "../../../common/protocol";
import type { Overrides } from "../runtime/overrides";
import { type FigureOptions, figureOptionsOf } from "./figure-options";
import { UsageError } from "./usage";

const FLAGS = {
  json: { type: "boolean" },
  steps: { type: "boolean" },
  only: { type: "string" },
  name: { type: "string", multiple: true },
  set: { type: "string", multiple: true },
  digits: { type: "string" },
  terms: { type: "string" },
  output: { type: "string", short: "o" },
  window: { type: "string" },
  view: { type: "string" },
  show: { type: "string", multiple: true },
  hide: { type: "string", multiple: true },
  along: { type: "string" },
  cut: { type: "string" },
  tolerance: { type: "string" },
  fixed: { type: "boolean" },
  timeout: { type: "string" },
  jobs: { type: "string" },
  stdio: { type: "boolean" },
  // LSP clients add this one by themselves.
  clientProcessId: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const FIGURE_FLAGS = ["window", "view", "show", "hide", "along", "cut", "tolerance"] as const;

const COMMANDS = {
  analyze: ["json", "steps", "only", "name", "set", "digits", "terms", "tolerance", "timeout", "jobs"],
  check: ["set", "timeout", "jobs"],
  export: ["output", "name", "set", "digits", "terms", ...FIGURE_FLAGS, "fixed", "timeout", "jobs"],
  lsp: ["stdio", "clientProcessId"],
} satisfies Record<string, (keyof typeof FLAGS)[]>;

export interface Call {
  command: keyof typeof COMMANDS;
  files: string[];
  names?: string[];
  set: Overrides;
  json: boolean;
  steps: boolean;
  /** `--digits` was given, so a summary shows them all. */
  allDigits: boolean;
  topologyOnly: boolean;
  output?: string;
  figure: FigureOptions;
  settings: Settings;
}

/** `--window -2:2,-1:1` as `--window=-2:2,-1:1`, since no option begins with a digit. */
function withNegativeValuesJoined(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const takesValue = FIGURE_FLAGS.some((flag) => joined.at(-1) === `--${flag}`);
    joined.push(takesValue && /^-[\d.]/.test(arg) ? `${joined.pop()}=${arg}` : arg);
  }
  return joined;
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args: withNegativeValuesJoined(args), options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\.\s/);
    throw new UsageError(`${firstSentence[0].toLowerCase()}${firstSentence.slice(1)}; see curvescope --help`);
  }
}

function numberOf(flag: string, text: string | undefined, setting: keyof typeof SETTING_RANGES): number {
  if (text === undefined) return DEFAULT_SETTINGS[setting];
  const [least, most] = SETTING_RANGES[setting];
  const value = text.trim() === "" ? Number.NaN : Number(text);
  const whole = setting !== "timeout";
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  throw new UsageError(`--${flag} takes a ${whole ? "whole " : ""}number from ${least} to ${most}, not "${text}"`);
}

function assignmentOf(text: string): [string, string] {
  const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new UsageError(`--set takes NAME=VALUE, as in a=3/2, not "${text}"`);
  return [name, value];
}

export function parseCall(args: string[]): Call | "help" | "version" {
  const { values, positionals } = parseFlags(args);
  const [word, ...files] = positionals;
  if (values.help || word === "help") return "help";
  if (values.version) return "version";
  if (word === undefined) throw new UsageError("name a command: analyze, check, export or lsp; see curvescope --help");
  if (!Object.hasOwn(COMMANDS, word)) {
    throw new UsageError(`unknown command "${word}"; the commands are analyze, check, export and lsp`);
  }
  const command = word as Call["command"];
  const allowed: string[] = COMMANDS[command];
  const stray = Object.keys(values).find((flag) => !allowed.includes(flag));
  if (stray) throw new UsageError(`${command} has no option --${stray}`);

  if (command === "lsp") {
    if (!values.stdio || files.length > 0) throw new UsageError("the server is started with: curvescope lsp --stdio");
  } else if (files.length === 0) throw new UsageError(`${command} needs a file, or - for standard input`);
  if (command !== "check" && files.length > 1) throw new UsageError(`${command} takes one file, not ${files.length}`);
  if (values.only !== undefined && values.only !== "topology") {
    throw new UsageError(`--only takes "topology", not "${values.only}"`);
  }
  if (command === "analyze" && values.tolerance !== undefined && (!values.json || values.only)) {
    throw new UsageError("--tolerance is for the paths of the whole report, so it needs --json and no --only");
  }
  return {
    command,
    files,
    names: values.name,
    set: Object.fromEntries((values.set ?? []).map(assignmentOf)),
    json: values.json ?? false,
    steps: values.steps ?? false,
    allDigits: values.digits !== undefined,
    topologyOnly: values.only !== undefined,
    output: values.output,
    figure: figureOptionsOf(values),
    settings: {
      ...DEFAULT_SETTINGS,
      timeout: numberOf("timeout", values.timeout, "timeout"),
      digits: numberOf("digits", values.digits, "digits"),
      seriesTerms: numberOf("terms", values.terms, "seriesTerms"),
      jobs: numberOf("jobs", values.jobs, "jobs"),
    },
  };
}
