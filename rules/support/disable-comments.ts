// Applies the `comparator-lint-disable` comments, which ESLint knows nothing of.
import type { Finding } from "@comparator-contract/core";
import { DisableComments, type SourceComment } from "@comparator-contract/project";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

interface Token extends Pick<TSESTree.Token, "range" | "loc"> {
  readonly type: string;
}

/** Vue's parser keeps the comments of the markup apart, and Svelte's and Astro's keep them among the tokens. */
function commentsIn(sourceCode: TSESLint.SourceCode): SourceComment[] {
  const services = sourceCode.parserServices as
    { getDocumentFragment?: () => { comments: Token[] } | null } | undefined;
  const tokens: readonly Token[] = sourceCode.ast.tokens;
  return [
    ...sourceCode.getAllComments(),
    ...(services?.getDocumentFragment?.()?.comments ?? []),
    ...tokens.filter(({ type }) => type === "HTMLComment"),
  ]
    .sort((one, other) => one.range[0] - other.range[0])
    .map(({ range, loc }) => ({
      start: range[0],
      line: loc.start.line,
      endLine: loc.end.line,
      text: sourceCode.text.slice(...range),
    }));
}

/** `offset` is added to a finding's positions, to give positions in ESLint's text. */
export function withoutDisabled(
  findings: readonly Finding[],
  offset: number,
  sourceCode: TSESLint.SourceCode,
): readonly Finding[] {
  if (findings.length === 0 || !sourceCode.text.includes("comparator-lint-disable")) return findings;
  const comments = new DisableComments("comparator-lint", commentsIn(sourceCode));
  return findings.filter((finding) => {
    const start = finding.start + offset;
    return comments.suppress(finding.rule, { start, line: sourceCode.getLocFromIndex(start).line }).length === 0;
  });
}
