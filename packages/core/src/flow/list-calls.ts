// Recognises a call of a function in the table of list functions, and finds its list and its callback.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { lexicalDeclaration } from "../syntax/bindings.ts";
import { type Import, importsIn, moduleName, packageOf } from "../syntax/imports.ts";
import {
  asMethodCall,
  type Invocation,
  isMemberAccess,
  lastName,
  parentOf,
  unwrap,
  withWrappers,
} from "../syntax/nodes.ts";
import { match } from "../syntax/patterns.ts";
import { builtInOwners, isUntyped, typeAt } from "../syntax/types.ts";
import { GLOBALS, HELPERS, type ListFunction, METHODS, type Role } from "./list-functions.ts";

export interface ListCall {
  readonly node: Invocation;
  /** As the table has it: `slice`, `Object.keys`, `Set`. */
  readonly name: string;
  readonly does: ListFunction;
  /** What shows that it is the table's function. A `method` or a `name` may be somebody else's: see `isConfirmed`. */
  readonly knownBy: "global" | "import" | "method" | "name";
  readonly list: ts.Expression;
  /** The arguments besides the list. */
  readonly rest: readonly ts.Expression[];
  /** Without its brackets and casts. */
  readonly callback: ts.Expression | undefined;
}

const LIBRARY = /^(lodash(-es|\.\w+)?|underscore|es-toolkit|remeda|ramda|rambda)$/;
const LIST_LAST = /^ramb?da\b|\/fp\b/;
/** A project's own function of such a name is taken to do what the libraries' does. */
const TELLING_NAME = /^((uniq|unique|distinct)(By|With)?|dedupe|(sort|order|group|key|count)By|cloneDeep)$/;
const TAKES_TWO_LISTS = /^(concat|difference|intersection)$/;
/** Where the list comes last, any other function that is given one argument is still waiting for it. */
const TAKES_ONLY_LIST =
  /^(uniq|flatten|compact|clone(Deep)?|keys|values|(to|from)Pairs|first|head|last|tail|sum|size|isEmpty|shuffle)$/;

function listCall(
  ts: TypeScript,
  node: Invocation,
  name: string,
  row: ListFunction | undefined,
  knownBy: ListCall["knownBy"],
  [list, ...rest]: readonly (ts.Expression | undefined)[],
): ListCall | undefined {
  if (!row || !list) return undefined;
  const callback = row.callback && rest[0] && unwrap(ts, rest[0]);
  const does: ListFunction = name === "Array.from" && callback ? { ...row, items: "mapped" } : row;
  return { node, name, does, knownBy, list, rest: rest.filter((it) => it !== undefined), callback };
}

function libraryImport(ts: TypeScript, node: ts.Node): Import | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const imported = importsIn(node.getSourceFile(), ts).get(node.text);
  if (imported && LIBRARY.test(packageOf(imported.specifier) ?? "")) return imported;
  // It is often a global, or comes through a module of the project.
  return node.text === "_" ? { specifier: "lodash", name: "default" } : undefined;
}

/** `sortBy` for `import by from "lodash/sortBy"` and for `"lodash.sortby"`. `_(rows)` starts a chain. */
function helperName({ specifier, name }: Import): string {
  if (name !== "default") return name;
  const last = moduleName(specifier).replace("lodash.", "").toLowerCase();
  return [...HELPERS.keys()].find((it) => it.toLowerCase() === last) ?? "chain";
}

function helperCall(ts: TypeScript, node: Invocation, written: string, { specifier }: Import): ListCall | undefined {
  const name = written === "clone" && /^(ramb?da|remeda)\b/.test(specifier) ? "cloneDeep" : written;
  const given = node.arguments ?? ([] as const);
  if (!LIST_LAST.test(specifier)) return listCall(ts, node, name, HELPERS.get(name), "import", given);
  if (TAKES_TWO_LISTS.test(name) || (given.length < 2 && !TAKES_ONLY_LIST.test(name))) return undefined;
  return listCall(ts, node, name, HELPERS.get(name), "import", [given.at(-1), ...given.slice(0, -1)]);
}

