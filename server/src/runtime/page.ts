// The page that computes: its text, and as many of the results as fit.

import { type Sampling, titleFor } from "../../../common/figure/export";
import { type PageAssets, pageOf } from "../../../common/figure/page";
import { type Packed, pack, unpack } from "../../../common/packed";
import type { EmbeddedPreview, FigureChoice, Report, Settings } from "../../../common/protocol";
import type { StoredAnalysis, StoredWork } from "./stored";

/** What the engine in a page starts from. */
export interface Carried extends StoredAnalysis {
  text: string;
  settings: Pick<Settings, "timeout" | "digits" | "seriesTerms">;
}

export type PageData = Carried & Pick<EmbeddedPreview, "choice" | "drawings">;

/** One of a definition's results, which the page can also compute. */
interface Piece extends StoredWork {
  definition: number;
  drawings?: PageData["drawings"][number];
}

/** As it stands in the file, where the text can still be read. */
export interface PackedPage {
  text: string;
  rest: Packed<Omit<PageData, "text" | "drawings">>;
  pieces: Packed<Piece>[];
}

const MOST_BYTES = 3_000_000;

/** The opening figure has the first claim to the room. What is left out, the page computes when it is opened. */
export function pageFor(
  { text, ...carried }: Carried,
  choice: FigureChoice,
  assets: PageAssets,
  sampling: Sampling,
  report: Report,
): string {
  const { work } = carried;
  const data: PackedPage = {
    text,
    rest: pack({ ...carried, choice, work: work.map((each) => each && {}) }),
    pieces: [],
  };
  const page = (): string => pageOf(data, titleFor(report, choice), assets);
  let room = MOST_BYTES - new TextEncoder().encode(page()).length;
  function store(piece: Piece): boolean {
    const packed = pack(piece);
    const bytes = `"${packed}",`.length;
    if (bytes >= room) return false;
    room -= bytes;
    data.pieces.push(packed);
    return true;
  }

  const others = [...work.keys()].filter((definition) => !choice.definitions.includes(definition));
  const solved = new Set<number>();
  const storeSolution = (definition: number): void => {
    const solution = work[definition]?.solution;
    if (solution && store({ definition, solution })) solved.add(definition);
  };
  const storeDrawing = (definition: number): void => {
    const drawing = work[definition]?.drawing;
    if (drawing && solved.has(definition)) store({ definition, drawing });
  };
  choice.definitions.forEach(storeSolution);
  choice.definitions.forEach(storeDrawing);
  others.forEach(storeSolution);
  for (const [definition, drawings] of sampling) if (solved.has(definition)) store({ definition, drawings });
  others.forEach(storeDrawing);
  return page();
}

export function unpackPage({ text, rest, pieces }: PackedPage): PageData {
  const data: PageData = { ...unpack(rest), text, drawings: {} };
  for (const { definition, drawings, ...work } of pieces.map(unpack)) {
    if (drawings) data.drawings[definition] = drawings;
    data.work[definition] = { ...data.work[definition], ...work };
  }
  return data;
}
