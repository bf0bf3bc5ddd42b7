// Binds parameters and variables, with their destructuring and defaults.
import type ts from "typescript";
import { isNameReassigned } from "../../flow/writes.ts";
import { isSpread } from "../../ir/builtins.ts";
import type { Term } from "../../ir/term.ts";
import { Unsupported } from "../../limits.ts";
import { type FunctionWithBody, parametersOf } from "../../syntax/nodes.ts";
import { lowerPropertyName } from "../expressions/literal-tables.ts";
import { settledValue } from "../expressions/settled.ts";
import {
  assign,
  belongsToItem,
  capturedResult,
  declare,
  findScope,
  type Lowering,
  resultAt,
  type Scope,
  visiting,
} from "../state.ts";
import { choose } from "./flow.ts";

function withDefault(ctx: Lowering, value: Term, fallback: ts.Expression | undefined, scope: Scope | undefined): Term {
  if (!fallback) return value;
  const isUndefined = ctx.terms.binary("===", value, ctx.terms.constant(undefined), { chained: true });
  const lowerFallback = (): Term => ctx.lowerExpression(fallback, scope);
  return choose(ctx, isUndefined, lowerFallback, () => value);
}

function restOf(ctx: Lowering, list: Term, from: number): Term {
  if (list.op === "list") return ctx.terms.list(list.args.slice(from));
  return ctx.terms.builtin("seq.slice", [list, ctx.terms.constant(from)]);
}

function declareName(ctx: Lowering, name: ts.Identifier, value: Term, scope: Scope, ownsValue: boolean): void {
  const owner = findScope(scope, (candidate) => candidate.owner !== undefined)?.owner;
  if (ctx.phase === "setup" && owner && isNameReassigned(ctx.ts, owner, name.text)) {
    // The factory, or the comparator it returns, changes this variable.
    scope.names.set(name.text, { initial: capturedResult(ctx, name), outlivesCall: true });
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
      const key = (element.propertyName ?? element.name) as ts.PropertyName;
      return ctx.readMember(value, lowerPropertyName(ctx, key, scope));
    });
    bindPattern(ctx, element.name, withDefault(ctx, part, element.initializer, scope), scope);
  }
}

export function bindParameters(ctx: Lowering, code: FunctionWithBody, args: readonly Term[], scope: Scope): void {
  if (args.some(isSpread)) throw new Unsupported("a list of unknown length is spread into a call");
  for (const [index, parameter] of parametersOf(ctx.ts, code).entries()) {
    const given = parameter.dotDotDotToken ? ctx.terms.list(args.slice(index)) : args[index];
    const value = withDefault(ctx, given ?? ctx.terms.constant(undefined), parameter.initializer, scope);
    bindPattern(ctx, parameter.name, value, scope);
  }
}

function initialValue(ctx: Lowering, { name, initializer }: ts.VariableDeclaration, scope: Scope): Term {
  if (!initializer) return ctx.terms.constant(undefined, { unassigned: true });
  if (ctx.phase === "compare" || !ctx.ts.isIdentifier(name)) return ctx.lowerExpression(initializer, scope);
  return settledValue(ctx, initializer, scope, name, () => resultAt(ctx, name)) ?? capturedResult(ctx, name);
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
