// Follows a variable or a parameter back to the values that it is given.
import type ts from "typescript";
import { argumentFor, callersOf, functionTaking, isReachableFromOutside } from "../../flow/callers.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Entered } from "../../sites/site.ts";
import { referencesTo, type Variable } from "../../syntax/bindings.ts";
import { asMethodCall, contains, isWritten, lastName } from "../../syntax/nodes.ts";
import { afterChanges, type Change, changeAt, valueWritten } from "./changes.ts";
import { type Filling, fillingBefore, reachOf, statementsBefore } from "./filling-loops.ts";
import {
  afterGuard,
  either,
  ELEMENT,
  gap,
  type Made,
  NOTHING,
  SOME_TEXT,
  UNKNOWN,
  VALUES,
  whenPresent,
  WHOLE_NUMBER,
  withDoubtfulGaps,
} from "./made.ts";
import { type Query, type Tracer, withPath } from "./tracer.ts";

const VISITS_ITEMS = /^(map|flatMap|forEach|filter|find|some|every)$/;

export interface Passed {
  readonly value: ts.Expression | "omitted" | undefined;
  readonly within: Entered | undefined;
}

/** What the known call, or else each visible call, gives to a parameter. An unseen call gives `undefined`. */
export function passedTo(host: Host, parameter: ts.Node, within: Entered | undefined): Passed[] {
  const { ts } = host;
  const code = functionTaking(ts, parameter);
  let entered = within;
  while (entered && entered.callee !== code) entered = entered.outer;
  if (entered) return [{ value: argumentFor(ts, entered.call, parameter), within: entered.outer }];
  const { calls, isComplete } = code ? callersOf(host, code) : { calls: [], isComplete: false };
  const passed = calls.map((call): Passed => ({ value: argumentFor(ts, call, parameter), within }));
  return isComplete ? passed : [...passed, { value: undefined, within }];
}

function givenToParameter(tracer: Tracer, parameter: ts.ParameterDeclaration, query: Query): Made {
  const { ts } = tracer.host;
  const code = parameter.parent;
  const call = asMethodCall(ts, code.parent);
  const position = code.parameters.indexOf(parameter);
  if (call?.arguments[0] === (code as ts.Node) && VISITS_ITEMS.test(call.method)) {
    if (position === 0) return tracer.at(call.receiver, withPath(query, [ELEMENT, ...query.path]));
    // The second parameter of a Map's `forEach` is the key.
    return position === 1 && call.method !== "forEach" ? WHOLE_NUMBER : UNKNOWN;
  }
  return either(
    passedTo(tracer.host, parameter, query.within).map(({ value, within }) =>
      typeof value === "object" ? tracer.at(value, { path: query.path, within }) : UNKNOWN,
    ),
  );
}

function firstValueOf(tracer: Tracer, declaration: Variable, query: Query): Made {
  const { ts } = tracer.host;
  const { initializer, parent } = declaration;
  const withDefault = (made: Made): Made =>
    initializer ? either([afterGuard(made), tracer.at(initializer, query)]) : made;
  if (ts.isParameter(declaration))
    return declaration.dotDotDotToken ? UNKNOWN : withDefault(givenToParameter(tracer, declaration, query));
  if (ts.isBindingElement(declaration)) {
    const pattern = declaration.parent;
    const step = ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(declaration))
      : lastName(ts, declaration.propertyName ?? declaration.name);
    if (step === undefined || declaration.dotDotDotToken) return UNKNOWN;
    return withDefault(withDoubtfulGaps(firstValueOf(tracer, pattern.parent, withPath(query, [step, ...query.path]))));
  }
  if (initializer) return tracer.at(initializer, query);
  const loop = parent.parent;
  if (ts.isForOfStatement(loop)) return tracer.at(loop.expression, withPath(query, [ELEMENT, ...query.path]));
  if (ts.isForInStatement(loop)) return query.path.length === 0 ? SOME_TEXT : UNKNOWN;
  if (ts.isCatchClause(parent) || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) return UNKNOWN;
  return query.path.length === 0 ? gap(undefined) : NOTHING;
}

