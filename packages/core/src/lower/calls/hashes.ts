// Recognises a helper that computes a hash.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import type { Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { memoize } from "../../memo.ts";
import { type FunctionWithBody, isAssignment, lastName, unwrap, walk } from "../../syntax/nodes.ts";
import { isHashCodeName, isHashName } from "./function-names.ts";

const READS_CHARACTERS = /\b(charCodeAt|codePointAt)\b/;
const MIXES = /\*=?\s*(31|33|37|131|65599|16777619|0x0?1000193)\b|\b(31|33|37)\s*\*|<<\s*5\b|\bimul\b|\^/;

const signsIn = memoize((code: FunctionWithBody) => {
  const text = code.body.getText();
  return { mixes: MIXES.test(text), readsCharacters: READS_CHARACTERS.test(text) };
});

/** Whether a helper on one operand works out a hash, as opposed to reading a digest that is stored on the item. */
export function computesHash(name: string, code: FunctionWithBody, value: Term | undefined): boolean {
  if (isHashCodeName(name)) return true;
  if (value && withoutAssumptions(value).op === "get") return false;
  const { mixes, readsCharacters } = signsIn(code);
  return (mixes && readsCharacters) || (isHashName(name) && (mixes || value?.detail.role === "hash"));
}

/** Whether it returns a field that it fills with a hash, as in `return (this.cached ??= hashOf(this.name))`. */
export function cachesHash(ts: TypeScript, code: FunctionWithBody): boolean {
  const filled = new Set<string | undefined>();
  const returned: ts.Expression[] = [];
  walk(ts, code.body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(unwrap(ts, node.expression));
    if (!isAssignment(ts, node) || !ts.isPropertyAccessExpression(node.left)) return;
    const value = unwrap(ts, node.right);
    const name = (ts.isCallExpression(value) ? lastName(ts, value.expression) : undefined) ?? "";
    if (isHashCodeName(name) || isHashName(name)) filled.add(node.left.name.text);
  });
  return returned.some((value) => filled.has(lastName(ts, isAssignment(ts, value) ? value.left : value)));
}
