// The package's entry point on Node.

import type { Analyze, Stages } from "./library/api";
import { libraryOn } from "./library/calls";
import { nodePlatform } from "./runtime/platform/node";

export type { Options, PrintedReport as Report } from "./library/api";

const library = libraryOn(nodePlatform());

export const analyze: Analyze = library.analyze;
export const stages: Stages = library.stages;
