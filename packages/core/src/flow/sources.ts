// Follows a value back to the code that makes it.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { Budget } from "../limits.ts";
import { append } from "../memo.ts";
import { isNullish, operatorOf } from "../syntax/expressions.ts";
import { importedValue, importsIn } from "../syntax/imports.ts";
import { isAssignment, isMemberAccess, isThis, type MemberAccess, unwrap } from "../syntax/nodes.ts";
import { fieldOf } from "./access-paths.ts";
import { fromArrayLiteral, fromCall, fromObjectLiteral } from "./backward/calls.ts";
import { fromInstance } from "./backward/instances.ts";
import {
  follow,
  found,
  type Options,
  past,
  type Path,
  type Source,
  type Step,
  type Trail,
  VALUES,
} from "./backward/trail.ts";
import { fromFilling, fromVariable, fromWrite } from "./backward/variables.ts";
import type { Entered } from "./callers.ts";
import { memberBehind } from "./definitions.ts";
import { variableOf } from "./names.ts";
import type { Write } from "./writes.ts";

export interface Question extends Options {
  /** The part of the value to follow. By default the value itself, whose sources include a copy such as `slice()`. */
  readonly path?: Path;
  /** The call whose arguments the parameters have. Without it, every visible call counts. */
  readonly within?: Entered | undefined;
  /** The source that this question is about a part of. It goes on in the same call, on the same budget. */
  readonly after?: Source | undefined;
  /** For several questions that count as one. */
  readonly budget?: Budget;
}

function start(host: Host, question: Question): Trail {
  const { path = [], after, within = after?.within, budget = after?.budget ?? new Budget(), ...options } = question;
  return { ...options, host, path, within, route: [], open: after?.open ?? [], budget, follow: fromExpression };
}

/** Every place that the value may come from. What cannot be followed is among them, as `unknown`. */
export function sourcesOf(host: Host, expression: ts.Expression, question: Question = {}): Source[] {
  return fromExpression(expression, start(host, question));
}

/** The same for the value that an assignment leaves. */
export function sourcesOfWrite(host: Host, write: Write, question: Question = {}): Source[] {
  return fromWrite(write, start(host, question));
}

export interface Summary<Fact> {
  readonly ofSource: (source: Source) => Fact;
  /** What holds of a value that comes by any one of these ways. */
  readonly ofEither: (facts: readonly Fact[]) => Fact;
  readonly afterStep: (fact: Fact, step: Step) => Fact;
}

/** Carries a fact from each source along its route to the use, and joins the facts where routes meet. */
export function summarize<Fact>(sources: readonly Source[], summary: Summary<Fact>, depth = 0): Fact {
  const bySteps = new Map<Step | undefined, Source[]>();
  for (const source of sources) append(bySteps, source.route[depth], source);
  return summary.ofEither(
    [...bySteps].flatMap(([step, group]) =>
      step ? [summary.afterStep(summarize(group, summary, depth + 1), step)] : group.map(summary.ofSource),
    ),
  );
}

function fromExpression(expression: ts.Expression, outer: Trail): Source[] {
  const { host, path, open } = outer;
  const { ts } = host;
  const node = unwrap(ts, expression);
  const visit = { node, path: path.join(), call: outer.within?.call };
  if (!outer.budget.allows(open.length)) return [{ ...outer, kind: "unknown", node, isCutOff: true }];
  if (open.some((it) => it.node === node && it.path === visit.path && it.call === visit.call)) return [];
  const trail = { ...outer, open: [...open, visit], route: [...outer.route, { node, path }] };

  // A missing value has no parts.
  if (isNullish(ts, node)) return path.length === 0 ? found("value", node, trail) : [];
  const forwarded = trail.isCallee ? memberBehind(ts, node) : node;
  if (forwarded !== node) return follow(forwarded, trail);
  if (trail.stopsAt?.(node, path)) return found("value", node, trail);
  if (ts.isAwaitExpression(node)) return follow(node.expression, trail);
  if (ts.isConditionalExpression(node)) return [...follow(node.whenTrue, trail), ...follow(node.whenFalse, trail)];
  if (ts.isBinaryExpression(node)) return fromOperator(node, trail);
  if (ts.isCallOrNewExpression(node)) return fromCall(node, trail);
  if (isMemberAccess(ts, node)) return fromMember(node, trail);
  if (ts.isIdentifier(node)) {
    const variable = variableOf(host, node);
    const isOwn = variable?.getSourceFile() === node.getSourceFile();
    return isOwn ? fromVariable(node, variable, trail) : found("unknown", node, trail);
  }
  if (path.length > 0 && ts.isArrayLiteralExpression(node)) return fromArrayLiteral(node, trail);
  if (path.length > 0 && ts.isObjectLiteralExpression(node)) return fromObjectLiteral(node, trail);
  if (path.length > 0 && isThis(ts, node) && trail.instance)
    return trail.instance.flatMap((code) => fromInstance(code, trail));
  const isGiven = isThis(ts, node) || ts.isYieldExpression(node);
  return found(path.length > 0 || isGiven ? "unknown" : "value", node, trail);
}

function fromOperator(node: ts.BinaryExpression, trail: Trail): Source[] {
  const operator = operatorOf(node);
  const isWhole = trail.path.length === 0;
  if (operator === "," || operator === "=") return follow(node.right, trail);
  // The left side gets past `&&` only as a falsy value.
  if (operator === "&&") return [...(isWhole ? found("unknown", node, trail) : []), ...follow(node.right, trail)];
  if (operator !== "??" && operator !== "||")
    return found(isWhole && !isAssignment(trail.host.ts, node) ? "value" : "unknown", node, trail);
  const left = isWhole ? past(node, operator === "??" ? "present" : "truthy", trail) : trail;
  return [...follow(node.left, left), ...follow(node.right, trail)];
}

function fromMember(access: MemberAccess, trail: Trail): Source[] {
  const { ts } = trail.host;
  const name = fieldOf(ts, access);
  const stored = (from: Trail): Source[] => {
    const doubted = past(access, "uncertain", from);
    const mayFindNone = name === undefined || ts.isOptionalChain(access);
    const sources = follow(access.expression, doubted, [name ?? VALUES, ...trail.path]);
    return mayFindNone ? [...sources, ...found("unknown", access, doubted)] : sources;
  };
  return fromFilling(access, trail, stored) ?? stored(trail);
}

/** Whether a value may be a library's, or be made by its functions. `library` fits a specifier, or a global's name. */
export function comesFrom(host: Host, value: ts.Expression, library: RegExp, after?: Source): boolean {
  const { ts } = host;
  return sourcesOf(host, value, { after }).some((source) => {
    const { node } = source;
    const imports = importsIn(node.getSourceFile(), ts);
    if (ts.isIdentifier(node)) return library.test(imports.get(node.text)?.specifier ?? node.text);
    if (!ts.isCallOrNewExpression(node)) return false;
    const loaded = importedValue(ts, node);
    return loaded ? library.test(loaded.specifier) : comesFrom(host, node.expression, library, source);
  });
}
