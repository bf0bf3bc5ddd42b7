// How a collection's keys are named, reached and written to.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { declarationOf, followAlias, symbolOf } from "../../syntax/bindings.ts";
import type { CollectionUse } from "./collection-uses.ts";
import type { ComparatorSite } from "../site.ts";
import {
  asMethodCall,
  isAssignment,
  isFunctionNode,
  isInitialized,
  isMemberAccess,
  isWritten,
  lastName,
  parametersOf,
  unwrap,
} from "../../syntax/nodes.ts";
import { typeArguments, typeAt } from "../../syntax/types.ts";

/** A variable's declaration or `this`, then property names: `job`, `this.current.job`. */
export type Path = readonly (ts.Node | string)[];

export function startsWith(path: Path, start: Path): boolean {
  return start.every((part, index) => part === path[index]);
}

export function pathOf(host: Host, expression: ts.Expression): Path | undefined {
  const { ts } = host;
  const node = unwrap(ts, expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return ["this"];
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(host, node);
    return declaration && [declaration];
  }
  const name = lastName(ts, node);
  const owner = isMemberAccess(ts, node) ? pathOf(host, node.expression) : undefined;
  return owner && name !== undefined ? [...owner, name] : undefined;
}

function targetOf(ts: TypeScript, node: ts.Node): ts.Expression | undefined {
  if (isAssignment(ts, node)) return node.left;
  if (ts.isDeleteExpression(node)) return node.expression;
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && isWritten(ts, node.operand) ? node.operand : undefined;
}

function writtenPath(host: Host, node: ts.Node): Path[] {
  const target = targetOf(host.ts, node);
  const path = target && pathOf(host, target);
  return path ? [path] : [];
}

/** The writes of a function that only assigns to fields of `this` or of its arguments, as its caller names them. */
function writesOfCallee(host: Host, call: ts.CallExpression): Path[] {
  const { ts } = host;
  const symbol = symbolOf(host, unwrap(ts, call.expression));
  const declaration = symbol && followAlias(host, symbol).valueDeclaration;
  const callee = declaration && isInitialized(ts, declaration) ? declaration.initializer : declaration;
  if (!callee || !isFunctionNode(ts, callee) || !callee.body) return [];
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
      const given = root === "this" ? asMethodCall(ts, call)?.receiver : call.arguments[parameters.indexOf(root)];
      const owner = given && fields.length > 0 ? pathOf(host, given) : undefined;
      return owner && [...owner, ...fields];
    });
  // A function that does more than assign may take the key out first.
  return written.every((path) => path !== undefined) ? written : [];
}

/** What a node writes to: by an operator, by `Object.assign`, or by calling a function that always sets a field. */
export function fieldWritesOf(host: Host, node: ts.Node): Path[] {
  const { ts } = host;
  if (!ts.isCallExpression(node)) return writtenPath(host, node);
  const call = asMethodCall(ts, node);
  const [first, ...sources] = node.arguments;
  if (!first || call?.method !== "assign" || lastName(ts, call.receiver) !== "Object")
    return writesOfCallee(host, node);
  const target = pathOf(host, first);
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
export function keysBoundBy(host: Host, site: ComparatorSite, uses: readonly CollectionUse[], node: ts.Node): Path[] {
  const { ts } = host;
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
