// Pictures an order that obeys the laws but runs backward for two values, as 10 and 2 do as text.
import { AS_TEXT, type Finding } from "@comparator-contract/core";
import type { Picture } from "../../picture.ts";

/** The greater value, and the lesser one that it sorts before. */
function backwardValues({ rule, data }: Finding): readonly string[] | undefined {
  if (rule === "require-comparator") {
    if (data.consequence === AS_TEXT.number) return ["10", "2"];
    if (data.consequence === AS_TEXT.bigint) return ["10n", "2n"];
    return data.consequence === AS_TEXT.numeral ? ['"10"', '"2"'] : undefined;
  }
  if (rule !== "valid-sort-key") return undefined;
  if (data.lesser && data.greater) return [JSON.stringify(data.greater), JSON.stringify(data.lesser)];
  return data.earlier && data.later ? [data.later, data.earlier] : undefined;
}

export function backwardPicture(finding: Finding): Picture | undefined {
  const items = backwardValues(finding)?.map((source, index) => ({ name: index === 0 ? "a" : "b", source }));
  return items && { items, given: [], relations: [{ first: 0, second: 1, says: "before" }], sorts: [] };
}
