// Finds the calls of a function in its own file, and the argument that each gives to a parameter.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { rootDeclarationOf } from "../syntax/bindings.ts";
import { callMadeOf } from "../syntax/expressions.ts";
import { importsIn } from "../syntax/imports.ts";
import {
  asMethodCall,
  contains,
  declarationFor,
  type FunctionNode,
  isFunctionLiteral,
  isFunctionNode,
  isThis,
  lastName,
  membersOf,
  parametersOf,
  unwrap,
} from "../syntax/nodes.ts";
import { fieldTakenBy } from "./access-paths.ts";
import { functionBehind } from "./definitions.ts";
import { declarationsNamed, mentionsOfSymbol } from "./mentions.ts";
import { variableOf } from "./names.ts";
import { isReachableFromOutside } from "./reach.ts";
import { vueMethodUses } from "./vue-methods.ts";

export interface Callers {
  readonly calls: readonly ts.CallExpression[];
  /** Nothing else can call it: it is neither exported, public nor passed on. */
  readonly isComplete: boolean;
}

const UNSEEN: Callers = { calls: [], isComplete: false };

const callersByCode = memoize((code: FunctionNode, host: Host): Callers => {
  const { ts } = host;
  const declaration = declarationFor(ts, code);
  if (isFunctionLiteral(ts, declaration) || !declaration.name || !ts.isMemberName(declaration.name)) return UNSEEN;
  const uses = vueMethodUses(host, declaration) ?? mentionsOfSymbol(host, declaration.name);
  const calls = uses
    .flatMap((use) => callMadeOf(ts, use) ?? [])
    .filter((call) => !call.arguments.some(ts.isSpreadElement) && !contains(code, call));
  return {
    calls,
    isComplete: calls.length > 0 && calls.length === uses.length && !isReachableFromOutside(ts, declaration),
  };
});

export const callersOf = (host: Host, code: FunctionNode): Callers => callersByCode(code, host);

/** The function that declares a parameter, or a name in a parameter's pattern. */
export function functionTaking(ts: TypeScript, declaration: ts.Node | undefined): FunctionNode | undefined {
  const root = declaration && rootDeclarationOf(ts, declaration);
  return root && ts.isParameter(root) && isFunctionNode(ts, root.parent) ? root.parent : undefined;
}

/** What a call gives to a parameter or to a name in its pattern: an expression, nothing at all, or something unseen. */
export function argumentFor(
  ts: TypeScript,
  call: ts.CallExpression,
  declaration: ts.Node,
): ts.Expression | "omitted" | undefined {
  if (ts.isParameter(declaration) && !declaration.dotDotDotToken) {
    const index = parametersOf(ts, declaration.parent).indexOf(declaration);
    return call.arguments[index] ?? declaration.initializer ?? "omitted";
  }
  if (!ts.isBindingElement(declaration) || declaration.dotDotDotToken) return undefined;
  const whole = argumentFor(ts, call, declaration.parent.parent);
  const literal = typeof whole === "object" ? unwrap(ts, whole) : undefined;
  if (!literal || !ts.isObjectLiteralExpression(literal) || literal.properties.some(ts.isSpreadAssignment))
    return undefined;
  const [members, name] = [membersOf(ts, literal), fieldTakenBy(ts, declaration)];
  if (!members.has(name)) return declaration.initializer ?? "omitted";
  const value = members.get(name);
  return value && !ts.isMethodDeclaration(value) ? value : undefined;
}

/**
 * The function whose parameters a call fills, one for each argument. Typing just any receiver is costly, so a method
 * is looked for only on `this`, on an import, or in this file.
 */
export function calleeInSight(host: Host, call: ts.Node): FunctionNode | undefined {
  const { ts } = host;
  if (!ts.isCallExpression(call) || call.arguments.some(ts.isSpreadElement)) return undefined;
  const member = asMethodCall(ts, call);
  const file = call.getSourceFile();
  const isInSight =
    !member ||
    isThis(ts, member.receiver) ||
    (ts.isIdentifier(member.receiver) && importsIn(file, ts).has(member.receiver.text)) ||
    declarationsNamed(ts, file, member.method).some((it) => ts.isClassElement(it) || ts.isObjectLiteralElement(it));
  return isInSight ? functionBehind(host, call.expression) : undefined;
}

/** The function whose parameter an expression only passes on: the comparator is some caller's, and is checked there. */
export function forwarderOf(host: Host, expression: ts.Node): ts.Node | undefined {
  const variable = variableOf(host, expression);
  const root = variable && !variable.initializer && rootDeclarationOf(host.ts, variable);
  return root && host.ts.isParameter(root) ? root.parent : undefined;
}

/** A comparator that is only passed on by a function with no visible call is some caller's, and is checked there. */
export function isUnseenCallersComparator(host: Host, comparator: ts.Expression): boolean {
  const helper = forwarderOf(host, comparator);
  return !!helper && (!isFunctionNode(host.ts, helper) || callersOf(host, helper).calls.length === 0);
}

/** The function whose result `useMemo(() => …)` gives. */
export function memoizedBy(host: Host, call: ts.CallExpression): FunctionNode | undefined {
  const [compute] = call.arguments;
  return compute && lastName(host.ts, call.expression) === "useMemo" ? functionBehind(host, compute) : undefined;
}

/** One call of a function, and the calls that led to it. */
export interface Entered {
  readonly callee: ts.Node;
  readonly call: ts.CallExpression;
  readonly outer?: Entered | undefined;
}
