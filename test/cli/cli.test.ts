import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import { decode } from "../../server/src/cli/decode";
import { withProgress } from "../../server/src/cli/progress";
import { curvescope, DIST, faultyDist, ROOT, scratchFolder } from "../support/bundles";
import { ORDERS } from "../support/orders";

const FILE = `let a = 1 in [0, 2]
curve folium: x^3 + y^3 = 3axy
curve ring: x^2 + y^2 = 2
surface ball: x^2 + y^2 + z^2 = 1
`;

function json(input: string | Buffer, ...flags: string[]) {
  const { stdout, status } = curvescope(["analyze", "-", "--json", ...flags], { input });
  return { status, ...JSON.parse(stdout) };
}

function folderWith(files: Record<string, string>) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

describe("the command line", () => {
  it("prints its help and its version", () => {
    assert.match(curvescope(["--help"]).stdout, /curvescope export FILE -o OUT/);
    assert.equal(curvescope(["--version"]).stdout, `${version}\n`);
  });

  it("gives the steps only when asked, as text or in the report", () => {
    const input = "curve a: x^2 + y^2 = 1\ncurve b: x^2 + y^2 = 2";
    const text = (...flags: string[]) => curvescope(["analyze", "-", ...flags], { input }).stdout;
    assert.doesNotMatch(text(), /shared with/);
    assert.match(text("--steps"), /Non-real infinity branches\n.*y = i x[\s\S]*shared with the curve b/);
    assert.equal(json(input).definitions[0].steps, undefined);
    const [{ title, sections }] = json(input, "--steps").definitions[0].steps.slice(-1);
    assert.deepEqual(
      [title, sections[0].lines[0]],
      ["Blasco and Pérez-Díaz", "2 conjugate branches with asymptote y = i x"],
    );
  });

  for (const [call, complaint] of [
    ["", /name a command/],
    ["draw a.curve", /unknown command "draw"/],
    ["analyze", /needs a file/],
    ["analyze a b", /one file/],
    ["analyze - --fast", /unknown option '--fast'/],
    ["analyze - --only paths", /--only takes "topology"/],
    ["analyze - --timeout soon", /--timeout takes a number/],
    ["analyze - --digits 2.5", /--digits takes a whole number/],
    ["analyze - --name torus", /no definition is named "torus"; the file has folium, ring, ball/],
    ["analyze - --set a", /--set takes NAME=VALUE/],
    ["check - --set b=1", /no `let` is named "b"; the file has a/],
    ["export - -o a.svg --set a=1/0", /a cannot be set to "1\/0"/],
    ["analyze missing.curve", /cannot read missing.curve: no such file/],
    ["analyze .", /it is a folder/],
    ["check - --json", /check has no option --json/],
    ["export - -o figure.pdf", /OUT ends in .svg/],
    ["lsp", /lsp --stdio/],
  ] as const) {
    it(`refuses "${call}" with status 2`, () => {
      const { status, stdout, stderr } = curvescope(call.split(" ").filter(Boolean), { input: FILE });
      assert.deepEqual([status, stdout], [2, ""]);
      assert.match(stderr, complaint);
    });
  }

  it("gives the same report for any number of jobs, timings aside", () => {
    const [one, three] = ["1", "3"].map((jobs) => json(FILE, "--jobs", jobs));
    for (const definition of [...one.definitions, ...three.definitions]) {
      assert.ok(definition.milliseconds > 0);
      definition.milliseconds = 0;
    }
    assert.deepEqual(one, three);
    assert.deepEqual([one.status, one.version, one.definitions.length], [0, 1, 3]);
    assert.doesNotMatch(JSON.stringify(one), /signature|drawing/);
  });

  it("leaves the details out with --only topology", () => {
    const report = json(FILE, "--only", "topology");
    assert.equal(report.definitions[0].topology.cycles, 1);
    assert.doesNotMatch(JSON.stringify(report), /"(path|critical|position|asymptotes|box)"/);
  });

  it("picks definitions by name, with their own diagnostics and sliders", () => {
    const report = json(`curve broken: x +* y\n${FILE}`, "--name", "folium");
    assert.deepEqual([report.status, report.definitions.length, report.sliders[0].definitions], [0, 1, [0]]);
    const broken = json("let k = sin(x)\ncurve c: x = k", "--name", "c");
    assert.deepEqual([broken.status, broken.diagnostics[0].code], [1, "not-polynomial"]);
  });

  it("gives a let another value", () => {
    const { sliders, definitions } = json(FILE, "--set", "a=0", "--set", "a=3/2", "--name", "folium");
    assert.deepEqual(
      [sliders[0].value, definitions[0].formulas],
      [1.5, json("x^3 + y^3 = 3(3/2)xy").definitions[0].formulas],
    );
  });

  it("gives the digits and terms asked for", () => {
    const { graph } = json("x^2 + y^2 = 2", "--digits", "30").definitions[0];
    assert.ok(graph.vertices.some(({ decimals }) => decimals?.includes("1.41421356237309504880168872421")));
    const series = (terms: string) => json("y^2 = x^2 + 1", "--terms", terms).definitions[0].asymptotes[0].series[1];
    assert.doesNotMatch(series("3"), /x\^\(-7\)/);
    assert.match(series("12"), /x\^\(-7\)/);
  });

  it("says which curves approach each other", () => {
    const { approaches } = json("y = x + 1/x\ny = x^2\ny = x");
    assert.deepEqual(
      approaches.map(({ definitions }) => definitions),
      [[0, 2]],
    );
  });

  it("checks several files, and goes on past one that it cannot read", () => {
    const cwd = folderWith({ "good.curve": "x^2 + y^2 = 1", "bad.curve": "\ny = sin(x)" });
    const check = (...files: string[]) => curvescope(["check", ...files], { cwd });
    const [good, bad, missing] = [
      check("good.curve"),
      check("good.curve", "bad.curve"),
      check("no.curve", "bad.curve"),
    ];
    assert.deepEqual([good.status, good.stdout, bad.status, missing.status], [0, "", 1, 2]);
    assert.match(bad.stdout, /^bad\.curve:2:5: error not-polynomial: .+\n$/);
    assert.equal(missing.stdout, bad.stdout);
  });

  it("prints what it has, with status 1, after a timeout or a fault", () => {
    const input = [ORDERS.hangLater, ORDERS.throw, 3].map((n) => `x = ${n}`).join("\n");
    const { stdout, status } = curvescope(["analyze", "-", "--timeout", "0.5"], { input, dist: faultyDist() });
    assert.equal(status, 1);
    assert.match(stdout, /line 1: plane curve, not finished\n {2}9008 components/);
    assert.match(stdout, /<stdin>:1:1: warning timeout: .*0\.5 s.*--timeout/);
    assert.match(stdout, /<stdin>:2:1: error internal-error: .*a fault on purpose/);
    assert.match(stdout, /line 3: plane curve, certified/);
  });

  it("calls an elimination that cannot fit in memory a limit", () => {
    const { status, diagnostics } = json("x^200 + y^200 + z^200 + x^3 y z^2 + x y^5 z + x + y + z = 1");
    assert.deepEqual([status, diagnostics.map(({ code }) => code)], [1, ["limit"]]);
  });

  it("writes a large report to its end, and stops quietly when its reader leaves", async () => {
    const input = Array.from({ length: 60 }, (_, i) => `x^2 + ${i + 1}y^2 = 1`).join("\n");
    const { stdout } = curvescope(["analyze", "-", "--json"], { input });
    assert.ok(stdout.length > 2 ** 17);
    assert.equal(JSON.parse(stdout).definitions.length, 60);

    const child = spawn(process.execPath, [join(DIST, "cli.js"), "analyze", "-", "--json"]);
    child.stdin.end(input);
    child.stdout.once("data", () => child.stdout.destroy());
    assert.deepEqual(await once(child, "exit"), [0, null]);
  });

  it("decodes a text however it was saved", () => {
    const text = "curve f: x³ + y³ = 3·x·y\r\n";
    const marked = `\ufeff${text}`;
    const saved = [text, marked].flatMap((each) => [
      Buffer.from(each),
      Buffer.from(each, "utf16le"),
      Buffer.from(each, "utf16le").swap16(),
    ]);
    for (const bytes of [...saved, Buffer.from(text, "latin1")]) assert.equal(decode(bytes), text);
    assert.equal(json(saved[4]).definitions[0].topology.cycles, 1);
  });

  it("reads the dashes and quotes of Windows-1252", () => {
    assert.equal(decode(Buffer.from([0x80, 0x85, 0x92, 0x96, 0x97, 0x9f, 0xb2])), "€…’–—Ÿ²");
    assert.equal(json(Buffer.from("x\xb2 \x96 y\xb2 = 1", "latin1")).definitions[0].topology.components, 2);
  });

  it("refuses a binary file in one line", () => {
    const png = readFileSync(join(ROOT, "media", "icon.png"));
    for (const input of [png, Buffer.alloc(5000), Buffer.concat([Buffer.from([0xff, 0xfe]), png])]) {
      const { status, stdout, stderr } = curvescope(["check", "-"], { input });
      assert.deepEqual([status, stdout, stderr], [2, "", "curvescope: cannot read -: it is not a text file\n"]);
    }
  });

  it("says in one line that the disk is full", function () {
    if (!existsSync("/dev/full")) this.skip();
    const command = [join(DIST, "cli.js"), "analyze", "-"];
    const stdio = ["pipe", openSync("/dev/full", "w"), "pipe"];
    const { status, stderr } = spawnSync(process.execPath, command, { input: "x = y", stdio, encoding: "utf8" });
    assert.deepEqual([status, stderr], [2, "curvescope: cannot write standard output: the disk is full\n"]);
  });

  it("shows progress only on a terminal, and rubs it out", async () => {
    const { isTTY, write } = process.stderr;
    const { TERM = "" } = process.env;
    const written: string[] = [];
    const work = () => withProgress(new Promise((resolve) => setTimeout(resolve, 300)), () => "0 of 1 done");
    try {
      process.env.TERM = "xterm";
      Object.assign(process.stderr, { isTTY: false, write: (text: string) => written.push(text) });
      await work();
      assert.equal(written.length, 0);
      process.stderr.isTTY = true;
      await work();
    } finally {
      Object.assign(process.stderr, { isTTY, write });
      process.env.TERM = TERM;
    }
    assert.match(written[0], /0 of 1 done$/);
    assert.equal(written.at(-1), "\r\x1b[K");
  });
});

