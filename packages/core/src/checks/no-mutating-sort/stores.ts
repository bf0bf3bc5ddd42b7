// Recognises the state and the actions of Redux and NgRx.
import type ts from "typescript";
import type { Source } from "../../flow/backward/trail.ts";
import { functionBehind, valuesBehind } from "../../flow/definitions.ts";
import { valueOf } from "../../flow/names.ts";
import { usesOf } from "../../flow/uses.ts";
import type { Host } from "../../host.ts";
import { mentions } from "../../syntax/bindings.ts";
import { importsFrom } from "../../syntax/imports.ts";
import {
  asMethodCall,
  type FunctionNode,
  isFunctionNode,
  lastName,
  nameOfFunction,
  parentOf,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { nameCalled, nameOfTaker, type Owner, sharedSourcesOf, STORE_HOOK } from "./shared-sources.ts";

/** `selected`: a selector gives it, and may have made it. */
type Part = "store" | "action" | "selected";

const SELECTOR_MAKER = /^create(App|Cached|DraftSafe)?Selector$/;
const GETS_EMITTED = /^(map|tap|filter|(switch|merge|concat|exhaust)Map)$/;
const PASSES_ON = /^(tap|filter|first|take\w*|skip\w*|distinct\w*|debounce\w*|delay|share\w*|untilDestroyed)$/;

/** What a selector gives for the part that is asked about. A list that a plain function makes is new on each call, and nobody's. */
export function selectedBy(selector: ts.Expression, asked: Source): Part | undefined {
  const { host } = asked;
  const { ts } = host;
  const made = valueOf(host, selector, "program");
  if (ts.isStringLiteralLike(made) || nameCalled(ts, made) === "createFeatureSelector") return "store";
  const projector =
    ts.isCallExpression(made) && SELECTOR_MAKER.test(nameCalled(ts, made)) ? made.arguments.at(-1) : undefined;
  const code = functionBehind(host, projector ?? made);
  if (!code) return "selected";
  const parts = returnedExpressions(ts, code)
    .flatMap((value) => sharedSourcesOf(host, value, asked))
    .map((it) => (!projector && it.node === code.parameters[0] ? "store" : partAt(it)));
  return parts.includes("store") ? "store" : projector ? "selected" : parts.find(Boolean);
}

function selectedAt(expression: ts.Node, asked: Source): Part | undefined {
  const { ts } = asked.host;
  const call = unwrap(ts, expression);
  const name = nameCalled(ts, call);
  const receiver = asMethodCall(ts, call)?.receiver;
  const isOfStore = receiver
    ? /store\$?$/i.test(lastName(ts, receiver) ?? "")
    : importsFrom(ts, call.getSourceFile(), /redux|^@ngrx\//);
  if (name === "getState" && (!receiver || importsFrom(ts, call.getSourceFile(), /redux/))) return "store";
  const selects = STORE_HOOK.test(name) || (isOfStore && /^select(Signal)?$/.test(name));
  const selector = selects && ts.isCallExpression(call) ? call.arguments[0] : undefined;
  return selector && selectedBy(selector, asked);
}

/** What an observable or a signal gives, after the operators of its `pipe` that come before `until`. */
function emittedBy(stream: ts.Expression, asked: Source, until?: ts.Node): Part | undefined {
  const { host } = asked;
  const { ts } = host;
  const chain = valuesBehind(host, stream, (it) => [match(ts, it, "$s.pipe()")?.s]);
  const operators = chain.slice(0, -1).flatMap((pipe) => asMethodCall(ts, pipe)?.arguments.toReversed() ?? []);
  const earlier = operators.slice(operators.findIndex((it) => unwrap(ts, it) === until) + 1);
  const last = earlier.find((it) => !PASSES_ON.test(nameCalled(ts, it))) ?? chain.at(-1) ?? stream;
  return nameCalled(ts, last) === "ofType" ? "action" : selectedAt(last, asked);
}

/** `(state, action)`, where the action's `type` chooses what happens. */
function isReducer(host: Host, code: FunctionNode): boolean {
  const { ts } = host;
  const [state, action] = code.parameters;
  if (!state || !action || !(state.name.getText() === "state" || /reducer$/i.test(nameOfFunction(ts, code) ?? "")))
    return false;
  const isAction = action.name.getText() === "action";
  const isNamedSo = /reducer$/i.test(nameOfFunction(ts, code) ?? "") || state.initializer !== undefined;
  return isAction
    ? usesOf(host, action).some((use) => use.kind === "member" && use.name === "type")
    : isNamedSo && mentions(ts, code, "type");
}

function partInParameter(parameter: ts.ParameterDeclaration, source: Source): Part | undefined {
  const { host } = source;
  const { ts } = host;
  const code = parameter.parent;
  if (!isFunctionNode(ts, code) || parameter.dotDotDotToken) return undefined;
  const index = code.parameters.indexOf(parameter);
  const takers = usesOf(host, code, ({ kind }) => kind === "stored").flatMap((use) =>
    use.kind === "argument" && ts.isCallExpression(use.call)
      ? { ...use, call: use.call, name: nameCalled(ts, use.call) }
      : [],
  );
  const isTakenBy = (pattern: RegExp): boolean => takers.some(({ name }) => pattern.test(name));
  const isDraft =
    parameter.name.getText() === "draft" || isTakenBy(/produce|immer|^(createSlice|add\w*Case|addMatcher)$/i);
  const isHandler = takers.some(
    ({ name, call }) =>
      name === "on" && ts.isIdentifier(call.expression) && mentions(ts, call.getSourceFile(), "createReducer"),
  );
  if (isHandler || isTakenBy(/^handleActions?$/) || isReducer(host, code))
    return index === 1 ? "action" : index === 0 && !isDraft ? "store" : undefined;

  for (const { call, name, index: place } of takers) {
    if (SELECTOR_MAKER.test(name) && place > 0 && place === call.arguments.length - 1) {
      const inputs = call.arguments
        .slice(0, -1)
        .map((it) => unwrap(ts, it))
        .flatMap((it) => (ts.isArrayLiteralExpression(it) ? it.elements : [it]));
      const input = inputs.some(ts.isSpreadElement) ? undefined : inputs[index];
      return input && selectedBy(input, source);
    }
    if (index > 0) continue;
    if (SELECTOR_MAKER.test(name) || STORE_HOOK.test(name)) return "store";
    const receiver = asMethodCall(ts, call)?.receiver;
    if (name === "connect" && place === 0 && importsFrom(ts, call.getSourceFile(), /redux/)) return "store";
    if (name === "select" && /store\$?$/i.test(lastName(ts, receiver) ?? "")) return "store";
    if (name === "subscribe" && receiver) return emittedBy(receiver, source);
    if (GETS_EMITTED.test(name) && nameOfTaker(ts, call) === "pipe")
      return emittedBy(parentOf(ts, call) as ts.Expression, source, call);
  }
  const name = nameOfFunction(ts, code) ?? "";
  const isSelector = /^select[A-Z]|Selector$/.test(name) && parameter.name.getText() === "state";
  return index === 0 && !isDraft && (isSelector || /^mapState(ToProps)?$/.test(name)) ? "store" : undefined;
}

function partAt(source: Source): Part | undefined {
  const { host, node } = source;
  const { ts } = host;
  if (ts.isParameter(node)) return partInParameter(node, source);
  // A saga's `yield select(…)`.
  if (ts.isYieldExpression(node)) return node.expression && selectedAt(node.expression, source);
  if (!ts.isCallExpression(node)) return undefined;
  const isSignalRead = node.arguments.length === 0 && mentions(ts, node.getSourceFile(), "selectSignal");
  // An observable's own `sort` is no array's, but what a hook gives is the value itself.
  if (!/^select/.test(nameCalled(ts, node)) && !isSignalRead) return selectedAt(node, source);
  return isSignalRead ? emittedBy(node.expression, source) : undefined;
}

export function storeOwning({ ts }: Host, file: ts.SourceFile, part: Part): Owner {
  const isRedux =
    importsFrom(ts, file, /redux|^reselect$/) ||
    ["mapStateToProps", "useAppSelector"].some((name) => mentions(ts, file, name));
  const library = importsFrom(ts, file, /^@ngrx\//) ? "NgRx " : isRedux ? "Redux " : "";
  const store = library === "" && mentions(ts, file, "useReducer") ? "a React reducer's state" : `the ${library}store`;
  const name = part === "action" ? `a dispatched ${library}action` : store;
  return { messageId: part === "selected" ? "selected" : "store", name, isHarmShown: part !== "selected" };
}

export function ownerInStore(source: Source): Owner | undefined {
  const part = partAt(source);
  return part && storeOwning(source.host, source.node.getSourceFile(), part);
}
