import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { printPolynomial } from "../../server/src/algebra/print/polynomial";
import { compile } from "../../server/src/language/compile";

const documentOf = (text) => TextDocument.create("test.curve", "curve", 1, text);

export const applied = (text, edits) => TextDocument.applyEdits(documentOf(text), edits);

export const textAt = (text, range) => documentOf(text).getText(range);

export const print = (p) => printPolynomial(p, ["x", "y", "z"]);

export const equationsOf = ({ problem }) => (problem.equations ?? [problem.equation]).map(print).join(", ");

export const errorsOf = (file) => file.diagnostics.filter(({ severity }) => severity === "error");

export function compiled(text) {
  const file = compile(text);
  assert.deepEqual(errorsOf(file), [], text.slice(0, 200));
  return file;
}

/** The last definition's equations, in x, y and z. */
export const read = (text) => equationsOf(compiled(text).definitions.at(-1));

export const problemsOf = (file) => file.definitions.map(({ problem }) => problem);

/** The text without its `‸`, and the position where that stood. */
export function cursor(marked) {
  const text = marked.replace("‸", "");
  return { text, file: compile(text), position: documentOf(text).positionAt(marked.indexOf("‸")) };
}
