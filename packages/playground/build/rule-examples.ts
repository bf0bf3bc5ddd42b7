// Takes each rule's summary and first faulty example from its page.
import { readFileSync } from "node:fs";
import { RULE_NAMES } from "../../core/src/checks/index.ts";
import type { RuleExample } from "../src/protocol.ts";

export function readRuleExamples(): RuleExample[] {
  return RULE_NAMES.map((rule) => {
    const page = readFileSync(new URL(`../../../docs/rules/${rule}.md`, import.meta.url), "utf8").replaceAll("\r", "");
    const incorrect = page.split(/^#+ /m).find((section) => section.startsWith("Incorrect\n"));
    const code = /^```ts\n(.*?)^```$/ms.exec(incorrect ?? "")?.[1];
    const summary = /^📝 (.+)$/mu.exec(page)?.[1];
    if (!code || !summary) throw new Error(`docs/rules/${rule}.md has no summary, or no ts example under "Incorrect".`);
    return { rule, summary, code };
  });
}
