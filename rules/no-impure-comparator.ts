// Declares the rule `no-impure-comparator` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "no-impure-comparator",
  meta: {
    type: "problem",
    docs: { description: "Disallow randomness, clock reads and writes to the items in a comparator" },
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("no-impure-comparator"),
  },
  create: (context) => reportFindings(context, "no-impure-comparator"),
});
