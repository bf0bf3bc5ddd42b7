// Takes the program from a typed parser, if it holds the file as ESLint has it.
import type { TypeScript } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import type ts from "typescript";
import { projectOptionsOf } from "./project-options.ts";
import { compilerOf } from "./typescript.ts";
import { vueScriptBlocksOf } from "./vue.ts";

export interface ParserProgram {
  readonly ts: TypeScript;
  readonly program: ts.Program;
  readonly projectOptions: ts.CompilerOptions;
  readonly file: ts.SourceFile;
  /** Where the file's text starts in ESLint's text. */
  readonly offset: number;
}

const BYTE_ORDER_MARK = "\uFEFF";

/** The parser's program, if there is one and it holds the very text that ESLint is linting. */
export function parserProgramOf(sourceCode: TSESLint.SourceCode): ParserProgram | undefined {
  const program = sourceCode.parserServices?.program;
  const file = sourceCode.parserServices?.esTreeNodeToTSNodeMap?.get(sourceCode.ast);
  if (!program || !file || program.getSourceFile(file.fileName) !== file) return undefined;
  // In CI, a file that is parsed again after a fix gets a makeshift program without even the standard library.
  if (program.getCompilerOptions().noResolve) return undefined;
  const ts = compilerOf(file);
  const offset = offsetOf(file.text, sourceCode);
  const projectOptions = ts && projectOptionsOf(ts, program);
  return projectOptions && offset !== undefined ? { ts, program, projectOptions, file, offset } : undefined;
}

function offsetOf(parsed: string, sourceCode: TSESLint.SourceCode): number | undefined {
  const { text } = sourceCode;
  if (parsed === text) return 0;
  if (parsed === BYTE_ORDER_MARK + text) return -BYTE_ORDER_MARK.length;
  // ESLint turns a shebang into a comment before it calls the parser.
  if (parsed === text.replace(/^#!/, "//")) return 0;
  const [block, ...others] = vueScriptBlocksOf(sourceCode) ?? [];
  return block && others.length === 0 && parsed === text.slice(block.start, block.end) ? block.start : undefined;
}
