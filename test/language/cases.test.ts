import assert from "node:assert/strict";
import { ZXYZ } from "../../server/src/algebra/polynomial/integer-polynomial";
import { compile } from "../../server/src/language/compile";
import { CASE_FILES, loadCases, sourceOf } from "../support/cases";
import { compiled, errorsOf } from "./support";

describe("the cases with known answers", () => {
  it("are all read as the right kind", () => {
    for (const known of CASE_FILES.flatMap(loadCases).filter(({ kind }) => kind)) {
      const { kind, problem } = compile(sourceOf(known)).definitions.at(-1);
      assert.deepEqual([kind, Boolean(problem)], [known.kind, true], known.id);
    }
  });

  for (const { id, source, equations, expect } of loadCases("language").filter(({ kind }) => kind)) {
    it(`${id} is read as its plain equations`, () => {
      const file = compile(source);
      assert.equal(errorsOf(file).length > 0, expect.error ?? false);
      const plain = compiled(`curve c: ${equations.join(", ")}`).definitions[0].problem.equations;
      file.definitions.at(-1).problem.equations.forEach((equation, i) => {
        assert.deepEqual(ZXYZ.mul(equation, equation), ZXYZ.mul(plain[i], plain[i]));
      });
    });
  }
});
