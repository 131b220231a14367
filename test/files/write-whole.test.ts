import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import fs from "node:fs/promises";
import { join } from "node:path";
import { writeWhole } from "../../files/write-whole";
import { scratchFolder } from "../support/bundles";

const failure = (code: string) => Object.assign(new Error(code), { code });

describe("writing a file whole", () => {
  const real = { rename: fs.rename, writeFile: fs.writeFile };
  const { platform } = process;
  const onPosix = platform === "win32" ? it.skip : it;
  let folder: string;
  let old: string;
  const at = (name: string) => join(folder, name);
  const read = (path: string) => readFileSync(path, "utf8");
  beforeEach(() => {
    folder = scratchFolder();
    old = at("old");
    writeFileSync(old, "old");
  });
  afterEach(() => {
    Object.assign(fs, real);
    Object.defineProperty(process, "platform", { value: platform });
  });

  onPosix("keeps the mode", async () => {
    for (const mode of [0o600, 0o666, 0o755]) {
      chmodSync(old, mode);
      await writeWhole(old, `${mode}`);
      assert.deepEqual([statSync(old).mode & 0o777, read(old)], [mode, `${mode}`]);
    }
  });

  onPosix("writes through symbolic links, dangling ones too, and through hard links", async () => {
    symlinkSync("old", at("link"));
    symlinkSync("new", at("dangling"));
    symlinkSync("dangling", at("chain"));
    linkSync(old, at("twin"));
    await writeWhole(at("link"), "one");
    await writeWhole(at("chain"), "two");
    assert.deepEqual([old, at("twin"), at("new")].map(read), ["one", "one", "two"]);
    for (const name of ["link", "dangling", "chain"]) assert.ok(lstatSync(at(name)).isSymbolicLink());
    symlinkSync("loop", at("loop"));
    await assert.rejects(writeWhole(at("loop"), ""), { code: "ELOOP" });
  });

  onPosix("writes into a pipe", async () => {
    execFileSync("mkfifo", [at("pipe")]);
    const [received] = await Promise.all([fs.readFile(at("pipe"), "utf8"), writeWhole(at("pipe"), "through")]);
    assert.deepEqual([received, statSync(at("pipe")).isFIFO()], ["through", true]);
  });

  it("leaves the old file, and no other, when the disk fills", async () => {
    fs.writeFile = async (path) => {
      await real.writeFile(path, "n");
      throw failure("ENOSPC");
    };
    await assert.rejects(writeWhole(old, "new"), { code: "ENOSPC" });
    assert.deepEqual([readdirSync(folder), read(old)], [["old"], "old"]);
  });

  it("waits on Windows for a file that is in use, but not for ever", async () => {
    Object.defineProperty(process, "platform", { value: "win32" });
    let refusals = 3;
    fs.rename = (from, to) => (refusals-- > 0 ? Promise.reject(failure("EBUSY")) : real.rename(from, to));
    await writeWhole(old, "new");
    refusals = Number.POSITIVE_INFINITY;
    await assert.rejects(writeWhole(old, "newer"), { code: "EBUSY" });
    assert.deepEqual([readdirSync(folder), read(old)], [["old"], "new"]);
  });
});
