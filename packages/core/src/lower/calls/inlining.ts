// Inlines the functions whose bodies are visible.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { isSpread } from "../../ir/builtins.ts";
import { ANY, asLookup, BOOLEAN, isOnly, type Shape } from "../../ir/shape.ts";
import { isSwap } from "../../ir/term-builder.ts";
import {
  BOTH,
  type Frame,
  HAS_CUT,
  HAS_UNKNOWN,
  HAS_VOLATILE,
  isAbort,
  LOCAL_OBJECT,
  NEITHER,
  sidelessKey,
  sidesOf,
  type Term,
} from "../../ir/term.ts";
import { LIMITS, Unsupported } from "../../limits.ts";
import { type FunctionWithBody, hasBody } from "../../syntax/nodes.ts";
import { record } from "../expressions/literal-tables.ts";
import { findBinding, type Flow, idOf, type Lowering, realNode, type Scope, valueOf } from "../state.ts";
import { finish, resume, returning } from "../statements/flow.ts";
import { bindParameters } from "../statements/patterns.ts";
import { cachesHash, computesHash } from "./function-names.ts";
import { opaqueCall, relation } from "./opaque.ts";

export function nameOfFunction(ts: TypeScript, code: ts.Node): string | undefined {
  const name = ts.getNameOfDeclaration(code as ts.Declaration);
  if (name) return ts.isMemberName(name) ? name.text : undefined;
  return ts.isPropertyDeclaration(code.parent) ? code.parent.name.getText() : undefined;
}

interface Call {
  /** The same for every call of one closure. */
  readonly id: string;
  readonly code: FunctionWithBody;
  readonly scope: Scope | undefined;
  readonly receiver: Term | undefined;
  readonly args: readonly Term[];
}

export function closure(ctx: Lowering, code: FunctionWithBody, scope: Scope | undefined): Term {
  const name = `${idOf(ctx, code)}/${idOf(ctx, scope?.names.size || scope?.parent ? scope : undefined)}`;
  const invoke = (receiver: Term | undefined, args: readonly Term[]): Term => {
    const own = ctx.ts.isArrowFunction(code) ? undefined : receiver;
    return call(ctx, { id: name, code, scope, receiver: own, args });
  };
  return ctx.terms.make("function", name, [], ANY, { invoke, label: nameOfFunction(ctx.ts, code) ?? "" });
}

export function bindReceiver(ctx: Lowering, fn: Term, receiver: Term, leading: readonly Term[] = []): Term {
  const invoke = (_ignored: Term | undefined, args: readonly Term[]): Term =>
    ctx.callValue(fn, [...leading, ...args], undefined, receiver);
  return ctx.terms.make("function", "bound", [fn, receiver, ...leading], ANY, { invoke, label: fn.detail.label ?? "" });
}

const inputsOf = ({ receiver, args }: Call): readonly Term[] => (receiver ? [receiver, ...args] : args);

const instanceOf = ({ id, receiver }: Call): string =>
  receiver?.detail.member || receiver?.op === "record" ? `${id} ${String(receiver.key)}` : id;

function timesOnStack(frame: Frame | undefined, request: Call): number {
  return frame ? Number(frame.instance === instanceOf(request)) + timesOnStack(frame.caller?.frame, request) : 0;
}

const depthOf = (frame: Frame | undefined): number => (frame ? 1 + depthOf(frame.caller?.frame) : 0);

/** The operands that a nested function or a field's arrow function sees without being passed them. */
function sidesCaptured(ctx: Lowering, { code, scope }: Call): number {
  let sides = scope?.parent ? NEITHER : (scope?.receiver?.sides ?? NEITHER);
  if (!scope) return sides;
  const parameters = new Set(code.parameters.map((parameter) => parameter.name.getText()));
  const visit = (node: ts.Node): void => {
    if (node.kind === ctx.ts.SyntaxKind.ThisKeyword) sides |= ctx.lowerExpression(node as ts.Expression, scope).sides;
    const isFree = ctx.ts.isIdentifier(node) && !parameters.has(node.text);
    const binding = isFree ? findBinding(scope, node.text) : undefined;
    const value = binding && valueOf(ctx.assigned, binding);
    if (value) sides |= value.op === "function" && binding.frame === ctx.frame ? BOTH : value.sides;
    ctx.ts.forEachChild(node, visit);
  };
  visit(code.body);
  return sides;
}

