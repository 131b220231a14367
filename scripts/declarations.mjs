// Writes the library's types as one file, which holds only what its exports reach. It is too slow for every build.

import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { generateDtsBundle } from "dts-bundle-generator";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const entry = { filePath: "server/src/library.ts", output: { noBanner: true, exportReferencedTypes: false } };
const [declarations] = generateDtsBundle([entry], { preferredConfigPath: "tsconfig.json" });
mkdirSync("dist", { recursive: true });
writeFileSync("dist/library.d.ts", declarations);
