// Finds where a name is written, without walking the whole file.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { walk } from "./nodes.ts";

const knownIn = memoize<ts.Node, [], Map<string, readonly ts.MemberName[]>>(() => new Map());

/** Every occurrence of a name in a file or a part of one, in source order. */
export function occurrences(ts: TypeScript, root: ts.Node, name: string): readonly ts.MemberName[] {
  const known = knownIn(root);
  const found = known.get(name) ?? findOccurrences(ts, root, name);
  known.set(name, found);
  return found;
}

/** Whether some code uses a name. A comment or a string that spells it does not count. */
export const mentions = (ts: TypeScript, root: ts.Node, name: string): boolean =>
  occurrences(ts, root, name).length > 0;

/** Enters only the nodes whose text may spell the name, which in a long file are a small part of the tree. */
function findOccurrences(ts: TypeScript, root: ts.Node, name: string): ts.MemberName[] {
  const text = root.getSourceFile().text.slice(root.pos, root.end);
  // An identifier may also be written with Unicode escapes.
  const spelling = new RegExp(String.raw`${name.replace(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`)}(?![\w$])|\\u`, "g");
  const found: ts.MemberName[] = [];
  let next = -1;
  walk(ts, root, (node) => {
    if (next < node.pos) {
      spelling.lastIndex = node.pos - root.pos;
      next = root.pos + (spelling.exec(text)?.index ?? Infinity);
    }
    if (next >= node.end) return false;
    if (ts.isMemberName(node) && node.text === name) found.push(node);
    return true;
  });
  return found;
}
