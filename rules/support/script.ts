import type { TSESLint } from "@typescript-eslint/utils";
import { vueScriptBlocksOf, type ScriptBlock } from "./vue.ts";

/** A linted file as the compiler must see it. Positions in `text` are those of ESLint's text. */
export interface Script {
  /** Ends in the extension of its language. It need not exist on disk. */
  readonly fileName: string;
  readonly text: string;
  /** Nothing says that this is a script: it may be YAML or markup that has an ESLint parser of its own. */
  readonly isGuess: boolean;
}

const SCRIPT_EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export function scriptOf(fileName: string, sourceCode: TSESLint.SourceCode): Script {
  const { text } = sourceCode;
  const blocks = vueScriptBlocksOf(sourceCode);
  if (blocks) {
    const lang = ["tsx", "ts"].find((name) => blocks.some((block) => block.lang === name)) ?? "js";
    return { fileName: `${fileName}.${lang}`, text: blankOutside(blocks, text), isGuess: false };
  }
  if (SCRIPT_EXTENSION.test(fileName)) return { fileName, text, isGuess: false };
  const parsedAsTypeScript = sourceCode.parserServices?.esTreeNodeToTSNodeMap !== undefined;
  return { fileName: `${fileName}.${parsedAsTypeScript ? "ts" : "js"}`, text, isGuess: true };
}

function blankOutside(blocks: readonly ScriptBlock[], text: string): string {
  let result = "";
  for (const { start, end } of blocks) {
    const blank = text.slice(result.length, start).replace(/[^\r\n]/g, " ");
    // A block may end in a line comment or an open statement, which must not run on into the next block.
    result += blank.replace(/^ {2}/, "\n;") + text.slice(start, end);
  }
  return result;
}
