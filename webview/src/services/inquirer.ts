// Puts the preview's questions to the server: sketches, drawings, meeting points, the marks of sliders, and steps.

import { DRAWING_KINDS, type DrawingName } from "../../../common/figure/drawings";
import { type Drawings, drawnSubjects } from "../../../common/figure/subject";
import type { Answer, Queries, Query, Report, Window } from "../../../common/protocol";
import { isFresh } from "../state/catalogue";
import {
  currentViewport,
  hasStepsOf,
  latestSubjects,
  layersOf,
  meetersOf,
  picturedOf,
  shownOf,
  slidersOf,
} from "../state/selectors";
import type { DrawnVersion, Entry, State, Version } from "../state/state";
import { isWorking } from "../state/status";
import type { Store } from "../state/store";
import type { Host } from "./host";
import { MeetingFinder } from "./meetings";
import { Sketching } from "./sketching";

/** An edited definition waits this long for its drawings, so that a curve's ends do not flicker as a slider moves. */
const HOLD_MS = 200;
/** Up to so many overlaid curves, a slider is also marked where two of them come to meet. Each pair costs a sweep. */
const MOST_MARKED_TOGETHER = 4;

/** The questions about one kind of drawing of one definition, of which at most one is unanswered. */
interface Thread {
  isWaiting?: boolean;
  /** The last question that failed. It is not put again. */
  refused?: { report: Report; window: Window };
}

function withDrawn(state: State, id: number, drawn: DrawnVersion | undefined): State {
  return { ...state, drawn: { ...state.drawn, [id]: drawn } };
}

export class Inquirer {
  private nextId = 0;
  private readonly pending = new Map<number, (answer: unknown) => void>();
  private readonly threads = new Map<string, Thread>();
  private readonly expiring = new WeakSet<DrawnVersion>();
  private marked?: { report: Report; shown: Entry[] };
  private steps: { isWaiting?: boolean; refused?: Entry } = {};

  constructor(
    private readonly store: Store,
    private readonly host: Host,
  ) {
    const sketching = new Sketching(store, (query, use) => this.ask<"sketch">(query, use));
    const meetings = new MeetingFinder(store, (query, use) => this.ask<"meetings">(query, use), HOLD_MS);
    store.subscribe((state) => {
      this.dropOutdated(state);
      if (state.reportState !== "current") return;
      sketching.pursue();
      this.askForDrawings(state);
      meetings.pursue();
      this.askForSliderMarks(state);
      this.askForSteps(state);
    });
  }

  answer(id: number, answer: unknown): void {
    this.pending.get(id)?.(answer ?? undefined);
    this.pending.delete(id);
  }

  /** Calls `use` even without an answer, and counts the question as open until it has. */
  private ask<Name extends keyof Queries>(query: Query & { name: Name }, use: (answer?: Answer<Name>) => void): void {
    const count = (by: number): void => this.store.update((state) => ({ ...state, unanswered: state.unanswered + by }));
    count(1);
    this.send<Name>(query, (answer) => {
      use(answer);
      count(-1);
    });
  }

  private send<Name extends keyof Queries>(query: Query & { name: Name }, use: (answer?: Answer<Name>) => void): void {
    const id = this.nextId++;
    this.pending.set(id, (answer) => use(answer as Answer<Name> | undefined));
    this.host.send({ type: "query", id, query });
  }

  private dropOutdated(state: State): void {
    for (const [key, drawn] of Object.entries(state.drawn)) {
      const id = Number(key);
      const latest = picturedOf(state).find((entry) => entry.id === id)?.drawable;
      if (!drawn || drawn.revision === latest?.revision || this.expiring.has(drawn)) continue;
      this.expiring.add(drawn);
      const drop = (): void => {
        if (this.store.state.drawn[id] !== drawn) return;
        // The report's own mesh is coarse and ends at another box, so the old one stays until the new one comes.
        if (this.threads.get(`${id} mesh`)?.isWaiting) setTimeout(drop, HOLD_MS);
        else this.store.update((now) => withDrawn(now, id, undefined));
      };
      setTimeout(drop, HOLD_MS);
    }
  }

