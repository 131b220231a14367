// The report and the messages: all that the client and the webview know of the server.
// In `analyze --json` each `Notation` is a string; the comments here give examples of those.

export * from "./approaches";
export * from "./branches";
export type * from "./common";
export type * from "./curve";
export type * from "./figures";
export type * from "./infinity";
export * from "./messages";
export * from "./outline";
export type * from "./preview";
export type * from "./report";
export type * from "./sketch";
export type * from "./steps";
export * from "./surface";
export * from "./updates";
export type * from "./view";
