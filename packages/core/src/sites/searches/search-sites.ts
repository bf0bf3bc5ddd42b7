// Finds the places that need a sorted list: a library's search, or one that the project wrote.
import type ts from "typescript";
import { writtenOriginOf } from "../../flow/backward/written-origins.ts";
import { argumentFor, calleeInSight, callersOf, functionTaking } from "../../flow/callers.ts";
import { valueOf, variableOf } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { findAll } from "../../syntax/expressions.ts";
import { importsIn, packageOf } from "../../syntax/imports.ts";
import { isFunctionLiteral, lastName } from "../../syntax/nodes.ts";
import { type Bisection, bisectionAt, loopHalvedBy, type Weighing } from "./bisections.ts";

export interface SearchSite extends Omit<Bisection, "test"> {
  readonly kind: "search";
  /** The call, or the test of a loop that is written in place. */
  readonly call: ts.Expression;
  /** It needs only that equal items are neighbours, as `sortedUniq` does. */
  readonly dropsRepeats?: boolean;
}

const NAMES = String.raw`sorted(?:Last)?Index(?:By|Of)?|sortedUniq(?:By)?|bisect\w{0,20}|binarySearch\w{0,20}|bsearch|(?:lower|upper)Bound`;
const SEARCH_NAME = new RegExp(`^_?(?:${NAMES})$`);

/** For a file's text: a call of a search, or the midpoint in a loop of one. */
export const SEARCH_SIGN = new RegExp(
  String.raw`\b_?(?:${NAMES})\(|["']binary-search["']|\bmid\w{0,10} = [^;\n]{1,60}(?:>>>? ?1|/ ?2)\b`,
);

const LODASH = /^(lodash(-es|\.\w+)?|es-toolkit|underscore)$/;
const D3 = /^d3(-array)?$/;

/** By syntax alone. */
export function mayBeSearch(ts: TypeScript, node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return loopHalvedBy(ts, node) !== undefined;
  if (node.arguments.length === 0) return false;
  const name = lastName(ts, node.expression) ?? "";
  if (SEARCH_NAME.test(name)) return true;
  if (ts.isIdentifier(node.expression))
    return importsIn(node.getSourceFile(), ts).get(name)?.specifier === "binary-search";
  return (name === "left" || name === "right" || name === "center") && node.arguments.length >= 2;
}

/** The package and the name behind `sortedIndex` or `_.sortedIndex`. */
function exportBehind(ts: TypeScript, callee: ts.Expression): { from?: string | undefined; name?: string | undefined } {
  const { names, owners, imported } = writtenOriginOf(ts, callee);
  // `lodash/fp` takes its arguments in another order, and so does a chain, whose owner has no exported name.
  if ((imported && owners && owners.length < 2) || /\/fp\b/.test(imported?.specifier ?? "")) return {};
  const global = owners?.includes("_") ? "lodash" : owners?.find((owner) => owner === "d3");
  // A local name may be any.
  const name = names.slice(ts.isIdentifier(callee) ? 1 : 0).findLast((it) => SEARCH_NAME.test(it));
  return { from: packageOf(imported?.specifier ?? "") ?? global, name };
}

/** What `bisector(…)` was given, for `bisector(…).left` or a name for that. */
function weighingOfBisector(host: Host, callee: ts.Expression): Weighing | undefined {
  const { ts } = host;
  const method = valueOf(host, callee);
  const made = ts.isPropertyAccessExpression(method) ? valueOf(host, method.expression) : undefined;
  if (!made || !ts.isCallExpression(made) || !made.arguments[0]) return undefined;
  const { from = "", name } = exportBehind(ts, made.expression);
  const given = valueOf(host, made.arguments[0]);
  if (!D3.test(from) || name !== "bisector" || !isFunctionLiteral(ts, given)) return undefined;
  return given.parameters.length === 2
    ? { kind: "comparator", comparator: given, takesItemFirst: true }
    : { kind: "key", key: given };
}

function librarySearch(host: Host, call: ts.CallExpression): SearchSite | undefined {
  const [list, second, third] = call.arguments;
  if (!list) return undefined;
  const { from = "", name = "" } = exportBehind(host.ts, call.expression);
  const site = { kind: "search", call, list, direction: 1 } as const;
  if (LODASH.test(from) && name.startsWith("sorted")) {
    const dropsRepeats = name.startsWith("sortedUniq");
    return { ...site, dropsRepeats, weighing: { kind: "key", key: dropsRepeats ? second : third } };
  }
  if (D3.test(from) && /^bisect(Left|Right|Center)?$/.test(name))
    return { ...site, weighing: { kind: "key", key: undefined } };
  if (from === "binary-search" && third)
    return { ...site, weighing: { kind: "comparator", comparator: third, takesItemFirst: true } };
  const weighing = weighingOfBisector(host, call.expression);
  return weighing && { ...site, weighing };
}

/** The search as this call of its function makes it. */
function searchMadeBy(
  host: Host,
  { list, weighing, direction }: Bisection,
  call: ts.CallExpression,
): SearchSite | undefined {
  const { ts } = host;
  const given = (inner: ts.Expression): ts.Expression | undefined => {
    const declaration = variableOf(host, inner);
    const argument = declaration && functionTaking(ts, declaration) ? argumentFor(ts, call, declaration) : inner;
    return typeof argument === "object" ? argument : undefined;
  };
  const own = given(list);
  if (!own || own === list) return undefined;
  const site = { kind: "search", call, list: own, direction } as const;
  if (weighing.kind !== "comparator") return { ...site, weighing };
  const comparator = given(weighing.comparator);
  return comparator && { ...site, weighing: { ...weighing, comparator } };
}

/** Nothing, unless it is a library's search, or its function holds just one. */
export function searchCalledBy(host: Host, call: ts.Node): SearchSite | undefined {
  const { ts } = host;
  if (!ts.isCallExpression(call) || call.arguments.some(ts.isSpreadElement)) return undefined;
  const ofLibrary = librarySearch(host, call);
  const callee = ofLibrary ? undefined : calleeInSight(host, call);
  if (!callee) return ofLibrary;
  const [only, other] = findAll(ts, callee, ts.isBinaryExpression).flatMap((node) => bisectionAt(host, node) ?? []);
  return only && !other ? searchMadeBy(host, only, call) : undefined;
}

/** `node` passed `mayBeSearch`. A loop over a parameter is judged at each call in its file. */
export function searchSitesAt(host: Host, node: ts.Node): SearchSite[] {
  const { ts } = host;
  if (ts.isCallExpression(node)) return [searchCalledBy(host, node) ?? []].flat();
  const bisection = bisectionAt(host, node);
  if (!bisection) return [];
  const code = functionTaking(ts, variableOf(host, bisection.list));
  if (!code) return [{ ...bisection, kind: "search", call: bisection.test }];
  return callersOf(host, code).calls.flatMap((call) =>
    mayBeSearch(ts, call) ? [] : (searchCalledBy(host, call) ?? []),
  );
}
