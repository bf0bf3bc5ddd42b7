// Takes each rule's description, and the first faulty example from its page.
import { readFileSync } from "node:fs";
import { RULES } from "../../core/src/checks/index.ts";
import type { RuleExample } from "../src/protocol.ts";

export function readRuleExamples(): RuleExample[] {
  return RULES.map(({ name: rule, description: summary, level }) => {
    const page = readFileSync(new URL(`../../../docs/rules/${rule}.md`, import.meta.url), "utf8").replaceAll("\r", "");
    const incorrect = page.split(/^#+ /m).find((section) => section.startsWith("Incorrect\n"));
    const code = /^```ts\n(.*?)^```$/ms.exec(incorrect ?? "")?.[1];
    if (!code) throw new Error(`docs/rules/${rule}.md has no ts example under "Incorrect".`);
    return { rule, summary, code, needsStrict: level === "off" };
  });
}
