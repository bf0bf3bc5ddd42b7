// Takes a sort key apart: the value that it is read from, and what is done to that on the way.
import { ITEM_SLOT, DYNAMIC_STEP, slotsDenoted } from "./slots.ts";
import { argOf, isOneSided, type Term } from "./term.ts";
import { reachable } from "./walk.ts";

const KEEPS_TEXT = /^(String|text\.(to\w+Case|trim\w*|normalize))$/;

/** The field, item or call in `row.name?.trim() ?? ""`. Of a joined text, that of its first part. */
export function baseOfKey(key: Term): Term {
  const isChoice = key.op === "cond" || (key.op === "binary" && key.name === "+");
  const inner = isChoice
    ? key.args.slice(key.op === "cond" ? 1 : 0).find(isOneSided)
    : key.op === "assume" || (key.op === "builtin" && KEEPS_TEXT.test(key.name))
      ? argOf(key, 0)
      : undefined;
  return inner ? baseOfKey(inner) : key;
}

/** The fields that lead from the item to this value, if that is all that it is. */
export function fieldsOf(value: Term): string[] | undefined {
  const [slot, other] = slotsDenoted(value);
  const [root, ...path] = slot?.split(".") ?? [];
  return root === ITEM_SLOT && other === undefined && !path.includes(DYNAMIC_STEP) ? path : undefined;
}

export const ignoresCase = (key: Term): boolean =>
  reachable(key).some(
    ({ op, name, detail }) =>
      (op === "builtin" || op === "opaque") && /lower|upper|fold/i.test(op === "opaque" ? (detail.label ?? "") : name),
  );

/** The options of a `collate` term. */
export const collationOptions = (comparison: Term): Intl.CollatorOptions =>
  JSON.parse(String(argOf(comparison, 2).value)) as Intl.CollatorOptions;
