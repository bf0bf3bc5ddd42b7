// Binds parameters and variables, with their destructuring and defaults.
import type ts from "typescript";
import { isNameReassigned } from "../../flow/writes.ts";
import { ANY } from "../../ir/shape.ts";
import type { Term } from "../../ir/term.ts";
import { Unsupported } from "../../limits.ts";
import type { FunctionWithBody } from "../../syntax/nodes.ts";
import { lowerPropertyName } from "../expressions/literal-tables.ts";
import { settledValue, unlessMutated } from "../expressions/settled.ts";
import {
  assign,
  belongsToItem,
  declare,
  findScope,
  idOf,
  isChecked,
  type Lowering,
  outerValue,
  type Scope,
  visiting,
} from "../state.ts";
import { choose } from "./flow.ts";

function withDefault(ctx: Lowering, value: Term, fallback: ts.Expression | undefined, scope: Scope | undefined): Term {
  if (!fallback) return value;
  const isUndefined = ctx.terms.binary("===", value, ctx.terms.constant(undefined), { chained: true });
  return choose(
    ctx,
    isUndefined,
    () => ctx.lowerExpression(fallback, scope),
    () => value,
  );
}

function restOf(ctx: Lowering, list: Term, from: number): Term {
  if (list.op === "list") return ctx.terms.list(list.args.slice(from));
  return ctx.terms.builtin("seq.slice", [list, ctx.terms.constant(from)]);
}

function unsettled(ctx: Lowering, name: ts.Identifier): Term {
  const shape = isChecked(ctx, name) ? ctx.shapes.ofNode(name) : ANY;
  return outerValue(ctx, `${idOf(ctx, name)} ${idOf(ctx, ctx.frame)}`, name.text, shape);
}

function declareName(ctx: Lowering, name: ts.Identifier, value: Term, scope: Scope, ownsValue: boolean): void {
  const owner = findScope(scope, (candidate) => candidate.owner !== undefined)?.owner;
  if (ctx.phase === "setup" && owner && isNameReassigned(ctx.ts, owner, name.text)) {
    // The factory, or the comparator it returns, changes this variable.
    scope.names.set(name.text, { initial: unsettled(ctx, name), frame: undefined, outlivesCall: true });
    return;
  }
  const hoisted = scope.names.get(name.text);
  if (hoisted && hoisted.frame === ctx.frame && scope.owner) assign(ctx, hoisted, value);
  else declare(ctx, scope, name.text, value, ownsValue);
}

function bindPattern(ctx: Lowering, name: ts.BindingName, value: Term, scope: Scope, ownsValue = false): void {
  const { ts, terms } = ctx;
  if (ts.isIdentifier(name)) {
    declareName(ctx, name, value, scope, ownsValue);
    return;
  }
  for (const [index, element] of name.elements.entries()) {
    if (ts.isOmittedExpression(element)) continue;
    const part = visiting(ctx, element, () => {
      if (ts.isArrayBindingPattern(name)) {
        return element.dotDotDotToken ? restOf(ctx, value, index) : ctx.readMember(value, terms.constant(index));
      }
      if (element.dotDotDotToken) return terms.unknown("the rest of an object is used");
      return ctx.readMember(
        value,
        lowerPropertyName(ctx, (element.propertyName ?? element.name) as ts.PropertyName, scope),
      );
    });
    bindPattern(ctx, element.name, withDefault(ctx, part, element.initializer, scope), scope);
  }
}

export function bindParameters(ctx: Lowering, code: FunctionWithBody, args: readonly Term[], scope: Scope): void {
  const parameters = code.parameters.filter((parameter) => parameter.name.getText() !== "this");
  for (const [index, parameter] of parameters.entries()) {
    const given = parameter.dotDotDotToken ? ctx.terms.list(args.slice(index)) : args[index];
    const value = withDefault(ctx, given ?? ctx.terms.constant(undefined), parameter.initializer, scope);
    bindPattern(ctx, parameter.name, value, scope);
  }
}

function initialValue(ctx: Lowering, { name, initializer }: ts.VariableDeclaration, scope: Scope): Term {
  if (!initializer) return ctx.terms.constant(undefined, { unassigned: true });
  if (ctx.phase === "compare" || !ctx.ts.isIdentifier(name)) return ctx.lowerExpression(initializer, scope);
  const outer = unsettled(ctx, name);
  const settled = settledValue(ctx, initializer, scope, () => outer.shape);
  return unlessMutated(ctx, settled, name, name.text) ?? outer;
}

/** `given` is the value of a loop variable. */
export function declareVariables(ctx: Lowering, list: ts.VariableDeclarationList, scope: Scope, given?: Term): void {
  const { ts } = ctx;
  const isBlockScoped = Boolean(list.flags & (ts.NodeFlags.Let | ts.NodeFlags.Const));
  const functionScope = findScope(scope, (candidate) => candidate.owner !== undefined) ?? scope;
  for (const declaration of list.declarations) {
    const { name, initializer } = declaration;
    const isFresh = initializer !== undefined && !ts.isIdentifier(initializer);
    const value = given ?? initialValue(ctx, declaration, scope);
    if (!isBlockScoped && ts.isIdentifier(name)) {
      // A `var` is undefined on the paths that skip its declaration, and keeps its value when declared again.
      if (!functionScope.names.has(name.text))
        declare(ctx, functionScope, name.text, ctx.terms.constant(undefined), isFresh);
      else if (!initializer && !given) continue;
    }
    bindPattern(ctx, name, value, isBlockScoped ? scope : functionScope, isFresh && !belongsToItem(value));
  }
}

/** `[x, y] = value` or `({ x } = value)`. */
export function destructure(
  ctx: Lowering,
  pattern: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression,
  value: Term,
  scope: Scope | undefined,
  write: (target: ts.Expression, part: Term) => void,
): void {
  const { ts, terms } = ctx;
  if (ts.isArrayLiteralExpression(pattern)) {
    for (const [index, target] of pattern.elements.entries()) {
      if (!ts.isOmittedExpression(target)) write(target, ctx.readMember(value, terms.constant(index)));
    }
    return;
  }
  for (const property of pattern.properties) {
    const isPlain =
      ts.isPropertyAssignment(property) || (ts.isShorthandPropertyAssignment(property) && !property.equalsToken);
    if (!isPlain) throw new Unsupported("a kind of assignment is not modelled");
    const target = ts.isPropertyAssignment(property) ? property.initializer : property.name;
    write(target, ctx.readMember(value, lowerPropertyName(ctx, property.name, scope)));
  }
}
