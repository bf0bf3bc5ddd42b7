// Makes sure that an edit loses no comment.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import type { Range, TextEdit } from "../../results.ts";

/** The comments between the tokens of `root`, or only those within `range`. */
export function commentsIn(ts: TypeScript, root: ts.Node, range?: Range): string[] {
  const { text } = root.getSourceFile();
  const { start, end } = range ?? { start: root.getStart(), end: root.end };
  if (!/\/[/*]/.test(text.slice(start, end))) return [];
  const found = new Map<number, string>();
  const note = (pos: number, stop: number): void => {
    if (start <= pos && stop <= end) found.set(pos, text.slice(pos, stop));
  };
  const visit = (node: ts.Node): void => {
    if (node.end < start || node.pos > end || ts.isJSDoc(node) || ts.isJsxText(node)) return;
    ts.forEachLeadingCommentRange(text, node.pos, note);
    ts.forEachTrailingCommentRange(text, node.pos, note);
    node.getChildren().forEach(visit);
  };
  visit(root);
  return [...found.values()];
}

export function keepsComments(ts: TypeScript, file: ts.SourceFile, edits: readonly TextEdit[]): boolean {
  const lost = edits.flatMap((edit) => commentsIn(ts, file, edit));
  return lost.every((comment) => edits.some((edit) => edit.text.includes(comment)));
}
