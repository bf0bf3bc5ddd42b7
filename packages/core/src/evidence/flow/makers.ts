// Finds the expressions whose values end up in one part of a list or table.
import type ts from "typescript";
import { calleeInSight, memoizedBy } from "../../flow/callers.ts";
import type { Host } from "../../host.ts";
import type { Variant } from "../../ir/shape.ts";
import { LIMITS } from "../../limits.ts";
import { declarationOf, isVariable } from "../../syntax/bindings.ts";
import { alternatives, asMethodCall, isWritten, lastName, unwrap } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { inArrayLiteral, inNewContainer, inObjectLiteral, itemsFromCall, returnedBy } from "./containers.ts";
import { groupKeysOf } from "./group-keys.ts";
import { either, ELEMENT, type Made, type Path, present, UNKNOWN, VALUES } from "./made.ts";
import { valueOfVariable } from "./named-values.ts";
import { type Query, type Tracer, withPath } from "./tracer.ts";

/** Stops at each expression that makes the value, and hands on a token for it in place of its kind. */
class MakerTracer implements Tracer {
  readonly host: Host;
  readonly followedWrites = new Set<ts.Node>();
  readonly makers = new Map<Variant, ts.Expression>();
  #steps = 0;
  #depth = 0;

  constructor(host: Host) {
    this.host = host;
  }

  readonly at = (expression: ts.Expression, query: Query): Made => {
    const { ts } = this.host;
    if (query.path.length === 0) {
      const token: Variant = { kind: "any" };
      this.makers.set(token, unwrap(ts, expression));
      return present(token);
    }
    if (++this.#steps > LIMITS.flowSteps || this.#depth > LIMITS.flowDepth) return UNKNOWN;
    this.#depth++;
    const made = either(alternatives(ts, expression).map((node) => this.#follow(node, query)));
    this.#depth--;
    return made;
  };

  #follow(node: ts.Expression, query: Query): Made {
    const { ts } = this.host;
    if (ts.isAwaitExpression(node)) return this.at(node.expression, query);
    if (ts.isArrayLiteralExpression(node)) return inArrayLiteral(this, node, query);
    if (ts.isObjectLiteralExpression(node)) return inObjectLiteral(this, node, query);
    if (ts.isNewExpression(node)) return inNewContainer(this, node, query) ?? UNKNOWN;
    if (ts.isCallExpression(node)) return this.#resultOf(node, query);
    if (ts.isPropertyAccessExpression(node))
      return this.at(node.expression, withPath(query, [node.name.text, ...query.path]));
    const declaration = ts.isIdentifier(node) ? declarationOf(this.host, node) : undefined;
    const isOwn = declaration && isVariable(ts, declaration) && declaration.getSourceFile() === node.getSourceFile();
    return isOwn ? valueOfVariable(this, node as ts.Identifier, declaration, query) : UNKNOWN;
  }

  #resultOf(call: ts.CallExpression, query: Query): Made {
    const [step, ...rest] = query.path;
    const [first] = call.arguments;
    const name = call.expression.getText();
    const asksForKeys =
      (name === "Object.keys" && rest.length === 0) || (name === "Object.entries" && rest.join() === "0");
    if (step === ELEMENT && first && asksForKeys)
      return either(groupKeysOf(this.host, first).map((key) => this.at(key, withPath(query, []))));
    if (step === VALUES && first && name === "Object.fromEntries")
      return this.at(first, withPath(query, [ELEMENT, "1", ...rest]));
    const callee = memoizedBy(this.host, call) ?? calleeInSight(this.host, call);
    if (callee) return returnedBy(this, callee, { path: query.path, within: { callee, call, outer: query.within } });
    return (step === ELEMENT ? itemsFromCall(this, call, query) : undefined) ?? UNKNOWN;
  }
}

/** An entry is `undefined` for a source that was not followed. */
function makersAt(host: Host, holder: ts.Expression, path: Path): (ts.Expression | undefined)[] {
  const tracer = new MakerTracer(host);
  return tracer.at(holder, { path, within: undefined }).variants.map((token) => tracer.makers.get(token));
}

/** The one expression that is seen to make this field of a list's items. */
export function makerOfField(host: Host, list: ts.Expression, field: Path): ts.Expression | undefined {
  const { ts } = host;
  const [maker, ...others] = new Set(makersAt(host, list, [ELEMENT, ...field]).filter((it) => it !== undefined));
  if (!maker || others.length > 0 || ts.isPropertyAccessExpression(maker)) return undefined;
  // An item can be reached by many names, so any other write to a field of this name may be to this one.
  const isRewritten = occurrences(ts, list.getSourceFile(), field.at(-1) ?? "\0").some(
    ({ parent }) => ts.isPropertyAccessExpression(parent) && isWritten(ts, parent) && parent.parent !== maker.parent,
  );
  return isRewritten ? undefined : maker;
}

function isPosition(host: Host, value: ts.Expression | undefined): boolean {
  const { ts } = host;
  const parameter = value && ts.isIdentifier(value) ? declarationOf(host, value) : undefined;
  if (!parameter || !ts.isParameter(parameter) || parameter.parent.parameters[1] !== parameter) return false;
  const method = asMethodCall(ts, parameter.parent.parent)?.method;
  // The second parameter of a Map's `forEach` is the key.
  return method === "map" || (method === "forEach" && /^(i|idx|index)$/.test(lastName(ts, value) ?? ""));
}

/** `new Map(order.map((name, index) => [name, index]))`, whose first entry is 0. */
export function holdsPositions(host: Host, table: ts.Expression): boolean {
  const makers = makersAt(host, table, [VALUES]).filter((it) => it !== undefined);
  return makers.length > 0 && makers.every((it) => isPosition(host, it));
}
