// Resolves the names and properties that a comparator takes from outside itself.
import type ts from "typescript";
import { argumentFor, functionTaking } from "../../flow/callers.ts";
import { isReassigned } from "../../flow/names.ts";
import { assignmentsToField } from "../../flow/writes.ts";
import { ANY, type Shape } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { isVariable, type Variable } from "../../syntax/bindings.ts";
import { hasBody, isAssignment, lastName } from "../../syntax/nodes.ts";
import { globalNamed } from "../builtins/global-functions.ts";
import { bindReceiver, closure } from "../calls/inlining.ts";
import { noteExport } from "../models/recognition.ts";
import type { Lowering, Scope } from "../state.ts";
import { outerValue, realNode } from "../visiting.ts";
import { asClass } from "./classes.ts";
import { isCallable, mayHoldComparator, settledValue, unlessMutated } from "./settled.ts";

/** A name that no inlined function declares, as it was before the comparator wrote to it. */
export function capturedVariable(ctx: Lowering, node: ts.Identifier): Term {
  const { checker, ts } = ctx.host;
  if (node.text === "arguments") return ctx.terms.unknown("`arguments` is not modelled");
  const meaning = (ts.SymbolFlags.Value | ts.SymbolFlags.ExportValue | ts.SymbolFlags.Alias) as ts.SymbolFlags;
  const found = checker.resolveName(node.text, realNode(ctx, node), meaning, false);
  const symbol = found && checker.getExportSymbolOfSymbol(found);
  const file = symbol?.declarations?.[0]?.getSourceFile();
  const isGlobal = !file || (file.isDeclarationFile && !((symbol?.flags ?? 0) & ts.SymbolFlags.Alias));
  const standard = isGlobal ? globalNamed(ctx, node.text) : undefined;
  if (standard) return standard;
  const value = symbol ? capturedSymbol(ctx, symbol, node.text) : outerValue(ctx, node.text, node.text, ANY);
  noteExport(ctx, value, node.text, symbol, isGlobal);
  return value;
}

export function capturedThis(ctx: Lowering, node: ts.Node): Term {
  const { ts } = ctx;
  const findThis = (from: ts.Node): ts.Node | undefined =>
    from.kind === ts.SyntaxKind.ThisKeyword ? from : ts.forEachChild(from, findThis);
  const real = realNode(ctx, node);
  const keyword = findThis(real);
  const owner = ts.findAncestor(real, ts.isClassLike) ?? real.getSourceFile();
  return outerValue(ctx, owner, "this", keyword ? ctx.shapes.ofNode(keyword) : ANY);
}

function capturedSymbol(ctx: Lowering, alias: ts.Symbol, label: string): Term {
  const { checker, ts } = ctx.host;
  const target = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
  if (!target.declarations?.length) return outerValue(ctx, alias, label, ANY);
  const cached = ctx.captured.get(target);
  if (cached) return cached;
  const opaque = (): Term => {
    const outer = outerValue(ctx, target, label, ctx.shapes.ofSymbol(target));
    const { valueDeclaration: node } = target;
    return node && ts.isClassLike(node) ? asClass(outer, node, undefined) : outer;
  };
  // Stands in while the initializer is lowered, in case that leads back here.
  ctx.captured.set(target, outerValue(ctx, target, label, ANY));
  const value = definitionOf(ctx, target) ?? literalOrOuter(ctx, opaque());
  ctx.captured.set(target, value);
  return value;
}

function literalOrOuter(ctx: Lowering, outer: Term): Term {
  const [only, other] = outer.shape.variants;
  return only?.kind === "literal" && !other && only.value != null ? ctx.terms.constant(only.value) : outer;
}

function definitionOf(ctx: Lowering, symbol: ts.Symbol): Term | undefined {
  const { ts } = ctx;
  const code = symbol.declarations?.find((declaration) => hasBody(ts, declaration));
  if (code && hasBody(ts, code)) return closure(ctx, code, undefined);
  const declaration = symbol.valueDeclaration;
  if (!declaration) return undefined;
  const shape = (): Shape => ctx.shapes.ofSymbol(symbol);
  if (isVariable(ts, declaration) && functionTaking(ts, declaration)) return argumentValue(ctx, declaration, shape);
  if (ts.isExportAssignment(declaration)) return settledValue(ctx, declaration.expression, undefined, shape);
  if (!ts.isVariableDeclaration(declaration)) return assignedDefinition(ctx, symbol, undefined);
  const { initializer, name } = declaration;
  if (!initializer || !ts.isIdentifier(name)) return undefined;
  if (isReassigned(ctx.host, declaration)) return undefined;
  return unlessMutated(ctx, settledValue(ctx, initializer, undefined, shape), declaration, name.text);
}