/** Whether a chain of methods starts with `_(rows)` or `_.chain(rows)`, and has not been ended by `value()`. */
function isInChain(ts: TypeScript, receiver: ts.Expression): boolean {
  let node = unwrap(ts, receiver);
  for (let call = asMethodCall(ts, node); call && !libraryImport(ts, call.receiver); call = asMethodCall(ts, node)) {
    if (call.method === "value") return false;
    node = unwrap(ts, call.receiver);
  }
  return ts.isCallExpression(node) && listCallAt(ts, node)?.name === "chain";
}

const recognise = memoize((node: Invocation, ts: TypeScript): ListCall | undefined => {
  const callee = unwrap(ts, node.expression);
  const given = node.arguments ?? ([] as const);
  const owner = isMemberAccess(ts, callee) ? callee.expression : undefined;
  const name = lastName(ts, callee);
  if (name === undefined) return undefined;
  const root = owner ?? callee;
  const imported = libraryImport(ts, root);
  if (imported) return helperCall(ts, node, owner ? name : helperName(imported), imported);
  if (ts.isIdentifier(root)) {
    const fullName = owner ? `${root.text}.${name}` : name;
    const isGlobal = GLOBALS.has(fullName) && !importsIn(node.getSourceFile(), ts).has(root.text);
    if (isGlobal && !lexicalDeclaration(ts, root.text, node))
      return listCall(ts, node, fullName, GLOBALS.get(fullName), "global", given);
  }
  if (owner && isInChain(ts, owner))
    return listCall(ts, node, name, HELPERS.get(name) ?? METHODS.get(name), "import", [owner, ...given]);
  if (owner && METHODS.has(name)) return listCall(ts, node, name, METHODS.get(name), "method", [owner, ...given]);
  if (!TELLING_NAME.test(name)) return undefined;
  // `rows.uniqBy("id")`, as in Ember, or `utils.uniqBy(rows, "id")`.
  const isMethod = owner && given.length < (HELPERS.get(name)?.callback ? 2 : 1);
  return listCall(ts, node, name, HELPERS.get(name), "name", isMethod ? [owner, ...given] : given);
});

/** By syntax alone, so it never touches the checker. */
export function listCallAt(ts: TypeScript, expression: ts.Node): ListCall | undefined {
  const node = unwrap(ts, expression);
  const call = ts.isCallOrNewExpression(node) ? recognise(node, ts) : undefined;
  return call && !ts.isSpreadElement(call.list) ? call : undefined;
}

/** The call that takes this expression as its list: as the receiver, or as an argument. */
export function listCallOn(ts: TypeScript, list: ts.Node): ListCall | undefined {
  const value = withWrappers(ts, list);
  const { parent } = value;
  const call = listCallAt(ts, isMemberAccess(ts, parent) ? parentOf(ts, parent) : parent);
  return call?.list === value ? call : undefined;
}

/** The call that takes this function as its callback. */
export function listCallTaking(ts: TypeScript, callback: ts.Node): ListCall | undefined {
  const call = listCallAt(ts, parentOf(ts, callback));
  return call?.callback === callback ? call : undefined;
}

/** What a parameter is given, if its function is written as the callback of a list function. */
export function roleOf(ts: TypeScript, parameter: ts.ParameterDeclaration): { role: Role; call: ListCall } | undefined {
  const call = listCallTaking(ts, parameter.parent);
  const role = call?.does.callback?.[parameter.parent.parameters.indexOf(parameter)];
  return call && role && !parameter.dotDotDotToken ? { role, call } : undefined;
}

/** Whether the call is of the table's function for certain. Undefined where its receiver has no type to tell by. */
export function isConfirmed(host: Host, { knownBy, list, name }: ListCall): boolean | undefined {
  if (knownBy !== "method") return knownBy === "name" ? undefined : true;
  const type = host.checker.getNonNullableType(typeAt(host.checker, list));
  return isUntyped(host, type) ? undefined : builtInOwners(host, type, name) !== undefined;
}

/** The list in `[...rows]`, or the one that a list function is given. */
export function listGivenTo(ts: TypeScript, expression: ts.Expression): ts.Expression | undefined {
  return match(ts, expression, "[...$x]")?.x ?? listCallAt(ts, expression)?.list;
}
