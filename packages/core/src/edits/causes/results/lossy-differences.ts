// A difference that is wrapped, rounded or robbed of its sign.
import type ts from "typescript";
import { isOnly } from "../../../ir/shape.ts";
import { BOTH } from "../../../ir/term.ts";
import { argumentOf, asBinary, findAll, literalNumber, prefixedBy } from "../../../syntax/expressions.ts";
import { asMethodCall, contains, unwrap } from "../../../syntax/nodes.ts";
import { choice, evident } from "../../candidate.ts";
import { resultsOf } from "../../parts/branches.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { binary, call, type Code, codeOf, type Edits, merged, replace } from "../../source/code.ts";

const ROUNDING = /^Math\.(round|floor|ceil|trunc)$/;

/** The number inside `String(x)` or `x.toFixed(2)`. */
function printed({ ts }: Scene, text: ts.Expression): ts.Expression | undefined {
  const node = unwrap(ts, text);
  const call = asMethodCall(ts, node);
  return call && /^to(Fixed|String)$/.test(call.method) ? call.receiver : argumentOf(ts, node, /^String$/);
}

/** The number that `node` cuts down to an integer or to fewer digits. */
function converted(scene: Scene, node: ts.Node): ts.Expression | undefined {
  const { ts } = scene;
  const masked = asBinary(ts, node, ["|", "^", ">>", ">>>", "<<"]);
  if (masked) return masked === node && literalNumber(ts, masked.right) === 0 ? masked.left : undefined;
  const inverted = prefixedBy(ts, node, "~");
  if (inverted) return prefixedBy(ts, unwrap(ts, inverted), "~");
  const parsed =
    ts.isCallExpression(node) && /^(Number\.)?parseInt$/.test(node.expression.getText())
      ? node.arguments[0]
      : undefined;
  if (parsed) return printed(scene, parsed) ?? unwrap(ts, parsed);
  const text = prefixedBy(ts, node, "+") ?? argumentOf(ts, node, /^(Number|parseFloat)$/);
  return text ? printed(scene, text) : argumentOf(ts, node, ROUNDING);
}

/** The first at the fault, then all of them. */
function spellingsFor(scene: Scene, rewrite: (node: ts.Expression) => Code | undefined): Edits[] {
  const { ts, code, operands, request } = scene;
  const rewritten = findAll(ts, code.body, ts.isExpression).flatMap((node) => {
    const result = rewrite(node);
    return result && operands.sideOf(node) === BOTH ? [{ node, edits: [replace(ts, node, result)] }] : [];
  });
  const atFault = rewritten.find(({ node }) => contains(node, request.node));
  return [atFault?.edits ?? [], merged(rewritten.map(({ edits }) => edits))];
}

/** `Math.floor((a - b) / day)` as `Math.floor(a / day) - Math.floor(b / day)`. */
function roundingEachKey(scene: Scene, node: ts.Expression): Code | undefined {
  const { ts, shapes } = scene;
  const inner = converted(scene, node);
  const scaled = inner && asBinary(ts, inner, ["/", "*"]);
  const subtraction = inner && asBinary(ts, scaled?.left ?? inner, ["-"]);
  if (!subtraction || !isOnly(shapes.ofNode(subtraction), "number")) return undefined;
  const isRounding = ts.isCallExpression(node) && ROUNDING.test(node.expression.getText());
  if (!isRounding && node.getText().includes("toFixed")) return undefined;
  const rounded = (key: ts.Expression): Code => {
    const value = scaled
      ? binary(codeOf(ts, key), scaled.operatorToken.getText(), codeOf(ts, scaled.right))
      : codeOf(ts, key);
    return call(isRounding ? node.expression.getText() : "Math.trunc", value);
  };
  return binary(rounded(subtraction.left), "-", rounded(subtraction.right));
}

export const lossyConversions: RepairGenerator = (scene) => {
  const { ts, request } = scene;
  const removed = spellingsFor(scene, (node) => {
    const inner = converted(scene, node);
    return inner && (scene.onlySigns ? call("Math.sign", codeOf(ts, inner)) : codeOf(ts, inner));
  });
  const description = "Return the difference as it is";
  // `| 0` is a habit from languages with integers. A call that rounds may be meant to group close values.
  const isHabit = !ts.isCallExpression(request.node);
  if (isHabit) return [evident(description, removed)];
  return [
    choice(description, removed),
    choice(
      "Round each key first, so that keys which round alike tie",
      spellingsFor(scene, (node) => roundingEachKey(scene, node)),
      { addsTies: true },
    ),
  ];
};

/** `Number(a.big) - Number(b.big)`. */
export const lostPrecision: RepairGenerator = (scene) => {
  const { ts, shapes } = scene;
  const bigintIn = (side: ts.Expression): Code | undefined => {
    const value = argumentOf(ts, unwrap(ts, side), /^Number$/);
    return value && shapes.ofNode(value).variants.every(({ kind }) => kind === "bigint")
      ? codeOf(ts, value)
      : undefined;
  };
  const spellings = spellingsFor(scene, (node) => {
    const subtraction = asBinary(ts, node, ["-"]);
    const [left, right] = subtraction === node ? [subtraction.left, subtraction.right].map(bigintIn) : [];
    return left && right && call("Number", binary(left, "-", right));
  });
  return [evident("Subtract the bigints, then convert the difference", spellings)];
};

/** `Math.abs(a - b)` may be a stray call, or be meant for each key. */
export const absoluteDifferences: RepairGenerator = (scene) => {
  const { ts } = scene;
  const found = resultsOf(scene, ["||"]).flatMap((node) => {
    const inner = argumentOf(ts, node, /^Math\.abs$/);
    return inner ? [{ node, inner, subtraction: asBinary(ts, inner, ["-"]) }] : [];
  });
  const size = (key: ts.Expression): Code => call("Math.abs", codeOf(ts, key));
  const signed = found.map(({ node, inner }) => replace(ts, node, codeOf(ts, inner)));
  const bySize = found.flatMap(({ node, subtraction: it }) =>
    it ? [replace(ts, node, binary(size(it.left), "-", size(it.right)))] : [],
  );
  return [
    choice("Return the difference with its sign", [signed]),
    choice("Compare the absolute value of each key", [bySize], { addsTies: true }),
  ];
};