function call(ctx: Lowering, request: Call): Term {
  const inputs = inputsOf(request);
  const swap = inputs.find(isSwap);
  if (swap) {
    const withInputs = (picked: readonly Term[]): Call =>
      request.receiver ? { ...request, receiver: picked[0], args: picked.slice(1) } : { ...request, args: picked };
    return ctx.terms.splitOn(swap, inputs, (picked) => call(ctx, withInputs(picked)));
  }
  const [first, second] = inputs.filter((input) => input.sides !== NEITHER);
  const repeatsOperand = first !== undefined && first.key === second?.key;
  const isKey = ctx.phase === "compare" && ctx.frame !== undefined && sidesOf(inputs) !== BOTH && !repeatsOperand;
  // A local object may have been told of both operands.
  const hasState = inputs.some(({ op, name }) => op === "record" && name === LOCAL_OBJECT);
  if (isKey && !hasState && sidesCaptured(ctx, request) === NEITHER) return callKeyHelper(ctx, request);
  if (timesOnStack(ctx.frame, request) >= LIMITS.loopRounds) return ctx.terms.abort("cut");
  const value = inline(ctx, request);
  const isUnread =
    isAbort(value, "unknown") || value.op === "relation" || (value.op === "order" && value.detail.untyped);
  if (!isUnread || sidesOf(inputs) !== BOTH || isOnly(value.shape, "boolean")) return value;
  // What a function is declared to return is all that is known of it.
  const { id, code } = request;
  const declared = code === ctx.patch?.original ? undefined : (code.type ?? ctx.ts.getJSDocReturnType(code));
  if (declared?.kind !== ctx.ts.SyntaxKind.BooleanKeyword) return value;
  return {
    ...relation(
      ctx,
      id,
      inputs.filter(({ sides }) => sides !== NEITHER),
      BOOLEAN,
    ),
    at: value.at,
  };
}

/** A function of one operand is a key whatever it does, so where its body cannot be followed it stays opaque. */
function callKeyHelper(ctx: Lowering, request: Call): Term {
  const { id, code, receiver } = request;
  const args = inputsOf(request);
  const label = nameOfFunction(ctx.ts, realNode(ctx, code)) ?? "key";
  const signature = (): ts.Signature | undefined =>
    ctx.host.checker.getSignatureFromDeclaration(realNode(ctx, code) as ts.SignatureDeclaration);
  const result = (): Shape => {
    const type = realNode(ctx, code) === code ? signature()?.getReturnType() : undefined;
    return asLookup(type ? ctx.shapes.ofType(type) : ANY, !code.type);
  };
  const isMethod = receiver !== undefined;

  const value = timesOnStack(ctx.frame, request) > 0 ? undefined : tryInline(ctx, request);
  const isCachedHash = (): boolean => !value && cachesHash(ctx.ts, code) && isOnly(result(), "number");
  if (sidesOf(args) !== NEITHER && (computesHash(label, code, value) || isCachedHash()))
    return opaqueCall(ctx, { id: `f${id}`, label, args, isMethod, result, role: "hash" });
  // A method that ignores its receiver is a default, for subclasses to override.
  const isPlaceholder =
    receiver !== undefined &&
    receiver.sides !== NEITHER &&
    value?.sides === NEITHER &&
    value.detail.label !== "constructor";
  if (value && (!isPlaceholder || value.flags & HAS_VOLATILE)) return value;
  return opaqueCall(ctx, {
    id: `f${id}`,
    label,
    args,
    isMethod,
    result,
    signature: realNode(ctx, code) === code ? signature : undefined,
  });
}

const SHORT_HELPER_STEPS = 60;

