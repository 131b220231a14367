import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LARGEST_FIELD_DEGREE } from "../../server/src/algebra/real/ground-fields";
import { compile } from "../../server/src/language/compile";
import { grouped, LIMITS } from "../../server/src/language/syntax/limits";
import { compiled, equationsOf } from "./support";

const page = readFileSync(join(__dirname, "../../docs/language.md"), "utf8");
const examples = [...page.matchAll(/```curve\r?\n(.*?)```/gs)].map(([, text]) => text);
const example = (word) => compiled(examples.find((text) => text.includes(word))).definitions;

describe("the language's page", () => {
  it("has examples that define what they name, without a warning", () => {
    assert.ok(examples.length > 0);
    for (const text of examples) {
      const { definitions, diagnostics } = compile(text);
      assert.ok(definitions.length > 0 && definitions.every(({ problem }) => problem), text);
      assert.ok(
        diagnostics.every(({ severity }) => severity === "information"),
        text,
      );
    }
  });

  it("is right about line breaks and pasted text", () => {
    assert.deepEqual(example("curve ring").map(equationsOf), ["x^2 + y^2 - z^2 + 2z - 4, -x - z"]);
    assert.deepEqual(example("python").map(equationsOf), Array(3).fill("2x^3 + y^3 - 6x y"));
  });

  it("gives the diagnostic of each doubtful text", () => {
    const rows = [...page.matchAll(/^\| `([^`]+)` \| `([a-z-]+)`/gm)];
    assert.equal(rows.length, 15);
    for (const [, text, code] of rows) assert.equal(compile(text).diagnostics[0].code, code, text);
  });

  it("states the limits in force", () => {
    const { stepsPerCharacter, ...tabled } = LIMITS;
    const stated = [...page.matchAll(/\| ([\d,]+) \|$/gm)].map(([, number]) => number);
    assert.deepEqual(stated.sort(), [...Object.values(tabled), LARGEST_FIELD_DEGREE].map(grouped).sort());
    assert.ok(page.includes(`${stepsPerCharacter} steps for each`));
    const { evaluation, definitions } = compiled("(x + y + 1)^100");
    assert.ok(evaluation.outcomeOf(definitions[0].statement).steps < 100_000);
  });
});