describe("curvescope export", () => {
  for (const [output, name, content] of [
    ["a.svg", "folium", /<svg.*<path/s],
    ["a.TEX", "ring", /\\begin\{tikzpicture\}/],
    ["a.obj", "ball", /^f \d/m],
    ["a.html", "ball", /<title>ball<.*"text":"[^"]*surface ball/s],
    ["a.json", "ring", /^\{"version":1,/],
  ] as const) {
    it(`writes ${output}`, () => {
      const cwd = folderWith({ [output]: "old" });
      assert.equal(curvescope(["export", "-", "-o", output, "--name", name], { input: FILE, cwd }).status, 0);
      assert.match(readFileSync(join(cwd, output), "utf8"), content);
      assert.deepEqual(readdirSync(cwd), [output]);
    });
  }

  it("does not wait for a definition that it does not draw", () => {
    const cwd = scratchFolder();
    const slow = "x^30 + y^29 + z^28 + x^7 y^9 z^11 - 3x y^5 z^13 + x + y + z = 1";
    const input = `curve a: y = x^2\n${slow}\ncurve b: x y = 1`;
    const { status, stderr } = curvescope(["export", "-", "-o", "a.svg", "--jobs", "1", "--timeout", "100"], {
      input,
      cwd,
    });
    assert.equal(status, 0, stderr);
    assert.match(readFileSync(join(cwd, "a.svg"), "utf8"), /<title>a, b</);
  });

  it("starts its figure from the first definition that has a picture", () => {
    const cwd = scratchFolder();
    const input = "curve none: x - x = 0\ncurve twisted(t): t, t^2, t^3\ncurve flat: x = y";
    assert.equal(curvescope(["export", "-", "-o", "a.svg"], { input, cwd }).status, 1);
    assert.match(readFileSync(join(cwd, "a.svg"), "utf8"), /<title>twisted</);
  });

  it("writes its file when nobody reads its warnings", async () => {
    const cwd = scratchFolder();
    const child = spawn(process.execPath, [join(DIST, "cli.js"), "export", "-", "-o", "a.svg"], { cwd });
    child.stderr.destroy();
    child.stdin.end("(x - y)^2 = 0");
    assert.deepEqual([await once(child, "exit"), readdirSync(cwd)], [[0, null], ["a.svg"]]);
  });

  it("leaves the old file, and no other, when it cannot draw or write", () => {
    const cwd = folderWith({ "a.svg": "old" });
    mkdirSync(join(cwd, "b.svg"));
    const statusOf = (input: string, ...flags: string[]) =>
      curvescope(["export", "-", ...flags], { input, cwd }).status;
    assert.equal(statusOf("y = sin(x)", "-o", "a.svg"), 1);
    assert.equal(statusOf(FILE, "-o", "a.svg", "--name", "ring", "--name", "ball"), 1);
    assert.equal(statusOf("y = x", "-o", "b.svg"), 2);
    assert.equal(statusOf("y = x", "-o", "nowhere/c.svg"), 2);
    assert.deepEqual([readdirSync(cwd).sort(), readFileSync(join(cwd, "a.svg"), "utf8")], [["a.svg", "b.svg"], "old"]);
  });
});
