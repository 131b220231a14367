import { centredOnAwaited, framed } from "./camera";
import { latestSubjects, layersOf, viewNameOf } from "./selectors";
import type { State } from "./state";

export type Change = (state: State) => State;

/** What the fitted view depends on. */
const figureOf = (state: State): unknown[] => [latestSubjects(state), layersOf(state), state.drag, state.reportState];

/** What was pointed at means nothing in another picture. */
const subjectOf = (state: State): unknown[] => [state.document.uri, state.document.selected, viewNameOf(state)];

const differ = (a: unknown[], b: unknown[]): boolean => a.some((value, i) => value !== b[i]);

/** The one place where the state is kept and changed. */
export class Store {
  private readonly listeners: ((state: State) => void)[] = [];
  private isTelling = false;

  constructor(private current: State) {}

  get state(): State {
    return this.current;
  }

  /** Makes the change, with all that it entails. Listeners hear once of the changes that are made together. */
  readonly update = (change: Change): void => {
    const [figure, subject] = [figureOf(this.current), subjectOf(this.current)];
    let next = change(this.current);
    if (next === this.current) return;
    if (differ(subject, subjectOf(next))) next = { ...next, lit: undefined, flies: false };
    if (differ(figure, figureOf(next))) next = framed(next);
    this.current = centredOnAwaited(next);
    if (this.isTelling) return;
    this.isTelling = true;
    queueMicrotask(() => {
      this.isTelling = false;
      for (const listener of this.listeners) listener(this.current);
    });
  };

  subscribe(listener: (state: State) => void): void {
    this.listeners.push(listener);
    listener(this.current);
  }
}
