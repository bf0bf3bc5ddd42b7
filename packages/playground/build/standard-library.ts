// Collects the compiler's declarations of the language's built-ins, without the comments that make up most of them.
import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

/** The text of each file by its name. As in the plugin on a file alone, the DOM is left out. */
export function readStandardLibrary(): Record<string, string> {
  const folder = path.dirname(ts.getDefaultLibFilePath({}));
  const printer = ts.createPrinter({ removeComments: true });
  const names = new Set(["lib.esnext.d.ts"]);
  const texts: Record<string, string> = {};
  for (const name of names) {
    const file = ts.createSourceFile(name, readFileSync(path.join(folder, name), "utf8"), ts.ScriptTarget.Latest);
    for (const { fileName } of file.libReferenceDirectives) names.add(`lib.${fileName}.d.ts`);
    texts[name] = printer.printFile(file).replace(/^ +/gm, "");
  }
  return texts;
}