/** The uses of a variable that may run before this one. */
function usesBefore(host: Host, declaration: Variable, use: ts.Identifier): ts.Node[] {
  const { ts } = host;
  const repeats = (node: ts.Node): boolean => ts.isIterationStatement(node, false) || ts.isFunctionLike(node);
  const home = ts.findAncestor(declaration, repeats);
  const runsOnce = (node: ts.Node): boolean => ts.findAncestor(node, repeats) === home;
  const ownFunction = ts.findAncestor(use, ts.isFunctionLike);
  const isLater = (other: ts.Node): boolean =>
    runsOnce(use) &&
    ts.findAncestor(other, ts.isFunctionLike) === ownFunction &&
    (other.pos > use.pos || (isWritten(ts, other) && contains(other.parent, use)));
  return referencesTo(host, declaration).filter((other) => other !== use && !isLater(other));
}

/** `let due; if (late) due = …` shows a gap. Anything more is not worked out. */
function leavesGap(ts: TypeScript, [only, other]: readonly ts.Node[], declaration: Variable): boolean {
  const statement = only && !other ? only.parent.parent : undefined;
  const branch = statement && ts.isBlock(statement.parent) ? statement.parent : statement;
  const choice = branch?.parent;
  if (!choice || !ts.isIfStatement(choice) || choice.elseStatement) return false;
  return (
    choice.parent === declaration.parent.parent.parent &&
    !choice.expression.getText().includes(declaration.name.getText())
  );
}

export function valueOfVariable(tracer: Tracer, use: ts.Identifier, declaration: Variable, query: Query): Made {
  const { host } = tracer;
  const { ts } = host;
  const [step, field, ...rest] = query.path;
  const uses = usesBefore(host, declaration, use);
  const filling = step === ELEMENT && field !== undefined ? fillingBefore(ts, use, field) : undefined;
  const assignments = uses.filter((other) => isWritten(ts, other));
  const lastSure =
    assignments.length > 0
      ? statementsBefore(ts, use).find(
          (statement) =>
            reachOf(
              ts,
              statement,
              assignments.map(({ parent }) => parent),
              "\0",
            ) === "all",
        )
      : undefined;
  const isOverwritten = (other: ts.Node): boolean => lastSure !== undefined && other.end <= lastSure.pos;

  const current = assignments.filter((other) => !isOverwritten(other));
  const values = [
    ...(lastSure ? [] : [firstValueOf(tracer, declaration, query)]),
    ...current.map((it) => valueWritten(tracer, it, query)),
  ];
  const isInOrder = values.length === 1 || leavesGap(ts, current, declaration);
  let made = isInOrder ? either(values) : withDoubtfulGaps(either(values));
  if (step === undefined) return made;

  const changesIn = (part: readonly ts.Node[]): Change[] => part.map((other) => changeAt(tracer, other, query));
  const others = uses.filter(
    (other) => !isWritten(ts, other) && !isOverwritten(other) && !(lastSure && contains(lastSure, other)),
  );
  if (!filling || assignments.some(({ pos }) => pos > filling.loop.pos)) {
    const changes = changesIn(others);
    made = afterChanges(made, changes);
    // A field that is set on the object itself may be set on every path.
    const isFieldSet = step !== ELEMENT && step !== VALUES && changes.some((change) => typeof change === "object");
    if (isFieldSet) made = withDoubtfulGaps(made);
    return isReachableFromOutside(ts, declaration) ? afterChanges(made, ["unknown"]) : made;
  }
  const earlier = (): Made => afterChanges(made, changesIn(others.filter(({ end }) => end <= filling.loop.pos)));
  const filled = afterFilling(tracer, filling, earlier, withPath(query, rest));
  return afterChanges(filled, changesIn(others.filter(({ pos }) => pos >= filling.loop.end)));
}

export function afterFilling(tracer: Tracer, { writes, reach }: Filling, earlier: () => Made, query: Query): Made {
  for (const { left } of writes) tracer.followedWrites.add(left);
  const written = writes.map(({ left }) => valueWritten(tracer, left, query));
  if (reach === "all") return either(written);
  return either([reach === "gaps" ? whenPresent(earlier()) : earlier(), ...written]);
}
