// Turns a library's formula, and the arguments of one call, into a term.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { type Primitive, STRING } from "../../ir/shape.ts";
import { EQUALITY, type Term } from "../../ir/term.ts";
import { memoizeByName } from "../../memo.ts";
import { findAll } from "../../syntax/expressions.ts";
import { LOGICAL, operate, shortCircuit } from "../expressions/binary.ts";
import { toText } from "../expressions/casts.ts";
import type { Lowering } from "../state.ts";
import { choose } from "../statements/flow.ts";
import { decline, PRIMITIVES } from "./formula-operations.ts";
import { byName, CLASSES } from "./known-libraries.ts";
import type { LibraryModel } from "./model.ts";

interface Call {
  readonly ctx: Lowering;
  readonly library: LibraryModel;
  readonly parameters: ReadonlyMap<string, Term>;
}

const parse = memoizeByName((library: LibraryModel, ts: TypeScript, formula: string): ts.ArrowFunction => {
  const file = ts.createSourceFile("formula.js", formula, ts.ScriptTarget.Latest, true);
  const [code] = findAll(ts, file, ts.isArrowFunction);
  if (!code) throw new Error(`Not a formula of ${library.packages.join()}: ${formula}`);
  return code;
});

export function applyFormula(ctx: Lowering, library: LibraryModel, formula: string, args: readonly Term[]): Term {
  const code = parse(library, ctx.ts, formula);
  if (args.length > code.parameters.length) decline();
  const parameters = new Map(
    code.parameters.map(({ name }, index) => [name.getText(), args[index] ?? ctx.terms.constant(undefined)]),
  );
  return lower({ ctx, library, parameters }, code.body);
}

const CONSTANTS: Readonly<Record<string, Primitive>> = { null: null, undefined, NaN };

function lower(call: Call, node: ts.Node): Term {
  const { ctx } = call;
  const { ts, terms } = ctx;
  if (ts.isParenthesizedExpression(node)) return lower(call, node.expression);
  if (ts.isNumericLiteral(node)) return terms.constant(Number(node.text));
  if (ts.isStringLiteral(node)) return terms.constant(node.text);
  if (ts.isCallExpression(node)) return lowerCall(call, node);
  if (ts.isBinaryExpression(node)) return lowerOperator(call, node);
  if (ts.isTypeOfExpression(node)) return terms.make("builtin", "typeof", [lower(call, node.expression)], STRING);
  if (ts.isConditionalExpression(node))
    return choose(
      ctx,
      lower(call, node.condition),
      () => lower(call, node.whenTrue),
      () => lower(call, node.whenFalse),
    );
  if (ts.isPrefixUnaryExpression(node)) {
    const operand = lower(call, node.operand);
    return node.operator === ts.SyntaxKind.ExclamationToken ? terms.not(operand) : terms.negate(operand);
  }
  const name = node.getText();
  const value = name in CONSTANTS ? terms.constant(CONSTANTS[name]) : call.parameters.get(name);
  if (!value) throw new Error(`A formula cannot use ${name}`);
  return value;
}

function lowerOperator(call: Call, node: ts.BinaryExpression): Term {
  const { ctx } = call;
  const operator = node.operatorToken.getText();
  const left = lower(call, node.left);
  if (LOGICAL.has(operator)) return shortCircuit(ctx, operator, left, () => lower(call, node.right));
  const right = lower(call, node.right);
  const positive = operator.replace("!", "=");
  if (!EQUALITY.has(positive)) return operate(ctx, operator, left, right);
  const same = ctx.terms.binary(positive, left, right);
  return positive === operator ? same : ctx.terms.not(same);
}

function lowerCall(call: Call, { expression: callee, arguments: given }: ts.CallExpression): Term {
  const { ctx, library } = call;
  const { ts, terms } = ctx;
  const args = given.map((arg) => lower(call, arg));
  const name = callee.getText();
  if (/^(Math|Number)\./.test(name)) return terms.builtin(name, args);
  if (ts.isPropertyAccessExpression(callee))
    return ctx.callMember(lower(call, callee.expression), terms.constant(callee.name.text), args);
  const helper = library.helpers && byName(library.helpers).get(name);
  if (helper) return applyFormula(ctx, library, helper, args);
  const made = CLASSES.find((known) => known.library === library && known.name === name);
  if (made) return terms.make("instance", made.source, args, made.shape);
  const omitted = terms.constant(undefined);
  const [first = omitted, second = omitted, third = omitted] = args;
  const value = name === "String" ? toText(ctx, first) : PRIMITIVES.get(name)?.(ctx, first, second, third);
  if (!value) throw new Error(`A formula cannot call ${name}`);
  return value;
}
