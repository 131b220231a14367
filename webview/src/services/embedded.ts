import type { EmbeddedPreview } from "../../../common/protocol";
import { meetersOf, versionsOf } from "../state/selectors";
import { adopt, receive } from "../state/session";
import type { State } from "../state/state";

/** The one document of an exported page has no address. */
export const PAGE_URI = "";

/** The state in which an exported page opens. */
export function opened(
  empty: State,
  { report, choice, drawings, revisions = [], running = [] }: EmbeddedPreview,
): State {
  const state = adopt(receive(empty, { uri: PAGE_URI, state: "current", report, revisions, running }), choice);
  const drawn = state.document.entries.map(({ id, index = -1, drawable }) => {
    const { meetings: _, ...own } = drawings[index] ?? {};
    return [id, drawable && { ...drawable, drawings: own }];
  });
  const [facts, members] = [drawings[choice.definitions[0]]?.meetings, meetersOf(state)];
  const meetings = facts && { ids: members.map(({ id }) => id), versions: versionsOf(members), facts };
  return { ...state, drawn: Object.fromEntries(drawn), meetings };
}
