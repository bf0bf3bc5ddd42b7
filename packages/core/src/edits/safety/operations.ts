// Whether a repair does something to the keys that the old code did not, and so relies on types that may be untrue.
import type { TypeScript } from "../../host.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { BOTH, EQUALITY, NEITHER, type Op, RELATIONAL, type Term } from "../../ir/term.ts";
import { reachable, withoutAssumptions } from "../../ir/walk.ts";
import type { Patch } from "../../lower/patched-source.ts";
import { findAll } from "../../syntax/expressions.ts";

/** These take any value, and can neither throw nor give NaN. */
const TOTAL: ReadonlySet<Op> = new Set(["item", "cond", "not", "is", "assume"]);

/** A number or a boolean whatever the types say, because an operator or a built-in function made it. */
function isComputed(given: Term): boolean {
  const term = withoutAssumptions(given);
  const { op, name, args, shape, at } = term;
  if (op === "cond") return args.slice(1).every(isComputed);
  if (op === "binary") return name !== "+" || args.every(isComputed);
  if (op === "get") return name === "length" && args[0] !== undefined && !mayBe(args[0].shape, "object");
  // `valueOf` gives back whatever it is called on.
  if (at.node.getText().endsWith("valueOf()")) return false;
  const isNumeric = isOnly(shape, "number") || isOnly(shape, "boolean");
  return isNumeric && (["const", "builtin", "negate", "not", "is", "order"] as Op[]).includes(op);
}

const isInequality = ({ op, name }: Term): boolean => op === "binary" && RELATIONAL.has(name);

const pairOf = ({ args }: Term, side: "key" | "mirror"): string =>
  args
    .map((arg) => arg[side])
    .sort((one, other) => one - other)
    .join();

export function newOperationsIn(ts: TypeScript, before: Term, after: Term, { original, file }: Patch): Term[] {
  // The old code may have worked out a value that its result does not hold, as when it lacked a `return`.
  const written = new Set(findAll(ts, original, ts.isExpression).map((node) => node.getText()));
  const isOld = ({ at: { node } }: Term): boolean => node.getSourceFile() !== file || written.has(node.getText());
  const old = reachable(before);
  // What was read of one operand may throw on the other, since some item may never have stood in that place.
  const done = new Set(old.flatMap(({ key, mirror, sides }) => (sides === BOTH ? [key, mirror] : key)));
  const weighed = new Set(old.filter(isInequality).flatMap((term) => [pairOf(term, "key"), pairOf(term, "mirror")]));
  const isSafe = (term: Term): boolean => {
    const { op, name, args } = term;
    if (term.sides === NEITHER || done.has(term.key) || TOTAL.has(op) || isOld(term)) return true;
    if (op === "get") return args[0]?.op === "item" && done.has(args[0].key);
    if (op === "binary" && EQUALITY.has(name)) return true;
    if (isInequality(term) && weighed.has(pairOf(term, "key"))) return true;
    const isArithmetic = op === "binary" || op === "negate" || (op === "builtin" && /^(Number|Math\.sign)$/.test(name));
    return isArithmetic && args.every(isComputed);
  };
  return reachable(after).filter((term) => !isSafe(term));
}

/** The items are primitives that are compared as they are, so two that tie are the same value. */
export function tiesOnlySameValues(result: Term): boolean {
  return reachable(result).every(({ op, name, args, shape, sides }) => {
    if (op === "item") return (["number", "string", "bigint"] as const).some((kind) => isOnly(shape, kind));
    if (sides === NEITHER || op === "cond" || op === "not") return true;
    const weighs = op === "binary" && (name === "-" || RELATIONAL.has(name) || EQUALITY.has(name));
    return weighs && args.every((arg) => arg.op === "item");
  });
}
