import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import vsce from "@vscode/vsce";
import { unzipSync, zipSync } from "fflate";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const LIBRARY = /^extension\/dist\/(web\/)?library\./;

/** Packages the last build, and returns the path of the .vsix. */
export async function packageExtension(folder = ROOT) {
  const { name, version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const packagePath = join(folder, `${name}-${version}.vsix`);
  // Every library is bundled. The project's README links into the checkout, so the extension has its own.
  await vsce.createVSIX({
    cwd: ROOT,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    readmePath: "client/README.md",
  });
  // One list of files serves both npm and vsce, and vsce allows it no exception.
  const filter = (file) => !LIBRARY.test(file.name);
  writeFileSync(packagePath, zipSync(unzipSync(readFileSync(packagePath), { filter })));
  return packagePath;
}

/** Unzips a .vsix into a folder, and returns the extension's own folder there. */
export function unpackExtension(vsix, folder) {
  for (const [name, content] of Object.entries(unzipSync(readFileSync(vsix)))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return join(folder, "extension");
}
