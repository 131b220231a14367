// Writes an export to the local disk, for the command line and the editor alike.

import type { Stats } from "node:fs";
import fs from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** On Windows a rename fails with one of these while a virus scanner, an indexer or a viewer has either file open. */
const IN_USE = ["EPERM", "EACCES", "EBUSY"];
const RETRY_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await fs.stat(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

/** Unlike `realpath`, follows a link to a file that is yet to be made. `stat` has already refused a loop of links. */
async function followLinks(path: string): Promise<string> {
  const folder = await fs.realpath(dirname(path));
  const link = await fs.readlink(path).catch(() => undefined);
  return link === undefined ? join(folder, basename(path)) : followLinks(resolve(folder, link));
}

async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of process.platform === "win32" ? RETRY_PAUSES_MS : []) {
    try {
      return await fs.rename(from, to);
    } catch (error) {
      if (!IN_USE.includes(codeOf(error))) throw error;
    }
    await sleep(pause);
  }
  await fs.rename(from, to);
}

/** Only a privileged user can give a file away, and some file systems have no modes. Neither is worth the export. */
async function copyAccess(path: string, { uid, gid, mode }: Stats): Promise<void> {
  await fs.chown(path, uid, gid).catch(() => {});
  await fs.chmod(path, mode).catch(() => {});
}

/**
 * Writes beside the target and renames, so that the target is the old file or the whole new one, with the old mode.
 * Links stay links. A pipe or a device is written to, not replaced.
 */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  const existing = await statIfPresent(path);
  if (existing && !existing.isFile()) return fs.writeFile(path, content);
  const target = await followLinks(path);
  const draft = join(dirname(target), `.curvescope-${crypto.randomUUID().slice(-12)}.tmp`);
  try {
    await fs.writeFile(draft, content, { flag: "wx", flush: true, mode: existing?.mode });
    if (existing && existing.nlink > 1) {
      // A rename would part the file from its other names. The draft has shown that there is room.
      await fs.rm(draft);
      return await fs.writeFile(target, content, { flush: true });
    }
    if (existing) await copyAccess(draft, existing);
    await renamePatiently(draft, target);
  } catch (error) {
    await fs.rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}
