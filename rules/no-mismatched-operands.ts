// Declares the rule `no-mismatched-operands` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "no-mismatched-operands",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing different things on the two sides of a comparator" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("no-mismatched-operands"),
  },
  create: (context) => reportFindings(context, "no-mismatched-operands"),
});
