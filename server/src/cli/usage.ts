import { LAYER_WORDS } from "../../../common/figure/switches";
import { DEFAULT_SETTINGS } from "../../../common/protocol";
import { printable } from "../../../common/summary";
import { BadOption } from "../runtime/bad-option";

/** A wrong call or a file that cannot be read or written: exit status 2. */
export class UsageError extends Error {}

/** Tells the user of a `UsageError` or a `BadOption` and returns its exit status; any other error is thrown on. */
export function complain(error: unknown): number {
  if (!(error instanceof UsageError || error instanceof BadOption)) throw error;
  process.stderr.write(`curvescope: ${printable(error.message)}\n`);
  return 2;
}

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the disk is read-only",
  ELOOP: "its links form a loop",
};

export function fileError(action: "read" | "write", path: string, error: unknown): UsageError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(`cannot ${action} ${path}: ${REASONS[code] ?? message}`);
}

/** A list for the second column of the help, seven words to a line. */
const wrapped = (words: readonly string[]): string =>
  words
    .map((word, i) => (i > 0 && i % 7 === 0 ? `\n${" ".repeat(22)}${word}` : word))
    .join(", ")
    .replaceAll(" \n", "\n");

export const HELP = `Curvescope finds the certified shape of algebraic curves and surfaces.

Usage:
  curvescope analyze FILE         print a summary of each definition
  curvescope check FILE...        print diagnostics as file:line:column: severity code: message
  curvescope export FILE -o OUT   write OUT.svg, .tex (TikZ), .obj, .stl, .glb, .csv, .html (interactive) or .json
  curvescope lsp --stdio          run the language server

FILE is a .curve file, or - for standard input:
  echo "x^3 + y^3 = 3xy" | curvescope analyze -

Options:
  --json              analyze: print the whole report as JSON
  --steps             analyze: also the papers' intermediate objects, and long values in full
  --only topology     analyze: only counts, graph or chains, and singular points
  --name NAME         analyze, export: only this definition; may be repeated
  --set NAME=VALUE    another value for a let, as in --set a=3/2; may be repeated
  --digits N          analyze, export: significant digits of marked points (${DEFAULT_SETTINGS.digits})
  --terms N           analyze, export: terms of each Puiseux series (${DEFAULT_SETTINGS.seriesTerms})
  -o, --output OUT    export: the file to write
  --window=A:B,C:D    export: the ranges of x and y, and in space of z, as in --window=-2:2,-1:1
  --view VIEW         export: xy, xz, yz, or AZIMUTH,ELEVATION in degrees
  --show LAYERS       export: any of ${wrapped(LAYER_WORDS)}
  --hide LAYERS       export: the same, as in --hide axes,points
  --along AXIS        export: stack a surface's levels along x, y or z (z)
  --cut HEIGHT        export: cut a surface at this height
  --tolerance D       export, analyze --json: no chord or triangle is farther than D from the set
  --fixed             export: a smaller .html page, without the engine and the source
  --timeout SECONDS   time for each definition (${DEFAULT_SETTINGS.timeout})
  --jobs N            workers at a time (one for each processor, up to 8)
  -h, --help          print this text
  -v, --version       print the version

Exit status: 0; 1 after an error in the file or a timeout; 2 for a wrong call or an unusable file.
`;
