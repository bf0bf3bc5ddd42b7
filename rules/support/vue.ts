import type { Range } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import type { AST } from "vue-eslint-parser";

export interface ScriptBlock extends Range {
  readonly lang: string | undefined;
}

interface VueParserServices {
  readonly getDocumentFragment?: () => AST.VDocumentFragment | null;
}

/** The contents of a single-file component's `<script>` elements, or undefined for any other file. */
export function vueScriptBlocksOf(sourceCode: TSESLint.SourceCode): ScriptBlock[] | undefined {
  const services = sourceCode.parserServices as VueParserServices | undefined;
  return services?.getDocumentFragment?.()?.children.flatMap((node) => {
    if (node.type !== "VElement" || node.name !== "script") return [];
    const text = node.children[0];
    return text ? [{ start: text.range[0], end: text.range[1], lang: langOf(node) }] : [];
  });
}

function langOf(script: AST.VElement): string | undefined {
  for (const attribute of script.startTag.attributes) {
    if (!attribute.directive && attribute.key.name === "lang") return attribute.value?.value;
  }
  return undefined;
}
