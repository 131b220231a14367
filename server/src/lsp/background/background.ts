// Compiling, the language features and painting can each take seconds, so none of them runs on the main thread.

import { NothingToDraw } from "../../../../common/figure/export";
import type { ExportResult } from "../../../../common/protocol";
import type { WorkerTask } from "../../runtime/messages";
import type { Platform } from "../../runtime/platform/platform";
import { type Job, Pool } from "../../runtime/pool";
import type { Material } from "../../runtime/render";
import type { Answer, Question, QuestionName } from "./answers";
import type { Source } from "./handlers";

/** One long job leaves a thread for everything else. The pool lets a third overtake two. */
const JOBS = 2;

export class Background {
  private readonly pool: Pool;

  constructor(platform: Platform) {
    // The language has limits of its own, and the process's growth would be that of the solvers.
    const unmeasured = { ...platform, memory: undefined };
    this.pool = new Pool({ platform: unmeasured, script: "background", jobs: JOBS, interactive: true });
  }

  ask<N extends QuestionName>(source: Source, name: N, ...question: Question<N>): Promise<Answer<N>> {
    return this.run({ name: "ask", input: { source, name, question } }, source.uri);
  }

  /** Throws `NothingToDraw`. */
  async render(material: Material, signal: AbortSignal): Promise<ExportResult> {
    const result = await this.run<ExportResult | { refusal: string }>({ name: "render", input: material }, "", signal);
    if ("refusal" in result) throw new NothingToDraw(result.refusal);
    return result;
  }

  dispose(): Promise<void> {
    return this.pool.dispose();
  }

  private run<T>(task: WorkerTask, subject: string, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      let result: T;
      const job: Job = {
        task,
        subject,
        priority: 0,
        seconds: Number.POSITIVE_INFINITY,
        onValue: (value) => {
          result = value as T;
        },
        // By its end the worker is idle again, and can take the document's next question.
        onEnd: (outcome) =>
          outcome.kind === "done"
            ? resolve(result)
            : reject(new Error("message" in outcome ? outcome.message : outcome.kind)),
      };
      signal?.addEventListener("abort", () => this.pool.cancel(job));
      this.pool.submit(job);
    });
  }
}
