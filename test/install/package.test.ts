import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { version } from "../../package.json";
import { ROOT, scratchFolder } from "./support";

const shell = (command: string, cwd: string) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

const TYPED_USE = `import { analyze, type Options, type Report, stages } from "curvescope";
export async function use(options: Options): Promise<string | undefined> {
  const report: Report = await analyze("xy = 1", { ...options, set: { a: "3/2" } });
  for await (const { definitions } of stages("xy = 1")) definitions[0].status satisfies string;
  // @ts-expect-error
  await analyze("xy = 1", { timeout: "soon" });
  const [curve] = report.definitions;
  return curve.kind === "plane-curve" ? curve.graph?.vertices[0].exact?.[0] : undefined;
}
`;

describe("the package, installed outside the checkout", function () {
  // From a git URL, npm installs every development dependency and builds from nothing.
  this.timeout(900_000);
  const folder = scratchFolder();

  function assertWorksFrom(name: string, source: string) {
    const project = join(folder(), name);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), "{}");
    writeFileSync(join(project, "pair.curve"), "curve pair: xy = 1\n");
    shell(`npm install --prefer-offline --no-audit --no-fund "${source}"`, project);
    const curvescope = (args: string) => shell(`${join("node_modules", ".bin", "curvescope")} ${args}`, project);

    assert.ok(curvescope("--version").includes(version));
    assert.match(curvescope("--help"), /analyze.*check.*export.*lsp/s);
    assert.equal(JSON.parse(curvescope("analyze pair.curve --json")).definitions[0].topology.components, 2);
    curvescope("export pair.curve -o pair.html");
    assert.ok(readFileSync(join(project, "pair.html"), "utf8").includes("KaTeX"));

    const use = `analyze("xy = 1").then((report) => console.log(report.definitions[0].topology.components, typeof stages));`;
    writeFileSync(join(project, "use.mjs"), `import { analyze, stages } from "curvescope";\n${use}`);
    writeFileSync(join(project, "use.cjs"), `const { analyze, stages } = require("curvescope");\n${use}`);
    for (const script of ["use.mjs", "use.cjs"]) assert.equal(shell(`node ${script}`, project), "2 function\n");
    assert.throws(() => shell(`node -e "require('curvescope/dist/worker.js')"`, project), /NOT_EXPORTED/);
    const { metafile } = buildSync({
      absWorkingDir: project,
      entryPoints: ["use.mjs"],
      bundle: true,
      write: false,
      metafile: true,
    });
    assert.ok("node_modules/curvescope/dist/web/library.mjs" in metafile.inputs);

    for (const ending of ["mts", "cts"]) writeFileSync(join(project, `typed.${ending}`), TYPED_USE);
    const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
    shell(`node "${tsc}" --strict --noEmit --module nodenext typed.mts typed.cts`, project);
    const declarations = readFileSync(join(project, "node_modules", "curvescope", "dist", "library.d.ts"), "utf8");
    assert.doesNotMatch(declarations, /^import |\b(Poly[123]|Problem|Platform|Snapshot)\b/m);
  }

  it("works from npm pack", () => {
    shell(`npm pack --pack-destination "${folder()}"`, ROOT);
    assertWorksFrom("packed", join(folder(), `curvescope-${version}.tgz`));
  });

  it("works from a local git URL", () => {
    // A repository of the files as they stand, so that uncommitted work is tested too.
    const repository = join(folder(), "repository");
    const files = shell("git ls-files -z --cached --others --exclude-standard", ROOT).split("\0");
    for (const file of files.filter((file) => file && existsSync(join(ROOT, file)))) {
      cpSync(join(ROOT, file), join(repository, file));
    }
    const git = "git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
    shell(`${git} init -q && ${git} add -A && ${git} commit -q -m snapshot`, repository);
    assertWorksFrom("cloned", `git+${pathToFileURL(repository)}`);
  });
});
