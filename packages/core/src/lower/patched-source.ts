// Parses a repair on its own, so that it can be analysed without a new program.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import type { TextEdit } from "../results.ts";
import { editedText, hasNode } from "../syntax/expressions.ts";

/** A repair, applied to one function or expression only, so that checking it needs no new program. */
export interface Patch {
  readonly original: ts.Node;
  readonly replacement: ts.Node;
  readonly file: ts.SourceFile;
}

function innermostHolder(
  ts: TypeScript,
  node: ts.Node,
  edits: readonly TextEdit[],
  also: ts.Node,
): ts.Node | undefined {
  const holds = edits.every((edit) => node.getStart() <= edit.start && edit.end <= node.end);
  if (!holds) return undefined;
  const inner = ts.forEachChild(node, (child) => innermostHolder(ts, child, edits, also));
  return inner ?? (node === also || (ts.isFunctionLike(node) && "body" in node) ? node : undefined);
}

/** Parses `text` as a stand-in for `original`. Nothing, if it does not parse. */
export function parsePatch(ts: TypeScript, original: ts.Node, text: string): Patch | undefined {
  const isMember = ts.isMethodDeclaration(original) || ts.isAccessor(original);
  const isStatement = ts.isFunctionDeclaration(original);
  const wrapped = isMember ? `class Holder { ${text}\n}` : isStatement ? text : `(${text}\n)`;
  const file = ts.createSourceFile(original.getSourceFile().fileName, wrapped, ts.ScriptTarget.Latest, true);
  const [statement, extra] = file.statements;
  // The parser flags the node that it finishes after an error.
  if (!statement || extra || hasNode(ts, file, ({ flags }) => (flags & ts.NodeFlags.ThisNodeHasError) !== 0))
    return undefined;
  const member = ts.isClassDeclaration(statement) ? statement.members[0] : undefined;
  const replacement = member ?? (ts.isExpressionStatement(statement) ? statement.expression : statement);
  return { original, replacement, file };
}

/** The patch for edits that lie within one function, or within the comparator expression itself. */
export function patchFor(
  ts: TypeScript,
  file: ts.SourceFile,
  edits: readonly TextEdit[],
  comparator: ts.Node,
): Patch | undefined {
  const original = innermostHolder(ts, file, edits, comparator);
  return original && parsePatch(ts, original, editedText(original, edits, original.getStart()));
}
