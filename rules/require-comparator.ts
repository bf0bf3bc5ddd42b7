// Declares the rule `require-comparator` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "require-comparator",
  meta: {
    type: "problem",
    docs: { description: "Require a comparator where the default order is wrong for the items" },
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("require-comparator"),
  },
  create: (context) => reportFindings(context, "require-comparator"),
});
