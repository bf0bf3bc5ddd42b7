// The sorts inside a helper of another file, as one call of it sets them up.
import type ts from "typescript";
import { functionBehind } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { mentions, occurrences } from "../../syntax/bindings.ts";
import { arraySortSite, asSortCall, receiverOf } from "../arrays/array-sorts.ts";
import type { ComparatorSite } from "../site.ts";

/** A helper with more than these is no mere wrapper of a sort. */
const MAX_SORTS = 3;

export function sortsThrough(host: Host, call: ts.CallExpression): ComparatorSite[] {
  const { ts } = host;
  const callee = call.arguments.some(ts.isSpreadElement) ? undefined : functionBehind(host, call.expression);
  const file = callee?.getSourceFile();
  if (!callee || !file || file === call.getSourceFile() || file.fileName.includes("/node_modules/")) return [];
  const sorts = ["sort", "toSorted"]
    .flatMap((method) => occurrences(ts, callee, method))
    .flatMap(({ parent }) => (ts.isCallExpression(parent.parent) ? (asSortCall(ts, parent.parent) ?? []) : []));
  const parameters = callee.parameters.map(({ name }) => name.getText());
  return (sorts.length > MAX_SORTS ? [] : sorts).flatMap((sort) => {
    const { comparator } = sort;
    if (!comparator || !parameters.some((name) => mentions(ts, comparator, name))) return [];
    const site = arraySortSite(host, sort, receiverOf(host, sort), { callee, call });
    return site?.kind === "comparator" ? [site] : [];
  });
}
