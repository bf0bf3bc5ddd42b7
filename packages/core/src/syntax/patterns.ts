// Compares the structure of two pieces of code, and matches code against patterns such as `Math.abs($x - $y)`.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { getOrAdd, memoize } from "../memo.ts";
import { withoutParentheses } from "./expressions.ts";
import { unwrap, withWrappers } from "./nodes.ts";

export function parseExpression(ts: TypeScript, text: string): ts.Expression {
  const [statement] = ts.createSourceFile("code.ts", `(${text}\n)`, ts.ScriptTarget.Latest, true).statements;
  return withoutParentheses(ts, (statement as ts.ExpressionStatement).expression);
}

function childrenOf(ts: TypeScript, node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => {
    if (child.kind !== ts.SyntaxKind.QuestionDotToken) children.push(child);
  });
  return children;
}

/** Brackets, casts and `?.` make no difference. `decide` may answer for any two parts, which are then not entered. */
export function areAlike(
  ts: TypeScript,
  first: ts.Node,
  second: ts.Node,
  decide?: (one: ts.Expression, other: ts.Expression) => boolean | undefined,
): boolean {
  const pending = [[first, second]] as ts.Expression[][];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [one, other] = pair.map((node) => unwrap(ts, node));
    if (!one || !other) return false;
    const decided = decide?.(one, other);
    if (decided) continue;
    if (decided === false || one.kind !== other.kind) return false;
    if (["text", "operator"].some((key) => Reflect.get(one, key) !== Reflect.get(other, key))) return false;
    const [parts, otherParts] = [childrenOf(ts, one), childrenOf(ts, other)];
    if (parts.length !== otherParts.length) return false;
    parts.forEach((part, index) => pending.push([part, otherParts[index]] as ts.Expression[]));
  }
  return true;
}

type HolesIn<Pattern> = Pattern extends `${string}$${infer Letter}${infer Rest}` ? Letter | HolesIn<Rest> : never;

const patternsParsedBy = memoize<TypeScript, [], Map<string, ts.Expression>>(() => new Map());

/** What stands in each hole, a `$` and a letter, of the first pattern that fits. A call may have further arguments. */
export function match<Pattern extends string>(
  ts: TypeScript,
  node: ts.Node,
  ...patterns: readonly Pattern[]
): Record<HolesIn<Pattern>, ts.Expression> | undefined {
  const holes: Record<string, ts.Node> = {};
  const fits = (pattern: ts.Node, code: ts.Node | undefined): boolean => !!code && areAlike(ts, pattern, code, decide);
  function decide(part: ts.Expression, code: ts.Expression): boolean | undefined {
    if (ts.isCallExpression(part) && ts.isCallExpression(code))
      return (
        fits(part.expression, code.expression) && part.arguments.every((it, index) => fits(it, code.arguments[index]))
      );
    if (!ts.isIdentifier(part) || !part.text.startsWith("$")) return undefined;
    holes[part.text.slice(1)] = withWrappers(ts, code);
    return true;
  }
  const parsed = (text: string): ts.Node => getOrAdd(patternsParsedBy(ts), text, () => parseExpression(ts, text));
  return patterns.some((text) => fits(parsed(text), node)) ? (holes as Record<string, ts.Expression>) : undefined;
}
