// Picks a field that may tell two keys apart although their order does not read it.
import { ANY, isOnly, mayBe, NEVER, type Shape } from "../../ir/shape.ts";
import { childSlot, ITEM_SLOT, lastStep, overlap, slotsUsed } from "../../ir/slots.ts";
import type { Term } from "../../ir/term.ts";
import type { Settings } from "../../settings.ts";
import type { Policy } from "../../evidence/policy.ts";
import { isIdName } from "../../evidence/values/field-names.ts";

export interface IgnoredField {
  readonly name: string;
  readonly shape: Shape;
}

export function ignoredField(
  { identityFields }: Settings,
  policy: Policy,
  { variants }: Shape,
  result: Term,
): IgnoredField | undefined {
  const [key, other] = variants;
  if (key?.kind !== "object" || other || !key.type) return undefined;
  const compared = [...slotsUsed(result)];
  const names = key.type.getProperties().map(({ name }) => name);
  if (names.some((name) => /^(?:is)?eq/i.test(name))) return undefined;
  // In plain JavaScript `this.id = id` has no type, and is an id all the same.
  const id = identityFields.find((name) => mayBe(key.field(name) ?? NEVER, "any"));
  if (id !== undefined) return { name: id, shape: ANY };
  if (policy.reliesOn("compared-fields-identify") || compared.some((slot) => isIdName(lastStep(slot))))
    return undefined;
  return names.flatMap((name) => {
    const shape = compared.some((slot) => overlap(slot, childSlot(ITEM_SLOT, name))) ? undefined : key.field(name);
    const isStored = shape && !key.isDerived(name) && (isOnly(shape, "string") || isOnly(shape, "number"));
    return isStored ? { name, shape } : [];
  })[0];
}
