// Declares the rule `consistent-with-equals` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "consistent-with-equals",
  meta: {
    type: "problem",
    docs: { description: "Require a comparator to return 0 exactly when the items are equal" },
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("consistent-with-equals"),
  },
  create: (context) => reportFindings(context, "consistent-with-equals"),
});
