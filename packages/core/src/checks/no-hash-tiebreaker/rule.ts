// The level, description and messages of `no-hash-tiebreaker`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-hash-tiebreaker",
  description: "Disallow an order that falls back on a hash code or object identity",
  level: "error",
  breaksContract: true,
  help: {
    title: "Ties are broken by a hash or by identity",
    symptom: "Hash codes collide and identities vary, so the order is not repeatable and distinct items can tie.",
    remedy: "Break ties with a field that tells the items apart.",
  },
  messages: {
    hash: "The order falls back on a hash, which is arbitrary, and when two items collide {{effect}}. Break ties on a field that identifies the item.",
    objectText:
      'The order falls back on an object\'s text, which is "[object Object]" for every item, so when it is reached {{effect}}. Break ties on a field that identifies the item.',
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
