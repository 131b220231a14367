import { readFileSync } from "node:fs";
import { join } from "node:path";
import { curvescope, scratchFolder } from "../support/bundles";

export function exportedPage(input: string, ...flags: string[]): string {
  const output = join(scratchFolder(), "page.html");
  curvescope(["export", "-", "-o", output, ...flags], { input });
  return readFileSync(output, "utf8");
}
