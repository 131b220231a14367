// The shape of every custom message. Fields that are not named here pass through.

import * as v from "valibot";
import { ErrorCodes, ResponseError } from "vscode-languageserver";
import { SWITCH_NAMES } from "../../../common/figure/switches";
import {
  AXES,
  type ClientNotifications,
  type FigureChoice,
  METHODS,
  type Queries,
  type Query,
  type Requests,
  type WorkTarget,
} from "../../../common/protocol";
import { EXPORT_FORMATS } from "../runtime/export";

type Schema<T> = v.GenericSchema<unknown, T>;

const finite = v.pipe(v.number(), v.finite());
const positive = v.pipe(finite, v.gtValue(0));
const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const flag = v.optional(v.boolean());
const tolerance = v.optional(positive);
const projection = v.optional(v.picklist(["xy", "xz"]));
const along = v.optional(v.picklist(AXES));
const decimal = v.pipe(v.string(), v.regex(/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,6})?$/i, "Expected a decimal number"));
const coordinates = v.pipe(v.array(decimal), v.minLength(2), v.maxLength(3));
const window = v.pipe(
  v.object({ center: coordinates, halfWidths: coordinates }),
  v.check(({ center, halfWidths }) => center.length === halfWidths.length, "Expected a half width for each axis"),
  v.check(
    ({ halfWidths }) => halfWidths.every((width) => /^\+?[0.]*[1-9]/.test(width)),
    "Expected positive half widths",
  ),
);

const choice: Schema<FigureChoice> = v.looseObject({
  definitions: v.array(index),
  camera: v.optional(
    v.looseObject({
      window,
      aspect: v.optional(positive),
      azimuth: v.optional(finite),
      elevation: v.optional(finite),
      magnification: v.optional(positive),
    }),
  ),
  projection,
  tolerance,
  page: v.optional(v.literal("fixed")),
  cut: v.optional(finite),
  along,
  ...v.entriesFromList(SWITCH_NAMES, flag),
});

const QUESTIONS: { [Name in keyof Queries]: Schema<Queries[Name]["question"]> } = {
  samples: v.looseObject({ window, projection, schematic: flag, disc: v.optional(positive), tolerance }),
  mesh: v.looseObject({
    window: v.pipe(
      window,
      v.check(({ center }) => center.length === 3, "Expected a window in space"),
    ),
    sag: v.optional(positive),
    along,
    tolerance,
  }),
  surfaces: v.looseObject({ box: v.pipe(v.array(v.tuple([finite, finite])), v.length(3)) }),
  meetings: v.looseObject({ others: v.array(index) }),
  sliderMarks: v.looseObject({ slider: v.string(), other: v.optional(index) }),
  sketch: v.looseObject({ window: v.optional(window) }),
  steps: v.looseObject({}),
  sections: v.looseObject({}),
};

const query = v.variant(
  "name",
  Object.entries(QUESTIONS).map(([name, question]) => v.object({ name: v.literal(name), definition: index, question })),
) as Schema<unknown> as Schema<Query>;

export const REQUESTS: { [Method in keyof Requests]: Schema<Requests[Method]["params"]> } = {
  [METHODS.snapshot]: v.looseObject({ uri: v.string() }),
  [METHODS.query]: v.looseObject({ uri: v.string(), version: v.number(), query }),
  [METHODS.export]: v.looseObject({ uri: v.string(), format: v.picklist(EXPORT_FORMATS), choice: v.optional(choice) }),
};

export const NOTIFICATIONS: { [Method in keyof ClientNotifications]: Schema<ClientNotifications[Method]> } = {
  [METHODS.watch]: v.looseObject({
    documents: v.array(
      v.looseObject({
        uri: v.string(),
        drawings: v.array(v.string()),
        slider: v.optional(v.object({ name: v.string(), value: v.string() })),
      }),
    ),
  }),
};

export const WORK_TARGET: Schema<WorkTarget> = v.object({ uri: v.string(), definition: v.optional(index) });

/** The edit only goes back to the client that sent it. */
export const LABELLED_EDIT = v.object({ label: v.string(), edit: v.looseObject({}) });

/** Throws the error that answers a malformed message. */
export function validated<T>(schema: Schema<T>, params: unknown): T {
  const result = v.safeParse(schema, params, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new ResponseError(
    ErrorCodes.InvalidParams,
    `${v.getDotPath(issue) ?? "params"}: ${issue.message.slice(0, 200)}`,
  );
}
