// Declares the rule `no-discarded-sort` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "no-discarded-sort",
  meta: {
    type: "problem",
    docs: { description: "Disallow a sort whose result is never used, or whose order is lost" },
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("no-discarded-sort"),
  },
  create: (context) => reportFindings(context, "no-discarded-sort"),
});
