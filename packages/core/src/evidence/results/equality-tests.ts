// Whether a list is sorted only so that it can be compared with another, or serve as a key.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { EQUALITY } from "../../ir/operators.ts";
import {
  asMethodCall,
  isFunctionLiteral,
  isFunctionNode,
  isInitialized,
  lastName,
  methodCalledOn,
  nameOfFunction,
  returnedExpressions,
  withWrappers,
} from "../../syntax/nodes.ts";
import { wordsOf } from "../../syntax/words.ts";
import { handedOnTo, sortedValues } from "./sorted-values.ts";

const EQUALITY_TEST =
  /^(?:(?:to|is|are|not)?(?:deep|strict|shallow|fast|arrays?)*equals?(?:deep|arrays?)?|eql|same|toBe|toMatchObject)$/i;
const KEYED_METHOD = /^(has|get|set|add|delete|includes|indexOf)$/;
const MAX_HOPS = 12;

const isKeyName = (name: string | undefined): boolean =>
  /^(key|id|hash|signature|fingerprint|digest|checksum|etag)$/.test(wordsOf(name ?? "").at(-1) ?? "");

/** `isEqual(list, …)`, or an assertion such as `expect(list).toEqual(…)`. */
function isEqualityTest(ts: TypeScript, call: ts.CallExpression): boolean {
  let chain: ts.Node = call;
  while (ts.isPropertyAccessExpression(chain.parent)) chain = chain.parent;
  return [call.expression, chain].some((callee) => EQUALITY_TEST.test(lastName(ts, callee) ?? ""));
}

export function isComparedAtOnce(ts: TypeScript, value: ts.Node): boolean {
  const { parent } = withWrappers(ts, value);
  return ts.isCallExpression(parent) && isEqualityTest(ts, parent);
}

const isEquation = (ts: TypeScript, node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && EQUALITY.has(node.operatorToken.getText().replace("!", "="));

/** `other[index]`, set against the same place of this list. */
function comparesPlaces(ts: TypeScript, node: ts.Node): boolean {
  return (
    isEquation(ts, node) &&
    [node.left, node.right].some(
      (side) => ts.isElementAccessExpression(side) && ts.isIdentifier(side.argumentExpression),
    )
  );
}

/** `isText`: the list has been joined or serialised on the way. */
function isOnlyCompared(host: Host, node: ts.Node, isText: boolean, hops: number): boolean {
  const { ts } = host;
  const value = withWrappers(ts, node);
  const { parent } = value;
  const goesOn = (next: ts.Node, asText = isText): boolean =>
    hops < MAX_HOPS && isOnlyCompared(host, next, asText, hops + 1);
  const called = methodCalledOn(ts, value);
  if (called) {
    const [argument] = called.arguments;
    // Text that is meant for people has a space after each item.
    if (called.method === "join" && argument && ts.isStringLiteralLike(argument) && /^[^\s\w]+$/.test(argument.text))
      return true;
    if (called.method === "join" || called.method === "toString") return goesOn(called.call, true);
    const isPairwise =
      (called.method === "every" || called.method === "some") && argument && isFunctionLiteral(ts, argument);
    return isPairwise
      ? returnedExpressions(ts, argument).every((it) => comparesPlaces(ts, it))
      : called.method === "map" && goesOn(called.call);
  }
  if (ts.isElementAccessExpression(parent))
    return parent.expression === value ? comparesPlaces(ts, parent.parent) : true;
  if (ts.isCallExpression(parent) && parent.expression !== value) {
    const name = lastName(ts, parent.expression) ?? "";
    if (name === "stringify" || name === "String") return goesOn(parent, true);
    return (
      isEqualityTest(ts, parent) ||
      isKeyName(name) ||
      (isText && KEYED_METHOD.test(name) && parent.arguments[0] === value)
    );
  }
  if (isEquation(ts, parent)) return true;
  if (ts.isTemplateSpan(parent)) return goesOn(parent.parent, true);
  if (ts.isBinaryExpression(parent) && parent.operatorToken.getText() === "+") return goesOn(parent, true);
  if (ts.isJsxExpression(parent)) return ts.isJsxAttribute(parent.parent) && parent.parent.name.getText() === "key";
  const code =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent)
      ? ts.findAncestor(parent, (it) => isFunctionNode(ts, it))
      : undefined;
  if (
    isText &&
    isKeyName(code ? nameOfFunction(ts, code) : isInitialized(ts, parent) ? lastName(ts, parent.name) : undefined)
  )
    return true;
  if (code && asMethodCall(ts, code.parent)?.method === "map") return goesOn(code.parent);
  if (ts.isPropertyAssignment(parent))
    return /^(query|cache)Key$/.test(lastName(ts, parent.name) ?? "") || goesOn(parent.parent);
  // The dependencies of a hook are compared with their last values.
  if (ts.isArrayLiteralExpression(parent))
    return (
      (isText &&
        ts.isCallExpression(parent.parent) &&
        /^use[A-Z]/.test(lastName(ts, parent.parent.expression) ?? "")) ||
      goesOn(parent)
    );
  return areAllCompared(ts, handedOnTo(host, value) ?? [], goesOn);
}

function areAllCompared(ts: TypeScript, uses: readonly ts.Node[], isCompared: (use: ts.Node) => boolean): boolean {
  const telling = uses.filter(({ parent }) => !ts.isPropertyAccessExpression(parent) || parent.name.text !== "length");
  return telling.length > 0 && telling.every((use) => isCompared(use));
}

export const isResultOnlyCompared = (host: Host, value: ts.Node): boolean => isOnlyCompared(host, value, false, 0);

/** Also counts the later reads of a list that is sorted in place. */
export function isSortedOnlyToCompare(host: Host, sort: ts.Node): boolean {
  return areAllCompared(host.ts, sortedValues(host, sort), (use) => isResultOnlyCompared(host, use));
}
