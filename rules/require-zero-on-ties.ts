// Declares the rule `require-zero-on-ties` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "require-zero-on-ties",
  meta: {
    type: "problem",
    docs: { description: "Require a comparator to return 0 for items that tie" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("require-zero-on-ties"),
  },
  create: (context) => reportFindings(context, "require-zero-on-ties"),
});
