import { jobsFor } from "../runtime/engine";
import type { Platform } from "../runtime/platform/platform";
import { Pool } from "../runtime/pool";

/** Workers are kept this long after the last call, so that calls in a loop find them warm. */
const LINGER_MS = 10_000;

/** Lends one pool to all the calls of a program. It has no workers before the first call, and none long after the last. */
export class PoolLender {
  private pool?: Pool;
  private borrowers = 0;
  private linger?: ReturnType<typeof setTimeout>;

  constructor(private readonly platform: Platform) {}

  borrow(jobs: number): Pool {
    const { platform } = this;
    clearTimeout(this.linger);
    this.pool ??= new Pool({ platform, script: "worker", jobs: 1, interactive: false });
    this.pool.jobs = jobsFor(platform, jobs, false);
    this.borrowers++;
    return this.pool;
  }

  giveBack(): void {
    if (--this.borrowers > 0) return;
    this.linger = setTimeout(() => {
      void this.pool?.dispose();
      this.pool = undefined;
    }, LINGER_MS);
    // On Node a timer would keep the script from ending.
    this.linger.unref?.();
  }
}
