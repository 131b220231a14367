import { defer } from "../runtime/platform/platform";

const LONGEST_REST_MS = 500;

/**
 * Runs an action soon after each request: at once when quiet, and otherwise after a rest as long as the last run.
 * Runs never overlap, so messages cannot pile up in front of a slow client.
 */
export class Throttle {
  private state: "quiet" | "busy" | "wanted" = "quiet";

  constructor(
    private readonly action: () => Promise<unknown>,
    private readonly leastRestMs: number,
  ) {}

  request(): void {
    if (this.state === "quiet") defer(() => void this.run());
    this.state = "wanted";
  }

  private async run(): Promise<void> {
    this.state = "busy";
    const started = performance.now();
    try {
      await this.action();
    } catch (error) {
      console.error(error);
    }
    const next = () => {
      if (this.state === "wanted") void this.run();
      else this.state = "quiet";
    };
    setTimeout(next, Math.max(this.leastRestMs, Math.min(LONGEST_REST_MS, performance.now() - started)));
  }
}
