import { createReadStream } from "node:fs";
import { writeWhole } from "../../../files/write-whole";
import { decode } from "./decode";
import { fileError, UsageError } from "./usage";

/** Far past the language's limit on a file's size, which then reports it; an endless stream is not read to its end. */
const MOST_BYTES = 64 * 2 ** 20;

export async function readSource(path: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MOST_BYTES) break;
    }
  } catch (error) {
    throw fileError("read", path, error);
  }
  const text = decode(Buffer.concat(chunks));
  if (text === undefined) throw new UsageError(`cannot read ${path}: it is not a text file`);
  return text;
}

export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await writeWhole(path, content);
  } catch (error) {
    throw fileError("write", path, error);
  }
}
