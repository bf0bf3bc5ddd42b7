// Follows a part of an array literal or an object literal to the expression that gives it.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { lastName, valueOfMember } from "../../syntax/nodes.ts";
import { presentMembers, typeAt } from "../../syntax/types.ts";
import { ELEMENT, follow, found, KEYS, past, type Source, type Trail, VALUES } from "./trail.ts";

/** The part `rest` of each of these elements or arguments, where a spread stands for its items. */
export function fromElements(elements: readonly ts.Expression[], trail: Trail, rest: Trail["path"]): Source[] {
  return elements.flatMap((it) =>
    trail.host.ts.isSpreadElement(it) ? follow(it.expression, trail, [ELEMENT, ...rest]) : follow(it, trail, rest),
  );
}

export function fromArrayLiteral(literal: ts.ArrayLiteralExpression, trail: Trail): Source[] {
  const { elements } = literal;
  const [step, ...rest] = trail.path;
  if (step === ELEMENT || step === VALUES) return fromElements(elements, trail, rest);
  const element = elements.some(trail.host.ts.isSpreadElement) ? undefined : elements[Number(step)];
  return element ? follow(element, trail, rest) : found("unknown", literal, trail);
}

function requiresField(host: Host, value: ts.Expression, field: string): boolean {
  const members = presentMembers(host, typeAt(host.checker, value));
  const fields = members.map((type) => type.getProperty(field));
  return members.length > 0 && fields.every((it) => it && !(it.flags & host.ts.SymbolFlags.Optional));
}

function fromMemberValue(member: ts.ObjectLiteralElementLike, trail: Trail): Source[] {
  const { ts } = trail.host;
  if (ts.isSpreadAssignment(member)) return follow(member.expression, past(member, "uncertain", trail));
  const [step, ...rest] = trail.path;
  const key = ts.isComputedPropertyName(member.name) ? member.name.expression : undefined;
  if (step === KEYS) return key ? follow(key, trail, rest) : found("value", member.name, { ...trail, path: rest });
  const value = valueOfMember(ts, member);
  return value && !ts.isMethodDeclaration(value) ? follow(value, trail, rest) : found("unknown", member, trail);
}

export function fromObjectLiteral(literal: ts.ObjectLiteralExpression, trail: Trail): Source[] {
  const { host, path } = trail;
  const { ts } = host;
  const [field = ELEMENT] = path;
  if (field === ELEMENT) return found("unknown", literal, trail);
  if (field === VALUES || field === KEYS) return literal.properties.flatMap((it) => fromMemberValue(it, trail));

  // The members that may set the field, found from the last to the first.
  const later: Source[] = [];
  for (const member of literal.properties.toReversed()) {
    if (ts.isSpreadAssignment(member)) {
      const spread = follow(member.expression, trail);
      const hasField = spread.every(({ kind }) => kind === "value") && spread.length > 0;
      if (hasField || member === literal.properties[0] || requiresField(host, member.expression, field))
        return [...after(later, "uncertain", literal, trail), ...spread];
      later.push(...spread);
      continue;
    }
    const name = ts.isNumericLiteral(member.name) ? member.name.text : lastName(ts, member.name);
    // A spread after it may replace the value, but is not expected to blank it.
    if (name === field) return [...after(later, "truthy", literal, trail), ...fromMemberValue(member, trail)];
    if (name === undefined) later.push(...found("unknown", member, trail));
  }
  if (later.length > 0) return after(later, "uncertain", literal, trail);
  return path.length > 1 ? [] : found("absent", literal, trail);
}

/** Puts a step into the routes of sources that were found from here before its effect was known. */
function after(sources: readonly Source[], effect: "uncertain" | "truthy", node: ts.Node, trail: Trail): Source[] {
  const { route } = past(node, effect, trail);
  return sources.map((source) => ({ ...source, route: [...route, ...source.route.slice(trail.route.length)] }));
}
