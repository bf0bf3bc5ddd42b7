// Finds the comments that speak to ESLint.
import type { Node, SourceFile } from "typescript";
import { ts } from "../project/compiler.ts";
import { locate, type Location } from "./result.ts";

export interface Comment extends Location {
  readonly isBlock: boolean;
  /** Without the slashes and stars. */
  readonly value: string;
}

/** The comments that start with "eslint". The same text in a string, a template or JSX is not one. */
export function eslintComments(file: SourceFile): Comment[] {
  return [...file.text.matchAll(/\/[/*]\s*eslint/g)].flatMap(({ index }) => commentStartingAt(file, index) ?? []);
}

function commentStartingAt(file: SourceFile, position: number): Comment | undefined {
  const token = tokenAfter(file, position);
  if (ts.isJsxText(token)) return undefined;
  const range = [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges]
    .flatMap((getRanges) => getRanges(file.text, token.pos) ?? [])
    .find(({ pos }) => pos === position);
  if (!range) return undefined;
  const isBlock = range.kind === ts.SyntaxKind.MultiLineCommentTrivia;
  const value = file.text.slice(range.pos + 2, isBlock ? range.end - 2 : range.end);
  return { ...locate(file, { start: range.pos, end: range.end }), isBlock, value };
}

/** The token that holds the position, in its text or in the trivia before it. */
function tokenAfter(file: SourceFile, position: number): Node {
  let node: Node = file;
  for (;;) {
    const child: Node | undefined = node.getChildren(file).find((each) => position < each.end && !ts.isJSDoc(each));
    if (!child) return node;
    node = child;
  }
}
