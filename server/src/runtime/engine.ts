import type { Platform } from "./platform/platform";
import { Pool } from "./pool";
import { Results } from "./results";

/** The number of definitions at a time for a setting of `jobs`, where 0 chooses. An editor needs processors too. */
export const jobsFor = ({ processors }: Platform, jobs: number, interactive: boolean): number =>
  jobs || (interactive ? Math.max(2, Math.min(4, processors - 1)) : Math.min(8, processors));

export interface Engine {
  readonly pool: Pool;
  readonly results: Results;
}

/** The pool starts its first worker at once, so that it boots while the text is being read. */
export function startEngine(platform: Platform, jobs: number, interactive: boolean): Engine {
  const pool = new Pool({ platform, script: "worker", jobs: jobsFor(platform, jobs, interactive), interactive });
  return { pool, results: new Results(pool) };
}
