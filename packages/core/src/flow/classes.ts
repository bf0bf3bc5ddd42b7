// Follows a class to its bases and subclasses, and the arguments of `new` through their constructors.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { declarationsBehind, followAlias, lexicalDeclaration } from "../syntax/bindings.ts";
import { findAll, hasNode, isRead, operatorOf } from "../syntax/expressions.ts";
import {
  baseOf,
  contains,
  type Invocation,
  isFallback,
  isSuperCall,
  isThis,
  isWritten,
  lastName,
  scopeAround,
  superCallIn,
} from "../syntax/nodes.ts";
import { typeAt } from "../syntax/types.ts";
import { codeBehind } from "./definitions.ts";
import { valueOf, variableOf } from "./names.ts";

const MAX_BASES = 8;

/** A class or a constructor function, then those in sight that it extends. */
export function withBases(host: Host, code: ts.Node, depth = 0): ts.Node[] {
  const base = host.ts.isClassLike(code) && depth < MAX_BASES ? baseOf(host.ts, code) : undefined;
  const next = base && codeBehind(host, base.expression);
  return next ? [code, ...withBases(host, next, depth + 1)] : [code];
}

const namesExtendedIn = memoize(
  (file: ts.SourceFile, ts: TypeScript) =>
    new Set(file.statements.filter(ts.isClassDeclaration).map((it) => lastName(ts, baseOf(ts, it)?.expression))),
);

/** The top-level classes of the program that extend this one directly, under its own name. */
export function subclassesOf(host: Host, declaration: ts.ClassDeclaration): ts.ClassDeclaration[] {
  const { ts, program } = host;
  return program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && namesExtendedIn(file, ts).has(declaration.name?.text))
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .filter((heir) => {
      const base = baseOf(ts, heir);
      return base && declarationsBehind(host, base.expression).includes(declaration);
    });
}

/** A function or a constructor that a call runs. */
export interface Callee {
  /** The call, or the `extends` clause that names it. */
  readonly node: Invocation | ts.ExpressionWithTypeArguments;
  /** As it receives them. A gap is an argument that a subclass supplies. */
  readonly given: readonly (ts.Expression | undefined)[];
  /** A subclass's constructor stands between the call and it. */
  readonly isWrapped: boolean;
  /** The classes that the call has passed to get here. */
  readonly subclasses: readonly ts.ClassLikeDeclaration[];
}

/** The arguments that a constructor passes on to `super` untouched. */
function forwardedBy(host: Host, constructor: ts.ConstructorDeclaration, given: Callee["given"]): Callee["given"] {
  const { ts } = host;
  return (superCallIn(ts, constructor)?.arguments ?? []).flatMap((argument) => {
    const variable = variableOf(host, valueOf(host, ts.isSpreadElement(argument) ? argument.expression : argument));
    const index = constructor.parameters.findIndex((parameter) => parameter === variable);
    if (index < 0) return [undefined];
    return constructor.parameters[index]?.dotDotDotToken ? given.slice(index) : [given[index]];
  });
}

/** What a call runs: its callee and, for `new` or `super`, each base class. A library's classes are known by type. */
export function calleesOf(host: Host, call: Invocation): Callee[] {
  const { ts, checker } = host;
  const heir = isSuperCall(ts, call) ? ts.findAncestor(call, ts.isClassLike) : undefined;
  const first = heir ? baseOf(ts, heir) : call;
  if (!first) return [];
  const callees: Callee[] = [
    { node: first, given: call.arguments ?? [], isWrapped: false, subclasses: heir ? [heir] : [] },
  ];
  for (const { node, given, isWrapped, subclasses } of heir || ts.isNewExpression(call) ? callees : []) {
    const symbol = typeAt(checker, node.expression).getSymbol();
    const subclass = symbol && followAlias(host, symbol).declarations?.find(ts.isClassLike);
    const base = baseOf(ts, subclass);
    if (!subclass || !base || callees.length === MAX_BASES) break;
    const constructor = subclass.members.findLast(ts.isConstructorDeclaration);
    callees.push({
      node: base,
      given: constructor ? forwardedBy(host, constructor, given) : given,
      isWrapped: isWrapped || !!constructor,
      subclasses: [...subclasses, subclass],
    });
  }
  return callees;
}

/** The fields that a class's constructor works out from its arguments, which therefore cannot vary on their own. */
export function derivedFields(ts: TypeScript, type: ts.Type): ReadonlySet<string> {
  const declaration = type.getSymbol()?.valueDeclaration;
  const members: readonly ts.Node[] = declaration && ts.isClassLike(declaration) ? declaration.members : [];
  const constructor = members.findLast(ts.isConstructorDeclaration);
  const body = constructor?.body;
  if (!body) return new Set();
  const reads = (value: ts.Node, isWanted: (variable: ts.Node) => boolean): boolean =>
    hasNode(ts, value, (node) => {
      const variable = isRead(ts, node) ? lexicalDeclaration(ts, node.text, node) : undefined;
      return variable ? scopeAround(ts, variable.parent) === constructor && isWanted(variable) : isThis(ts, node);
    });
  const isCopied = (value: ts.Expression): boolean =>
    isFallback(ts, value) ? isCopied(value.left) : ts.isIdentifier(value) || ts.isPropertyAccessExpression(value);
  const isChoice = (node: ts.Node): boolean =>
    ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isFunctionLike(node);
  const isComputed = (write: ts.BinaryExpression): boolean =>
    ts.findAncestor(write, isChoice) !== constructor ||
    reads(write.right, (variable) => contains(body, variable) || (ts.isParameter(variable) && !isCopied(write.right)));
  const targets = findAll(ts, body, ts.isBinaryExpression)
    .filter((it) => operatorOf(it) === "=" && scopeAround(ts, it) === constructor && isComputed(it))
    .flatMap(({ left }) => findAll(ts, left, ts.isPropertyAccessExpression).filter((it) => isWritten(ts, it)));
  return new Set(targets.map(({ name }) => name.text));
}
