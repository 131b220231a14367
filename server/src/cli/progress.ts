import { printable } from "../../../common/summary";

const INTERVAL_MS = 250;

/** Shows `describe()` on one line of the terminal while the work lasts, and then rubs it out. */
export async function withProgress<T>(work: Promise<T>, describe: () => string): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return work;
  const started = performance.now();
  const show = (text: string) => stderr.write(`\r\x1b[K${printable(text).slice(0, (stderr.columns || 80) - 1)}`);
  let shown = false;
  const timer = setInterval(() => {
    shown = true;
    show(`${((performance.now() - started) / 1000).toFixed(0)} s  ${describe()}`);
  }, INTERVAL_MS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    if (shown) show("");
  }
}
