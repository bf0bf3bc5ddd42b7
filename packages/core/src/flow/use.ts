// What some code does with a value: the kinds of use, and the questions that several callers ask of one.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { type Invocation, lastName, unitOf, unwrap } from "../syntax/nodes.ts";
import type { ListCall } from "./list-calls.ts";

export type Action =
  /** It shows up again as it is: in a variable, as a function's result, or as a branch of `?:`, `&&`, `||` or `??`. */
  | { readonly kind: "alias"; readonly name?: string | undefined }
  /** It is the list of a function in the table of list functions. */
  | { readonly kind: "list"; readonly call: ListCall }
  /** It is the receiver of another method. */
  | { readonly kind: "method"; readonly name: string; readonly call: ts.CallExpression }
  | { readonly kind: "called"; readonly call: ts.CallExpression }
  | { readonly kind: "argument"; readonly call: Invocation; readonly index: number }
  /** A field or a place is read, by an access or a pattern. `name` is absent where `key` is computed. */
  | { readonly kind: "member"; readonly name: string | undefined; readonly key?: ts.Expression }
  /** `for (const item of value)` */
  | { readonly kind: "iterated" }
  /** `[...value]`, `{ ...value }`, `f(...value)`, or the rest of a pattern. */
  | { readonly kind: "spread" }
  /** It is put in an array or object, under this name if it has one. A result of `map`'s callback is stored too. */
  | { readonly kind: "stored"; readonly name?: string | undefined }
  /** `table[value]` or `{ [value]: … }` */
  | { readonly kind: "key" }
  | { readonly kind: "operand"; readonly operator: string; readonly other?: ts.Expression }
  /** It is written into a template literal. */
  | { readonly kind: "template" }
  /** It is a child of a JSX element, or the value of this attribute. */
  | { readonly kind: "markup"; readonly attribute: string | undefined }
  /** Only its truth counts. */
  | { readonly kind: "tested" }
  | { readonly kind: "dropped" }
  /** `isOutside`: code that is out of sight may use it, as with an export. Otherwise some code was not understood. */
  | { readonly kind: "unknown"; readonly isOutside?: true };

export type DirectUse = Action & {
  /** The expression that stands for the value there. */
  readonly value: ts.Node;
  /** What the use gives: the call, the access, the literal, or the variable that is filled. */
  readonly node: ts.Node;
};

export type Use = DirectUse & {
  /** The uses that lead here from the value that was asked about, first to last. */
  readonly via: readonly DirectUse[];
};

export const isOutside = (use: DirectUse): boolean => use.kind === "unknown" && use.isOutside === true;

/** It gives a list in the same or the reverse order, though the items may be fewer or mapped. */
export function keepsOrder(use: DirectUse): boolean {
  if (use.kind !== "list") return use.kind === "spread";
  const { gives, order } = use.call.does;
  return (gives === "same" || gives === "copy") && (order === "kept" || order === "reversed");
}

/** The same, and the items are the list's own. */
export function keepsItems(use: DirectUse): boolean {
  if (use.kind !== "list") return keepsOrder(use);
  const { items, flattens, addsFrom } = use.call.does;
  return keepsOrder(use) && items === "kept" && (!flattens || addsFrom !== undefined);
}

export const isEqualityOperand = (use: DirectUse): boolean => use.kind === "operand" && /^[!=]==?$/.test(use.operator);

/** It is listed among the dependencies of a React hook, which are compared with their last values. */
export function isHookDependency(ts: TypeScript, { kind, node }: DirectUse): boolean {
  const hook = kind === "stored" && ts.isArrayLiteralExpression(node) ? node.parent : undefined;
  return !!hook && ts.isCallExpression(hook) && /^use[A-Z]/.test(lastName(ts, hook.expression) ?? "");
}

const SERIALISES = /^(join|toString|String|JSON\.stringify)$/;

/** It gives text that holds the value. `+` counts, since it joins as soon as one side is text or a list. */
export function makesText(use: DirectUse): boolean {
  if (use.kind === "list") return SERIALISES.test(use.call.name);
  return use.kind === "template" || (use.kind === "operand" && use.operator === "+");
}

/** Which item of a list the use takes, if it takes one. `find` takes the first that passes its test. */
export function placeTaken(ts: TypeScript, use: DirectUse): "first" | "last" | "other" | undefined {
  const placeAt = (index: ts.Expression | undefined): "first" | "last" | "other" => {
    const node = index && unwrap(ts, index);
    if (!node || ts.isNumericLiteral(node)) return node?.text === "0" ? "first" : "other";
    const isFromLength =
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.MinusToken &&
      lastName(ts, node.left) === "length" &&
      unitOf(ts, node.right) === 1;
    return isFromLength || unitOf(ts, node) === -1 ? "last" : "other";
  };
  if (use.kind === "member") {
    if (use.name === undefined) return placeAt(use.key);
    return use.name === "0" ? "first" : /^\d+$/.test(use.name) ? "other" : undefined;
  }
  if (use.kind !== "list" || use.call.does.gives !== "item" || use.call.does.order !== "read") return undefined;
  const { name, rest } = use.call;
  if (name === "at" || name === "nth") return placeAt(rest[0]);
  return /^(pop|last|findLast)$/.test(name) ? "last" : "first";
}
