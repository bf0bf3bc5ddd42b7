// Declares the rule `valid-result` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "valid-result",
  meta: {
    type: "problem",
    docs: { description: "Require a comparator to return a result that its caller can use" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("valid-result"),
  },
  create: (context) => reportFindings(context, "valid-result"),
});
