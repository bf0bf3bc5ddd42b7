import { createAnalyzer, type Finding } from "@comparator-contract/core";
import { createProject } from "../../packages/core/test/sites/support.ts";

/** What `recommended` reports on code that can import the real libraries. */
export function findingsIn(code: string, settings?: unknown): Finding[] {
  const { host, file } = createProject(code, { settings });
  const report = createAnalyzer({ ts: host.ts, program: host.program, settings: host.settings }).analyzeFile(file);
  const failure = report.comparators.find(({ internalError }) => internalError)?.internalError;
  if (failure) throw failure;
  return report.findings.filter(({ onlyIfAlways }) => !onlyIfAlways);
}

/** The code with its `// expect:` comments written afresh from the findings, to compare with the original. */
export function annotateFindings(code: string, settings?: unknown): string {
  const findings = findingsIn(code, settings);
  const lineAt = (offset: number): number => code.slice(0, offset).split("\n").length - 1;
  return code
    .split("\n")
    .map((line, index) => {
      const rules = findings.filter(({ start }) => lineAt(start) === index).map(({ rule }) => rule);
      return line.replace(/ \/\/ expect: .*/, "") + (rules.length > 0 ? ` // expect: ${rules.join(", ")}` : "");
    })
    .join("\n");
}
