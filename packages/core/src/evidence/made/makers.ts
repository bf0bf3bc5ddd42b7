// Finds the expression that is written for one field of a list's items, or for the values of a table.
import type ts from "typescript";
import { ELEMENT, KEYS, type Path, type Source, VALUES } from "../../flow/backward/trail.ts";
import { roleOf } from "../../flow/list-calls.ts";
import { valueOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { assignmentsToField } from "../../flow/writes.ts";
import type { Host } from "../../host.ts";
import { declarationOf } from "../../syntax/bindings.ts";

/** A source that is unknown is left out: the ones in sight are taken to be typical. */
function makersAt(host: Host, holder: ts.Expression, path: Path, after?: Source): ts.Expression[] {
  const sources = sourcesOf(host, holder, { path, after, stopsAt: (_, rest) => rest.length === 0 });
  return sources.flatMap((source) => {
    const node = source.node as ts.Expression;
    if (source.path.length > 0) return [];
    return source.kind === "key" ? makersAt(host, node, [KEYS], source) : source.kind === "value" ? node : [];
  });
}

/** The one expression that is seen to make this field of a list's items. */
export function makerOfField(host: Host, list: ts.Expression, field: Path): ts.Expression | undefined {
  const { ts } = host;
  const [maker, ...others] = makersAt(host, list, [ELEMENT, ...field]);
  if (!maker || ts.isPropertyAccessExpression(maker)) return undefined;
  // The key of a group is often written twice: to start the group, and to add to it.
  if (others.some((other) => valueOf(host, other) !== valueOf(host, maker))) return undefined;
  // An item can be reached by many names, so any other write to a field of this name may be to this one.
  const writes = assignmentsToField(ts, list.getSourceFile(), field.at(-1) ?? ELEMENT);
  return writes.every(({ node }) => node === maker.parent) ? maker : undefined;
}

function isPosition(host: Host, value: ts.Expression): boolean {
  const { ts } = host;
  const parameter = ts.isIdentifier(value) ? declarationOf(host, value) : undefined;
  const given = parameter && ts.isParameter(parameter) ? roleOf(ts, parameter) : undefined;
  // The second parameter of a Map's `forEach` is the key.
  const mayBeKey = given?.call.name === "forEach" || given?.call.knownBy === "import";
  return given?.role === "index" && (!mayBeKey || /^(i|idx|index)$/.test(value.getText()));
}

/** `new Map(order.map((name, index) => [name, index]))`, whose first entry is 0. */
export function holdsPositions(host: Host, table: ts.Expression): boolean {
  const makers = makersAt(host, table, [VALUES]);
  return makers.length > 0 && makers.every((it) => isPosition(host, it));
}
