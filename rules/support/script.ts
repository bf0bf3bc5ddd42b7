// Says what the compiler is given for a linted file.
import type { Range } from "@comparator-contract/core";
import { frameworkOf } from "@comparator-contract/project";
import type { TSESLint } from "@typescript-eslint/utils";
import { blankOut, flowSyntaxIn } from "./flow.ts";
import { vueScriptBlocksOf } from "./vue.ts";

/** Positions in `text` are those of ESLint's text. */
export interface Script {
  /** Ends in the extension of its language or framework. It need not exist on disk. */
  readonly fileName: string;
  readonly text: string;
  /** The compiler may not know the language, so what it makes of a text with errors is not used. */
  readonly isGuess: boolean;
  /** False of YAML, JSON or markup that has an ESLint parser of its own. */
  readonly isCode: boolean;
  /** Where `text` has spaces in place of Flow's syntax. */
  readonly blanked: readonly Range[];
}

const SCRIPT_EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const STATEMENT = /^(?:ExpressionStatement|(?:Import|Export\w+|Variable|Function|Class)Declaration)$/;

export function scriptOf(fileName: string, sourceCode: TSESLint.SourceCode): Script {
  const blanked = /\.[cm]?tsx?$/.test(fileName) ? [] : flowSyntaxIn(sourceCode);
  const script = { text: blankOut(sourceCode.text, blanked), blanked, isCode: true };
  const framework = frameworkParsedAs(sourceCode);
  if (framework) {
    const name = frameworkOf(fileName) === framework ? fileName : `${fileName}.${framework}`;
    return { ...script, fileName: name, isGuess: true };
  }
  if (SCRIPT_EXTENSION.test(fileName)) return { ...script, fileName, isGuess: blanked.length > 0 };
  const parsedAsTypeScript = sourceCode.parserServices?.esTreeNodeToTSNodeMap !== undefined;
  const isCode = sourceCode.ast.body.some(({ type }) => STATEMENT.test(type));
  return { ...script, fileName: `${fileName}.${parsedAsTypeScript ? "ts" : "js"}`, isGuess: true, isCode };
}

/** By ESLint's parser and not by the file's name, since a processor may hand over only the script. */
function frameworkParsedAs(sourceCode: TSESLint.SourceCode): string | undefined {
  const services = sourceCode.parserServices as { isSvelte?: boolean; isAstro?: boolean } | undefined;
  if (services?.isSvelte) return "svelte";
  if (services?.isAstro) return "astro";
  return vueScriptBlocksOf(sourceCode) && "vue";
}

/** Astro's ESLint plugin lints each `<script>` a second time, as a file inside the component. */
export function isReadWithItsComponent(fileName: string, physicalFileName: string): boolean {
  return fileName !== physicalFileName && frameworkOf(physicalFileName) === "astro";
}
