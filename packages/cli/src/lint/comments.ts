// Finds the comments that speak to ESLint.
import type { Range } from "@comparator-contract/core";
import { componentOf } from "@comparator-contract/project";
import type { Node, SourceFile, SourceMapSource } from "typescript";
import { ts } from "../project/compiler.ts";
import { locate, type Location } from "./result.ts";

export interface Comment extends Location {
  readonly isBlock: boolean;
  /** Without its delimiters. */
  readonly value: string;
}

/** The comments that may start with "eslint", placed in `source`. The same text in a string, a template or JSX is not one. */
export function eslintComments(file: SourceFile, source: SourceMapSource): Comment[] {
  const component = componentOf(file);
  const inCode = [...file.text.matchAll(/\/[/*]\s*eslint/g)].flatMap(
    ({ index }) => commentStartingAt(file, index) ?? [],
  );
  const ranges = component
    ? [...inCode.flatMap((range) => component.toSource(range) ?? []), ...component.comments]
    : inCode;
  return ranges
    .sort((one, other) => one.start - other.start)
    .map((range) => {
      const text = source.text.slice(range.start, range.end);
      const value = text.startsWith("<!--") ? text.slice(4, -3) : text.slice(2, text.startsWith("//") ? undefined : -2);
      return { ...locate(source, range), isBlock: !text.startsWith("//"), value };
    });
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
