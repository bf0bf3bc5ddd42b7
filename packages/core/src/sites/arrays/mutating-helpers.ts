// Recognises a function from another file that sorts its argument in place.
import type ts from "typescript";
import { argumentFor, calleeInSight } from "../../flow/callers.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host, TypeScript } from "../../host.ts";
import { occurrences } from "../../syntax/bindings.ts";
import { importsFrom, importsIn } from "../../syntax/imports.ts";
import { type Invocation, lastName } from "../../syntax/nodes.ts";

/** By syntax alone: a call such as `sortRows(rows)` of an import, in a file that may hold a framework's data. */
export function isImportedSortCall(ts: TypeScript, call: Invocation): boolean {
  const name = ts.isCallExpression(call) && ts.isIdentifier(call.expression) ? call.expression.text : "";
  if (!/^_*(sort|orderBy)|Sort(ed)?(By|$)/.test(name) || !call.arguments?.length) return false;
  const file = call.getSourceFile();
  const usesFramework =
    /\.(vue|svelte)\b/.test(file.fileName) || importsFrom(ts, file, /react|redux|reselect|ngrx|vue|pinia/);
  return usesFramework && importsIn(file, ts).has(name);
}

/** The argument that a call sorts in place. A helper in the same file is followed from its own sort. */
export function listSortedBy(host: Host, call: ts.CallExpression): ts.Expression | undefined {
  const { ts } = host;
  const code = isImportedSortCall(ts, call) ? calleeInSight(host, call) : undefined;
  if (!code || code.getSourceFile() === call.getSourceFile()) return undefined;
  const parameter = occurrences(ts, code, "sort")
    .flatMap(({ parent }) => listCallAt(ts, parent.parent) ?? [])
    .filter(({ node, does }) => does.mutates && lastName(ts, node.expression) === "sort")
    .flatMap(({ list }) => sourcesOf(host, list, { stopsAt: (node) => node.parent === code && ts.isParameter(node) }))
    .find(({ node, path }) => node.parent === code && path.length === 0)?.node;
  const list = parameter && argumentFor(ts, call, parameter);
  return typeof list === "object" ? list : undefined;
}
