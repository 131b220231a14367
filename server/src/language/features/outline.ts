import { type DocumentSymbol, SymbolKind } from "vscode-languageserver";
import type { CompiledFile } from "../compiled";
import { excerptOf, roleOf } from "./describe";

export function outline(file: CompiledFile): DocumentSymbol[] {
  const { source, scope, statements } = file.syntax;
  const definitions = new Map(file.definitions.map((definition) => [definition.statement, definition]));
  return statements.flatMap((statement): DocumentSymbol[] => {
    const range = source.range(statement);
    const detail = excerptOf(file, statement);
    const definition = definitions.get(statement);
    if (definition) {
      const kind = definition.kind === "surface" ? SymbolKind.Struct : SymbolKind.Class;
      return [{ name: definition.name, detail, kind, range, selectionRange: definition.nameRange }];
    }
    return (statement.variables ?? (statement.name ? [statement.name] : [])).map((token) => {
      const declaration = scope.declarations.get(token);
      const role = declaration ? roleOf(file, declaration) : "variable";
      const kind =
        role === "variable"
          ? SymbolKind.Variable
          : role === "polynomial" || role === "function"
            ? SymbolKind.Function
            : SymbolKind.Constant;
      const selectionRange = source.range(token);
      return {
        name: scope.labelOf(token),
        detail,
        kind,
        range: role === "variable" ? selectionRange : range,
        selectionRange,
      };
    });
  });
}
