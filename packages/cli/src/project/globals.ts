import type { SourceFile } from "typescript";
import { internalsOf } from "./compiler.ts";

const AMBIENT_DECLARATION = /\bdeclare\s+(?:global\b|module\s*["'])|\bexport\s+as\s+namespace\b|\/\/\/\s*<reference\s/;
const MODULE_SYNTAX = /^(?:import|export)[\s{*"']/m;
const COMMONJS_SYNTAX = /\brequire\(["']|\bmodule\.exports\b|^exports\./m;
const NAMESPACE = /^(?:declare\s+)?namespace\s/m;
const SIDE_EFFECT_IMPORT = /^import\s*["']([^"'\n]+)["']/gm;

/** Whether a file may change what other files see without their importing it. Errs towards yes. */
export function mayAffectGlobals(fileName: string, text: string): boolean {
  if (fileName.endsWith(".json")) return false;
  if (AMBIENT_DECLARATION.test(text)) return true;
  if (/\.[cm]?jsx?$/.test(fileName)) return !MODULE_SYNTAX.test(text) && !COMMONJS_SYNTAX.test(text);
  // An `export` may belong to a namespace, in a file that is a script all the same.
  return !MODULE_SYNTAX.test(text) || NAMESPACE.test(text);
}

/** The same question, answered exactly for a file that is already bound. */
export function affectsGlobals(file: SourceFile): boolean {
  const { symbol, moduleAugmentations } = internalsOf(file);
  const references = [file.referencedFiles, file.typeReferenceDirectives, file.libReferenceDirectives];
  if (references.some((list) => list.length > 0) || moduleAugmentations.length > 0) return true;
  return symbol ? symbol.globalExports !== undefined : file.statements.length > 0;
}

/** The specifiers of `import "polyfill"` statements, which bind no name that the checker would follow. */
export function sideEffectImports(text: string): string[] {
  return [...text.matchAll(SIDE_EFFECT_IMPORT)].flatMap(([, specifier]) => specifier ?? []);
}
