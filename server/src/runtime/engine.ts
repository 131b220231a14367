import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Pool } from "./pool";
import { Results } from "./results";

/** The bundles lie side by side. */
export const bundled = (name: string): string => join(__dirname, name);

/** The number of definitions at a time for a setting of `jobs`, where 0 chooses. An editor needs processors too. */
export const jobsFor = (jobs: number, interactive: boolean): number =>
  jobs || (interactive ? Math.max(2, Math.min(4, availableParallelism() - 1)) : Math.min(8, availableParallelism()));

/** The pool starts its first worker at once, so that it boots while the text is being read. */
export function startEngine(jobs: number, interactive: boolean): { pool: Pool; results: Results } {
  const pool = new Pool({ script: bundled("worker.js"), jobs: jobsFor(jobs, interactive), interactive });
  return { pool, results: new Results(pool) };
}
