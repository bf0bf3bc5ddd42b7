// Declares the rule `no-exact-result-check` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "no-exact-result-check",
  meta: {
    type: "problem",
    docs: { description: "Disallow testing a comparator's result against exactly 1 or -1" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("no-exact-result-check"),
  },
  create: (context) => reportFindings(context, "no-exact-result-check"),
});
