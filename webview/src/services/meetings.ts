// Asks where the definitions on show meet, again after each edit.

import { marksMeetings, meetingsQuery } from "../../../common/figure/meetings";
import type { Meetings, Query } from "../../../common/protocol";
import { isFresh } from "../state/catalogue";
import { layersOf, meetersOf, versionsOf } from "../state/selectors";
import type { State } from "../state/state";
import type { Store } from "../state/store";

type Ask = (query: Query & { name: "meetings" }, use: (answer?: Meetings) => void) => void;

export class MeetingFinder {
  private isAsking = false;
  /** The report for which the last question failed. It is not put again. */
  private refused?: State["report"];
  private readonly expiring = new WeakSet<object>();

  constructor(
    private readonly store: Store,
    private readonly ask: Ask,
    /** How long the points of earlier versions stay, so that they do not flicker as a slider moves. */
    private readonly holdMs: number,
  ) {}

  pursue(): void {
    const { state } = this.store;
    const { report, meetings: known, document } = state;
    const members = meetersOf(state);
    const [ids, versions] = [members.map(({ id }) => id), versionsOf(members)];
    if (members.length === 0 || known?.versions === versions) return;
    if (known) this.expire(known);
    if (this.isAsking || this.refused === report || !marksMeetings(layersOf(state)) || !members.every(isFresh)) return;
    this.isAsking = true;
    this.ask(meetingsQuery(members.map(({ index = -1 }) => index)), (facts) => {
      this.isAsking = false;
      if (!facts) this.refused = report;
      else if (this.store.state.document.uri === document.uri)
        this.store.update((now) => ({ ...now, meetings: { ids, versions, facts } }));
    });
  }

  private expire(known: NonNullable<State["meetings"]>): void {
    if (this.expiring.has(known)) return;
    this.expiring.add(known);
    const isOutdated = (now: State): boolean => now.meetings === known && known.versions !== versionsOf(meetersOf(now));
    setTimeout(() => {
      this.expiring.delete(known);
      this.store.update((now) => (isOutdated(now) ? { ...now, meetings: undefined } : now));
    }, this.holdMs);
  }
}
