// The level, description and messages of `no-mutating-sort`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-mutating-sort",
  description: "Disallow sorting a store's or a component's data in place",
  level: "warn",
  breaksContract: false,
  help: {
    title: "A store's or a component's data is sorted in place",
    symptom:
      "Sorting in place changes data that a framework takes to be unchanged, so views go stale, reorder or throw.",
    remedy: "Sort a copy.",
  },
  messages: {
    store:
      "{{list}} belongs to {{owner}}, and `{{method}}` reorders it in place, which throws if it is frozen and else changes it for every reader. Sort a copy.",
    setter:
      "{{list}} is {{owner}} state, and `{{method}}` reorders it in place, so the setter gets the array that it already has and {{owner}} sees no change. Sort a copy.",
    derived:
      "{{list}} is reordered in place by {{owner}} that depends on it, so reading one value changes another, and the result is never a new array. Sort a copy.",
    selected:
      "{{list}} comes from a selector of {{owner}}, and `{{method}}` reorders it in place, so any other reader of that list gets the new order. Sort a copy.",
    props:
      "{{list}} comes from props, and `{{method}}` reorders it in place, so a {{owner}} component changes its parent's data. Sort a copy.",
    state:
      "{{list}} is {{owner}} state, and `{{method}}` reorders it in place, so any other reader gets the new order while {{owner}} sees no change. Sort a copy.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
