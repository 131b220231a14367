import { toBase64 } from "../../../../common/base64";
import { NothingToDraw } from "../../../../common/figure/export";
import type { ExportResult } from "../../../../common/protocol";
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

async function rendered(material: Material): Promise<ExportResult | { refusal: string }> {
  try {
    const content = await render(material);
    return typeof content === "string" ? { text: content } : { text: toBase64(content), encoding: "base64" };
  } catch (error) {
    if (!(error instanceof NothingToDraw)) throw error;
    return { refusal: error.message };
  }
}

export const handlers = {
  *ask({ source, name, question }: { source: Source; name: QuestionName; question: unknown[] }) {
    yield (ANSWERS[name] as (file: CompiledFile, ...question: unknown[]) => unknown)(compiled(source), ...question);
  },
  render: (material: Material) => [rendered(material)],
};
