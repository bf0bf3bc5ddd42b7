// How a collection's keys are named, reached and written to.
import type ts from "typescript";
import { type AccessPath, accessPathOf } from "../../flow/access-paths.ts";
import { functionBehind } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { asMethodCall, isAssignment, isWritten, lastName, parametersOf, unwrap } from "../../syntax/nodes.ts";
import { typeArguments, typeAt } from "../../syntax/types.ts";
import type { ComparatorSite } from "../site.ts";
import type { CollectionUse } from "./collection-uses.ts";

/** Nothing for `jobs[index]`, which names another key whenever the index changes. */
export function fixedPathOf(host: Host, expression: ts.Node): AccessPath | undefined {
  const path = accessPathOf(host, expression);
  return path?.slice(1).every((step) => typeof step === "string") ? path : undefined;
}

function targetOf(ts: TypeScript, node: ts.Node): ts.Expression | undefined {
  if (isAssignment(ts, node)) return node.left;
  if (ts.isDeleteExpression(node)) return node.expression;
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && isWritten(ts, node.operand) ? node.operand : undefined;
}

function writtenPath(host: Host, node: ts.Node): AccessPath[] {
  const target = targetOf(host.ts, node);
  const path = target && fixedPathOf(host, target);
  return path ? [path] : [];
}

/** The writes of a function that only assigns to fields of `this` or of its arguments, as its caller names them. */
function writesOfCallee(host: Host, call: ts.CallExpression): AccessPath[] {
  const { ts } = host;
  const callee = functionBehind(host, call.expression);
  if (!callee?.body) return [];
  const parameters: readonly unknown[] = parametersOf(ts, callee);
  const steps = ts.isBlock(callee.body)
    ? callee.body.statements.map((it) =>
        ts.isExpressionStatement(it) || ts.isReturnStatement(it) ? it.expression : undefined,
      )
    : [callee.body];
  const written = steps
    .filter((step) => step?.kind !== ts.SyntaxKind.ThisKeyword)
    .map((step) => {
      const [root, ...fields] = (step && writtenPath(host, unwrap(ts, step))[0]) ?? [];
      const isThis =
        typeof root === "object" &&
        (ts.isClassLike(root) || ts.isObjectLiteralExpression(root) || ts.isFunctionLike(root));
      const given = isThis ? asMethodCall(ts, call)?.receiver : call.arguments[parameters.indexOf(root)];
      const owner = given && fields.length > 0 ? fixedPathOf(host, given) : undefined;
      return owner && [...owner, ...fields];
    });
  // A function that does more than assign may take the key out first.
  return written.every((path) => path !== undefined) ? written : [];
}

/** What a node writes to: by an operator, by `Object.assign`, or by calling a function that always sets a field. */
export function fieldWritesOf(host: Host, node: ts.Node): AccessPath[] {
  const { ts } = host;
  if (!ts.isCallExpression(node)) return writtenPath(host, node);
  const call = asMethodCall(ts, node);
  const [first, ...sources] = node.arguments;
  if (!first || call?.method !== "assign" || lastName(ts, call.receiver) !== "Object")
    return writesOfCallee(host, node);
  const target = fixedPathOf(host, first);
  const names = sources.flatMap((source) => (ts.isObjectLiteralExpression(source) ? [...source.properties] : []));
  return target ? names.map(({ name }) => [...target, lastName(ts, name) ?? ""]) : [];
}

const GIVES_KEYS = /^(?:keys|keysArray|(?:min|max|first|last)Key)$/;
const GIVES_ITEMS = /^(?:forEach|values|toArray|front|back|first|last|min|max|find|at|getElementByPos)$/;

/** Whether a variable that a use of the collection fills holds one of its keys. */
function holdsKey(host: Host, site: ComparatorSite, use: CollectionUse, variable: ts.Node): boolean {
  const { checker } = host;
  if (GIVES_KEYS.test(use.method ?? "")) return true;
  if (use.method !== undefined && !GIVES_ITEMS.test(use.method)) return false;
  if (checker.getNonNullableType(typeAt(checker, variable)) !== site.itemType) return false;
  // In a map from one type to the same, it may as well be a value.
  const valueType = typeArguments(host, typeAt(checker, use.node))[1];
  return site.consumer.name.endsWith("Set") || valueType !== site.itemType;
}

function bindingOf(
  ts: TypeScript,
  node: ts.Node,
): [ts.VariableDeclaration | ts.ParameterDeclaration | undefined, ts.Node] | undefined {
  if (ts.isVariableDeclaration(node)) return node.initializer && [node, unwrap(ts, node.initializer)];
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return [node.parameters[0], node.parent];
  if (!ts.isForOfStatement(node) || !ts.isVariableDeclarationList(node.initializer)) return undefined;
  return [node.initializer.declarations[0], unwrap(ts, node.expression)];
}

/** The stored keys that a loop, a `forEach` callback or a declaration takes from the collection. */
export function keysBoundBy(
  host: Host,
  site: ComparatorSite,
  uses: readonly CollectionUse[],
  node: ts.Node,
): AccessPath[] {
  const { ts } = host;
  // A heap stays in order if its first item moves forward, or if all move alike.
  if (site.consumer.kind === "heap") return [];
  const [variable, source] = bindingOf(ts, node) ?? [];
  const use = variable && uses.find((one) => one.effect === "read" && (one.call ?? one.node) === source);
  if (!use || (ts.isFunctionLike(node) && use.method !== "forEach")) return [];
  const isLookup = ts.isVariableDeclaration(node);
  if (ts.isIdentifier(variable.name)) {
    const givesMany = /^(?:keys|keysArray|values|toArray)$/.test(use.method ?? "");
    return !(isLookup && givesMany) && holdsKey(host, site, use, variable.name) ? [[variable]] : [];
  }
  const key = ts.isArrayBindingPattern(variable.name) ? variable.name.elements[0] : undefined;
  return key && typeAt(host.checker, key) === site.itemType ? [[key]] : [];
}
