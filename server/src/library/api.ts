// The library's public types. With the report's, they are all that its declarations hold.

import type { Printed } from "../../../common/notation";
import type { Report } from "../../../common/protocol";

/** What `curvescope analyze --json` prints. */
export type PrintedReport = Printed<Omit<Report, "convergent">>;

export interface Options {
  /** Seconds for each definition; 30 by default. When they run out, the report keeps what was proved. */
  timeout?: number;
  /** Significant digits of singular, critical and boundary points; 15 by default. */
  digits?: number;
  /** Terms of each Puiseux series; 4 by default. */
  terms?: number;
  /** Only the counts, the graph or chains, and the singular points. */
  only?: "topology";
  /** Adds the papers' intermediate objects to each definition of the final report, as `steps`. */
  steps?: boolean;
  /** Only these definitions. A nameless one is `"line 3"`. */
  names?: readonly string[];
  /** Other values for `let`s: `{ a: "3/2" }`. A number stands for its shortest decimal, so 0.1 is one tenth. */
  set?: Readonly<Record<string, string | number | bigint>>;
  /** Definitions at a time, over all the calls under way; by default one for each processor, up to 8. */
  jobs?: number;
  /** Stops the work. The call then fails with the signal's reason. */
  signal?: AbortSignal;
}

export interface Analyze {
  /** The report on a `.curve` text. Faults in the text are its diagnostics; only a bad option or an abort rejects. */
  // biome-ignore lint/style/useShorthandFunctionType: editors show the comment of a call signature.
  (text: string, options?: Options): Promise<PrintedReport>;
}

export interface Stages {
  /** The report each time that more is proved, and last the one that `analyze` gives. Leaving the loop stops the work. */
  // biome-ignore lint/style/useShorthandFunctionType: editors show the comment of a call signature.
  (text: string, options?: Options): AsyncGenerator<PrintedReport, void, undefined>;
}
