// Short lines that are symmetric, singular or sparse, each in a new process.

import type { TypedInput } from "./inputs";
import { analyze, type Options, printTable } from "./measure";

const barth = (phi: string): string =>
  `let p = ${phi}\n4(p^2 x^2 - y^2)(p^2 y^2 - z^2)(p^2 z^2 - x^2) = (1 + 2p)(x^2 + y^2 + z^2 - 1)^2`;
const ring = (u: string, v: string, w: string): string => `((${u}^2 + ${v}^2 - 0.64)^2 + (${w}^2 - 1)^2)`;

const INPUTS: TypedInput[] = Object.entries({
  "power-1000": "y = x^1000",
  "fermat-60": "x^60 + y^60 = xy + 1",
  "graph-and-cylinder": "z = x^7 + y^3, x = y^7 + z^3",
  "three-sextics": "x^6 + y + z = 1, x + y^6 + z = 1, x + y + z^6 = 1",
  "superquadric-and-torus": "x^8 + y^8 + z^8 = 256, (x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)",
  "translated-superquadrics": "x^10 + y^10 + z^10 = 1, (x - 1)^10 + y^10 + z^10 = 1",
  "offset-sextics": "x^6 + y^6 + z^6 = 1, (x - 1)^6 + (y - 0.5)^6 + (z - 0.3)^6 = 1",
  "fermat-5-7": "x^5 + y^5 + z^5 = 1, x^7 + y^7 + z^7 = 1",
  "fermat-100-node": "x^100 + y^100 = xy",
  "cyclic-6-5": "x^6 + y^5 = z^2, y^6 + z^5 = x^2",
  "superquadric-20": "x^20 + y^20 + z^20 = x^2 + y^2 + z^2",
  "superquadric-12": "x^12 + y^12 + z^12 + xyz = 1",
  barth: barth("(1 + sqrt(5))/2"),
  "barth-16-digits": barth("1.618033988749895"),
  decocube: `${ring("x", "y", "z")}${ring("y", "z", "x")}${ring("z", "x", "y")} = 0.02`,
  "chmutov-octic": "let T(t) = 128t^8 - 256t^6 + 160t^4 - 32t^2 + 1\nT(x) + T(y) + T(z) + 1 = 0",
}).map(([name, text]) => ({ name, text }));

export function degenerate({ cases, runs, seconds }: Options): void {
  const best = (text: string, flags: string[]) => {
    const results = Array.from({ length: runs }, () => analyze(`${text}\n`, ["--timeout", `${seconds}`, ...flags]));
    const { report, wall, megabytes } = results.reduce((a, b) => (a.wall <= b.wall ? a : b));
    return { wall: report.definitions[0].status === "certified" ? wall : Number.POSITIVE_INFINITY, megabytes };
  };
  printTable(
    "Degenerate input: whole processes",
    ["Input", "Topology, ms", "Full report, ms", "With `--jobs 1`, ms", "Peak memory, MB"],
    INPUTS.filter(({ name }) => cases.test(name)).map(({ name, text }) => {
      const [topology, full, alone] = [["--only", "topology"], [], ["--jobs", "1"]].map((flags) => best(text, flags));
      return [name, topology.wall, full.wall, alone.wall, full.megabytes];
    }),
  );
}
