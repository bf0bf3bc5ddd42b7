// Classes as values: their lineage, their constructors, and where each member of an instance is defined.
import type ts from "typescript";
import { type Write, writesNamed } from "../../flow/writes.ts";
import { isSpread } from "../../ir/builtins.ts";
import type { Term } from "../../ir/term.ts";
import { Unsupported } from "../../limits.ts";
import { distinct } from "../../memo.ts";
import { baseOf, hasBody, isAssignment, isMemberAccess, isSuperCall, lastName } from "../../syntax/nodes.ts";
import { idOf, type Lowering, outerValue, resultAt, type Scope } from "../state.ts";
import { bindParameters } from "../statements/patterns.ts";
import { lowerArguments } from "./literals.ts";

/** A class, and the variables around its declaration. */
export interface ClassValue {
  readonly node: ts.ClassLikeDeclaration;
  readonly scope: Scope | undefined;
}

/** One class of an instance's lineage. `locals` has its constructor's parameters and variables. */
export interface Layer extends ClassValue {
  readonly locals: Scope;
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

export const constructorOf = ({ ts }: Lowering, { node }: ClassValue): ts.ConstructorDeclaration | undefined =>
  node.members.findLast(ts.isConstructorDeclaration);

/** Whether its constructor only sets fields, and no setter stands in for one. */
export function onlySetsFields(ctx: Lowering, value: ClassValue): boolean {
  const { ts } = ctx;
  if (value.node.members.some(ts.isSetAccessor)) return false;
  return (constructorOf(ctx, value)?.body?.statements ?? []).every((it) =>
    ts.isExpressionStatement(it)
      ? isAssignment(ts, it.expression) || isSuperCall(ts, it.expression)
      : ts.isVariableStatement(it),
  );
}

/** Runs the constructors from the subclass up, as far as their variables and their calls of `super`. */
export function layersOf(
  ctx: Lowering,
  lineage: readonly ClassValue[],
  receiver: Term,
  args: readonly Term[],
): Layer[] {
  const { ts } = ctx;
  let given = args;
  return lineage.map((value) => {
    const code = constructorOf(ctx, value);
    const locals: Scope = { names: new Map(), parent: value.scope, owner: code ?? value.node, receiver };
    if (!code || !hasBody(ts, code)) return { ...value, locals };
    if (given.some(isSpread)) throw new Unsupported("a list of unknown length is spread into a call");
    bindParameters(ctx, code, given, locals);
    given = [];
    for (const statement of code.body.statements) {
      if (ts.isVariableStatement(statement)) ctx.lowerStatement(statement, locals);
      if (ts.isExpressionStatement(statement) && isSuperCall(ts, statement.expression))
        given = lowerArguments(ctx, statement.expression.arguments, locals);
    }
    return { ...value, locals };
  });
}

/** The declarations of an instance's member, the subclass's first. */
export function declarationsOfMember(
  ctx: Lowering,
  layers: readonly Layer[],
  name: string,
): { node: ts.Declaration; layer: Layer }[] {
  const { ts } = ctx;
  const isOfInstance = (node: ts.Declaration): boolean =>
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) && !ts.isSetAccessor(node);
  return layers.flatMap((layer) => {
    const properties = constructorOf(ctx, layer)?.parameters.filter((it) =>
      ts.isParameterPropertyDeclaration(it, it.parent),
    );
    return [...layer.node.members, ...(properties ?? [])]
      .filter((node) => lastName(ts, node.name) === name && isOfInstance(node))
      .map((node) => ({ node, layer }));
  });
}

/** The writes that may reach this field of an instance, in its classes' files and the file that makes it. */
export function writesToField({ ts }: Lowering, layers: readonly Layer[], made: ts.Node, name: string): Write[] {
  const isOfOtherClass = ({ reference }: Write): boolean => {
    const isOwn = isMemberAccess(ts, reference) && reference.expression.kind === ts.SyntaxKind.ThisKeyword;
    const owner = isOwn ? ts.findAncestor(reference, ts.isClassLike) : undefined;
    return owner !== undefined && !layers.some(({ node }) => node === owner);
  };
  return distinct([made, ...layers.map(({ node }) => node)].map((node) => node.getSourceFile()))
    .flatMap((file) => writesNamed(ts, file, name))
    .filter((write) => !isOfOtherClass(write));
}
