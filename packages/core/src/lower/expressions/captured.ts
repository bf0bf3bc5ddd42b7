// Resolves the names and properties that a comparator takes from outside itself.
import type ts from "typescript";
import { assignedValueOf, valueOfField } from "../../flow/backward/members.ts";
import { argumentFor, functionTaking } from "../../flow/callers.ts";
import { isReassigned, valueOfSymbol } from "../../flow/names.ts";
import { ANY, type Shape } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { followAlias, isVariable, type Variable } from "../../syntax/bindings.ts";
import { findNode } from "../../syntax/expressions.ts";
import { hasBody, lastName } from "../../syntax/nodes.ts";
import { globalNamed } from "../builtins/global-functions.ts";
import { bindReceiver, closure } from "../calls/inlining.ts";
import { noteExport } from "../models/recognition.ts";
import { type Lowering, outerValue, realNode, type Scope } from "../state.ts";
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
  const real = realNode(ctx, node);
  const keyword = findNode(ts, real, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword);
  const owner = ts.findAncestor(real, ts.isClassLike) ?? real.getSourceFile();
  return outerValue(ctx, owner, "this", keyword ? ctx.shapes.ofNode(keyword) : ANY);
}

function capturedSymbol(ctx: Lowering, alias: ts.Symbol, label: string): Term {
  const { ts } = ctx;
  const target = followAlias(ctx.host, alias);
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
  const initializer = valueOfSymbol(ctx.host, symbol);
  if (!initializer) return ts.isVariableDeclaration(declaration) ? undefined : assignedFunction(ctx, symbol, undefined);
  const value = settledValue(ctx, initializer, undefined, shape);
  return ts.isExportAssignment(declaration)
    ? value
    : unlessMutated(ctx, value, declaration, lastName(ts, ts.getNameOfDeclaration(declaration)) ?? "");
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

function assignedFunction(ctx: Lowering, symbol: ts.Symbol, scope: Scope | undefined): Term | undefined {
  const assigned = assignedValueOf(ctx.ts, symbol);
  const value = assigned && settledValue(ctx, assigned, scope, () => ctx.shapes.ofSymbol(symbol));
  return value?.op === "function" ? value : undefined;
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
    return isCode ? bound(assignedFunction(ctx, symbol, scope)) : undefined;
  }
  const { initializer } = declaration;
  const shape = ctx.shapes.ofSymbol(symbol);
  const isReadonly = initializer && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
  const isWanted =
    holder.sides === NEITHER
      ? Boolean(isReadonly) || mayHoldComparator(shape)
      : initializer && hasBody(ts, initializer);
  const source = isWanted ? valueOfField(ts, declaration) : undefined;
  const value = source && settledValue(ctx, source, scope, () => shape);
  if (initializer) return bound(unlessMutated(ctx, value, declaration, name));
  // Of what a constructor makes, only a comparator object is taken.
  return value?.detail.member || value?.op === "record" ? value : undefined;
}
