// Inlines the functions whose bodies are visible.
import type ts from "typescript";
import { ANY, asLookup, BOOLEAN, isOnly, type Shape } from "../../ir/shape.ts";
import {
  BOTH,
  type Frame,
  framesAround,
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
import { branchLeaves } from "../../ir/walk.ts";
import { LIMITS, Unsupported } from "../../limits.ts";
import {
  type FunctionWithBody,
  hasBody,
  hasModifier,
  isThis,
  lastName,
  nameOfFunction,
  unwrap,
  walk,
} from "../../syntax/nodes.ts";
import { record } from "../expressions/literal-tables.ts";
import {
  findBinding,
  heldValue,
  idOf,
  inMode,
  isChecked,
  type Lowering,
  orUnknown,
  type Scope,
  visiting,
} from "../state.ts";
import { finish, goesOn, resume, returning } from "../statements/flow.ts";
import { bindParameters } from "../statements/patterns.ts";
import { computesHash, isHashCodeName, isHashName } from "./function-names.ts";
import { opaqueCall, relation } from "./opaque.ts";

interface Call {
  /** The same for every call of one closure. */
  readonly id: string;
  readonly code: FunctionWithBody;
  readonly scope: Scope | undefined;
  readonly receiver: Term | undefined;
  /** The receiver, if there is one, and the arguments. */
  readonly inputs: readonly Term[];
}

export function closure(ctx: Lowering, code: FunctionWithBody, scope: Scope | undefined): Term {
  const name = `${idOf(ctx, code)}/${idOf(ctx, scope?.names.size || scope?.parent ? scope : undefined)}`;
  const invoke = (receiver: Term | undefined, args: readonly Term[]): Term => {
    const own = ctx.ts.isArrowFunction(code) ? undefined : receiver;
    return ctx.terms.unswapped(own ? [own, ...args] : args, (inputs) =>
      call(ctx, { id: name, code, scope, inputs, receiver: own && inputs[0] }),
    );
  };
  return ctx.terms.make("function", name, [], ANY, { invoke, label: nameOfFunction(ctx.ts, code) ?? "" });
}

export function bindReceiver(ctx: Lowering, fn: Term, receiver: Term, leading: readonly Term[] = []): Term {
  const invoke = (_ignored: Term | undefined, args: readonly Term[]): Term =>
    ctx.callValue(fn, [...leading, ...args], undefined, receiver);
  return ctx.terms.make("function", "bound", [fn, receiver, ...leading], ANY, { invoke, label: fn.detail.label ?? "" });
}

const instanceOf = ({ id, receiver }: Call): string =>
  receiver?.detail.member || receiver?.op === "record" ? `${id} ${String(receiver.key)}` : id;

function timesOnStack(ctx: Lowering, request: Call): number {
  return framesAround(ctx).filter(({ instance }) => instance === instanceOf(request)).length;
}

/** The operands that a nested function or a field's arrow function sees without being passed them. */
function sidesCaptured(ctx: Lowering, { code, scope }: Call): number {
  let sides = scope?.parent ? NEITHER : (scope?.receiver?.sides ?? NEITHER);
  if (!scope) return sides;
  const { ts } = ctx;
  const parameters = new Set(code.parameters.map(({ name }) => lastName(ts, name)));
  walk(ts, code.body, (node) => {
    if (isThis(ts, node)) sides |= ctx.lowerExpression(node as ts.Expression, scope).sides;
    const binding = ts.isIdentifier(node) && !parameters.has(node.text) ? findBinding(scope, node.text) : undefined;
    const value = binding && heldValue(ctx.assigned, binding);
    if (value) sides |= value.op === "function" && binding.frame === ctx.frame ? BOTH : value.sides;
  });
  return sides;
}

function call(ctx: Lowering, request: Call): Term {
  const { id, code, inputs } = request;
  const sided = inputs.filter((input) => input.sides !== NEITHER);
  const [first, second] = sided;
  const repeatsOperand = first !== undefined && first.key === second?.key;
  const isKey = ctx.phase === "compare" && ctx.frame !== undefined && sidesOf(inputs) !== BOTH && !repeatsOperand;
  // A local object may have been told of both operands.
  const hasState = inputs.some(({ op, name }) => op === "record" && name === LOCAL_OBJECT);
  if (isKey && !hasState && sidesCaptured(ctx, request) === NEITHER) return callKeyHelper(ctx, request);
  if (timesOnStack(ctx, request) >= LIMITS.loopRounds) return ctx.terms.abort("cut");
  const value = inline(ctx, request);
  const isUnread =
    isAbort(value, "unknown") || value.op === "relation" || (value.op === "order" && value.detail.untyped);
  if (!isUnread || sidesOf(inputs) !== BOTH || isOnly(value.shape, "boolean")) return value;
  // What a function is declared to return is all that is known of it.
  const declared = code === ctx.patch?.original ? undefined : (code.type ?? ctx.ts.getJSDocReturnType(code));
  const isTest = declared?.kind === ctx.ts.SyntaxKind.BooleanKeyword;
  return isTest ? ctx.terms.creditedTo(value.at, () => relation(ctx, id, sided, BOOLEAN)) : value;
}

/** A function of one operand is a key whatever it does, so where its body cannot be followed it stays opaque. */
function callKeyHelper(ctx: Lowering, request: Call): Term {
  const { id, code, receiver, inputs: args } = request;
  const label = nameOfFunction(ctx.ts, code) ?? "key";
  const signature = (): ts.Signature | undefined =>
    isChecked(ctx, code) ? ctx.host.checker.getSignatureFromDeclaration(code) : undefined;
  const result = (): Shape => {
    const type = signature()?.getReturnType();
    return asLookup(type ? ctx.shapes.ofType(type) : ANY, !code.type);
  };
  const opaque = { id: `f${id}`, label, args, isMethod: receiver !== undefined, result };

  const { value, cachesHash } = timesOnStack(ctx, request) > 0 ? {} : tryInline(ctx, request);
  const isHash = computesHash(ctx.ts, label, code, value) || (cachesHash && isOnly(result(), "number"));
  if (isHash && sidesOf(args) !== NEITHER) return opaqueCall(ctx, { ...opaque, role: "hash" });
  // A method that ignores its receiver is a default, for subclasses to override.
  const isPlaceholder = receiver?.sides && value?.sides === NEITHER && value.detail.label !== "constructor";
  return value && (!isPlaceholder || value.flags & HAS_VOLATILE) ? value : opaqueCall(ctx, { ...opaque, signature });
}

const SHORT_HELPER_STEPS = 60;

/** A call on several fields has no role, so its name has to tell. */
const givesHash = ({ op, detail: { role, label = "" } }: Term): boolean =>
  role === "hash" || (op === "opaque" && (isHashName(label) || isHashCodeName(label)));

/** `cachesHash`: it returns a hash that it keeps, as in `return (this.cached ??= hashOf(this.name))`. */
function tryInline(ctx: Lowering, request: Call): { value?: Term; cachesHash?: boolean } {
  const attempt = `${request.id} ${request.inputs.map(sidelessKey).join()}`;
  if (ctx.deadEnds.has(attempt)) return {};
  const { steps, assigned } = ctx;
  const notesBefore = ctx.notes.length;
  const stepLimit = Math.min(ctx.stepLimit, steps + LIMITS.keyHelperSteps);
  const value = inMode(ctx, { stepLimit }, () => orUnknown(ctx, () => inline(ctx, request)));
  const added = ctx.notes.slice(notesBefore);
  const remembers = added.some((note) => note.kind === "cache-write" || note.kind === "catch");
  // A short loop is worth following, for a witness with real values.
  const murky = ctx.steps - steps > SHORT_HELPER_STEPS ? HAS_UNKNOWN | HAS_CUT : HAS_UNKNOWN;
  const isMurky = value.flags & murky && !(value.flags & HAS_VOLATILE);
  if (!remembers && !isMurky) return { value };
  ctx.assigned = assigned;
  const kept = remembers ? [] : added.filter((note) => note.kind === "item-write" || note.kind === "array-write");
  ctx.notes.splice(notesBefore, added.length, ...kept);
  const cachesHash = remembers && branchLeaves(value).some(givesHash);
  // A helper that only ran out of its caller's steps may still be followed from elsewhere.
  if (kept.length === 0 && !cachesHash && ctx.steps <= ctx.stepLimit) ctx.deadEnds.add(attempt);
  return { cachesHash };
}

function inline(ctx: Lowering, request: Call): Term {
  const { ts, terms, frame: outside } = ctx;
  const { code: callee, inputs, receiver } = request;
  const code = callee === ctx.patch?.original ? unwrap(ts, ctx.patch.replacement) : callee;
  if (!hasBody(ts, code)) throw new Unsupported("the repair is not a function");
  if (hasModifier(ts, code, "Async")) return visiting(ctx, code, () => record(ctx, "promise", []));
  if (code.asteriskToken) throw new Unsupported("generators are not modelled");
  if (framesAround(ctx).length >= LIMITS.inliningDepth) throw new Unsupported("past the limit on inlining depth");
  ctx.inlined.add(callee);
  if (ctx.phase === "compare") ctx.entry ??= callee;

  const { AnyKeyword, UnknownKeyword } = ts.SyntaxKind;
  const kind = code.parameters[0]?.type?.kind ?? AnyKeyword;
  const isGeneric = code.typeParameters !== undefined || kind === AnyKeyword || kind === UnknownKeyword;
  const name = nameOfFunction(ts, callee);
  const frame: Frame = { callee, name, instance: instanceOf(request), caller: terms.at, inputs, isGeneric };
  const scope: Scope = { names: new Map(), parent: request.scope, owner: code, receiver };
  const run = (): Term => {
    if (ts.isFunctionExpression(code) && code.name)
      scope.names.set(code.name.text, { initial: closure(ctx, callee, request.scope), frame: outside });
    bindParameters(ctx, code, receiver ? inputs.slice(1) : inputs, scope);
    if (!ts.isBlock(code.body)) return ctx.lowerExpression(code.body, scope);
    const flow = ctx.lowerStatements(code.body.statements, scope);
    resume(ctx, flow, goesOn, () => returning(ctx, terms.constant(undefined, { implicit: true })));
    return finish(ctx, flow, (binding) => binding.frame !== frame);
  };
  return inMode(ctx, { frame }, () => terms.creditedTo({ node: code, frame }, run));
}
