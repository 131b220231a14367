// Gathers examples/ for the extension's bundle, since a browser cannot list an extension's folders.

import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

/** The folders of examples/, in the order in which they are offered. */
const SECTIONS = {
  ".": "Start here",
  "plane-curves": "Plane curves",
  figures: "Regions and points",
  "space-curves": "Space curves",
  surfaces: "Surfaces",
  papers: "From the papers",
};

/** An example begins with two comment lines: its title and its summary. */
export async function readGallery(root) {
  const examples = [];
  for (const [folder, section] of Object.entries(SECTIONS)) {
    const files = (await readdir(join(root, folder))).filter((file) => file.endsWith(".curve"));
    for (const file of files.sort()) {
      const text = await readFile(join(root, folder, file), "utf8");
      const [title, summary] = text.split(/\r?\n/, 2).map((line) => line.replace(/^# /, ""));
      examples.push({ id: `${folder}/${file}`.replace(/^\.\/|\.curve$/g, ""), section, title, summary, text });
    }
  }
  return examples;
}
