// The level, description and messages of `no-mutating-sort`.
import type { FaultOf } from "../../report/fault.ts";
import type { Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-mutating-sort",
  description: "Disallow sorting a React component's props or state in place",
  level: "warn",
  breaksContract: false,
  help: {
    title: "React props or state are sorted in place",
    symptom: "Sorting in place changes data that React takes to be unchanged, so views go stale or reorder.",
    remedy: "Sort a copy.",
  },
  messages: {
    props:
      "{{list}} comes from props, and `sort` reorders it in place, so the parent's data changes behind React's back. Sort a copy.",
    state:
      "{{list}} is React state, and `sort` reorders it in place, so other readers get the new order while React sees no change. Sort a copy.",
    store:
      "{{list}} belongs to the store, and `sort` reorders it in place, which throws if it is frozen and else changes it for every reader. Sort a copy.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
