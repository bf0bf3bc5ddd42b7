// Declares the rule `no-hash-tiebreaker` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "no-hash-tiebreaker",
  meta: {
    type: "problem",
    docs: { description: "Disallow an order that falls back on a hash code or object identity" },
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("no-hash-tiebreaker"),
  },
  create: (context) => reportFindings(context, "no-hash-tiebreaker"),
});
