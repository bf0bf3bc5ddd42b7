// Lowers each kind of expression.
import type ts from "typescript";
import type { Term } from "../../ir/term.ts";
import { isAssignment, isFunctionLiteral, isIncrement, isMemberAccess } from "../../syntax/nodes.ts";
import { construct } from "../builtins/global-functions.ts";
import { pattern } from "../builtins/regular-expressions.ts";
import { closure } from "../calls/inlining.ts";
import { callExport } from "../models/library-calls.ts";
import {
  afterWrites,
  changeObject,
  findBinding,
  findScope,
  heldValue,
  type Lowering,
  type Scope,
  visiting,
} from "../state.ts";
import { choose } from "../statements/flow.ts";
import { lowerAssignment, lowerIncrement } from "./assignments.ts";
import { lowerBinary } from "./binary.ts";
import { capturedThis, capturedVariable } from "./captured.ts";
import { cast, lowerOperand, narrowed, toNumber, toPrimitive, toText } from "./casts.ts";
import { lowerChain, usedHere } from "./chains.ts";
import { lowerClass } from "./classes.ts";
import { lowerArguments, lowerArray, lowerObject } from "./literals.ts";
import { instantiate } from "./objects.ts";
import { typeOf } from "./type-tests.ts";

export function lowerExpression(ctx: Lowering, written: ts.Expression, scope: Scope | undefined): Term {
  const node = written === ctx.patch?.original ? (ctx.patch.replacement as ts.Expression) : written;
  return visiting(ctx, node, () => lowerLiteral(ctx, node) ?? lowerCompound(ctx, node, scope));
}

function lowerName(ctx: Lowering, node: ts.Identifier, scope: Scope | undefined): Term {
  // Old code declares its own `undefined`, which is still undefined.
  if (node.text === "undefined") return ctx.terms.constant(undefined);
  const binding = findBinding(scope, node.text);
  if (binding && !binding.outlivesCall) return heldValue(ctx.assigned, binding);
  const captured = afterWrites(ctx, binding?.initial ?? capturedVariable(ctx, node));
  return captured.op === "outer" ? narrowed(ctx, node, captured) : captured;
}

function lowerLiteral(ctx: Lowering, node: ts.Expression): Term | undefined {
  const { ts, terms } = ctx;
  if (ts.isNumericLiteral(node)) return terms.constant(Number(node.text));
  if (ts.isStringLiteralLike(node)) return terms.constant(node.text);
  if (ts.isBigIntLiteral(node)) {
    const digits = /^(\d{1,300}|0x[\da-f]{1,250})n$/i.exec(node.text)?.[1];
    return digits ? terms.constant(BigInt(digits)) : terms.unknown("a value is too large");
  }
  if (ts.isRegularExpressionLiteral(node)) return pattern(ctx, node.text);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return terms.constant(true);
  if (node.kind === ts.SyntaxKind.FalseKeyword) return terms.constant(false);
  return node.kind === ts.SyntaxKind.NullKeyword ? terms.constant(null) : undefined;
}

function lowerCompound(ctx: Lowering, node: ts.Expression, scope: Scope | undefined): Term {
  const { ts, terms } = ctx;
  const lower = (child: ts.Expression): Term => lowerExpression(ctx, child, scope);
  if (ts.isIdentifier(node)) return usedHere(ctx, lowerName(ctx, node, scope));
  if (isMemberAccess(ts, node) || ts.isCallExpression(node) || ts.isNonNullExpression(node))
    return lowerChain(ctx, node, scope);
  if (ts.isBinaryExpression(node)) return (isAssignment(ts, node) ? lowerAssignment : lowerBinary)(ctx, node, scope);
  if (ts.isParenthesizedExpression(node)) {
    const castType = ts.getJSDocTypeTag(node)?.typeExpression.type;
    return castType ? cast(ctx, lower(node.expression), castType) : lower(node.expression);
  }
  if (ts.isConditionalExpression(node)) {
    const branch = (value: ts.Expression) => (): Term => lower(value);
    return choose(ctx, lower(node.condition), branch(node.whenTrue), branch(node.whenFalse));
  }
  if (isIncrement(ts, node)) return lowerIncrement(ctx, node, scope);
  if (ts.isPrefixUnaryExpression(node)) return lowerPrefix(ctx, node, scope);
  if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) {
    return findScope(scope, (candidate) => candidate.receiver !== undefined)?.receiver ?? capturedThis(ctx, node);
  }
  if (isFunctionLiteral(ts, node)) return closure(ctx, node, scope);
  if (ts.isAssertionExpression(node)) return cast(ctx, lower(node.expression), node.type);
  if (ts.isSatisfiesExpression(node) || ts.isExpressionWithTypeArguments(node)) return lower(node.expression);
  if (ts.isTypeOfExpression(node)) return typeOf(ctx, lower(node.expression));
  if (ts.isTemplateExpression(node)) {
    return node.templateSpans.reduce((text, span) => {
      const joined = terms.binary("+", text, toText(ctx, lower(span.expression)));
      return span.literal.text ? terms.binary("+", joined, terms.constant(span.literal.text)) : joined;
    }, terms.constant(node.head.text));
  }
  if (ts.isArrayLiteralExpression(node)) return lowerArray(ctx, node, scope);
  if (ts.isObjectLiteralExpression(node)) return lowerObject(ctx, node, scope);
  if (ts.isNewExpression(node)) {
    const [constructor, args] = [lower(node.expression), lowerArguments(ctx, node.arguments ?? [], scope)];
    return (
      callExport(ctx, ctx.exports.get(constructor.key), args) ??
      instantiate(ctx, constructor, args, node) ??
      construct(ctx, constructor, args, node)
    );
  }
  if (ts.isClassExpression(node)) return lowerClass(ctx, node, scope);
  if (ts.isVoidExpression(node)) {
    lower(node.expression);
    return terms.constant(undefined);
  }
  if (ts.isDeleteExpression(node) && isMemberAccess(ts, node.expression)) {
    return changeObject(ctx, lower(node.expression.expression));
  }
  return terms.unknown("a kind of expression is not modelled");
}

function lowerPrefix(ctx: Lowering, node: ts.PrefixUnaryExpression, scope: Scope | undefined): Term {
  const { ts, terms } = ctx;
  if (node.operator === ts.SyntaxKind.ExclamationToken) return terms.not(lowerExpression(ctx, node.operand, scope));
  const operand = lowerOperand(ctx, node.operand, scope);
  if (node.operator === ts.SyntaxKind.PlusToken) return toNumber(ctx, operand);
  if (node.operator === ts.SyntaxKind.MinusToken) return terms.negate(toPrimitive(ctx, operand));
  const [inner, mask] = operand.args;
  const isDoubled = operand.op === "binary" && operand.name === "^" && mask?.value === -1;
  return isDoubled && inner
    ? terms.binary("|", inner, terms.constant(0))
    : terms.binary("^", operand, terms.constant(-1));
}