  private askForDrawings(state: State): void {
    const window = currentViewport(state)?.window;
    if (!window) return;
    const [subjects, layers] = [latestSubjects(state), layersOf(state)];
    for (const [i, entry] of drawnSubjects(picturedOf(state), layers).entries()) {
      if (!isFresh(entry)) continue;
      for (const name of Object.keys(DRAWING_KINDS) as DrawingName[]) {
        if (DRAWING_KINDS[name].isWanted(subjects[i], layers, window)) this.pursue(state, entry, name, window);
      }
    }
  }

  private pursue(state: State, entry: Entry, name: DrawingName, window: Window): void {
    const { report, document } = state;
    const [{ id, index = -1 }, version] = [entry, entry.drawable as Version];
    const kind = DRAWING_KINDS[name];
    const key = `${id} ${name}`;
    const { isWaiting, refused } = this.threads.get(key) ?? {};
    const drawingsIn = ({ drawn }: State): Drawings =>
      drawn[id]?.revision === version.revision ? (drawn[id]?.drawings ?? {}) : {};
    const [known, layers] = [drawingsIn(state)[name], layersOf(state)];
    if (isWaiting || (refused?.report === report && refused.window === window)) return;
    if (known && kind.suits(known as never, layers, window)) return;
    this.threads.set(key, { isWaiting: true });
    const { query, drawingOf } = kind.request(index, layers, window);
    this.ask<DrawingName>(query, (answer) => {
      this.threads.set(key, answer ? {} : { refused: { report, window } });
      if (!answer || this.store.state.document.uri !== document.uri) return;
      const drawing = drawingOf(answer as never);
      this.store.update((now) => withDrawn(now, id, { ...version, drawings: { ...drawingsIn(now), [name]: drawing } }));
    });
  }

  /** Steps can take long and no picture needs them, so an export does not wait for them. */
  private askForSteps(state: State): void {
    const { toggles, folds, drag, document } = state;
    const [entry] = shownOf(state);
    if (!toggles.details || !folds.Steps || drag || this.host.embedded || entry?.current?.status !== "certified")
      return;
    if (this.steps.isWaiting || this.steps.refused === entry || hasStepsOf(state.steps, entry)) return;
    const { id, index = -1, revision, current: definition } = entry;
    this.steps = { isWaiting: true };
    this.send<"steps">({ name: "steps", definition: index, question: {} }, (facts) => {
      this.steps = facts ? {} : { refused: entry };
      this.store.update((now) => {
        const steps = facts && now.document.uri === document.uri ? { id, revision, definition, facts } : now.steps;
        // Even an equal state is news: the reader may have moved on to a definition that is still to be asked about.
        return { ...now, steps };
      });
    });
  }

  /** The old marks stay until the new ones come. */
  private askForSliderMarks(state: State): void {
    const [{ report }, shown] = [state, shownOf(state)];
    if (state.drag || isWorking(state) || (this.marked?.report === report && this.marked.shown === shown)) return;
    const marked = { report, shown };
    this.marked = marked;
    for (const { name: slider, definitions } of slidersOf(state)) {
      const moving = definitions.filter((definition) => shown.some(({ index }) => index === definition));
      const meeters = shown.length <= MOST_MARKED_TOGETHER ? meetersOf(state).flatMap(({ index }) => index ?? []) : [];
      const asked = moving.flatMap((definition) => {
        const others = meeters.filter((other) => other > definition || !moving.includes(other));
        return [undefined, ...others].map((other) => ({ definition, question: { slider, other } }));
      });
      const answers: Answer<"sliderMarks">[] = [];
      for (const query of asked) {
        this.ask({ name: "sliderMarks", ...query }, (marks) => {
          if (answers.push(marks ?? []) < asked.length || this.marked !== marked) return;
          const distinct = [...new Map(answers.flat().map((mark) => [mark.at, mark])).values()];
          this.store.update((now) => ({ ...now, sliderMarks: new Map(now.sliderMarks).set(slider, distinct) }));
        });
      }
    }
  }
}
