// Chooses the expression to blame, in the comparator or in one of its helpers, and the range to underline.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { nullTested } from "../ir/operators.ts";
import { isMissingPick } from "../ir/scenes.ts";
import { slotsDenoted, slotsUsed } from "../ir/slots.ts";
import {
  areMirrors,
  argOf,
  BOTH,
  fallbackOf,
  type Frame,
  framesAround,
  isOneSided,
  NEITHER,
  type Origin,
  sidesOf,
  type Term,
} from "../ir/term.ts";
import { cellsOf, type TakenBranch, type Run, type Trace } from "../ir/traces.ts";
import { asChain, reachable, withoutAssumptions } from "../ir/walk.ts";
import { suggestsOrder } from "../lower/calls/function-names.ts";
import { lexicalDeclaration } from "../syntax/bindings.ts";
import { contains, hasBody, isFunctionLiteral } from "../syntax/nodes.ts";
import type { Fault } from "./rule.ts";

/** Steps out to the caller of the outermost inlined call that `isInnocent` clears. */
export function outside(origin: Origin, isInnocent: (frame: Frame) => boolean): Origin {
  const isCalledByConsumer = ({ caller, inputs }: Frame): boolean => !caller?.frame && sidesOf(inputs) === BOTH;
  return (
    framesAround(origin).findLast((it) => it.caller && !isCalledByConsumer(it) && isInnocent(it))?.caller ?? origin
  );
}

/** For a function that may suit its other users: the place in it if it is written at the site, or else the site. */
export function atUse(origin: Origin): Origin {
  const inner = outside(origin, () => true);
  const use = inner.frame?.caller;
  return use && !contains(use.node, inner.node) ? use : inner;
}

/**
 * A builder such as `comparing(key)` compares what it is given. So if `key` was worked out by a function that was
 * passed to the code at `blamed`, this is the place in that function, or the use where that has no place of its own.
 */
export function inKeyFunction(ts: TypeScript, blamed: Origin, key: Term): Origin | undefined {
  const around = framesAround(blamed);
  let inner: Origin | undefined;
  let call: Origin | undefined = key.at;
  while (call?.frame && !around.includes(call.frame)) [inner, call] = [call, call.frame.caller];
  const builder = call?.frame;
  if (!call || !builder || !ts.isCallExpression(call.node)) return undefined;
  const code = inner?.frame?.callee;
  if (code && isFunctionLiteral(ts, code) && ts.isCallOrNewExpression(code.parent))
    return ts.findAncestor(code, (it) => it === builder.callee) ? undefined : inner;
  const { expression: callee } = call.node;
  const declaration = ts.isIdentifier(callee) ? lexicalDeclaration(ts, callee.text, callee) : undefined;
  return declaration && ts.isParameter(declaration) ? atUse(blamed) : undefined;
}

/** An odd value is the fault of the key that gives it, unless the comparator object has its own test for one. */
export function withKeyBlamed(ts: TypeScript, fault: Fault, result: Term): Fault {
  const { at, needs = [] } = fault;
  const isInObject = framesAround(at).some(({ inputs: [first] }) => first?.detail.member ?? first?.op === "record");
  if (needs.length === 0 || !isInObject) return fault;
  const parts = reachable(result);
  const testsMissing = (part: Term): boolean => part.at.frame === at.frame && nullTested(part) !== undefined;
  const isNeeded = (part: Term): boolean =>
    needs.some(({ subject }) => ("op" in subject ? subject === part : slotsDenoted(part).includes(subject.slot)));
  const key = parts.some(testsMissing) ? undefined : parts.find((part) => isOneSided(part) && isNeeded(part));
  return { ...fault, at: (key && inKeyFunction(ts, at, key)) ?? at };
}

/** A helper that was handed different keys, or one key twice, is not to blame for comparing them. */
export function isGivenMismatch({ inputs }: Frame): boolean {
  const sided = inputs.map(withoutAssumptions).filter((input) => input.sides !== NEITHER);
  return sided.some((input) => isOneSided(input) && !sided.some((other) => areMirrors(input, other)));
}

/** Nor is one such as `isNewer` or `distance`, which never claimed to be a comparator. */
export const isOtherHelper = ({ name }: Frame): boolean => name !== undefined && !suggestsOrder(name);

/** `if (result) return result` reads all that `result` does. It is at fault only where it hides a NaN, as `x - y ||` does. */
function onlyPassesOn(cond: Term): boolean {
  const chain = asChain(cond);
  return chain !== undefined && (!chain.absorbsNaN || argOf(cond, 0).op === "cond");
}

/** The test on which the calls of a witness part ways, or the result that they share. A test of a missing value comes first. */
export function partingPoint(trace: Trace): Term | undefined {
  const { runs } = trace;
  const missing = new Set(cellsOf(trace).flatMap(({ pick, slot }) => (isMissingPick(pick) ? slot : [])));
  const takes = ({ path }: Run, { cond, taken }: TakenBranch): boolean =>
    path.some((step) => step.cond.key === cond.key && step.taken === taken);
  const partings = runs.flatMap(({ path }) => path).filter((step) => !runs.every((run) => takes(run, step)));
  const onMissing = partings.filter(({ cond }) => [...slotsUsed(argOf(cond, 0))].some((slot) => missing.has(slot)));
  const step = onMissing.find(({ cond }) => !onlyPassesOn(cond)) ?? onMissing[0] ?? partings[0];
  if (!step) return runs[0]?.leaf;
  // In `x || y` the fault is in `x`, not in all that follows it.
  return fallbackOf(step.cond) ? argOf(step.cond, 0) : step.cond;
}

/** A helper that is handed values, and not the items, compares what it is given. */
export function whereKeyIsChosen({ at }: Term): Origin {
  return outside(at, ({ inputs }) =>
    inputs.some((input) => input.sides !== NEITHER && withoutAssumptions(input).op !== "item"),
  );
}

/** Nor is one that takes values of any type, and is handed keys of the items. */
export const isGeneric = (frame: Frame): boolean =>
  frame.isGeneric && sidesOf(frame.inputs) === BOTH && frame.inputs.every((input) => input.op !== "item");

function isBareConstant(ts: TypeScript, node: ts.Node): boolean {
  return (
    ts.isNumericLiteral(node) ||
    ts.isIdentifier(node) ||
    (ts.isPrefixUnaryExpression(node) && isBareConstant(ts, node.operand))
  );
}

/** What to underline for a term that came from `node`: enough to make sense alone, and never a whole block. */
export function underlined(ts: TypeScript, node: ts.Node): ts.Node {
  if (ts.isParenthesizedExpression(node)) return underlined(ts, node.expression);
  if (ts.isForStatement(node)) return node.condition ?? node;
  const hasBlock = ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isIterationStatement(node, false);
  if (hasBlock) return (node as ts.IfStatement).expression;
  if (hasBody(ts, node)) {
    const async = node.modifiers?.find((modifier) => modifier.kind === ts.SyntaxKind.AsyncKeyword);
    if (async) return async;
    const last = ts.isBlock(node.body) ? node.body.statements.at(-1) : node.body;
    if (!last) return node.body;
    const result = ts.isReturnStatement(last) || ts.isExpressionStatement(last) ? last.expression : undefined;
    return underlined(ts, result ?? last);
  }
  const { parent } = node;
  if (!isBareConstant(ts, node)) return node;
  return ts.isConditionalExpression(parent) || ts.isReturnStatement(parent) ? parent : node;
}
