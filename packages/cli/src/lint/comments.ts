// Finds the comments that speak to ESLint or to the command.
import type { Range } from "@comparator-contract/core";
import { componentOf, type SourceComment } from "@comparator-contract/project";
import type { Node, SourceFile, SourceMapSource } from "typescript";
import { ts } from "../project/compiler.ts";
import { locate, type Location } from "./result.ts";

export type Comment = Location & SourceComment;

/** Those that may be directives, placed in `source`. The same text in a string, a template or JSX is no comment. */
export function directiveComments(file: SourceFile, source: SourceMapSource): Comment[] {
  const component = componentOf(file);
  const inCode = [...file.text.matchAll(/\/[/*]\s*(?:eslint|comparator-lint)/g)].flatMap(
    ({ index }) => commentStartingAt(file, index) ?? [],
  );
  const ranges = component
    ? [...inCode.flatMap((range) => component.toSource(range) ?? []), ...component.comments]
    : inCode;
  return ranges
    .sort((one, other) => one.start - other.start)
    .map((range) => ({ ...locate(source, range), text: source.text.slice(range.start, range.end) }));
}

function commentStartingAt(file: SourceFile, position: number): Range | undefined {
  const token = tokenAfter(file, position);
  if (ts.isJsxText(token)) return undefined;
  const range = [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges]
    .flatMap((getRanges) => getRanges(file.text, token.pos) ?? [])
    .find(({ pos }) => pos === position);
  return range && { start: range.pos, end: range.end };
}

/** The token that holds the position, in its text or in the trivia before it. */
function tokenAfter(file: SourceFile, position: number): Node {
  let node: Node = file;
  for (;;) {
    // `getChildren` scans for the tokens between nodes, so it is asked only where no node holds the position.
    const child: Node | undefined =
      node.forEachChild((each) => (each.pos <= position && position < each.end ? each : undefined)) ??
      node.getChildren(file).find((each) => position < each.end && !ts.isJSDoc(each));
    if (!child) return node;
    node = child;
  }
}
