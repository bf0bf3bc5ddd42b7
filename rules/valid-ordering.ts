// Declares the rule `valid-ordering` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "valid-ordering",
  meta: {
    type: "problem",
    docs: { description: "Require a comparator to define a consistent order" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("valid-ordering"),
  },
  create: (context) => reportFindings(context, "valid-ordering"),
});
