// Classes as values: their lineage, and where each member of an instance gets its value.
import type ts from "typescript";
import type { Term } from "../../ir/term.ts";
import { operatorOf } from "../../syntax/expressions.ts";
import {
  baseOf,
  type FunctionWithBody,
  hasBody,
  hasModifier,
  isAssignment,
  isOwnField,
  isSuperCall,
  lastName,
} from "../../syntax/nodes.ts";
import { blockScope, idOf, type Lowering, outerValue, resultAt, type Scope } from "../state.ts";
import { bindParameters } from "../statements/patterns.ts";
import { lowerArguments } from "./literals.ts";

/** A class, and the variables around its declaration. */
export interface ClassValue {
  readonly node: ts.ClassLikeDeclaration;
  readonly scope: Scope | undefined;
}

const classes = new WeakMap<Term, ClassValue>();

/** `value` stands for this class. */
export function asClass(value: Term, node: ts.ClassLikeDeclaration, scope: Scope | undefined): Term {
  if (!node.getSourceFile().isDeclarationFile) classes.set(value, { node, scope });
  return value;
}

export function lowerClass(ctx: Lowering, node: ts.ClassLikeDeclaration, scope: Scope | undefined): Term {
  const identity = `class ${idOf(ctx, node)} ${idOf(ctx, scope)}`;
  return asClass(outerValue(ctx, identity, node.name?.text ?? "a class", resultAt(ctx, node)), node, scope);
}

export function lineageOf(ctx: Lowering, constructor: Term): ClassValue[] {
  const lineage: ClassValue[] = [];
  for (let next = classes.get(constructor); next && !lineage.includes(next);) {
    lineage.push(next);
    const base = baseOf(ctx.ts, next.node);
    next = base && classes.get(ctx.lowerExpression(base.expression, next.scope));
  }
  return lineage;
}

/** Whether its constructor only sets fields, and no setter stands in for one. */
export function onlySetsFields({ ts }: Lowering, { node: { members } }: ClassValue): boolean {
  if (members.some(ts.isSetAccessor)) return false;
  return (members.findLast(ts.isConstructorDeclaration)?.body?.statements ?? []).every((it) =>
    ts.isExpressionStatement(it)
      ? isAssignment(ts, it.expression) || isSuperCall(ts, it.expression)
      : ts.isVariableStatement(it),
  );
}

/** A member of an instance, as one declaration or assignment gives it. */
export interface Definition {
  readonly name: string;
  readonly node: ts.Node;
  /** A method or getter, or the expression for a field. */
  readonly value: FunctionWithBody | ts.Expression | undefined;
  readonly scope: Scope | undefined;
}

/** In the order of execution. The constructors are run as far as their variables and their calls of `super`. */
export function definitionsOf(
  ctx: Lowering,
  [own, ...bases]: readonly ClassValue[],
  receiver: Term,
  args: readonly Term[],
): Definition[] {
  if (!own) return [];
  const { ts } = ctx;
  const code = own.node.members.findLast(ts.isConstructorDeclaration);
  const locals: Scope = { names: new Map(), parent: own.scope, owner: code ?? own.node, receiver };
  const statements = code?.body?.statements ?? [];
  if (code && hasBody(ts, code)) bindParameters(ctx, code, args, locals);
  ctx.lowerStatements(statements.filter(ts.isVariableStatement), locals);
  const actions = statements.flatMap((it) => (ts.isExpressionStatement(it) ? it.expression : []));
  const passed = code && lowerArguments(ctx, actions.find((it) => isSuperCall(ts, it))?.arguments ?? [], locals);

  const found = definitionsOf(ctx, bases, receiver, passed ?? args);
  const add = (name: ts.Node | undefined, definition: Omit<Definition, "name">): void => {
    found.push({ name: lastName(ts, name) ?? "", ...definition });
  };
  for (const node of code?.parameters ?? []) {
    if (ts.isParameterPropertyDeclaration(node, node.parent)) add(node.name, { node, value: node.name, scope: locals });
  }
  for (const node of own.node.members) {
    if (hasModifier(ts, node, "Static") || ts.isSetAccessor(node)) continue;
    if (ts.isPropertyDeclaration(node))
      add(node.name, { node, value: node.initializer, scope: { ...blockScope(own.scope), receiver } });
    else if (hasBody(ts, node)) add(node.name, { node, value: node, scope: own.scope });
  }
  for (const node of actions) {
    if (isAssignment(ts, node) && isOwnField(ts, node.left))
      add(node.left, { node, value: operatorOf(node) === "=" ? node.right : node, scope: locals });
  }
  return found;
}
