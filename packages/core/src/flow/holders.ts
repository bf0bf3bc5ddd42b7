// Says where an expression is put on the spot, as opposed to where its value goes later. It never touches the checker.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import {
  isAssignment,
  isFallback,
  isFunctionLiteral,
  isInitialized,
  lastName,
  nameOfFunction,
  withWrappers,
} from "../syntax/nodes.ts";

export interface Holder {
  /** A `variable` may also be a class's field or a parameter. A `result` is that of the function `node`. */
  readonly kind: "variable" | "assignment" | "attribute" | "literal" | "result" | "call";
  readonly node: ts.Node;
  /** That of the variable, the target, the attribute, the key or the function. */
  readonly name?: string | undefined;
  /** The whole expression that is put there, of which the value may be one branch. */
  readonly value: ts.Node;
}

function holderOf(ts: TypeScript, start: ts.Node): Holder | undefined {
  const value = withWrappers(ts, start);
  const { parent: node } = value;
  const held = (kind: Holder["kind"], name?: ts.Node, holder = node): Holder => ({
    kind,
    node: holder,
    name: lastName(ts, name),
    value,
  });
  if (isFallback(ts, node) || (ts.isConditionalExpression(node) && node.condition !== value)) return holderOf(ts, node);
  if (ts.isObjectLiteralExpression(node)) return held("literal", (value as ts.NamedDeclaration).name);
  if (ts.isPropertyAssignment(node)) return held("literal", node.name, node.parent);
  if (ts.isArrayLiteralExpression(node)) return held("literal");
  if (isInitialized(ts, node)) return held("variable", node.name);
  if (isAssignment(ts, node)) return held("assignment", node.left);
  if (ts.isJsxExpression(node) && ts.isJsxAttribute(node.parent)) return held("attribute", node.parent.name);
  if (ts.isCallOrNewExpression(node)) return node.expression === value ? undefined : held("call");
  const isReturned = ts.isReturnStatement(node) || ts.isArrowFunction(node);
  const code = isReturned ? ts.findAncestor(node, ts.isFunctionLike) : undefined;
  return code && { kind: "result", node: code, name: nameOfFunction(ts, code), value };
}

/** From the inside out: for `const columns = useMemo(() => [value])`, a literal, a result, a call and a variable. */
export function holdersOf(ts: TypeScript, value: ts.Node): Holder[] {
  const holder = holderOf(ts, value);
  if (!holder) return [];
  const { kind, node } = holder;
  const goesOn = kind === "literal" || kind === "call" || isFunctionLiteral(ts, node);
  return goesOn ? [holder, ...holdersOf(ts, node)] : [holder];
}
