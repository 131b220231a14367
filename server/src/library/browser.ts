// The package's entry point in a browser. It carries its worker, so it is one script that loads nothing.

import { webPlatform } from "../runtime/platform/web";
import { libraryOn } from "./calls";

/** The build replaces this name by the bundle of runtime/web-worker.ts. */
declare const WORKER_SOURCE: string;

export const { analyze, stages } = libraryOn(webPlatform(() => WORKER_SOURCE));
