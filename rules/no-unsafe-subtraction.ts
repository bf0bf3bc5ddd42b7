// Declares the rule `no-unsafe-subtraction` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { flagSchema, type FlagOptions } from "./support/flag-option.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule<FlagOptions>({
  name: "no-unsafe-subtraction",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing by a difference that wraps, is rounded or is NaN" },
    fixable: "code",
    hasSuggestions: true,
    schema: flagSchema("Whether to report only the subtractions that go wrong, or every one."),
    defaultOptions: [{ flag: "unsafe" }],
    messages: messagesOf("no-unsafe-subtraction"),
  },
  create: (context, [{ flag }]) => reportFindings(context, "no-unsafe-subtraction", flag),
});
