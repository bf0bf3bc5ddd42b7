import { readFileSync } from "node:fs";
import path from "node:path";
import { RULE_NAMES } from "@comparator-contract/core";
import { describe, expect, test } from "vitest";
import { render } from "./render.ts";
import { lintTyped, recommended, ROOT, rulesOf, strict } from "./support.ts";

function examplesOf(rule) {
  const page = readFileSync(path.join(ROOT, "docs/rules", `${rule}.md`), "utf8");
  return page.split(/^#+ /m).flatMap((section) => {
    const [heading] = section.split("\n");
    const options = heading.includes('flag: "always"') ? [{ flag: "always" }] : [];
    const preset = heading.includes("`strict`") ? strict : recommended;
    const configs = [preset, { rules: { [`comparator-contract/${rule}`]: ["error", ...options] } }];
    return [...section.matchAll(/^```ts\n(.*?)^```$(?:\n\n```text\n([^\n]*))?/gms)].map(([, code, shown]) => ({
      heading,
      code,
      shown,
      configs,
    }));
  });
}

test("the index lists the rules in their order of precedence", () => {
  const index = readFileSync(path.join(ROOT, "docs/rules/README.md"), "utf8");
  expect([...index.matchAll(/^\d+\. `(.+)`$/gm)].map(([, rule]) => rule)).toEqual(RULE_NAMES);
});

describe.each(RULE_NAMES)("%s", (rule) => {
  const examples = examplesOf(rule);
  const incorrect = examples.filter(({ heading }) => heading.startsWith("Incorrect"));
  const correct = examples.filter(({ heading }) => heading.startsWith("Correct"));

  test("has examples of both kinds, and no others", () => {
    expect(incorrect).not.toEqual([]);
    expect(correct).not.toEqual([]);
    expect(incorrect.length + correct.length).toBe(examples.length);
  });

  test.each(incorrect)("reports incorrect example %$, and no other rule does", async ({ code, shown, configs }) => {
    const messages = await lintTyped(code, configs);
    expect(rulesOf(messages), code).toEqual([rule]);
    expect(shown).toBe(messages[0].message);
  });

  test.each(correct)("passes correct example %$", async ({ code, configs }) => {
    expect(rulesOf(await lintTyped(code, configs)), code).toEqual([]);
  });

  test("underlines the fault, explains it and offers repairs", async () => {
    const frames = [];
    for (const { code, configs } of incorrect) {
      for (const message of await lintTyped(code, configs)) frames.push(render(code, message));
    }
    await expect(frames.join(`\n${"-".repeat(80)}\n\n`)).toMatchFileSnapshot(`snapshots/${rule}.txt`);
  });
});
