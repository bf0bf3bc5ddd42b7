// The level, description and messages of `valid-sorted-keys`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "valid-sorted-keys",
  description: "Require the keys of a sorted set or map to stay findable",
  level: "error",
  breaksContract: true,
  hasAutofix: true,
  help: {
    title: "Keys of a sorted collection can be lost",
    symptom: "Distinct keys tie, or a key changes after it is added, so entries are dropped or cannot be found.",
    remedy: "Compare every field that tells keys apart, and remove a key before changing it.",
  },
  messages: {
    tiesNotZero: "{{cause}}: {{example}}, so {{consumer}} cannot match a key that it holds. {{advice}}",
    changedKey:
      "This changes `{{field}}` while the key is stored in {{consumer}}, which orders by it, so entries can no longer be found. Remove the key, change it, and insert it again.",
    changedInHeap:
      "This changes `{{field}}` for an item that is already in {{consumer}}, which orders by it and is not told, so items can come out in the wrong order. Have the heap move the item, or take it out first.",
    outsideState:
      "The order reads `{{name}}`, which can change while keys are stored in {{consumer}}, so entries can no longer be found. Order by the key's own fields.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
