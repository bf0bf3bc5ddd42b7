// Declares the rule `no-unsafe-constants` to ESLint. The engine finds its faults.
import { createRule, messagesOf } from "./support/create-rule.ts";
import { flagSchema, type FlagOptions } from "./support/flag-option.ts";
import { reportFindings } from "./support/report-findings.ts";

export default createRule<FlagOptions>({
  name: "no-unsafe-constants",
  meta: {
    type: "problem",
    docs: { description: "Disallow constant results that can never be negative, or never positive" },
    fixable: "code",
    hasSuggestions: true,
    schema: flagSchema("Whether to report only the constant results that go wrong, or every comparator made of them."),
    defaultOptions: [{ flag: "unsafe" }],
    messages: messagesOf("no-unsafe-constants"),
  },
  create: (context, [{ flag }]) => reportFindings(context, "no-unsafe-constants", flag),
});