/** What the call being judged gives to a parameter of the helper around the sort. */
function argumentValue(ctx: Lowering, parameter: Variable, shape: () => Shape): Term | undefined {
  const { ts, within } = ctx;
  ctx.parametersRead.add(parameter);
  if (!within || functionTaking(ts, parameter) !== within.callee || isReassigned(ctx.host, parameter)) return undefined;
  const argument = argumentFor(ts, within.call, parameter);
  if (argument === "omitted") return ctx.terms.constant(undefined);
  const value = argument && settledValue(ctx, argument, undefined, shape);
  // Any other value is better known by the parameter's own name and type.
  return value && (["const", "function", "list", "record"].includes(value.op) || value.detail.member)
    ? unlessMutated(ctx, value, parameter, parameter.name.getText())
    : undefined;
}

/** `exports.name = ...`, `Class.prototype.name = ...` or `this.name = ...`, when it is the only assignment. */
function assignedDefinition(ctx: Lowering, symbol: ts.Symbol, scope: Scope | undefined): Term | undefined {
  const { ts } = ctx;
  const [declaration, other] = symbol.declarations ?? [];
  const assignment = declaration && (ts.isBinaryExpression(declaration) ? declaration : declaration.parent);
  if (other || !assignment || !ts.isBinaryExpression(assignment)) return undefined;
  const value = settledValue(ctx, assignment.right, scope, () => ctx.shapes.ofSymbol(symbol));
  return value?.op === "function" ? value : undefined;
}

/** The code in sight that may assign a field. */
const reachOf = ({ ts }: Lowering, field: ts.Declaration): ts.Node =>
  ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Private ? field.parent : field.getSourceFile();

/** The comparator object that a class's constructor, and nothing else, gives to a field. */
function constructedObject(ctx: Lowering, field: ts.NamedDeclaration, scope: Scope, shape: Shape): Term | undefined {
  const { ts } = ctx;
  const [only, other] = assignmentsToField(ts, reachOf(ctx, field), lastName(ts, field.name) ?? "");
  const isSetOnce = !other && only?.owner?.parent === field.parent && ts.isConstructorDeclaration(only.owner);
  const value =
    isSetOnce && isAssignment(ts, only.node) ? settledValue(ctx, only.node.right, scope, () => shape) : undefined;
  return value?.detail.member || value?.op === "record" ? value : undefined;
}

/** A property whose value can be read off the source: an export, or a field that is set once. */
export function capturedMember(ctx: Lowering, holder: Term, symbol: ts.Symbol): Term | undefined {
  const { ts } = ctx;
  const name = symbol.getName();
  if (symbol.flags & (ts.SymbolFlags.Alias | ts.SymbolFlags.Function | ts.SymbolFlags.Variable)) {
    return holder.sides === NEITHER ? capturedSymbol(ctx, symbol, name) : undefined;
  }
  const declaration = symbol.valueDeclaration;
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return undefined;
  const scope: Scope = { names: new Map(), parent: undefined, receiver: holder };
  const bound = (value: Term | undefined): Term | undefined =>
    value?.op === "function" && !value.detail.member ? bindReceiver(ctx, value, holder) : value;
  if (ts.isShorthandPropertyAssignment(declaration)) {
    const value = holder.sides === NEITHER ? capturedVariable(ctx, declaration.name) : undefined;
    return value?.op === "function" ? value : undefined;
  }
  if (!ts.isPropertyDeclaration(declaration) && !ts.isPropertyAssignment(declaration)) {
    const isAssigned = ts.isBinaryExpression(declaration) || ts.isPropertyAccessExpression(declaration);
    const isCode = isAssigned && ctx.shapes.ofSymbol(symbol).variants.some(isCallable);
    return isCode ? bound(assignedDefinition(ctx, symbol, scope)) : undefined;
  }
  const { initializer } = declaration;
  const shape = ctx.shapes.ofSymbol(symbol);
  if (!initializer)
    return holder.sides === NEITHER && mayHoldComparator(shape)
      ? constructedObject(ctx, declaration, scope, shape)
      : undefined;
  const isReadonly = Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly);
  const isFixed = holder.sides === NEITHER ? isReadonly || mayHoldComparator(shape) : hasBody(ts, initializer);
  if (!isFixed || assignmentsToField(ts, reachOf(ctx, declaration), name).length > 0) return undefined;
  return bound(
    unlessMutated(
      ctx,
      settledValue(ctx, initializer, scope, () => shape),
      declaration,
      name,
    ),
  );
}
