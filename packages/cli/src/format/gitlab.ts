// Writes a report for GitLab's Code Quality.
import { relative } from "node:path";
import { RULE_PREFIX } from "@comparator-contract/project";
import { topOfCheckout, toPosix } from "../files/paths.ts";
import { digest } from "../files/probes.ts";
import type { FileResult } from "../lint/result.ts";
import { toJson } from "./escape.ts";

export function formatGitlab(results: readonly FileResult[]): string {
  return toJson(results.flatMap(issuesIn));
}

/** GitLab shows one finding for each fingerprint, and takes one that the target branch lacks for new. */
function issuesIn({ path: file, source = "", messages }: FileResult): object[] {
  if (messages.length === 0) return [];
  const path = toPosix(relative(topOfCheckout(process.env.CI_PROJECT_DIR), file));
  const repeats = new Map<string, number>();
  return messages.map(({ rule, level, text, line, start, end }) => {
    const name = rule === undefined ? "comparator-lint" : RULE_PREFIX + rule;
    // Not the line or the layout, so that a finding stays the same when its code moves.
    const content = digest([path, name, source.slice(start, end).replace(/\s/g, "")]);
    repeats.set(content, (repeats.get(content) ?? 0) + 1);
    return {
      description: text,
      check_name: name,
      fingerprint: digest([content, repeats.get(content)]),
      severity: level === "error" ? "major" : "minor",
      location: { path, lines: { begin: line } },
    };
  });
}
