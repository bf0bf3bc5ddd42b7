// Declares the rule `valid-sorted-keys` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "valid-sorted-keys",
  meta: {
    type: "problem",
    docs: { description: "Require the keys of a sorted set or map to stay findable" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("valid-sorted-keys"),
  },
  create: (context) => reportFindings(context, "valid-sorted-keys"),
});
