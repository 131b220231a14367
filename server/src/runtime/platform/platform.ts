// All that the runtime needs of the place where it runs.

/** The scripts that run on threads: the solver, and the language server's background work. */
export type WorkerScript = "worker" | "background";

/** Messages are copied by the structured clone algorithm. */
export interface Port {
  post(message: unknown): void;
  listen(listener: (message: unknown) => void): void;
}

export interface WorkerHandle extends Port {
  /** Ends the worker, even in the middle of a loop. */
  terminate(): Promise<void>;
}

export interface Platform {
  readonly processors: number;
  /** `onCrash` is called, perhaps more than once, when the worker cannot start or has ended. */
  startWorker(script: WorkerScript, onCrash: (message: string) => void): WorkerHandle;
  /** Absent where memory cannot be measured. It is then not limited either. */
  readonly memory?: {
    /** Of the whole process, with its workers. */
    residentBytes(): number;
    /** How far all the tasks together can grow before the process is in danger. */
    readonly mostBytes: number;
  };
}

/** Starts a worker now, for the first call that asks for one. If none does, it does not keep the program from ending. */
export function withHeadStart(platform: Platform, script: WorkerScript): Platform {
  let onCrash = (_message: string): void => {
    early = undefined;
  };
  let early: WorkerHandle | undefined = platform.startWorker(script, (message) => onCrash(message));
  early.listen(() => {});
  return {
    ...platform,
    startWorker(wanted, onItsCrash) {
      const worker = early;
      if (!worker || wanted !== script) return platform.startWorker(wanted, onItsCrash);
      [early, onCrash] = [undefined, onItsCrash];
      return worker;
    },
  };
}

/** Reads one of the built files, such as the preview's script. */
export type BundleReader = (name: string) => Promise<string>;

/** Runs the action after the messages that are waiting. Browsers lack `setImmediate`, which is a millisecond quicker. */
export function defer(action: () => void): void {
  if (typeof setImmediate === "function") setImmediate(action);
  else setTimeout(action);
}
