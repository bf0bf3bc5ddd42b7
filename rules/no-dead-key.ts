// Declares the rule `no-dead-key` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "no-dead-key",
  meta: {
    type: "problem",
    docs: { description: "Disallow a key or direction that cannot affect the order" },
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("no-dead-key"),
  },
  create: (context) => reportFindings(context, "no-dead-key"),
});
