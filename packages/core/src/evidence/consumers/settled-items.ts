// Which items a consumer places by itself, so that the comparator's answer for them does not count.
import { isSubtraction } from "../../ir/operators.ts";
import { isOnly } from "../../ir/shape.ts";
import { childSlot, ITEM_SLOT, slotsDenoted } from "../../ir/slots.ts";
import { isOneSided, type Term } from "../../ir/term.ts";
import { outOfPlace, reachable, withOperands, withoutAssumptions } from "../../ir/walk.ts";
import type { ColumnCell, ComparatorSite } from "../../sites/site.ts";
import type { TermSite } from "../evidence.ts";

/** `row.getValue(columnId)`, or the field of `row.original` that the column shows. */
function isCell(term: Term, { id, path }: ColumnCell): boolean {
  if (term.op === "get")
    return path !== undefined && slotsDenoted(term).includes(["original", ...path].reduce(childSlot, ITEM_SLOT));
  const column = term.op === "opaque" && term.detail.label === "getValue" ? term.args[1] : undefined;
  return (
    column !== undefined &&
    (withoutAssumptions(column).detail.isParameter === true || (id !== undefined && column.value === id))
  );
}

/** Names are not numerals, so such a comparator sets every item aside. */
const subtractsText = (result: Term): boolean =>
  reachable(result).some(
    (term) => isSubtraction(term) && term.args.every((side) => isOnly(withoutAssumptions(side).shape, "string")),
  );

/** Tests that every pair passes whose result the consumer acts on. */
export function testsOfConsumer(
  { terms, operands }: TermSite,
  { consumer, cell }: ComparatorSite,
  result: Term,
): Term[] {
  const cells = cell ? reachable(result).filter((term) => isOneSided(term) && isCell(term, cell)) : [];
  const selfResults =
    consumer.setsNaNAside && !subtractsText(result)
      ? operands.map((operand) => withOperands(terms, result, () => operand))
      : [];
  return [
    ...cells.map((value) => terms.not(outOfPlace(terms, terms.binary("===", value, terms.constant(undefined))))),
    ...(consumer.skipsMissing ? operands.map((operand) => terms.not(terms.isMissing(operand))) : []),
    ...selfResults.map((self) => terms.or(self, terms.signTest("===", self))),
  ];
}
