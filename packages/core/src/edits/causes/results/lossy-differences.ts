// A difference that is wrapped, rounded, robbed of its sign, or held against a tolerance.
import type ts from "typescript";
import { valueOf } from "../../../flow/names.ts";
import { isOnly } from "../../../ir/shape.ts";
import { BOTH, NEITHER } from "../../../ir/term.ts";
import { mentions } from "../../../syntax/bindings.ts";
import { asBinary, literalNumber, operatorOf } from "../../../syntax/expressions.ts";
import { unwrap } from "../../../syntax/nodes.ts";
import { match } from "../../../syntax/patterns.ts";
import { choice, evident } from "../../candidate.ts";
import { atExpressions, resultsOf } from "../../parts/branches.ts";
import { signIf } from "../../parts/comparisons.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { type Code, type Edits, js } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

const ROUNDED = ["Math.round($x)", "Math.floor($x)", "Math.ceil($x)", "Math.trunc($x)"] as const;
const MASKED = ["$x | 0", "$x ^ 0", "$x >> 0", "$x >>> 0", "$x << 0", "~~$x"] as const;

/** The comparison that `node` cuts down to an integer or to fewer digits. */
function converted({ ts, operands }: Scene, node: ts.Node): ts.Expression | undefined {
  const parsed = match(ts, node, "parseInt($x)", "Number.parseInt($x)")?.x;
  const text = parsed ?? match(ts, node, "+$x", "Number($x)", "parseFloat($x)")?.x;
  const printed = text && match(ts, text, "String($x)", "$x.toFixed()", "$x.toString()")?.x;
  const inner = printed ?? (parsed && unwrap(ts, parsed)) ?? match(ts, node, ...ROUNDED, ...MASKED)?.x;
  return inner && operands.sideOf(inner) === BOTH ? inner : undefined;
}

/** `Math.floor((a - b) / day)` as `Math.floor(a / day) - Math.floor(b / day)`. */
function roundingEachKey(scene: Scene, node: ts.Expression): Code | undefined {
  const { ts, shapes } = scene;
  const inner = converted(scene, node);
  const scaled = inner && asBinary(ts, inner, ["/", "*"]);
  const subtraction = inner && asBinary(ts, scaled?.left ?? inner, ["-"]);
  if (!subtraction || !isOnly(shapes.ofNode(subtraction), "number") || mentions(ts, node, "toFixed")) return undefined;
  const round = ts.isCallExpression(node) && match(ts, node, ...ROUNDED) ? node.expression : "Math.trunc";
  const rounded = (key: Code): Code => js`${round}(${scaled ? js`${key} ${operatorOf(scaled)} ${scaled.right}` : key})`;
  return js`${rounded(subtraction.left)} - ${rounded(subtraction.right)}`;
}

export const lossyConversions: RepairGenerator = (scene) => {
  const removed = atExpressions(scene, (node) => {
    const inner = converted(scene, node);
    return inner && signIf(scene.onlySigns, inner);
  });
  const description = "Return the difference as it is";
  // `| 0` is a habit from languages with integers. A call that rounds may be meant to group close values.
  if (!scene.ts.isCallExpression(scene.request.node)) return [evident(description, removed)];
  const grouped = atExpressions(scene, (node) => roundingEachKey(scene, node));
  return [
    choice(description, removed),
    choice("Round each key first, so that keys which round alike tie", grouped, { addsTies: true }),
  ];
};

/** `Math.abs(a - b)` may be a stray call, or be meant for each key. */
export const absoluteDifferences: RepairGenerator = (scene) => {
  const { ts } = scene;
  const results = resultsOf(scene, ["||"]);
  const signed = atExpressions(scene, (node) => match(ts, node, "Math.abs($x)")?.x, results);
  const bySize = (node: ts.Expression): Code | undefined => {
    const keys = match(ts, node, "Math.abs($a - $b)");
    return keys && js`Math.abs(${keys.a}) - Math.abs(${keys.b})`;
  };
  return [
    choice("Return the difference with its sign", signed),
    choice("Compare the absolute value of each key", atExpressions(scene, bySize, results), { addsTies: true }),
  ];
};

/** `Math.abs(a - b) < tolerance`, also with the difference in a variable. */
export const tolerances: RepairGenerator = (scene) => {
  const { ts, host, operands } = scene;
  const comparing = (read: (key: Code, width: ts.Expression) => Code): Edits[] =>
    atExpressions(scene, (node) => {
      const close = match(ts, node, "Math.abs($x) < $w", "Math.abs($x) <= $w");
      const test = close ?? match(ts, node, "Math.abs($x) > $w", "Math.abs($x) >= $w");
      const gap = test && asBinary(ts, valueOf(host, test.x), ["-"]);
      if (!gap || operands.sideOf(test.w) !== NEITHER || !operands.areMirrors(gap.left, gap.right)) return undefined;
      const operator = close ? "===" : "!==";
      return isRepeatable(host, gap) ? js`${read(gap.left, test.w)} ${operator} ${read(gap.right, test.w)}` : undefined;
    });
  const rounded = comparing(
    (key, width) => js`Math.round(${literalNumber(ts, width) === 1 ? key : js`${key} / ${width}`})`,
  );
  const exact = comparing((key) => key);
  return [
    choice("Count two keys as close when they round to the same multiple of the tolerance", rounded, {
      addsTies: true,
    }),
    choice("Compare the keys exactly", exact),
  ];
};
