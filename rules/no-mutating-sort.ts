// Declares the rule `no-mutating-sort` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule({
  name: "no-mutating-sort",
  meta: {
    type: "problem",
    docs: { description: "Disallow sorting a React component's props or state in place" },
    hasSuggestions: true,
    schema: [],
    messages: messagesOf("no-mutating-sort"),
  },
  create: (context) => reportFindings(context, "no-mutating-sort"),
});
