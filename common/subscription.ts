// A preview's subscription to one document, which a dragged slider alters without touching the text.

import { type Analysed, outlineOf, type Query, type ReportState, type Snapshot, type WatchParams } from "./protocol";

export type Watched = Omit<WatchParams["documents"][number], "uri">;

export type SliderValue = NonNullable<Watched["slider"]>;

/** How long a drag waits for one value's picture before it moves on to the next. */
const FRAME_PATIENCE_MS = 1000;

/** The part that is the same in the editor and in an exported page. */
export abstract class Subscription {
  private drawings: string[] = [];
  private slider?: SliderValue;
  /** The latest value of a drag that the server has not been given yet. */
  private nextValue?: SliderValue;
  private pacing = false;
  /** For each surface, the last revision whose mesh the preview has been given. */
  private readonly meshed = new Map<number, string>();
  private onMeshed?: () => void;
  /** Ends the wait for the picture of a dragged value. */
  private patience?: AbortController;
  protected commits: Promise<void> = Promise.resolve();

  snapshot?: Snapshot;

  abstract get state(): ReportState;
  protected abstract watch(watched: Watched): void;
  /** Resolves at the first snapshot from now on that passes the test, or when the signal aborts. */
  protected abstract snapshotWhen(test: (snapshot: Snapshot) => boolean, signal: AbortSignal): Promise<unknown>;
  /** Puts a slider's value into the text. */
  protected abstract write(value: SliderValue): Promise<void>;
  /** Gives the preview the last report again. */
  protected abstract repeatReport(): void;

  draw(surfaces: string[]): void {
    this.drawings = surfaces;
    this.subscribe();
  }

  /** Each new value cancels the work on the last, so values are held back until the last one has its picture. */
  async drag(value: SliderValue): Promise<void> {
    this.nextValue = value;
    // The end of the drag reports a document that is gone, once.
    if (this.pacing || this.state === "closed") return;
    this.pacing = true;
    try {
      await this.commits;
      while (this.nextValue) {
        this.slider = this.nextValue;
        this.nextValue = undefined;
        this.subscribe();
        await this.frame(this.slider.name);
      }
    } finally {
      this.pacing = false;
    }
  }

  /** A query about this snapshot has ended. A sketch is picture enough for a drag to move on. */
  answered({ name, definition }: Query, { revisions }: Snapshot): void {
    if (name === "sketch" && revisions[definition] === this.snapshot?.revisions[definition]) this.patience?.abort();
    if (name !== "mesh") return;
    this.meshed.set(definition, revisions[definition]);
    this.onMeshed?.();
  }

  /** Ends a drag with its only edit. Commits queue up, since each moves the text that the next replaces. */
  commit(value: SliderValue): Promise<void> {
    this.nextValue = undefined;
    const done = this.commits.then(async () => {
      try {
        await this.write(value);
      } finally {
        this.slider = undefined;
        this.subscribe();
        // The preview holds its view until a report follows the drag, and the server has none if nothing changed.
        this.repeatReport();
      }
    });
    this.commits = done.catch(() => {});
    return done;
  }

  /** For a drag whose end will never be reported. */
  abandonDrag(): void {
    this.nextValue = undefined;
    this.slider = undefined;
    this.subscribe();
  }

  protected subscribe(): void {
    this.watch({ drawings: this.drawings, slider: this.slider });
  }

  private async frame(slider: string): Promise<void> {
    const drawn = ({ report, running }: Snapshot) =>
      running.every((index) => {
        const definition = report.definitions[index];
        if (!report.sliders?.find(({ name }) => name === slider)?.definitions.includes(index)) return true;
        if (definition.kind !== "surface") return outlineOf(definition).graph !== undefined;
        return definition.drawing !== undefined || !this.drawings.includes(definition.name);
      });
    const patience = new AbortController();
    this.patience = patience;
    const timer = setTimeout(() => patience.abort(), FRAME_PATIENCE_MS);
    await this.snapshotWhen(drawn, patience.signal)
      .then(() => this.meshesAnswered(patience.signal))
      .finally(() => clearTimeout(timer));
  }

  /** The preview asks for a mesh of each surface on show as soon as that has its drawing. */
  private meshesAnswered(patience: AbortSignal): Promise<void> {
    const awaitsMesh = (definition: Analysed, index: number): boolean =>
      definition.kind === "surface" &&
      definition.drawing !== undefined &&
      this.meshed.get(index) !== this.snapshot?.revisions[index];
    return new Promise((resolve) => {
      this.onMeshed = () => {
        if (patience.aborted || !this.snapshot?.report.definitions.some(awaitsMesh)) resolve();
      };
      patience.addEventListener("abort", this.onMeshed);
      this.onMeshed();
    });
  }
}
