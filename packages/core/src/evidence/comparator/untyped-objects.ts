// Whether a comparator shows, by the fields that it reads, that a value with no type is an object.
import { isEquality, isTypeTest } from "../../ir/operators.ts";
import { mayBe } from "../../ir/shape.ts";
import { BOTH, type Term } from "../../ir/term.ts";
import { bareKeyOf, reachable } from "../../ir/walk.ts";

/** Text, arrays and numbers have no data under this name. */
export const isDataField = (name: string): boolean =>
  !/^\d/.test(name) && name !== "size" && !["", [], 0].some((sample) => name in (Object(sample) as object));

/** `mustBePlain`: it has no methods, and its fields are not tested, as in `a.name ? … : a`, which takes text too. */
export function isReadAsObject(root: Term, value: Term, mustBePlain = false): boolean {
  if (!mayBe(value.shape, "any")) return false;
  const parts = reachable(root);
  const isValue = (term: Term): boolean => bareKeyOf(term) === bareKeyOf(value);
  const isField = ({ op, args: [holder, key], at }: Term): boolean =>
    op === "get" &&
    !at.isModel &&
    !!holder &&
    isValue(holder) &&
    typeof key?.value === "string" &&
    isDataField(key.value);
  const doubts = (term: Term): boolean => {
    const { op, args, sides, detail } = term;
    const [subject] = args;
    if (!subject) return false;
    if (isTypeTest(term)) return isValue(subject) || (mustBePlain && isField(subject));
    if (detail.isMethod) return mustBePlain && isValue(subject);
    return mustBePlain && isField(subject) && (op === "cond" || op === "not" || (isEquality(term) && sides !== BOTH));
  };
  return parts.some(isField) && !parts.some(doubts);
}
