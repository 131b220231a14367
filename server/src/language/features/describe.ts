import type { CompiledFile } from "../compiled";
import { statementOf } from "../meaning/dependencies";
import { spanOf } from "../syntax/clause";
import type { Declaration } from "../syntax/scope";
import type { Statement } from "../syntax/statement";

export type Role =
  | "variable"
  | "parameter"
  | "constant"
  | "slider"
  | "polynomial"
  | "function"
  | "surface"
  | "curve"
  | "region"
  | "points";

export function roleOf({ evaluation }: CompiledFile, declaration: Declaration): Role {
  const statement = statementOf(declaration);
  const { kind } = declaration;
  if (kind === "argument" || kind === "unknown") return "parameter";
  if (kind === "radius") return "variable";
  if (kind !== "let") return kind;
  if (statement && evaluation.dependencies.axesOfStatement(statement)) return "polynomial";
  return statement?.tail ? "slider" : "constant";
}

const EXCERPT_LENGTH = 60;

/** The beginning of what follows a statement's header, on one line. */
export function excerptOf({ syntax }: CompiledFile, { body, end }: Statement): string {
  return body ? syntax.source.excerpt({ start: spanOf(body).start, end }, EXCERPT_LENGTH) : "";
}
