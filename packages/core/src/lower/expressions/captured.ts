// Resolves the names and properties that a comparator takes from outside itself.
import type ts from "typescript";
import { argumentFor, functionTaking } from "../../flow/callers.ts";
import { definitionOf } from "../../flow/definitions.ts";
import { isReassigned, readsFrom } from "../../flow/names.ts";
import { ANY, isCallable, mayBe, type Shape } from "../../ir/shape.ts";
import { isStatic, NEITHER, type Term } from "../../ir/term.ts";
import { followAlias, isVariable } from "../../syntax/bindings.ts";
import { findNode } from "../../syntax/expressions.ts";
import { hasBody, hasModifier, isAssignment, isOwnField, isThis } from "../../syntax/nodes.ts";
import { globalNamed } from "../builtins/global-functions.ts";
import { closure } from "../calls/inlining.ts";
import { noteExport } from "../models/recognition.ts";
import { blockScope, type Lowering, outerValue, realNode } from "../state.ts";
import { asClass } from "./classes.ts";
import { boundMember, boundTo } from "./objects.ts";
import { mayHoldComparator, settledValue } from "./settled.ts";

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
  const keyword = findNode(ts, real, (it) => isThis(ts, it));
  const owner = ts.findAncestor(real, ts.isClassLike) ?? real.getSourceFile();
  return outerValue(ctx, owner, "this", keyword ? ctx.shapes.ofNode(keyword) : ANY);
}

function capturedSymbol(ctx: Lowering, alias: ts.Symbol, label: string): Term {
  const target = followAlias(ctx.host, alias);
  if (!target.declarations?.length) return outerValue(ctx, alias, label, ANY);
  const cached = ctx.captured.get(target);
  if (cached) return cached;
  // Stands in while the initializer is lowered, in case that leads back here.
  ctx.captured.set(target, outerValue(ctx, target, label, ANY));
  const value = argumentValue(ctx, target) ?? definedValue(ctx, target) ?? declaredValue(ctx, target, label);
  ctx.captured.set(target, value);
  return value;
}

/** The one value that a symbol's type allows, if it has only one. */
export function soleValue(ctx: Lowering, symbol: ts.Symbol): Term | undefined {
  const [only, other] = ctx.shapes.ofSymbol(symbol).variants;
  return only?.kind === "literal" && !other && only.value != null ? ctx.terms.constant(only.value) : undefined;
}

function declaredValue(ctx: Lowering, symbol: ts.Symbol, label: string): Term {
  const value = soleValue(ctx, symbol) ?? outerValue(ctx, symbol, label, ctx.shapes.ofSymbol(symbol));
  const { valueDeclaration: node } = symbol;
  return node && ctx.ts.isClassLike(node) ? asClass(value, node, undefined) : value;
}

/** What the call being judged gives to a parameter of the helper around the sort. */
function argumentValue(ctx: Lowering, symbol: ts.Symbol): Term | undefined {
  const { ts, within } = ctx;
  const parameter = symbol.valueDeclaration;
  if (!parameter || !isVariable(ts, parameter) || !functionTaking(ts, parameter)) return undefined;
  ctx.parametersRead.add(parameter);
  if (!within || functionTaking(ts, parameter) !== within.callee || isReassigned(ctx.host, parameter)) return undefined;
  const argument = argumentFor(ts, within.call, parameter);
  if (argument === "omitted") return ctx.terms.constant(undefined);
  const value = argument && settledValue(ctx, argument, undefined, parameter.name, () => ctx.shapes.ofSymbol(symbol));
  // Any other value is better known by the parameter's own name and type.
  return value && (value.op === "const" || isStatic(value)) ? value : undefined;
}

/** As in `this.key = () => name`, where each call of the constructor or factory has its own `name`. */
function differsByItem({ ts, host }: Lowering, source: ts.Expression): boolean {
  const { parent } = source;
  const maker = ts.findAncestor(parent, ts.isFunctionLike);
  const isMadeForEach = ts.isArrowFunction(source) || (isAssignment(ts, parent) && isOwnField(ts, parent.left));
  return isMadeForEach && !ts.isPropertyDeclaration(parent) && !!maker && readsFrom(host, source, maker).length > 0;
}

/** What the source gives to a variable, or to a member of `holder`. */
function definedValue(ctx: Lowering, symbol: ts.Symbol, holder?: Term): Term | undefined {
  const { ts } = ctx;
  const source = definitionOf(ctx.host, symbol);
  if (!source) return undefined;
  if (!ts.isExpression(source))
    return holder ? boundMember(ctx, holder, source, undefined) : closure(ctx, source, undefined);
  const { parent } = source;
  const shape = (): Shape => ctx.shapes.ofSymbol(symbol);
  const isDeclared = ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent);
  const isReadonly = isDeclared && hasModifier(ts, parent, "Readonly");
  const isFixed = isReadonly || ts.isVariableDeclaration(parent) || ts.isExportAssignment(parent);
  // Code out of sight may set any other property, so only a comparator is taken from one, and from an item only a method.
  const isWanted =
    holder && holder.sides !== NEITHER
      ? (hasBody(ts, source) || (!isDeclared && shape().variants.some(isCallable))) && !differsByItem(ctx, source)
      : isFixed || mayHoldComparator(shape()) || (ts.isIdentifier(source) && mayBe(shape(), "any"));
  if (!isWanted) return undefined;
  const scope = holder && { ...blockScope(undefined), receiver: holder };
  const value = settledValue(ctx, source, scope, ts.getNameOfDeclaration(symbol.valueDeclaration), shape);
  if (!value || !(isFixed || isStatic(value) || (isDeclared && value.op !== "const"))) return undefined;
  return holder ? boundTo(ctx, holder, value) : value;
}

/** A member whose value can be read off the source: a method, a getter, an export, or a field that is set once. */
export function resolveMember(ctx: Lowering, holder: Term, symbol: ts.Symbol): Term | undefined {
  const { Alias, Function, Variable } = ctx.ts.SymbolFlags;
  if (!(symbol.flags & (Alias | Function | Variable))) return definedValue(ctx, symbol, holder);
  return holder.sides === NEITHER ? capturedSymbol(ctx, symbol, symbol.getName()) : undefined;
}
