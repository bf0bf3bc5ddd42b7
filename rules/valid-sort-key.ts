// Declares the rule `valid-sort-key` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "valid-sort-key",
  meta: {
    type: "problem",
    docs: { description: "Require a sort key to keep the order of the value that it stands for" },
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("valid-sort-key"),
  },
  create: (context) => reportFindings(context, "valid-sort-key"),
});
