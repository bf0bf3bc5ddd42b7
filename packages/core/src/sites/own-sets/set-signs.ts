// The signs, in text and syntax, that a call makes a project's own sorted set.
import type ts from "typescript";
import { mentionsNamed } from "../../flow/mentions.ts";
import type { TypeScript } from "../../host.ts";
import { lexicalDeclaration, mentions } from "../../syntax/bindings.ts";
import { importsIn } from "../../syntax/imports.ts";
import { asMethodCall, type Invocation, lastName } from "../../syntax/nodes.ts";

const SET_WORDS = String.raw`[\w$]{0,40}(?:[sS]orted|[oO]rdered|SkipList|Tree(?:Map)?\b|[a-z](?<!Weak)Set\b)`;
const SET_NAME = new RegExp(`^${SET_WORDS}`);

/** A set that calls its items' `compareTo` is given no function, so its name may be the only sign. */
export const NEW_SET = new RegExp(String.raw`\bnew ${SET_WORDS}`);

const BUILT_IN = /^(?:(?:Weak)?(?:Set|Map)|Date|RegExp|Promise|URL|\w*(?:Error|Array))$/;

/** Whether the file names `compareTo`, or calls `compare` or `cmp` on one item with another. */
function usesNaturalOrder(ts: TypeScript, file: ts.SourceFile): boolean {
  const takesOne = ({ parent }: ts.Node): boolean => asMethodCall(ts, parent)?.arguments.length === 1;
  return (
    mentions(ts, file, "compareTo") || ["compare", "cmp"].some((name) => mentionsNamed(ts, file, name).some(takesOne))
  );
}

const FACTORY_NAME = /^(?:create|of|empty|new[A-Z]|with(?:Comparator|Order))/;

/** `TreeSet.create(order)` or `Sets.newTreeSet(order)`. */
export function mayBeSetFactory(ts: TypeScript, { expression: callee, arguments: given }: Invocation): boolean {
  if (!given?.length || !ts.isPropertyAccessExpression(callee) || !FACTORY_NAME.test(callee.name.text)) return false;
  return SET_NAME.test(callee.name.text) || SET_NAME.test(lastName(ts, callee.expression) ?? "");
}

export function mayMakeOwnSet(ts: TypeScript, call: Invocation): boolean {
  if (!ts.isIdentifier(call.expression)) return mayBeSetFactory(ts, call);
  const name = call.expression.text;
  const file = call.getSourceFile();
  if (!ts.isNewExpression(call))
    return SET_NAME.test(name) && call.arguments.length > 0 && lexicalDeclaration(ts, name, call) !== undefined;
  if (importsIn(file, ts).has(name) && SET_NAME.test(name)) return true;
  return !BUILT_IN.test(name) && usesNaturalOrder(ts, file);
}
