// What vue-eslint-parser says of a component. Its program, if it has one, holds the script alone.
import type { Range } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import type { AST } from "vue-eslint-parser";

interface VueParserServices {
  readonly getDocumentFragment?: () => AST.VDocumentFragment | null;
}

/** The contents of a single-file component's `<script>` elements, or undefined for any other file. */
export function vueScriptBlocksOf(sourceCode: TSESLint.SourceCode): Range[] | undefined {
  const services = sourceCode.parserServices as VueParserServices | undefined;
  return services?.getDocumentFragment?.()?.children.flatMap((node) => {
    if (node.type !== "VElement" || node.name !== "script") return [];
    const text = node.children[0];
    return text ? [{ start: text.range[0], end: text.range[1] }] : [];
  });
}

export function vueMarkupOf({ ast, text }: TSESLint.SourceCode): string {
  const { templateBody } = ast as unknown as AST.ESLintProgram;
  return templateBody ? text.slice(...templateBody.range) : "";
}

/** Repairs see only the script. One must not reach into the markup, nor remove an import that the template uses. */
export function harmsMarkup(sourceCode: TSESLint.SourceCode, edits: readonly Range[]): boolean {
  const blocks = vueScriptBlocksOf(sourceCode);
  if (!blocks) return false;
  if (!edits.every((edit) => blocks.some((block) => contains(block, edit)))) return true;

  const { body } = sourceCode.ast as unknown as AST.ESLintProgram;
  const template = vueMarkupOf(sourceCode);
  return body
    .flatMap((statement) => (statement.type === "ImportDeclaration" ? statement.specifiers : []))
    .filter(({ local }) => template.includes(local.name))
    .some(({ range: [start, end] }) => edits.some((edit) => contains(edit, { start, end })));
}

function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