function tryInline(ctx: Lowering, request: Call): Term | undefined {
  const attempt = `${request.id} ${inputsOf(request).map(sidelessKey).join()}`;
  if (ctx.deadEnds.has(attempt)) return undefined;
  const { steps, stepLimit, assigned } = ctx;
  const notesBefore = ctx.notes.length;
  ctx.stepLimit = Math.min(stepLimit, ctx.steps + LIMITS.keyHelperSteps);
  let value: Term | undefined;
  try {
    value = inline(ctx, request);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
  } finally {
    ctx.stepLimit = stepLimit;
  }
  const added = ctx.notes.slice(notesBefore);
  const remembers = added.some((note) => note.kind === "cache-write" || note.kind === "catch");
  // A short loop is worth following, for a witness with real values.
  const murky = ctx.steps - steps > SHORT_HELPER_STEPS ? HAS_UNKNOWN | HAS_CUT : HAS_UNKNOWN;
  const isMurky = value !== undefined && value.flags & murky && !(value.flags & HAS_VOLATILE);
  if (value && !remembers && !isMurky) return value;
  ctx.assigned = assigned;
  const kept = remembers ? [] : added.filter((note) => note.kind === "item-write" || note.kind === "array-write");
  ctx.notes.splice(notesBefore, added.length, ...kept);
  // A helper that only ran out of its caller's steps may still be followed from elsewhere.
  if (kept.length === 0 && ctx.steps <= stepLimit) ctx.deadEnds.add(attempt);
  return undefined;
}

function inline(ctx: Lowering, request: Call): Term {
  const { ts, terms } = ctx;
  const code = request.code === ctx.patch?.original ? patchedCode(ctx, ctx.patch.replacement) : request.code;
  if (ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async) return promiseFrom(ctx, code);
  if (code.asteriskToken) throw new Unsupported("generators are not modelled");
  if (request.args.some(isSpread)) throw new Unsupported("a list of unknown length is spread into a call");
  if (depthOf(ctx.frame) >= LIMITS.inliningDepth) throw new Unsupported("past the limit on inlining depth");
  ctx.inlined.add(request.code);
  if (ctx.phase === "compare") ctx.entry ??= request.code;

  const { frame: outside } = ctx;
  const callerAt = terms.at;
  const name = nameOfFunction(ts, request.code);
  const type = code.parameters[0]?.type;
  const isGeneric =
    !type ||
    code.typeParameters !== undefined ||
    type.kind === ts.SyntaxKind.AnyKeyword ||
    type.kind === ts.SyntaxKind.UnknownKeyword;
  const frame: Frame = {
    callee: request.code,
    name,
    instance: instanceOf(request),
    caller: callerAt,
    inputs: inputsOf(request),
    isGeneric,
  };
  const scope: Scope = {
    names: new Map(),
    parent: request.scope,
    owner: code,
    receiver: request.receiver,
  };
  ctx.frame = frame;
  terms.at = { node: code, frame };
  try {
    if (ts.isFunctionExpression(code) && code.name)
      scope.names.set(code.name.text, { initial: closure(ctx, request.code, request.scope), frame: outside });
    bindParameters(ctx, code, request.args, scope);
    if (!ts.isBlock(code.body)) return ctx.lowerExpression(code.body, scope);
    const flow = ctx.lowerStatements(code.body.statements, scope);
    const fallsOff = (): Flow => returning(ctx, terms.constant(undefined, { implicit: true }));
    resume(ctx, flow, (open) => open.kind === "next", fallsOff);
    return finish(ctx, flow, (binding) => binding.frame !== frame);
  } finally {
    ctx.frame = outside;
    terms.at = callerAt;
  }
}

function patchedCode({ ts }: Lowering, replacement: ts.Node): FunctionWithBody {
  const code = ts.isParenthesizedExpression(replacement) ? replacement.expression : replacement;
  if (!hasBody(ts, code)) throw new Unsupported("the repair is not a function");
  return code;
}

function promiseFrom(ctx: Lowering, code: FunctionWithBody): Term {
  const outside = ctx.terms.at;
  ctx.terms.at = { node: code, frame: ctx.frame };
  const promise = record(ctx, "promise", []);
  ctx.terms.at = outside;
  return promise;
}
