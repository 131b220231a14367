import { NothingToDraw } from "../../../../common/figure/export";
import { compile } from "../../language/compile";
import type { CompiledFile } from "../../language/compiled";
import { type Material, render } from "../../runtime/render";
import { ANSWERS, type QuestionName } from "./answers";

/** One text of a document. Every question carries it, so that any worker can answer. */
export interface Source {
  uri: string;
  text: string;
  /** The text has a dragged slider's value in it. */
  trial?: boolean;
}

/** The last file of each of a few documents, the most recent first. It saves compiling what has not changed. */
let recent: (Source & { file: CompiledFile })[] = [];
const REMEMBERED = 4;

function compiled(source: Source): CompiledFile {
  const { uri, text, trial } = source;
  const own = recent.find((entry) => entry.uri === uri && entry.trial === trial);
  const nearest = own ?? recent.find((entry) => entry.uri === uri);
  const file = nearest?.text === text ? nearest.file : compile(text, nearest?.file);
  recent = [{ ...source, file }, ...recent.filter((entry) => entry !== own)].slice(0, REMEMBERED);
  return file;
}

export const handlers = {
  *ask({ source, name, question }: { source: Source; name: QuestionName; question: unknown[] }) {
    yield (ANSWERS[name] as (file: CompiledFile, ...question: unknown[]) => unknown)(compiled(source), ...question);
  },
  *render(material: Material): Generator<{ text: string } | { refusal: string }> {
    try {
      yield { text: render(material) };
    } catch (error) {
      if (!(error instanceof NothingToDraw)) throw error;
      yield { refusal: error.message };
    }
  },
};
