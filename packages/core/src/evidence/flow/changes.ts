// What is put into a container, or may happen to it, between its making and its use.
import type ts from "typescript";
import {
  isAssignment,
  isInitialized,
  isMemberAccess,
  isWritten,
  lastName,
  type MethodCall,
  methodCalledOn,
  withWrappers,
} from "../../syntax/nodes.ts";
import { either, ELEMENT, KEYS, type Made, UNKNOWN, VALUES, WHOLE_NUMBER, withDoubtfulGaps } from "./made.ts";
import { resultOfOperator } from "./primitives.ts";
import { type Query, type Tracer, withPath } from "./tracer.ts";

const ADDS_FROM: Readonly<Record<string, number>> = { push: 0, unshift: 0, add: 0, fill: 0, splice: 2 };
const ONLY_READS = /^(has|includes|indexOf|join|sort|toSorted|reverse|keys|clear)$/;

/** The value that an assignment, increment or `delete` leaves at `target`. */
export function valueWritten(tracer: Tracer, target: ts.Node, query: Query): Made {
  const { ts } = tracer.host;
  const { parent } = withWrappers(ts, target);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) return WHOLE_NUMBER;
  if (!isAssignment(ts, parent)) return UNKNOWN;
  const operator = parent.operatorToken.getText().slice(0, -1);
  const value = (): Made => tracer.at(parent.right, query);
  // The old value is among the others that the caller collects.
  return ["", "??", "||", "&&"].includes(operator) ? value() : resultOfOperator(operator, () => [value()]);
}

/** `doubtful`: its items may be changed or taken out. `unknown`: anything may be put in it, too. */
export type Change = Made | "doubtful" | "unknown" | undefined;

function changeByMethod(tracer: Tracer, { method, arguments: given }: MethodCall, query: Query): Change {
  const { ts } = tracer.host;
  const [step, ...rest] = query.path;
  const inner = withPath(query, rest);
  if (method === "set") {
    const value = step === KEYS ? given[0] : step === VALUES ? given[1] : undefined;
    return value ? tracer.at(value, inner) : "unknown";
  }
  if (!Object.hasOwn(ADDS_FROM, method)) return ONLY_READS.test(method) ? undefined : "doubtful";
  if (step !== ELEMENT && step !== VALUES && step !== KEYS) return "unknown";
  const added = given.slice(ADDS_FROM[method]);
  if (added.length === 0) return "doubtful";
  return either(
    added.map((it) =>
      ts.isSpreadElement(it) ? tracer.at(it.expression, withPath(query, [ELEMENT, ...rest])) : tracer.at(it, inner),
    ),
  );
}

/** What one use of a variable does to the part of its value that is asked about. */
export function changeAt(tracer: Tracer, use: ts.Node, query: Query): Change {
  const { ts } = tracer.host;
  const called = methodCalledOn(ts, use);
  if (called) return changeByMethod(tracer, called, query);
  const value = withWrappers(ts, use);
  const { parent } = value;
  if (isMemberAccess(ts, parent) && parent.expression === value) {
    const [step, ...rest] = query.path;
    const name = lastName(ts, parent);
    if (name !== undefined && name !== step && (step !== VALUES || name === "size")) return undefined;
    if (!isWritten(ts, parent)) return rest.length === 0 ? undefined : changeAt(tracer, parent, withPath(query, rest));
    const written = valueWritten(tracer, parent, withPath(query, rest));
    return name === undefined && step !== ELEMENT && step !== VALUES ? "unknown" : written;
  }
  const isArgument = (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== value;
  if (isArgument)
    return /^(console\.\w+|Object\.(keys|values|entries)|Array\.(from|isArray))$/.test(parent.expression.getText())
      ? "doubtful"
      : "unknown";
  const isStored = isInitialized(ts, parent) || isAssignment(ts, parent) || ts.isShorthandPropertyAssignment(parent);
  if (isStored || ts.isJsxExpression(parent) || ts.isExportSpecifier(parent)) return "unknown";
  return ts.isForOfStatement(parent) || ts.isSpreadElement(parent) ? "doubtful" : undefined;
}

export function afterChanges(initial: Made, changes: readonly Change[]): Made {
  const made = either([initial, ...changes.filter((change) => typeof change === "object")]);
  if (changes.includes("unknown")) return either([withDoubtfulGaps(made), UNKNOWN]);
  return changes.includes("doubtful") ? withDoubtfulGaps(made) : made;
}
