// What a field that is chosen at run time may hold.
import { ANY, isMixed, literalShape, mayBe, type Shape, unionOf } from "../../ir/shape.ts";
import type { Evidence } from "../evidence.ts";

const ANY_OR_NOTHING = unionOf([ANY, literalShape(undefined)]);

/** The end of a path that is not known, as in `get(row, path)`. */
export const pathShape = ({ policy }: Evidence): Shape => (policy.isPotential ? ANY_OR_NOTHING : ANY);

/** Whether all items of a sort have one kind of value here. A column of a `Record<string, string | number>` need not. */
export function isOfOneKind(shape: Shape, { policy }: Evidence): boolean {
  if (!shape.uniform) return false;
  return !(policy.isPotential && shape.mayBeAbsent && isMixed(shape) && !mayBe(shape, "any"));
}
