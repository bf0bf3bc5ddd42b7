// Picks the part of a file on which its global declarations rest.
import type { Node, Statement } from "typescript";
import { ts } from "./compiler.ts";

const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

/**
 * In a script, that is all of it. In a module, it is the `declare global` and `declare module` blocks, with the imports
 * and declarations that they name, directly or not. It goes by words, so it may take too much.
 */
export function globalCodeOf(fileName: string, text: string): string {
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest);
  if (!ts.isExternalModule(file) || file.statements.some(ts.isNamespaceExportDeclaration)) return text;

  const textOf = (node: Node): string => node.getText(file);
  const taken = new Set<Statement>(file.statements.filter(isAmbientBlock));
  for (const statement of taken) {
    const words = new Set(wordsIn(textOf(statement)));
    for (const other of file.statements)
      if (namesDeclaredBy(other).some((name) => wordsIn(textOf(name)).some((word) => words.has(word))))
        taken.add(other);
  }
  return [...taken].map(textOf).join("\n");
}

function isAmbientBlock(statement: Statement): boolean {
  if (!ts.isModuleDeclaration(statement)) return false;
  return ts.isStringLiteral(statement.name) || (statement.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

function namesDeclaredBy(statement: Statement): Node[] {
  if (ts.isImportDeclaration(statement)) return statement.importClause ? [statement.importClause] : [];
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.map(({ name }) => name);
  const { name } = statement as { name?: Node };
  return name ? [name] : [];
}
